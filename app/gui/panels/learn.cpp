// Learn: where to continue, the chapters of the courses, and the examples in their groups.

#include "app/gui/panels/lists.hpp"
#include "app/gui/panels/panels.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/screen/prose.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

constexpr double kEntryHeight = 46;
constexpr TextStyle kEntryStyle{text_size::kBody};

std::vector<Chapter> chapters_for_reader(const Model& model, const std::string& course) {
  return chapters_of(pages_for(course_named(course), model.book_for_lessons()));
}

// Returns whether it was clicked. The badge is a number, or a tick once the chapter is finished.
bool draw_entry(Ui& ui, const std::string& id, Rect rect, const std::string& title,
                const std::string& badge, bool is_finished = false) {
  constexpr double kBadgeRadius = 14;
  const ControlState state = ui.track(id, rect);
  Pen& pen = ui.pen();
  pen.box(rect, state.hovered ? Ink::Well : Ink::Card, Ink::Edge, corner::kControl);
  rect = rect.inset(space::kMedium, 0);
  const Point centre = rect.take_left(2 * kBadgeRadius, space::kWide).centre();
  if (is_finished) {
    pen.disc(centre, kBadgeRadius, Ink::EqualTint, Ink::Equal);
    ui.tick(centre, Ink::Equal);
  } else {
    pen.text(centre, Align::Centre, badge, {kEntryStyle.size, Ink::Muted});
  }
  pen.fit(rect, Align::Left, title, kEntryStyle);
  return state.clicked;
}

void list_chapters(Ui& ui, const std::string& course, ListColumn& lines) {
  const Language language = ui.words.language();
  lines.push_back(list_heading(ui, course_named(course).title.in(language)));
  int number = 0;
  for (const Chapter& chapter : chapters_for_reader(ui.model, course)) {
    const Bookmark start{course, number++};
    lines.push_back(
        {kEntryHeight, [&ui, start, number, title = chapter.title.in(language)](const Rect& rect) {
           if (draw_entry(ui, start.course + "." + std::to_string(number), rect, title,
                          std::to_string(number),
                          ui.model.course.finished.contains({start.course, start.chapter})))
             ui.send(act::TakeCourse{start});
         }});
  }
}

void draw_example_group(Ui& ui, const Rect& rect, const Chapter& group, int number) {
  const Language language = ui.words.language();
  std::vector<MenuCommand> commands;
  for (int k = group.first; k < group.end; k++) {
    const LessonPage& page = examples().pages[k];
    commands.push_back({{.text = page.caption.title.in(language),
                         .note = excerpt(page.view()->problem.pattern),
                         .id = "example." + std::to_string(k)},
                        act::OpenPage{page}});
  }
  const std::string id = "examples." + std::to_string(number);
  command_list(ui, id, rect, commands, draw_entry(ui, id, rect, group.title.in(language), "…"));
}

void list_examples(Ui& ui, ListColumn& lines) {
  lines.push_back(list_heading(ui, examples().title.in(ui.words.language())));
  int number = 0;
  for (const Chapter& group : chapters_of(examples())) {
    lines.push_back({kEntryHeight, [&ui, group, own = ++number](const Rect& rect) {
                       draw_example_group(ui, rect, group, own);
                     }});
  }
}

void offer_to_continue(Ui& ui, const Rect& rect) {
  const Model& model = ui.model;
  const Bookmark mark = model.course.bookmark.value_or(Bookmark());
  const std::vector<Chapter> chapters = chapters_for_reader(model, mark.course);
  const Prose& title = chapters.at(chapter_at(chapters, mark.page_in(chapters))).title;
  const char* start =
      model.course.finished.contains({mark.course, 0}) ? "learn.again" : "learn.start";
  if (ui.button("learn.continue", rect, Emphasis::Primary,
                ui.words(model.course.bookmark ? "learn.continue" : start,
                         {{"chapter", title.in(ui.words.language())}}),
                text_size::kTitle))
    ui.send(act::TakeCourse{mark});
}

ListLine own_lesson_line(Ui& ui, const std::string& id, const Lesson& lesson,
                         std::vector<Action> opening) {
  return {kEntryHeight, [&ui, id, &lesson, actions = std::move(opening)](const Rect& rect) {
            if (!draw_entry(ui, id, rect, name_of_lesson(lesson, ui.words), "→")) return;
            for (const Action& action : actions) ui.send(action);
          }};
}

// The lesson that was opened from a file or is being made, and unsaved ones that were set aside.
void list_own_lessons(Ui& ui, ListColumn& lines) {
  const OpenLesson& lesson = ui.model.lesson;
  const bool has_own = !lesson.content.pages.empty() && lesson.course.empty();
  if (!has_own && ui.model.other_drafts.empty()) return;
  lines.push_back(list_heading(ui, ui.words("learn.own")));
  if (has_own) {
    lines.push_back(own_lesson_line(
        ui, "learn.own", lesson.content,
        {open_lesson_page(ui.model, std::max(0, lesson.selected)), act::Enter{Room::Lesson}}));
  }
  for (const auto& [id, draft] : ui.model.other_drafts) {
    lines.push_back(own_lesson_line(ui, "draft." + id, draft.lesson,
                                    {act::OpenDraft{id}, act::Enter{Room::Making}}));
  }
}

}  // namespace

void offer_lesson(Ui& ui) {
  const auto answer = [&](const std::string& key) {
    return MenuItem{.text = ui.words(key), .note = ui.words(key + ".note")};
  };
  if (question_card(ui, kLessonOffer,
                    {answer("offer_lesson.take"), answer("offer_lesson.leave")}) == 0)
    ui.send(act::TakeCourse{});
}

void draw_learn(Ui& ui, const Screen& screen) {
  constexpr double kContinueHeight = 54;
  std::vector<ListColumn> columns(ui.style.forms.columns);
  columns.front().push_back(
      {kContinueHeight, [&](const Rect& rect) { offer_to_continue(ui, rect); }});
  const auto [on_kmp, after_kmp, on_rivals] = kCourseNames;
  list_chapters(ui, on_kmp, columns.front());
  list_chapters(ui, after_kmp, columns.front());
  list_own_lessons(ui, columns.back());
  list_chapters(ui, on_rivals, columns.back());
  list_examples(ui, columns.back());
  draw_lists(ui, screen.body, columns);
}

}  // namespace kmpviz
