// The lesson as a whole: its title, its file and its link.

#include "app/gui/panels/panels.hpp"
#include "core/screen/prose.hpp"

namespace kmpviz {
namespace {

void offer_other_drafts(Form& form) {
  Ui& ui = form.ui;
  std::vector<MenuCommand> commands;
  commands.reserve(ui.model.other_drafts.size());
  for (const auto& [id, draft] : ui.model.other_drafts) {
    commands.push_back({{name_of_lesson(draft.lesson, ui.words),
                         ui.words("lesson.draft", {{"count", draft.lesson.pages.size()}})},
                        act::OpenDraft{id}});
  }
  if (!commands.empty())
    command_menu(ui, "lesson.drafts", form.row(), std::to_string(commands.size()), commands);
}

// A layout that has no room for the strip has its parts here.
void draw_strip_in_form(Form& form) {
  constexpr int kPagesListed = 3;
  Ui& ui = form.ui;
  draw_page_list(ui, form.row(kPagesListed * kFingerHeight + 1));
  const Rect upper = form.row();
  draw_page_buttons(ui, upper, form.row());
  if (ui.model.lesson.selected < 0) return;
  const Rect title = form.row(2 * ui.control_height + space::kTight);
  draw_page_words(ui, title, form.row(2 * ui.control_height));
}

}  // namespace

std::string name_of_lesson(const Lesson& lesson, const Words& words) {
  std::string title = lesson.title.in(words.language());
  if (title.empty() && !lesson.pages.empty())
    title = lesson.pages.front().caption.title.in(words.language());
  return title.empty() ? words("lesson.untitled") : as_one_line(title);
}

void lesson_panel(Ui& ui, const Screen& screen) {
  OpenLesson lesson = ui.model.lesson;
  Form form(ui, screen, lesson.is_unsaved() ? "lesson.unsaved" : "lesson.name");
  if (!ui.style.has_bars) draw_strip_in_form(form);
  if (edit_prose(ui, form.labelled("lesson.title"), {.id = "lesson.title"}, lesson.content.title))
    ui.send(act::EditLesson{lesson, "lesson.title"});
  form.path_row(PathUse::SaveLesson, "lesson.save");
  const Emphasis emphasis = lesson.content.pages.empty() ? Emphasis::Disabled : Emphasis::Normal;
  const std::vector<Rect> places = split(form.row(), 2);
  if (ui.button("lesson.link", places[0], emphasis)) ui.send(act::CopyLink{.of_lesson = true});
  if (ui.button("lesson.new", places[1], emphasis)) ui.send(act::TakeLesson{});
  offer_other_drafts(form);
  form.finish();
}

void discard_panel(Ui& ui, const Screen& screen) {
  Form form(ui, screen, "discard.title");
  form.note(ui.words("discard.why"));
  ui.interaction.focus.suggest("discard.keep");
  const auto places = split(form.row(), 2);
  if (ui.button("discard.keep", places[0], Emphasis::Primary))
    ui.send(act::ShowPanel{Panel::Lesson});
  if (ui.button("discard.discard", places[1]))
    ui.send(
        act::TakeLesson{.file = ui.model.lesson.waiting.value_or(LessonFile()), .discards = true});
  form.finish();
}

}  // namespace kmpviz
