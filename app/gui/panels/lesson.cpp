#include <cmath>
#include <utility>

#include "app/gui/panels/panels.hpp"
#include "app/gui/widgets/scrollbar.hpp"
#include "core/lesson/editing.hpp"
#include "core/screen/prose.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr double kSummaryShare = 0.42;  // of a row, for the pattern and the mode
constexpr int kSummarySymbols = 10;

void edit_prose(Form& form, const std::string& key, Prose& prose, const std::string& hint = "") {
  const Language language = form.ui.words.language();
  std::string text = prose.in(language);
  form.input(key, form.labelled(key), text, hint);
  if (text == prose.in(language)) return;
  // JSON can hold only UTF-8, and a clipboard need not.
  prose.rewrite(language, first_invalid_byte(text) ? printable(text) : text);
}

std::string summary_of(const LessonPage& page, const Words& words) {
  if (const TaskPage* asked = page.task_page())
    return excerpt(asked->view.problem.pattern, kSummarySymbols) + " · " +
           words("task." + kTaskKindNames[asked->task.kind]);
  if (page.view_page() == nullptr) return words("lesson.text_only");
  const auto& [view, last_step] = *page.view_page();
  std::string summary = excerpt(view.problem.pattern, kSummarySymbols) + " · " +
                        words("mode." + kModeNames[view.mode]);
  if (info_of(view.mode).asks_questions) return summary;
  return summary + " · " +
         words(last_step ? "lesson.steps" : "lesson.steps_from",
               {{"first", view.step}, {"last", last_step.value_or(0)}});
}

void list_pages(Form& form, OpenLesson& lesson) {
  Ui& ui = form.ui;
  const auto& pages = lesson.content.pages;
  const int count = static_cast<int>(pages.size());
  const int listed = ui.style.forms.pages_listed;
  const double height = ui.style.forms.page_row_height;
  Rect rest = form.row(listed * height + 2 * space::kTight);
  ui.pen().box(rest, Ink::Page, Ink::Edge, corner::kControl);
  if (pages.empty())
    ui.pen().fit(rest.inset(space::kWide, 0), Align::Centre, ui.words("lesson.empty"), kNoteStyle);
  if (ui.wheel && ui.style.has_keyboard && count > 0 && rest.contains(ui.mouse())) {
    lesson.selected = std::clamp(lesson.selected - ui.wheel->steps, 0, count - 1);
    ui.wheel.reset();
  }
  rest = rest.inset(space::kTight, space::kTight);
  // The list keeps the selected page in its middle, so scrolling it selects another.
  const int first = confine(lesson.selected - listed / 2, 0, count - listed);
  if (count > listed) {
    const Rect track = rest.take_right(kScrollbarWidth, space::kTight);
    if (const auto dragged =
            scrollbar(ui, "slides", track, {1.0 * first, 1.0 * listed, 1.0 * count}))
      lesson.selected = static_cast<int>(std::lround(*dragged)) + listed / 2;
  }
  for (int k = first; k < std::min(count, first + listed); k++) {
    Rect row = rest.take_top(height);
    const ControlState state = ui.track("slide." + std::to_string(k), row);
    if (state.hovered || k == lesson.selected)
      ui.pen().box(row, k == lesson.selected ? Ink::ITint : Ink::Well, Ink::None, corner::kSmall);
    if (state.clicked) ui.send(open_lesson_page(ui.model, k));
    row = row.inset(space::kMedium, 0);
    const LessonPage& page = pages[k];
    ui.pen().fit(row.take_right(row.width * kSummaryShare), Align::Right,
                 summary_of(page, ui.words), {text_size::kSmall, Ink::Muted});
    const Args args{{"number", k + 1},
                    {"count", count},
                    {"title", as_one_line(page.caption.title.in(ui.words.language()))}};
    ui.pen().fit(row, Align::Left, ui.words("lesson.place", args), kControlStyle);
  }
}

bool lesson_button(Ui& ui, const char* key, const Rect& place, bool enabled) {
  return ui.button(key, place, enabled ? Emphasis::Normal : Emphasis::Disabled);
}

void offer_tasks(Ui& ui, const Rect& rect, Lesson& lesson) {
  std::vector<MenuItem> items;
  for (const TaskKind kind : kTaskKindNames.values()) {
    const std::string key = "task." + kTaskKindNames[kind];
    items.push_back({.text = ui.words(key), .id = key});
  }
  const auto picked = drop_down(ui, "lesson.add_task", rect, items, -1);
  if (!picked) return;
  ui.send_checked([&] {
    const TaskPage page = task_about(ui.model.current_view(), kTaskKindNames.values().at(*picked));
    lesson.pages.push_back({.content = page});
    return act::OpenPage{lesson.pages.back(), static_cast<int>(lesson.pages.size()) - 1};
  });
}

// The buttons that put what is on show into the lesson.
void take_from_view(Form& form, OpenLesson& lesson) {
  Ui& ui = form.ui;
  auto& pages = lesson.content.pages;
  const View shown = ui.model.current_view();
  const bool has_no_steps = !ui.model.page.has_steps();
  ViewPage* stored =
      lesson.selected < 0 || has_no_steps ? nullptr : pages[lesson.selected].view_page();
  const auto places = form.grid(3, 2);
  const auto changes = form.grid(2, 2);
  if (lesson_button(ui, "lesson.update", changes[0], stored != nullptr)) {
    *stored = updated_page(*stored, shown);
    lesson.playing = lesson.selected;
  }
  if (lesson_button(ui, "lesson.end_here", changes[1],
                    stored != nullptr && can_end_at(*stored, shown))) {
    // A page that runs to the end goes on doing so, whatever its input becomes.
    const bool is_last = shown.step == ui.model.replay->last_step();
    stored->last_step = is_last ? std::nullopt : std::optional(shown.step);
  }
  const int count = static_cast<int>(pages.size());
  if (ui.button("lesson.add", places[0], Emphasis::Primary)) {
    pages.push_back(ui.model.current_page());
    lesson.selected = count;
    lesson.playing = has_no_steps ? count : -1;
  }
  if (ui.button("lesson.add_text", places[1])) {
    pages.push_back({.content = TextPage()});
    ui.send(act::OpenPage{pages.back(), count});
  }
  offer_tasks(ui, places[2], lesson.content);
}

void move_page(OpenLesson& lesson, int direction) {
  const int from = lesson.selected;
  lesson.selected += direction;
  std::swap(lesson.content.pages[from], lesson.content.pages[lesson.selected]);
  if (lesson.playing == from) {
    lesson.playing = lesson.selected;
  } else if (lesson.playing == lesson.selected) {
    lesson.playing = from;
  }
}

void remove_page(Ui& ui, OpenLesson& lesson) {
  auto& pages = lesson.content.pages;
  const int at = lesson.selected;
  pages.erase(pages.begin() + at);
  lesson.selected = std::min(at, static_cast<int>(pages.size()) - 1);
  if (lesson.playing == at) {
    lesson.playing = -1;
    // Outside a lesson, a page of text or a task would lead nowhere.
    if (!ui.model.page.has_steps()) ui.send(act::OpenPage{page_of({ui.model.view.problem})});
  }
  if (lesson.playing > at) lesson.playing--;
}

void arrange_pages(Form& form, OpenLesson& lesson) {
  Ui& ui = form.ui;
  const int at = lesson.selected;
  const int count = static_cast<int>(lesson.content.pages.size());
  const auto places = form.grid(6, 3);
  if (lesson_button(ui, "lesson.up", places[0], at > 0)) move_page(lesson, -1);
  if (lesson_button(ui, "lesson.down", places[1], at >= 0 && at + 1 < count)) move_page(lesson, 1);
  if (lesson_button(ui, "lesson.remove", places[2], at >= 0)) remove_page(ui, lesson);
  const LessonHistory& history = ui.model.lesson_history;
  if (lesson_button(ui, "lesson.undo", places[3], history.can_move(-1)))
    ui.send(act::UndoLesson{-1});
  if (lesson_button(ui, "lesson.redo", places[4], history.can_move(1))) ui.send(act::UndoLesson{1});
  if (lesson_button(ui, "lesson.new", places[5], count > 0)) ui.send(act::TakeLesson{});
}

void offer_other_drafts(Form& form) {
  Ui& ui = form.ui;
  std::vector<MenuCommand> commands;
  for (const auto& [id, draft] : ui.model.other_drafts) {
    const auto& pages = draft.lesson.pages;
    std::string title = draft.lesson.title.in(ui.words.language());
    if (title.empty() && !pages.empty())
      title = pages.front().caption.title.in(ui.words.language());
    commands.push_back({{title.empty() ? ui.words("lesson.untitled") : as_one_line(title),
                         ui.words("lesson.draft", {{"count", pages.size()}})},
                        act::OpenDraft{id}});
  }
  if (!commands.empty())
    command_menu(ui, "lesson.drafts", form.row(), std::to_string(commands.size()), commands);
}

}  // namespace

void lesson_panel(Ui& ui, const Screen& screen) {
  const OpenLesson& before = ui.model.lesson;
  OpenLesson lesson = before;
  Form form(ui, screen, before.is_unsaved() ? "lesson.unsaved" : "menu.lesson", Form::Width::Wide);
  offer_other_drafts(form);
  edit_prose(form, "lesson.title", lesson.content.title);
  list_pages(form, lesson);
  take_from_view(form, lesson);
  arrange_pages(form, lesson);
  if (lesson.selected >= 0) {
    LessonPage& page = lesson.content.pages.at(lesson.selected);
    Caption& caption = page.caption;
    edit_prose(form, "lesson.slide_title", caption.title);
    edit_prose(form, "lesson.slide_note", caption.note, ui.words("lesson.slide_note.hint"));
    if (page.task_page() != nullptr || caption.reply != Prose())
      edit_prose(form, "lesson.page_reply", caption.reply, ui.words("lesson.page_reply.hint"));
  }
  form.path_row(PathUse::SaveLesson, "lesson.save");
  form.finish();
  if (lesson.content != before.content) {
    const std::string& field = ui.interaction.editor.id();
    const bool was_typed =
        !field.empty() && lesson.content.pages.size() == before.content.pages.size();
    ui.actions.insert(
        ui.actions.begin(),
        act::EditLesson{lesson, was_typed ? field + std::to_string(lesson.selected) : ""});
  } else if (lesson.selected != before.selected || lesson.playing != before.playing) {
    ui.actions.insert(ui.actions.begin(), act::SetLesson{lesson});
  }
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
