#include "app/gui/model/prepare.hpp"

#include "app/gui/model/exercises.hpp"
#include "app/platform/files.hpp"
#include "app/platform/text_file.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

void read_source(PreparedSlide& prepared, const WantedSlide& wanted, Field field,
                 Progress& progress) {
  Text& text = field == Field::Text ? prepared.slide.problem.text : prepared.slide.problem.pattern;
  const Source& source = field == Field::Text ? wanted.new_text : wanted.new_pattern;
  if (const auto* typed = std::get_if<std::string>(&source)) text = Text(*typed, field, progress);
  const auto* file = std::get_if<FileChoice>(&source);
  if (file == nullptr) return;
  try {
    const TextFile loaded = load_text_file(file->path, field, file->encoding, progress);
    text = loaded.text;
    if (loaded.guessed) prepared.notice = guess_notice(*file, loaded.encoding);
  } catch (const UndecodableError& error) {
    throw UndecodableFile(error, *file);
  }
}

}  // namespace

Notice guess_notice(const FileChoice& file, const std::string& encoding) {
  const std::string name = printable(file.path.substr(file.path.find_last_of("/\\") + 1));
  Notice notice = lasting_notice("notice.guessed", {{"file", name}, {"encoding", encoding}});
  if (file.path != kStandardInput) notice.reopen = file;
  return notice;
}

PreparedSlide prepare(const WantedSlide& wanted, Progress& progress) {
  PreparedSlide prepared{wanted.slide, wanted.quiz, wanted.lesson_slide, wanted.open_at};
  Problem& problem = prepared.slide.problem;
  if (wanted.to_make) {
    Random random(fresh_seed());
    problem = generate_input(wanted.to_make->kind, wanted.to_make->size, random, problem.options);
  }
  for (const Field field : kFieldNames.values()) read_source(prepared, wanted, field, progress);
  // A new text may be too short for the start position that was set for the old one.
  if (is_given(wanted.new_text) && problem.options.from > problem.text.size())
    problem.options.from = 0;

  if (prepared.slide.text_only) {
    prepared.replay = make_replay({}, Mode::Steps);
  } else if (prepared.slide.mode == Mode::Practice) {
    choose_exercise(prepared, progress);
  } else {
    prepared.replay = make_replay(problem, prepared.slide.mode, progress, prepared.slide.lane);
  }
  return prepared;
}

}  // namespace kmpviz
