// The requests that open and copy links.
#include "app/gui/controller.hpp"
#include "core/lesson/lesson_link.hpp"
#include "core/view/link.hpp"
#include "core/view/option.hpp"

namespace kmpviz {

void Controller::carry_out(const act::OpenLink& request) {
  if (const auto language = language_of_link(request.link)) change(act::ForceLanguage{*language});
  if (names_only_language(request.link)) return;
  Link link;
  try {
    if (const auto lesson = lesson_of_link(request.link))
      return carry_out(act::TakeLesson{{*lesson}});
    link = read_link(request.link);
  } catch (const InputError& error) {
    return change(act::Notify{error_notice(error, "link.damaged")});
  }
  change(act::FollowLink{link.listing, link.zoomed_out});
  pending_ = wanted_to_open({page_of(without_idle_options(link.view))});
  std::vector<std::string> idle;
  for (const Option* option : idle_options(link.view)) idle.push_back(option->name);
  pending_->is_from_link = true;
  start([wanted = *pending_, idle](Progress& progress) -> Action {
    Prepared prepared = prepare(wanted, progress);
    if (!idle.empty())
      prepared.notice = passing_notice("link.idle", {{"keys", joined(idle, ", ")}});
    if (const int last = prepared.replay->last_step(); wanted.view.step > last)
      prepared.notice = lasting_notice("notice.step_beyond", {{"last", last}});
    return act::Show{prepared};
  });
}

void Controller::carry_out(const act::CopyLink& request) {
  const std::string fragment =
      request.of_lesson ? format_lesson_link(model_.lesson.content) : model_.link();
  if (!is_link(fragment)) throw InputError("link.too_long", {{"limit", grouped(kLongestLink)}});
  change(act::ShowPanel{Panel::None});
  carry_out(act::Copy{model_.page_address.value_or("kmpviz.html") + fragment});
  // The desktop knows no address to put before it.
  if (!model_.page_address) change(act::Notify{passing_notice("link.copy.note")});
}

}  // namespace kmpviz
