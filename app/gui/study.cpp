#include "app/gui/study.hpp"

#include "app/platform/files.hpp"
#include "app/platform/text_file.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

void read_source(Study& study, const Order& order, Field field, Progress& progress) {
  Text& text = field == Field::Text ? study.slide.problem.text : study.slide.problem.pattern;
  const auto& source = order.sources.at(static_cast<int>(field));
  if (const auto* typed = std::get_if<std::string>(&source)) text = Text(*typed, field, progress);
  const auto* file = std::get_if<FileChoice>(&source);
  if (file == nullptr) return;
  try {
    const TextFile loaded = load_text_file(file->path, field, file->encoding, progress);
    text = loaded.text;
    if (loaded.guessed) study.notice = guess_notice(*file, loaded.encoding);
  } catch (const InputError& error) {
    throw FileError(error, *file);
  }
}

// Skips the kinds of question that the student's own input has no answer to.
void draw_exercise(Study& study, Progress& progress) {
  Quiz& quiz = study.quiz;
  for (std::size_t tries = 0; tries < kAskNames.size(); tries++, quiz.serial++) {
    const Ask ask = quiz.draw_kind(study.slide.problem.options.algorithm);
    const Problem problem = quiz.draw_problem(ask, study.slide.problem);
    if (!study.replay || study.replay->problem() != problem)
      study.replay = make_replay(problem, Mode::Steps, progress);
    const Run& run = *study.replay->searched();
    if (run.pattern.empty()) return;
    constexpr int kMostCountedByHand = 500;
    if (is_count(ask) && run.trace.totals(Phase::Search).comparisons > kMostCountedByHand) continue;
    if (const auto question = pose(ask, run)) {
      study.exercise = {*question, slips_for(*question, run)};
      return;
    }
  }
}

}  // namespace

Notice guess_notice(const FileChoice& file, const std::string& encoding) {
  const std::string name = printable(file.path.substr(file.path.find_last_of("/\\") + 1));
  Notice notice{InputError("notice.guessed", {{"file", name}, {"encoding", encoding}}),
                Notice::Kind::Lasting};
  if (file.path != kStandardInput) notice.reopen = file;
  return notice;
}

Study prepare(const Order& order, Progress& progress) {
  Study study{order.slide, order.quiz, order.lesson_slide, order.at_end};
  Problem& problem = study.slide.problem;
  if (order.to_make) {
    Random random(fresh_seed());
    problem = generate_input(order.to_make->kind, order.to_make->size, random, problem.options);
  }
  for (const Field field : kFieldNames.values()) read_source(study, order, field, progress);
  // A new text may be too short for the start position that was set for the old one.
  if (order.sources.front().index() != 0 && problem.options.from > problem.text.size())
    problem.options.from = 0;

  if (study.slide.mode == Mode::Practice) {
    draw_exercise(study, progress);
  } else {
    study.replay = make_replay(problem, study.slide.mode, progress);
  }
  return study;
}

}  // namespace kmpviz
