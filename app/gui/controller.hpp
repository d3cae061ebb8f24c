#pragma once

#include <functional>
#include <memory>

#include "app/gui/model/actions.hpp"
#include "app/os/job.hpp"

namespace kmpviz {

// Owns the model, and carries out requests: on another thread where they may take long.
// A request that fails leaves the model as it was, but for a notice.
class Controller {
 public:
  struct Services {
    const Fonts& fonts;
    std::function<void()> wake;  // called from any thread when a job is done
    std::function<void(const std::string&)> copy;
    std::function<void()> paste;  // as Ctrl+V would
  };

  Controller(Model model, Services services)
      : model_(std::move(model)), services_(std::move(services)) {}

  const Model& model() const { return model_; }
  // The model with the choices that are still being recorded, for the next choice to build on.
  // Empty if there are none.
  std::optional<Model> model_with_pending() const;
  void dispatch(const Action& action);

  // Takes the results of finished jobs, and does a frame's share of an export.
  // Returns whether the model may have changed.
  bool poll();
  // Turns whatever `work` throws into a notice.
  void reporting_errors(const std::function<void()>& work);
  bool is_exporting() const { return export_ != nullptr; }

 private:
  void carry_out(const act::EditField& request);
  void carry_out(const act::TakeRemedy& request);
  void carry_out(const act::Undo& request);
  void carry_out(const act::UndoLesson& request);
  void carry_out(const act::AddPage& request);
  void carry_out(const act::EditPage& request);
  void carry_out(const act::PresentLesson& request);
  void carry_out(const act::SetOptions& request);
  void carry_out(const act::SetBook& request);
  void carry_out(const act::ShowPasses& request);
  void carry_out(const act::SetMode& request);
  void carry_out(const act::SetPractice& request);
  void carry_out(const act::NextQuestion& request);
  void carry_out(const act::MakeInput& request);
  void carry_out(const act::OpenPage& request);
  void carry_out(const act::OpenFile& request);
  void carry_out(const act::OpenLink& request);
  void carry_out(const act::CopyLink& request);
  void carry_out(const act::TakeLesson& request);
  void carry_out(const act::TakeCourse& request);
  void carry_out(const act::LeaveLesson& request);
  void carry_out(const act::OpenDraft& request);
  void carry_out(const act::Browse& request);
  void carry_out(const act::UsePath& request);
  void carry_out(const act::Copy& request);
  void carry_out(const act::CopyTables& request);
  void carry_out(const act::EditProgram& request);
  void carry_out(const act::TakeProgram& request);
  void carry_out(const act::PasteProgram& request) const;
  void carry_out(const act::OpenProgram& request);
  void carry_out(const act::RunProgram& request);
  void carry_out(const act::Cancel& request);

  // What is being prepared, or else what is on show, set back to its first step. For a page of text
  // it is the problem that was shown before.
  Wanted latest_wanted() const;
  // The same, without the caption, which would no longer be true.
  Wanted wanted_uncaptioned() const;
  // The same again, in the reader's book, since the input is about to be their own.
  Wanted wanted_for_own_input() const;
  void move_to_readers_book(Wanted& wanted) const;
  Wanted wanted_to_open(const act::OpenPage& request) const;
  void show_with_options(Wanted wanted, const Options& options);
  void show_start_of_lesson();
  void open_program(const FileChoice& file);
  // A lesson is opened again from another folder at the next start. A page has no folders.
  std::string absolute_path(const std::string& path) const;
  // The history of inputs moves only if the run succeeds.
  void prepare_and_show(Wanted wanted, int history_move = 0);
  void start(std::function<Action(Progress&)> work);
  void finish_job();

  void save_lesson_as(const std::string& path, bool may_replace);
  void start_export(const std::string& path, bool may_replace);
  void advance_export();
  void write_worksheet(const std::string& path, bool may_replace);
  void check_replacing(const std::string& path, bool may_replace,
                       const char* warning = "form.exists");
  void report_written(const std::vector<std::string>& paths);

  void change(const Change& action) { update(model_, action); }

  Model model_;
  Services services_;
  std::optional<Wanted> pending_;
  std::unique_ptr<Job<Action>> job_;
  std::unique_ptr<Job<Action>> dialog_;
  std::unique_ptr<ExportJob> export_;
};

}  // namespace kmpviz
