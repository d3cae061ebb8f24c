// Making a lesson: the strip of its pages, and the words of the selected one.

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/scrollbar.hpp"
#include "core/lesson/editing.hpp"
#include "core/questions/quiz.hpp"
#include "core/screen/prose.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

std::string summary_of(const LessonPage& page, const Words& words) {
  constexpr int kSymbols = 8;
  if (page.view() == nullptr) return words("lesson.text_only");
  const std::string pattern = excerpt(page.view()->problem.pattern, kSymbols) + " · ";
  if (const TaskPage* asked = page.task_page())
    return pattern + words("task." + kTaskKindNames[asked->task.kind]);
  const auto& [view, last_step] = *page.view_page();
  if (!info_of(view.mode).steps_through())
    return pattern + words((info_of(view.mode).tab == view.mode ? "mode." : "figure.") +
                           kModeNames[view.mode]);
  return pattern + words(last_step ? "lesson.steps" : "lesson.steps_from",
                         {{"first", view.step}, {"last", last_step.value_or(0)}});
}

void draw_page_row(Ui& ui, Rect row, int index) {
  constexpr double kNumberWidth = 24;
  const OpenLesson& lesson = ui.model.lesson;
  const bool is_selected = index == lesson.selected;
  const ControlState state = ui.track("slide." + std::to_string(index), row);
  if (state.hovered || is_selected)
    ui.pen().box(row, is_selected ? Ink::ITint : Ink::Well, Ink::None, corner::kControl);
  if (state.clicked) ui.send(open_lesson_page(ui.model, index));
  row = row.inset(space::kTight, space::kHair);
  ui.pen().fit(row.take_left(kNumberWidth, space::kTight), Align::Centre, std::to_string(index + 1),
               kNoteStyle);
  const LessonPage& page = lesson.content.pages[index];
  const Language language = ui.words.language();
  const std::string& title = page.caption.title.in(language);
  const std::string name = as_one_line(title.empty() ? page.caption.note.in(language) : title);
  ui.pen().fit(row.take_top(row.height / 2), Align::Left,
               name.empty() ? ui.words("lesson.untitled") : name, kControlStyle, 1);
  ui.pen().fit(row, Align::Left, summary_of(page, ui.words), {text_size::kTiny, Ink::Muted}, 1);
}

// A page that cannot be made from the view says why when it is picked.
void offer_pages(Ui& ui, const Rect& rect) {
  const View view = ui.model.current_view();
  const bool has_view = ui.model.page.has_steps() && !ui.model.in_practice();
  std::vector<MenuCommand> commands;
  const auto offer = [&](MenuItem item, LessonPage page) {
    commands.push_back({std::move(item), act::AddPage{std::move(page)}});
  };
  offer({.text = ui.words("lesson.add_text"), .id = "lesson.add_text"}, {});
  const Algorithm& algorithm = ui.model.algorithm();
  for (const QuestionKind kind : kQuestionKindNames.values()) {
    const bool is_usual = kind == QuestionKind::Predict || kind == QuestionKind::Table ||
                          kind == QuestionKind::Spurious || kind == QuestionKind::Period ||
                          has_choices(kind);
    if (!has_view || !is_usual || !quiz_of(algorithm).asks(kind)) continue;
    const std::string key = "kind." + kQuestionKindNames[kind];
    const std::string table =
        kind == QuestionKind::Table ? ui.words("noun." + algorithm.name()) : "";
    offer({.text = kind == QuestionKind::Predict ? ui.words("lesson.add_next_step")
                                                 : ui.words(key, {{"table", table}}),
           .note = ui.words("lesson.with_choices"),
           .starts_group = commands.size() == 1,
           .id = key},
          {.content = task_about(view, {.kind = TaskKind::Choose, .question = kind})});
  }
  for (const TaskKind kind : kTaskKindNames.values()) {
    const std::string key = "task." + kTaskKindNames[kind];
    if (!has_view || kind == TaskKind::Choose) continue;
    offer({.text = ui.words(key), .starts_group = kind == TaskKind::Find, .id = key},
          {.content = task_about(view, {kind})});
  }
  command_menu(ui, "lesson.add_other", rect, ui.words("lesson.add_other"), commands,
               MenuLabel::AsButton);
}

void offer_edits(Ui& ui, const Rect& rect) {
  std::vector<MenuCommand> commands;
  const auto offer = [&](const std::string& key, Action action) {
    commands.push_back({{.text = ui.words(key), .id = key}, std::move(action)});
  };
  for (const PageEdit edit : kPageEditNames.values()) {
    // The copies of the lesson are made only while their menu is open.
    if (ui.model.menu ? edited(ui.model, edit).has_value() : ui.model.lesson.selected >= 0)
      offer("lesson." + kPageEditNames[edit], act::EditPage{edit});
  }
  if (ui.model.lesson_history.can_move(-1)) offer("lesson.undo", act::UndoLesson{-1});
  if (ui.model.lesson_history.can_move(1)) offer("lesson.redo", act::UndoLesson{1});
  if (commands.empty()) {
    ui.button("lesson.edit", rect, Emphasis::Disabled);
  } else {
    command_menu(ui, "lesson.edit", rect, ui.words("lesson.edit"), commands, MenuLabel::AsButton);
  }
}

void send_edit(Ui& ui, const OpenLesson& lesson, const std::string& field) {
  // It goes before whatever else the frame has sent, which may open another page.
  ui.actions.insert(ui.actions.begin(), act::EditLesson{lesson, field});
}

}  // namespace

bool edit_prose(Ui& ui, const Rect& rect, FieldSpec spec, Prose& prose) {
  const Language language = ui.words.language();
  spec.value = prose.in(language);
  spec.is_prose = true;
  const FieldResult result = ui.field(rect, spec);
  if (result.entered && spec.id == kPageTitleField) ui.interaction.editor.focus(kPageNoteField);
  if (!result.edited) return false;
  // JSON can hold only UTF-8, and a clipboard need not.
  prose.rewrite(language,
                first_invalid_byte(*result.edited) ? printable(*result.edited) : *result.edited);
  return true;
}

void draw_page_list(Ui& ui, Rect rect) {
  const OpenLesson& lesson = ui.model.lesson;
  const int count = static_cast<int>(lesson.content.pages.size());
  if (count == 0) {
    ui.pen().paragraph(rect.inset(space::kSmall, 0), ui.words("lesson.empty"), kNoteStyle);
    return;
  }
  const int listed = static_cast<int>(rect.height / kFingerHeight);
  auto& [first, followed] = ui.interaction.page_list;
  if (std::exchange(followed, lesson.selected) != lesson.selected)
    first = confine(first, lesson.selected - listed + 1, lesson.selected);
  if (ui.wheel && ui.style.has_keyboard && rect.contains(ui.mouse()))
    first -= std::exchange(ui.wheel, std::nullopt).value_or(Wheel()).steps;
  if (count > listed) {
    const Rect track = rect.take_right(kScrollbarWidth, space::kHair);
    if (const auto dragged =
            scrollbar(ui, "slides", track, {1.0 * first, 1.0 * listed, 1.0 * count}))
      first = static_cast<int>(std::lround(*dragged));
  }
  first = confine(first, 0, count - listed);
  for (int k = first; k < std::min(count, first + listed); k++)
    draw_page_row(ui, rect.take_top(kFingerHeight), k);
}

void draw_page_buttons(Ui& ui, const Rect& upper, const Rect& lower) {
  if (ui.button("lesson.add", upper,
                can_add_page(ui.model) ? Emphasis::Primary : Emphasis::Disabled))
    ui.send(act::AddPage{new_page(ui.model)});
  const std::vector<Rect> places = split(lower, 2);
  offer_pages(ui, places[0]);
  offer_edits(ui, places[1]);
}

void draw_strip(Ui& ui, const Rect& card) {
  ui.pen().card(card);
  Rect rest = card.inset(space::kSmall, space::kSmall);
  Rect heading = rest.take_top(ui.control_height, space::kTight);
  if (ui.button("strip.close", heading.take_right(ui.control_height), Emphasis::Quiet, "✕"))
    ui.send(toggle_strip(ui.model));
  ui.pen().fit(heading.inset(space::kSmall, 0), Align::Left,
               ui.words(ui.model.lesson.is_unsaved() ? "lesson.unsaved" : "lesson.name"),
               kNoteStyle);
  const Rect last = rest.take_bottom(ui.control_height, space::kSmall);
  const Rect lower = rest.take_bottom(ui.control_height, space::kSmall);
  const Rect upper = rest.take_bottom(ui.control_height, space::kSmall);
  draw_page_list(ui, rest);
  draw_page_buttons(ui, upper, lower);
  if (ui.button("lesson.file", last)) ui.send(act::ShowPanel{Panel::Lesson});
}

void draw_page_words(Ui& ui, Rect title, Rect note) {
  OpenLesson lesson = ui.model.lesson;
  LessonPage& page = lesson.content.pages.at(lesson.selected);
  const std::string number = std::to_string(lesson.selected + 1);
  const auto edit = [&](const Rect& rect, const FieldSpec& spec, Prose& prose) {
    if (edit_prose(ui, rect, spec, prose)) send_edit(ui, lesson, spec.id + number);
  };
  edit(title.take_top(ui.control_height),
       {.id = kPageTitleField, .hint = ui.words("lesson.slide_title.hint", {{"number", number}})},
       page.caption.title);
  bool has_side = !page.hidden.contains(PagePart::Side);
  if (page.view_page() != nullptr && !info_of(page.view()->mode).is_use &&
      ui.checkbox("lesson.side", title, has_side)) {
    set_side(page, has_side);
    send_edit(ui, lesson, "");
  }
  if (page.task_page() != nullptr) {
    edit(title.take_bottom(title.height - space::kTight),
         {.id = "lesson.page_reply", .hint = ui.words("lesson.page_reply.hint")},
         page.caption.reply);
  }
  // A task that has no note asks in the program's own words.
  const Model& model = ui.model;
  const bool asks = model.task && lesson.playing == lesson.selected;
  edit(note,
       {.id = kPageNoteField,
        .hint = asks ? model.task->question(ui.words, model.attempt)
                     : ui.words("lesson.slide_note.hint"),
        .has_lines = true},
       page.caption.note);
}

}  // namespace kmpviz
