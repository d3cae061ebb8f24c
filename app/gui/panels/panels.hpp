// The parts of the window. Each reads the model, draws, and sends actions.
#pragma once

#include "app/gui/widgets/drop_down.hpp"
#include "app/gui/widgets/form.hpp"
#include "core/view/option.hpp"

namespace kmpviz {

// A drag of the picture, from the press of the mouse button to its release.
struct PictureDrag {
  static constexpr double kClickSlack = 5;  // the mouse may wander this far in a click

  Point start;
  double first_column = 0;
  bool moved = false;
  bool on_overview = false;
};

// Sets one of the options, and leaves the others as they are.
template <class Value>
Action set_option(const Ui& ui, Value Options::*option, const Value& value) {
  Options options = ui.model.view.problem.options;
  options.*option = value;
  return act::SetOptions{options};
}

// `title` after the page's number, if it has one.
std::string lesson_place(const Model& model, const std::string& title);
// The title and the note that stand above the picture.
std::pair<std::string, std::string> caption_words(const Model& model);
// The one sentence that the room reads: the page's note until the first step, and then what
// happens.
std::string presented_sentence(const Model& model);
// Whether the caption has given its place to fields: those of What if?, or of a page's words.
bool fields_take_caption(const Model& model, const Screen& screen);
ScreenParts parts_of(const Model& model);
void draw_window(Ui& ui, const Screen& screen, PictureDrag& drag);

void draw_places_row(Ui& ui, Rect rect);
void draw_needs_row(Ui& ui, Rect rect);
int place_count();
void choose_place(Ui& ui, const std::vector<Rect>& rects);
void draw_menu(Ui& ui, const Rect& rect);
void draw_field(Ui& ui, Rect rect, Field field);
bool shows_text_field(const Ui& ui);
bool has_chips(const Model& model);
double width_of_chips(Ui& ui);
void draw_chips(Ui& ui, Rect rect);
// A menu of options that the mode on show has a use for, and its width in a bar.
struct OptionControl {
  double width;
  void (*draw)(Ui& ui, const Rect& rect);
};
std::vector<OptionControl> option_controls(const Model& model);
void choose_algorithm(Ui& ui, const Rect& rect);
// Adds the declared options that belong in the menu and apply to the view on show.
void offer_options(const Ui& ui, Option::Menu menu, std::span<const Algorithm* const> running,
                   std::vector<MenuCommand>& commands);
void choose_book(Ui& ui, const Rect& rect);
void choose_pace(Ui& ui, const Rect& rect);
void choose_what_to_show(Ui& ui, const Rect& rect);
void ask_for_book(Ui& ui);
void offer_lesson(Ui& ui);
void draw_step_controls(Ui& ui, Rect rect);
void draw_count_or_speed(Ui& ui, const Rect& rect);
void draw_timeline_slider(Ui& ui, const Rect& rect);

// In a layout with room for only one of the two cards.
void draw_side_switch(Ui& ui, const Rect& rect);
void draw_speed(Ui& ui, Rect rect, const std::string& id);
void draw_input_fields(Ui& ui, Rect rect);
// What lets a mouse alone present.
void draw_presenters_bar(Ui& ui, const Screen& screen);

inline constexpr const char* kPageTitleField = "lesson.slide_title";
inline constexpr const char* kPageNoteField = "lesson.slide_note";
// The strip of the lesson that is being made, and its parts.
void draw_strip(Ui& ui, const Rect& card);
void draw_page_list(Ui& ui, Rect rect);
void draw_page_buttons(Ui& ui, const Rect& upper, const Rect& lower);
// The fields for the selected page. `title` has room for two rows.
void draw_page_words(Ui& ui, Rect title, Rect note);
// Returns whether it has been changed.
bool edit_prose(Ui& ui, const Rect& rect, FieldSpec spec, Prose& prose);

void draw_learn(Ui& ui, const Screen& screen);
std::string page_sentence(const Model& model);
Narration page_reply(const Model& model);
void draw_page_controls(Ui& ui, const Screen& screen);
void draw_page(Ui& ui, const Screen& screen, PictureDrag& drag);
void draw_task(Ui& ui, const Screen& screen, PictureDrag& drag);
// The catalogue's hint at what the keys do in the task on show.
const char* task_hint_key(const Model& model);
// The listing's language, in the corner of its card.
void draw_code_menu(Ui& ui, const Rect& corner);
// The frame on show, with the user's program as it is being edited.
Frame frame_with_draft(const Ui& ui);
void draw_code_controls(Ui& ui, const Screen& screen);
void choose_question(Ui& ui, const Rect& rect);
int notice_count(const Model& model);
void draw_notices(Ui& ui, const Screen& screen);
// Clicks, drags, keys and the wheel on what has been drawn in the stage and the side card.
void handle_picture(Ui& ui, const Screen& screen, PictureDrag& drag);
// What is said about the answer so far, and in which colour.
struct Feedback {
  Narration said;
  Ink ink = Ink::Text;
};
Feedback practice_feedback(const Model& model);
// What stands above a question, or above its replay.
std::string question_sentence(const Model& model);
void draw_question_header(Ui& ui, Rect rect);
void draw_replay_footer(Ui& ui, Rect rect);
void draw_practice(Ui& ui, const Screen& screen, PictureDrag& drag);
void draw_skills(Ui& ui, const Screen& screen);
Action take_suggestion(const Model& model);
void draw_round(Ui& ui, const Screen& screen);
std::string round_summary(const Model& model);
inline constexpr double kResultPitch = 32;
void draw_result(Ui& ui, Point centre, Result result);

void menu_panel(Ui& ui, const Screen& screen);
// Its title, or else that of its first page.
std::string name_of_lesson(const Lesson& lesson, const Words& words);
void lesson_panel(Ui& ui, const Screen& screen);
void discard_panel(Ui& ui, const Screen& screen);
void open_panel(Ui& ui, const Screen& screen);
void export_panel(Ui& ui, const Screen& screen);
void settings_panel(Ui& ui, const Screen& screen);
void numbers_panel(Ui& ui, const Screen& screen);
void reading_panel(Ui& ui, const Screen& screen);

void go_to_panel(Ui& ui, const Screen& screen);
void generate_panel(Ui& ui, const Screen& screen);
void worksheet_panel(Ui& ui, const Screen& screen);
void help_panel(Ui& ui, const Screen& screen);
void what_if_panel(Ui& ui, const Screen& screen);

}  // namespace kmpviz
