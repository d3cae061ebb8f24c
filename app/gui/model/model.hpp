// All that the window shows, as plain values. Only update() changes it.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "app/gui/model/advice.hpp"
#include "app/gui/model/forms.hpp"
#include "app/gui/model/history.hpp"
#include "app/gui/model/lesson_history.hpp"
#include "app/gui/model/notice.hpp"
#include "app/storage/lesson_file.hpp"
#include "core/algorithms/list.hpp"
#include "core/answers/verdict.hpp"
#include "core/modes/mode.hpp"
#include "core/practice/session.hpp"
#include "core/saved/settings.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {

// The form that is open over the picture.
enum class Panel : std::uint8_t {
  None,
  Menu,    // all that the narrow layout has no room for
  Lesson,  // its title, its file and its link
  Open,
  Export,
  Settings,
  NumberForm,  // the options that Forms::numbers_form names
  Reading,

  GoTo,
  Generate,
  Worksheet,
  Help,
  Discard,
  WhatIf  // the text and the pattern, in the caption's place, while presenting
};

// The drop-down whose list is open.
struct OpenMenu {
  std::string id;
  int highlighted = 0;  // the item that Enter would pick
};

// A new user is asked for their book and then offered the guided lesson, on cards that are open
// while these menus are.
inline constexpr const char* kBookQuestion = "ask_book";
inline constexpr const char* kLessonOffer = "offer_lesson";

// Slow work that is under way.
struct Busy {
  std::string key;  // in the catalogue
  double fraction = 0;
};

struct Exercise {
  Question question;
  std::vector<WrongAnswer> known_mistakes;
  std::vector<Numbers> choices;  // none if the answer is typed
  std::string typed;
  std::optional<Verdict> verdict;  // of `typed`
  std::optional<InputError> unreadable;
  std::set<Numbers> misses;          // the different wrong answers
  Result result = Result::Open;      // of the first try
  std::shared_ptr<const Task> task;  // if it is answered by dragging the pattern

  bool solved() const { return verdict && verdict->correct; }
};

struct OpenLesson {
  Lesson content;
  std::string path;
  Lesson on_disk;        // as it was last read from there, or written
  std::string draft;     // the id of its stored copy, while it has changes that are in no file
  int playing = -1;      // the page on show, if it is one of this lesson's
  int selected = -1;     // the page whose words are edited, if any
  bool is_left = false;  // the reader has left it, so Present does not start it
  std::optional<LessonFile> waiting;  // to replace this one, if the user agrees
  std::string course;             // its name, while it is one of Learn's and has not been edited
  std::optional<View> came_from;  // the reader's own view, while a course has taken its place
  std::optional<int> left_at;     // the step at which the page on show gave way to other input

  bool is_unsaved() const { return !draft.empty(); }
  Draft as_draft() const { return {content, path, path.empty() ? Lesson() : on_disk}; }
};

// A lesson that follows the book loses its path, since saving it there would drop the other books.
OpenLesson opened_lesson(const Lesson& lesson, const std::string& path, const Book& book);

// What a lesson's page, or an example, adds to the view on show.
struct ShownPage {
  Caption caption;
  std::optional<int> last_step;
  // A page of text hides the view, which then only keeps the last problem for the fields.
  bool is_text = false;
  std::optional<TaskSpec> task;  // it too hides the view, which it asks about
  PageParts hidden;
  bool pins_side = false;

  bool has_steps() const { return !is_text && !task; }
};

// A question that is put to the room on the spot, and what it has covered.
struct SpotQuestion {
  LessonPage question;
  ShownPage page;
  std::optional<Exercise> exercise;
  std::shared_ptr<const Task> task;
  Attempt attempt;
};

struct Model {
  Preferences preferences;
  Language default_language = Language::English;
  std::optional<Language> forced_language;  // by --lang, which is not remembered
  std::optional<std::string> forced_book;   // likewise by --book
  std::optional<CodeLanguage> forced_code;  // and by --listing
  bool forced_why = false;                  // and by --why
  bool has_file_dialog = false;
  std::optional<std::string> page_address;  // without a fragment; none outside a browser

  View view;  // as it was opened; `frame` has the step on show
  ShownPage page;

  // The algorithm outside Compare, while a lane has taken its place in the view.
  std::string own_algorithm;
  // The replay of the view. In Practice it replays the question's problem.
  std::shared_ptr<const Replay> replay;
  Frame frame;
  double wait_elapsed = 0;  // the share of the wait for the next step that has passed
  int zoomed_out = 0;       // by so many steps, which suit only this text and so are no preference
  bool playing = false;
  bool presenting = false;
  bool blanked = false;
  bool hides_sentence = false;  // while presenting
  // The view is somebody else's, from a link, so it does not replace the remembered one.
  bool is_from_link = false;
  bool edited_lesson_last = false;  // rather than the text or the pattern

  bool side_in_front = false;        // in the narrow layout, the side card has the picture's place
  std::map<Mode, int> step_left_in;  // the step in each mode, until the problem changes

  InputHistory history;
  PracticeSession practice;
  std::optional<Exercise> exercise;
  std::shared_ptr<const Task> task;  // that of `page`, or of `exercise`
  Attempt attempt;
  std::optional<SpotQuestion> spot;
  CourseProgress course;
  Programs programs;
  // What My code showed when it was left. That may be a link's or a lesson's program.
  std::string program_left;
  std::string question_left;

  OpenLesson lesson;
  LessonHistory lesson_history;

  std::map<std::string, Draft> other_drafts;  // by their ids
  Room room = Room::View;
  Panel panel = Panel::None;
  std::optional<OpenMenu> menu;
  Forms forms;
  std::optional<Notice> notice;
  std::vector<Advice> advice;
  std::optional<Busy> busy;

  const ModeInfo& mode() const { return info_of(view.mode); }
  const Algorithm& algorithm() const { return algorithm_of(view.problem.options); }
  // Those that the book teaches, and then the rest. A mode leaves out any that it cannot show.
  std::vector<const Algorithm*> offered_algorithms() const;
  // What Export offers.
  std::vector<ExportScope> export_scopes() const;
  // In the notation of the search.
  Words words() const;
  // The book for the user's own input, if they have named one.
  std::optional<std::string> readers_book() const {
    return forced_book ? forced_book : preferences.book;
  }
  const Book& book_for_lessons() const {
    return book_named(readers_book().value_or(Options().book));
  }
  const Round& round() const { return practice.place.round; }
  bool in_practice() const { return mode().asks_questions && page.has_steps(); }
  // Whether Practice is on its skills or on a list.
  bool shows_overview() const {
    return room != Room::Learn && in_practice() && !practice.place.has_question();
  }
  bool is_reviewing() const {
    return in_practice() && exercise && practice.place.page == PracticePage::Replay;
  }
  // Whether Practice keeps the replay from view.
  bool is_asking() const { return in_practice() && !is_reviewing(); }
  // Most questions bring an input of their own.
  bool uses_own_input() const {
    return !in_practice() || (practice.place.has_question() && round().kind == RoundKind::View);
  }
  bool takes_answer() const {
    return room != Room::Learn && is_asking() && exercise && !exercise->solved();
  }
  bool takes_choice() const { return takes_answer() && exercise && !exercise->choices.empty(); }
  bool takes_typing() const { return takes_answer() && !takes_choice() && !task; }

  bool has_unrun_program() const {
    return page.has_steps() && view.problem.options.code != replay->problem().options.code;
  }

  // Whether Undo is about the lesson, or else about the text and the pattern.
  bool undoes_lesson() const { return edited_lesson_last || panel == Panel::Lesson; }
  void forget_lesson_edits() {
    lesson_history = {};
    edited_lesson_last = false;
  }
  // A panel and a list scroll, and the arrows move among their controls.
  bool shows_list() const { return panel != Panel::None || is_on_list(); }
  bool is_on_list() const { return room == Room::Learn || shows_overview(); }
  bool in_lesson() const { return lesson.playing >= 0; }
  // Whether the lesson on show has a page in that direction.
  bool has_neighbour(int direction) const;
  bool in_course() const { return in_lesson() && !lesson.course.empty(); }
  // Whether the lesson has the screen to itself.
  bool shows_lesson() const { return in_lesson() && (room == Room::Lesson || presenting); }
  bool makes_lesson() const { return room == Room::Making && !presenting; }
  // Whether Present starts the lesson from its first page, and not from what is on show.
  bool presents_from_start() const {
    return !lesson.content.pages.empty() && lesson.course.empty() &&
           (room == Room::Making || (!in_lesson() && !lesson.is_left));
  }
  bool can_ask_room() const { return page.has_steps() && !in_practice() && !is_on_list(); }
  // Whether a question on the spot covers a view, and not a question of Practice.
  bool asks_about_view() const { return spot && !spot->exercise; }
  bool shows_side() const;
  // Whether a step that way would leave the page.
  bool is_at_edge_of_page(int direction) const;
  bool is_at_start_of_lesson() const {
    return lesson.playing == 0 && !spot && !lesson.left_at && is_at_edge_of_page(-1);
  }
  bool is_at_end_of_lesson() const {
    return in_lesson() && !has_neighbour(1) && !spot && !lesson.left_at && is_at_edge_of_page(1);
  }
  bool leads_into_practice() const { return lesson.course == kCourseNames.front(); }

  bool offers_pace() const;
  bool offers_why() const;
  bool shows_why() const { return view.why.value_or(forced_why || preferences.why); }
  // The step that `count` presses lead to, backwards if negative.
  int stop_after(int count) const;

  // The last step, except in Practice, where the steps that give the answer away are barred.
  int last_reachable_step() const;
  double steps_a_second() const;
  int zoom() const { return zoomed_out > 0 ? -zoomed_out : preferences.zoom; }
  Frame shown_frame() const;
  // The view and the page as they would have to be saved to open on the step on show.
  View current_view() const;
  LessonPage current_page() const;
  // The page as it was opened. It must have steps.
  ViewPage opened_page() const { return {view, page.last_step}; }
  // Whether both are pages of text, or both have the same text, pattern and task.
  bool shows_input_of(const LessonPage& other) const;
  // The fragment that opens this view. Empty for a page with no steps, in a course, or if the input
  // is too long.
  std::string link() const;
};

}  // namespace kmpviz
