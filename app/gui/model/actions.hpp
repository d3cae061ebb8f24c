// Panels and keys read the model and send these. Nothing else changes what the window shows.
#pragma once

#include <variant>

#include "app/gui/model/lesson_edits.hpp"
#include "app/gui/model/prepare.hpp"
#include "core/tables/table_text.hpp"

namespace kmpviz {

enum class Transition : std::uint8_t { Jump, Glide };
// What stepping does at either end of a lesson's page.
enum class AtPageEdge : std::uint8_t { Stop, OpenNeighbour };

// clang-format off
namespace act {

// Changes, which update() makes at once.
struct GoToStep { int step; Transition transition = Transition::Jump; };
struct TogglePlay {};
struct Tick { double seconds; };
struct SetFrame { Frame frame; };
struct SetPreferences { Preferences preferences; };
struct SetLanguage { std::optional<Language> language; };
struct SetListing { std::optional<CodeLanguage> language; };
struct ForceLanguage { Language language; };
struct FollowLink { std::optional<CodeLanguage> listing; int zoomed_out; };
struct SetZoom { int zoom; };
struct ShowSide { bool in_front; };
struct SetPace { Pace pace; };
struct ToggleWhy {};
struct RememberBook { std::string book; };
struct Present { bool on; };
struct Blank { bool on; };
struct ToggleSentence {};
struct ToggleListing {};
struct AskRoom {};
struct EndQuestion { bool goes_on = false; };
struct ShowPanel { Panel panel; std::string numbers_form = {}; };
struct SetMenu { std::optional<OpenMenu> menu; };
struct SetForms { Forms forms; };
struct Notify { std::optional<Notice> notice; };
struct CloseAdvice { int index; };
struct SetBusy { std::optional<Busy> busy; };
struct Show { Prepared prepared; int history_move = 0; };
struct Enter { Room room; };
struct SetAttempt { Attempt attempt; };
struct StartCourse { OpenLesson lesson; };
struct CloseLesson { bool is_finished; };
struct SetLesson { OpenLesson lesson; };
// `field` is the one that was typed in, if any.
struct EditLesson { OpenLesson lesson; std::string field; };
struct RestoreLesson { int direction; };
// `merged` is what the store has made of `sent`, together with what other windows have written.
struct TakeUp { Settings sent; Settings merged; };
struct SwapDraft { std::string id; };
struct TypeAnswer { std::string typed; };
struct SubmitAnswer {};
struct Choose { int index; };
struct HandIn {};
struct ClearPracticeHistory {};
struct Review { bool on; };
struct SetProgram { std::string source; };
struct Predict { Question question; };

// Requests, which take time or reach outside the window. The controller carries them out.
struct EditField { Field field; std::string utf8; };
struct TakeRemedy { Remedy remedy; };
struct Undo { int direction; };
struct UndoLesson { int direction; };
struct AddPage { LessonPage page; };
struct EditPage { PageEdit edit; };
struct PresentLesson {};
struct SetOptions { Options options; };
struct SetBook { std::string book; };
struct ShowPasses { std::string lane; };
struct SetMode { Mode mode; };
struct SetPractice { PracticePlace place; };
struct NextQuestion {};
struct MakeInput { InputToMake input; };
struct OpenPage { LessonPage page; int lesson_page = -1; OpenAt open_at = OpenAt::Start; };
struct OpenFile { FileChoice file; };
struct OpenLink { std::string link; };
struct TakeLesson { LessonFile file; bool discards = false; };
struct TakeCourse { Bookmark at; };
struct LeaveLesson { bool is_finished = false; bool goes_to_learn = false; };
struct OpenDraft { std::string id; };
struct Browse { PathUse use; };
struct UsePath { PathUse use; std::string path; bool may_replace = false; };
struct Copy { std::string text; };
struct CopyLink { bool of_lesson = false; };
struct CopyTables { TableFormat format; };
struct EditProgram { std::string source; };
struct TakeProgram { std::string source; };
struct PasteProgram {};
struct OpenProgram {};
struct RunProgram { bool tests = false; };
struct Cancel {};

}  // namespace act
// clang-format on

using Change = std::variant<
    act::GoToStep, act::TogglePlay, act::Tick, act::SetFrame, act::SetPreferences, act::SetLanguage,
    act::SetListing, act::RememberBook, act::Present, act::ShowPanel, act::SetMenu, act::SetForms,
    act::Notify, act::CloseAdvice, act::SetBusy, act::Show, act::EditLesson, act::RestoreLesson,
    act::SetLesson, act::TypeAnswer, act::SubmitAnswer, act::Choose, act::ClearPracticeHistory,
    act::Review, act::Predict, act::SetPace, act::ToggleWhy, act::Blank, act::ForceLanguage,
    act::FollowLink, act::ShowSide, act::TakeUp, act::SwapDraft, act::SetZoom, act::Enter,
    act::SetAttempt, act::StartCourse, act::CloseLesson, act::SetProgram, act::HandIn,
    act::ToggleSentence, act::ToggleListing, act::AskRoom, act::EndQuestion>;
using Request =
    std::variant<act::EditField, act::TakeRemedy, act::Undo, act::UndoLesson, act::SetOptions,
                 act::SetBook, act::ShowPasses, act::SetMode, act::SetPractice, act::NextQuestion,
                 act::MakeInput, act::OpenPage, act::OpenFile, act::TakeLesson, act::Browse,
                 act::UsePath, act::Copy, act::CopyTables, act::Cancel, act::OpenLink,
                 act::CopyLink, act::OpenDraft, act::TakeCourse, act::LeaveLesson, act::EditProgram,
                 act::TakeProgram, act::PasteProgram, act::OpenProgram, act::RunProgram,
                 act::AddPage, act::EditPage, act::PresentLesson>;
using Action = std::variant<Change, Request>;

void update(Model& model, const Change& action);

// Actions that both a key and a control send.
// `direction` is 1 for on, faster or larger, and -1 for the opposite.
Action step_by(const Model& model, int direction, AtPageEdge edge = AtPageEdge::OpenNeighbour);
// The next or the previous page of the lesson, from its start.
std::optional<Action> skip_page(const Model& model, int direction);
// Stops presenting, or starts: with the lesson at hand, if there is one.
Action toggle_presenting(const Model& model);
// Opens or closes the strip of the lesson's pages.
Action toggle_strip(const Model& model);
Action change_speed(const Model& model, int direction);
// `columns` are those on screen: there is no zooming out once they all show.
Action change_zoom(const Model& model, int direction, const Columns& columns);
// From a question to the list that it was chosen from, or else to the skills.
Action leave_question(const Model& model);
Action open_lesson_page(const Model& model, int index, OpenAt open_at = OpenAt::Start);

}  // namespace kmpviz
