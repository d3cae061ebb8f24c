#include "app/gui/model/prepare.hpp"

#include "app/gui/model/exercises.hpp"
#include "app/os/files.hpp"
#include "app/storage/text_file.hpp"
#include "core/input/fields.hpp"
#include "core/modes/code/code_replay.hpp"
#include "core/text/lines.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

void read_source(Prepared& prepared, const Wanted& wanted, Field field, Progress& progress) {
  Problem& problem = prepared.view.problem;
  const Source& source = field == Field::Text ? wanted.new_text : wanted.new_pattern;
  if (const auto* typed = std::get_if<std::string>(&source)) {
    // An edit of a protein leaves it FASTA, though only its file's name had said so.
    const bool stays =
        problem.field(field).content() == Content::Fasta && starts_with_header(*typed);
    write_field(problem, field, *typed, stays ? Content::Fasta : content_of(*typed), progress);
  }
  const auto* file = std::get_if<FileChoice>(&source);
  if (file == nullptr) return;
  try {
    const FileNotes loaded = file->role == FileRole::Problem
                                 ? load_both_fields(problem, file->path, file->encoding, progress)
                                 : load_field(problem, field, file->path, file->encoding, progress);
    if (!loaded.guessed_encoding.empty())
      prepared.notice = guess_notice(*file, loaded.guessed_encoding);
    if (!loaded.notes.empty()) prepared.advice = std::vector{Advice{loaded.notes}};
  } catch (const UndecodableError& error) {
    throw UndecodableFile(error, *file);
  }
}

// How one text was read, and where its search began, has no bearing on another. In a lesson they
// are the author's choice, and hold for what the class asks too.
void forget_choices_for_old_text(Problem& problem, const Wanted& wanted) {
  const auto* typed = std::get_if<std::string>(&wanted.new_text);
  const auto* file = std::get_if<FileChoice>(&wanted.new_text);
  const bool is_other_text = file != nullptr || (typed != nullptr && wanted.lesson_page < 0 &&
                                                 !is_edit_of(problem.text.source(), *typed));
  if (!is_other_text) return;
  problem.options.reading = {.read =
                                 file == nullptr ? Read::Auto : file->read.value_or(Read::Auto)};
  problem.options.from = 0;
}

void read_input(Prepared& prepared, const Wanted& wanted, Progress& progress) {
  Problem& problem = prepared.view.problem;
  Options& options = problem.options;
  forget_choices_for_old_text(problem, wanted);
  for (const Field field : kFieldNames.values()) read_source(prepared, wanted, field, progress);
  // New input may lack the record, or be too short for the start position, that the old one had.
  if (prepared.is_edit &&
      options.reading.record > problem.field(field_with_records(problem)).fasta().records)
    options.reading.record = 1;
  settle_reading(problem, progress);
  if (wanted.remedy) problem = remedied(problem, *wanted.remedy, progress);
  if (options.from > problem.text.size() && problem.text != wanted.view.problem.text)
    options.from = 0;
  if (!wanted.advised_after) return;
  std::vector<Advice> advice = advise(prepared.view, *wanted.advised_after);
  if (prepared.advice) advice.push_back(prepared.advice->front());
  prepared.advice = std::move(advice);
}

}  // namespace

Notice guess_notice(const FileChoice& file, const std::string& encoding) {
  const std::string name = printable(file.path.substr(file.path.find_last_of("/\\") + 1));
  Notice notice = lasting_notice("notice.guessed", {{"file", name}, {"encoding", encoding}});
  if (file.path != kStandardInput) notice.reopen = file;
  return notice;
}

Wanted wanted_page(const LessonPage& page, const Problem& before) {
  if (const ViewPage* shown = page.view_page())
    return {shown->view,
            {.caption = page.caption,
             .last_step = shown->last_step,
             .hidden = page.hidden,
             .pins_side = page.pins_side}};
  if (const TaskPage* asked = page.task_page())
    return {asked->view, {.caption = page.caption, .task = asked->task, .hidden = page.hidden}};
  return {{before}, {.caption = page.caption, .is_text = true}};
}

Prepared prepare(const Wanted& wanted, Progress& progress) {
  Prepared prepared{
      wanted.view,          wanted.page,
      wanted.practice,      wanted.lesson_page,
      wanted.open_at,       wanted.is_from_link,
      wanted.own_algorithm, is_given(wanted.new_text) || is_given(wanted.new_pattern)};
  Problem& problem = prepared.view.problem;
  if (wanted.to_make) {
    Random random(fresh_seed());
    const auto& [kind, size, algorithm] = *wanted.to_make;
    problem = generate_input(algorithm_named(algorithm), kind, size, random, problem.options);
  }
  read_input(prepared, wanted, progress);
  prepared.is_edit = prepared.is_edit || wanted.has_new_program || wanted.tests_program;
  const bool runs_own_code = info_of(prepared.view.mode).runs_own_code;
  if (!runs_own_code) problem.options.code = problem.options.question = "";

  if (prepared.page.task) prepared.task = make_task(*prepared.page.task, prepared.view);
  if (!prepared.page.has_steps()) {
    prepared.replay = make_replay({});
  } else if (info_of(prepared.view.mode).asks_questions) {
    choose_exercise(prepared, progress);
  } else if (runs_own_code && wanted.tests_program) {
    prepared.is_tested = true;
    prepared.replay = test_program(problem, prepared.view.step, progress);
  } else {
    prepared.replay = make_replay(problem, prepared.view.mode, progress, prepared.view.lane);
  }
  return prepared;
}

}  // namespace kmpviz
