#include "app/gui/model/kept.hpp"

#include <algorithm>

namespace kmpviz {
namespace {

Place place_of(const Model& model) {
  const OpenLesson& lesson = model.lesson;
  // A course's pages are in the lesson, so the view to keep is the reader's own.
  Place place{.view = lesson.came_from.value_or(model.current_view()),
              .own_algorithm = model.own_algorithm,
              .draft = lesson.draft,
              .lesson_path = lesson.path,
              .page = lesson.playing,
              .presenting = model.presenting,
              .course = lesson.course,
              .room = model.room,
              .has_left_lesson = lesson.is_left};
  place.view.why.reset();
  place.view.step = 0;
  if (model.page.has_steps() && !lesson.came_from) place.caption = model.page.caption;
  if (!lesson.is_unsaved()) place.lesson = lesson.content;
  return place;
}

// Where a page of `before` stands in `after`, or -1 if it has gone.
int same_page(int index, const Lesson& before, const Lesson& after) {
  if (index < 0 || (index < std::ssize(after.pages) && after.pages[index] == before.pages[index]))
    return index;
  const auto found = std::ranges::find(after.pages, before.pages[index]);
  if (found != after.pages.end()) return static_cast<int>(found - after.pages.begin());
  // With as many pages as before, it has been edited where it stands.
  return after.pages.size() == before.pages.size() ? index : -1;
}

}  // namespace

bool is_too_long_to_keep(const Model& model) {
  constexpr std::size_t kMostInBrowser = 1'000'000;
  const Problem& problem = model.view.problem;
  return model.page_address &&
         problem.text.source_size() + problem.pattern.source_size() > kMostInBrowser;
}

Settings settings_of(const Model& model) {
  Settings settings{.preferences = model.preferences,
                    .practice = model.practice.history,
                    .course = model.course,
                    .programs = model.programs,
                    .drafts = model.other_drafts,
                    .open_draft = model.lesson.draft,
                    .awaits_book = model.menu && model.menu->id == kBookQuestion};
  if (model.lesson.is_unsaved()) settings.drafts[model.lesson.draft] = model.lesson.as_draft();
  const bool is_set_aside = model.notice && model.notice->offers_undo;
  if (!model.is_from_link && !is_set_aside && !is_too_long_to_keep(model))
    settings.place = place_of(model);
  return settings;
}

void take_up(Model& model, const Settings& sent, const Settings& merged) {
  OpenLesson& lesson = model.lesson;
  Settings base = sent;
  if (sent.open_draft != merged.open_draft) {
    // Another window has changed the same draft, so this one's goes on under a new id.
    base.drafts[merged.open_draft] = base.drafts.extract(sent.open_draft).mapped();
    if (lesson.draft == sent.open_draft) lesson.draft = merged.open_draft;
  }
  Settings all = kmpviz::merged(base, settings_of(model), merged);
  model.preferences = all.preferences;
  model.practice.history = all.practice;
  model.course = all.course;
  model.programs = all.programs;
  if (lesson.is_unsaved()) {
    lesson.draft = all.open_draft;
    const Lesson content = all.drafts.extract(all.open_draft).mapped().lesson;
    // Undo must not throw away what the other window has added.
    if (content != lesson.content) model.forget_lesson_edits();
    lesson.playing = same_page(lesson.playing, lesson.content, content);
    lesson.selected = same_page(lesson.selected, lesson.content, content);
    lesson.content = content;
  }
  model.other_drafts = std::move(all.drafts);
}

}  // namespace kmpviz
