#include "core/saved/settings.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <random>

namespace kmpviz {
namespace {

Preferences merged(const Preferences& base, const Preferences& mine, Preferences theirs) {
  const auto take_changed = [&](auto... member) {
    ((theirs.*member = mine.*member == base.*member ? theirs.*member : mine.*member), ...);
  };
  take_changed(&Preferences::language, &Preferences::theme, &Preferences::code,
               &Preferences::motion, &Preferences::present_listing, &Preferences::speed,
               &Preferences::zoom, &Preferences::book, &Preferences::why);
  return theirs;
}

CourseProgress merged(const CourseProgress& base, const CourseProgress& mine,
                      CourseProgress theirs) {
  if (mine.bookmark != base.bookmark) theirs.bookmark = mine.bookmark;
  theirs.finished.insert(mine.finished.begin(), mine.finished.end());
  return theirs;
}

bool holds(const Settings& settings, const std::string& id, const Draft& draft) {
  return settings.drafts.contains(id) && settings.drafts.at(id) == draft;
}

}  // namespace

std::string fresh_draft_id() {
  std::random_device random;
  return fmt::format("{:08x}{:08x}", random(), random());
}

Settings merged(const Settings& base, const Settings& mine, const Settings& theirs) {
  Settings all = mine;
  all.preferences = merged(base.preferences, mine.preferences, theirs.preferences);
  all.practice = kmpviz::merged(base.practice, mine.practice, theirs.practice);
  all.course = merged(base.course, mine.course, theirs.course);
  all.programs = kmpviz::merged(base.programs, mine.programs, theirs.programs);
  all.drafts = theirs.drafts;
  for (const auto& [id, draft] : base.drafts) {
    if (!mine.drafts.contains(id) && holds(theirs, id, draft)) all.drafts.erase(id);
  }
  for (const auto& [id, draft] : mine.drafts) {
    if (!theirs.drafts.contains(id)) {
      if (id == mine.open_draft || !holds(base, id, draft)) all.drafts[id] = draft;
    } else if (!holds(base, id, draft) && !holds(theirs, id, draft)) {
      const std::string own_id = holds(base, id, theirs.drafts.at(id)) ? id : fresh_draft_id();
      all.drafts[own_id] = draft;
      if (id == mine.open_draft) all.open_draft = own_id;
    }
  }
  return all;
}

}  // namespace kmpviz
