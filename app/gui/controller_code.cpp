// The requests about the user's own program.
#include "app/gui/controller.hpp"
#include "app/storage/text_file.hpp"
#include "core/code/lower/parse.hpp"

namespace kmpviz {

// Typing runs nothing, so that each key is quick, and the picture of the bug stays in view.
void Controller::carry_out(const act::EditProgram& request) {
  if (!model_.mode().runs_own_code) return;
  if (pending_) carry_out(act::Cancel{});
  change(act::SetProgram{code::checked_source(request.source)});
}

void Controller::carry_out(const act::TakeProgram& request) {
  Wanted wanted = wanted_for_own_input();
  wanted.view.mode = Mode::Code;
  wanted.view.problem.options.code = code::checked_source(request.source);
  wanted.view.problem.options.question.clear();
  wanted.has_new_program = true;
  prepare_and_show(std::move(wanted));
}

void Controller::open_program(const FileChoice& file) {
  std::string source;
  try {
    const std::string guessed = load_source(source, file.path, file.encoding).guessed_encoding;
    carry_out(act::TakeProgram{source});
    if (!guessed.empty()) change(act::Notify{guess_notice(file, guessed)});
  } catch (const UndecodableError& error) {
    throw UndecodableFile(error, file);
  }
}

void Controller::carry_out(const act::RunProgram& request) {
  if (!model_.mode().runs_own_code) return;
  Wanted wanted = wanted_uncaptioned();
  wanted.has_new_program = model_.has_unrun_program();
  wanted.tests_program = request.tests;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::PasteProgram& /*request*/) const { services_.paste(); }

void Controller::carry_out(const act::OpenProgram& /*request*/) {
  Forms forms = model_.forms;
  forms.open.role = FileRole::Program;
  change(act::SetForms{forms});
  dispatch(model_.has_file_dialog ? Action(act::Browse{PathUse::Open})
                                  : act::ShowPanel{Panel::Open});
}

}  // namespace kmpviz
