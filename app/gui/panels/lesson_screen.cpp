// A lesson's page as the learner sees it: a sentence, a picture, a reply, and the ways on and back.

#include "app/gui/panels/panels.hpp"
#include "core/lesson/playing.hpp"
#include "core/screen/prose.hpp"

namespace kmpviz {
namespace {

// A lesson with no chapters lists its pages, as far as they lie near the one on show.
std::vector<MenuCommand> lesson_contents(const Model& model, const std::vector<Chapter>& chapters) {
  constexpr int kMostListed = 15;
  const Lesson& lesson = model.lesson.content;
  const bool lists_chapters = chapters.size() > 1;
  const auto count = static_cast<int>(lists_chapters ? chapters.size() : lesson.pages.size());
  const int current =
      lists_chapters ? chapter_at(chapters, model.lesson.playing) : model.lesson.playing;
  const int first = confine(current - kMostListed / 2, 0, count - kMostListed);
  std::vector<MenuCommand> commands;
  for (int k = first; k < std::min(count, first + kMostListed); k++) {
    const Prose& title = lists_chapters ? chapters[k].title : lesson.pages[k].caption.title;
    const std::string number = std::to_string(k + 1);
    commands.push_back({{.text = number + "  " + as_one_line(title.in(model.words().language())),
                         .ticked = k == current,
                         .id = "contents." + number},
                        open_lesson_page(model, lists_chapters ? chapters[k].first : k)});
  }
  return commands;
}

std::string lesson_heading(const Model& model, const std::vector<Chapter>& chapters) {
  const Language language = model.words().language();
  const auto [own_title, note] = caption_words(model);
  // Where there is no note, the title is the large sentence, unless a question is.
  const bool is_large = note.empty() && !model.in_practice() && !model.task && !model.presenting;
  const std::string title = is_large ? "" : own_title;
  if (chapters.size() == 1) return lesson_place(model, model.page.is_text ? "" : title);
  const int chapter = chapter_at(chapters, model.lesson.playing);
  return std::to_string(chapter + 1) + "  " +
         as_one_line(chapters[chapter].title.in(language) + (title.empty() ? "" : " · " + title));
}

// A bar for each chapter, filled as far as the page on show.
void draw_lesson_progress(Ui& ui, Rect rect, const std::vector<Chapter>& chapters) {
  constexpr double kThickness = 8;
  rect = rect.middle(kThickness);
  const double pitch = rect.width / static_cast<double>(chapters.size());
  const double gap = std::min(space::kSmall, pitch / 4);
  for (const auto& [title, first, end] : chapters) {
    Rect bar = rect.take_left(pitch - gap, gap);
    ui.pen().box(bar, Ink::Edge, Ink::None, kThickness / 2);
    const double share = std::min(1.0, (ui.model.lesson.playing + 1.0 - first) / (end - first));
    if (share > 0)
      ui.pen().box(bar.take_left(bar.width * share), Ink::I, Ink::None, kThickness / 2);
  }
}

void draw_lesson_header(Ui& ui, const Screen& screen) {
  constexpr double kButtonWidth = 84;
  constexpr double kProgressWidth = 340;
  const Model& model = ui.model;
  const std::vector<Chapter> chapters = chapters_of(model.lesson.content);
  if (!model.in_lesson()) return;
  Rect rest = screen.header;
  if (!screen.footer.empty()) {
    command_menu(ui, "contents", rest.take_left(kButtonWidth, kControlGap), ui.words("contents"),
                 lesson_contents(model, chapters), MenuLabel::AsButton);
    if (ui.button("lesson.leave", rest.take_right(kButtonWidth, kControlGap)))
      ui.send(act::LeaveLesson{});
  }
  if (!ui.style.has_bars && model.shows_side())
    draw_side_switch(ui, rest.take_right(kButtonWidth, kControlGap));
  rest = rest.inset(kControlGap, 0);
  draw_lesson_progress(ui, rest.take_right(std::min(rest.width, kProgressWidth), kGroupGap),
                       chapters);
  if (!rest.empty())
    ui.pen().fit(rest, Align::Left, lesson_heading(model, chapters),
                 {text_size::kBody, Ink::Muted});
}

const char* forward_key(const Model& model) {
  if (model.task && !model.attempt.is_done) return "task.show";
  if (!model.is_at_end_of_lesson()) return "lesson.next";
  return model.leads_into_practice() ? "lesson.practise" : "lesson.finish";
}

// The two buttons keep their places, so that the mouse can rest on one for a whole lesson.
void draw_lesson_footer(Ui& ui, Rect rect) {
  constexpr double kButtonWidth = 170;
  const Model& model = ui.model;
  const double width = std::min(kButtonWidth, (rect.width - kControlGap) / 2);
  const auto button = [&](const char* key, const Rect& place, Emphasis emphasis) {
    return ui.button(key, place, emphasis, "", text_size::kTitle);
  };
  const Rect back = rect.take_left(width);
  if (model.is_reviewing()) {
    if (ui.button("practice.back", back)) ui.send(act::Review{.on = false});
  } else if (button("lesson.back", back,
                    model.is_at_start_of_lesson() ? Emphasis::Disabled : Emphasis::Normal)) {
    ui.send(step_by(model, -1));
  }
  const bool is_asked = (model.task && !model.attempt.is_done) || model.takes_answer();
  if (button(forward_key(model), rect.take_right(width),
             is_asked ? Emphasis::Normal : Emphasis::Primary))
    ui.send(model.is_at_end_of_lesson() ? act::LeaveLesson{.is_finished = true}
                                        : step_by(model, 1));
  if (model.task && ui.style.has_keyboard)
    ui.pen().fit(rect, Align::Centre, ui.words(task_hint_key(model)),
                 {text_size::kBody, Ink::Muted});
}

}  // namespace

std::string page_sentence(const Model& model) {
  const Words words = model.words();
  const auto [title, note] = caption_words(model);
  if (model.is_reviewing() || (model.in_practice() && (note.empty() || !model.in_lesson())))
    return question_sentence(model);
  if (model.task && (note.empty() || model.asks_about_view()))
    return model.task->question(words, model.attempt);
  return note.empty() ? title : note;
}

Narration page_reply(const Model& model) {
  if (model.task)
    return {reply_on_page(model.page.caption, *model.task, model.attempt, model.words()).text};
  return narration_on_page(model.page.caption, *model.replay, model.shown_frame(),
                           closing_step(model.opened_page(), *model.replay), model.words());
}

std::string presented_sentence(const Model& model) {
  if (model.hides_sentence && !model.task) return "";
  const std::string reply = page_reply(model).what;
  if (model.task)
    return model.is_at_edge_of_page(-1) || reply.empty() ? page_sentence(model) : reply;
  const std::string note = model.page.caption.note.in(model.words().language());
  return note.empty() || model.frame.step != model.view.step ? reply : note;
}

void draw_page_controls(Ui& ui, const Screen& screen) {
  if (!ui.model.in_lesson() && ui.model.in_practice()) {
    if (!screen.header.empty()) draw_question_header(ui, screen.header);
    if (!screen.footer.empty()) draw_replay_footer(ui, screen.footer);
    return;
  }
  // The room sees a question and nothing else. A note may need its title to be one.
  const bool is_vote =
      screen.footer.empty() && ui.model.task && ui.model.task->input() == Task::Input::Choice;
  if (!screen.header.empty() && !is_vote) draw_lesson_header(ui, screen);
  if (const auto [title, note] = caption_words(ui.model);
      is_vote && !note.empty() && !screen.header.empty())
    ui.pen().fit(screen.header, Align::Centre, as_one_line(title), {text_size::kLarge});
  if (!screen.footer.empty()) draw_lesson_footer(ui, screen.footer);
}

void draw_page(Ui& ui, const Screen& screen, PictureDrag& drag) {
  const Model& model = ui.model;
  const bool has_fields = fields_take_caption(model, screen);
  if (model.page.is_text) {
    Screen under = screen;
    if (has_fields) under.body.take_top(screen.caption.height, space::kSmall);
    return draw_text_page(ui.pen(), under, model.page.caption);
  }
  if (!has_fields && !screen.caption.empty())
    draw_sentence(
        ui.pen(), screen,
        model.presenting && !model.is_asking() ? presented_sentence(model) : page_sentence(model));
  if (model.is_asking()) return draw_practice(ui, screen, drag);
  if (model.task) return draw_task(ui, screen, drag);
  draw_replay(ui.pen(), screen, *model.replay, frame_with_draft(ui));
  draw_reply(ui.pen(), screen, page_reply(model));
}

}  // namespace kmpviz
