#include "app/export/deck.hpp"

#include <utility>

#include "app/export/player.hpp"
#include "app/os/files.hpp"
#include "core/lesson/editing.hpp"
#include "core/lesson/for_reader.hpp"
#include "core/lesson/playing.hpp"
#include "core/modes/mode.hpp"
#include "core/screen/prose.hpp"
#include "core/text/lines.hpp"
#include "core/text/number.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// As printable(), but it keeps the line breaks and every kind of space.
std::string printable_prose(std::string_view text) {
  std::string prose;
  for (const std::string_view symbol : split_clusters(text)) {
    std::size_t end = 0;
    const char32_t first = read_code_point(symbol, end);
    const bool is_blank = (is_space(first) || first == '\t') && end == symbol.size();
    prose += symbol.ends_with('\n') ? "\n" : is_blank ? std::string(symbol) : printable(symbol);
  }
  return prose;
}

ExportSpec spec_for_view(ExportSpec spec, const View& view, const PageParts& hidden = {}) {
  spec.is_range = true;
  spec.listing = spec.listing && !hidden.contains(PagePart::Side);
  spec.frame = {.code = spec.frame.code,
                .pace = view.pace,
                .why = view.why.value_or(spec.frame.why),
                .passes = view.passes && info_of(view.mode).has_lanes,
                .selected = view.selected};
  return spec;
}

// The title and the note take height from the cards, which would otherwise not fill the width.
void widen_under_caption(Screen& screen) {
  constexpr double kExtra = 170;
  screen.stage.width += kExtra;
  screen.body.width += kExtra;
  screen.side.x += kExtra;
}

void check_stop_count(std::size_t stops) {
  if (std::cmp_greater(stops, kMostExportedSteps))
    throw InputError("deck.too_many", {{"limit", grouped(kMostExportedSteps)}});
}

class DeckExport : public ExportJob {
 public:
  DeckExport(const ExportSpec& spec, Lesson lesson, const Fonts& fonts)
      : spec_(spec),
        words_(spec.language),
        lesson_(std::move(lesson)),
        fonts_(fonts),
        player_(spec) {}

  bool advance() override {
    try {
      add_page(lesson_.pages.at(done_++));
    } catch (InputError& error) {
      error.add_place(words_("deck.place", {{"number", done_}}));
      throw;
    }
    if (done_ < lesson_.pages.size()) return true;
    const std::string title = printable(lesson_.title.in(spec_.language));
    write_file(spec_.path, player_.page(title.empty() ? "KMP" : title));
    return false;
  }

  double fraction() const override {
    return static_cast<double>(done_) / static_cast<double>(lesson_.pages.size());
  }

  std::vector<std::string> paths() const override { return {spec_.path}; }

 private:
  void add_page(LessonPage page) {
    if (page.view_page() != nullptr && info_of(page.view()->mode).asks_questions)
      page.content = question_of(*page.view_page());
    if (page.chapter != Prose()) chapter_ = page.chapter;
    const Prose& title = page.caption.title == Prose() ? chapter_ : page.caption.title;
    const TaskPage* asked = page.task_page();
    const auto task = asked == nullptr ? nullptr : make_task(asked->task, asked->view);
    const std::string& note = page.caption.note.in(spec_.language);
    player_.begin_problem(printable_prose(as_one_line(title.in(spec_.language))),
                          printable_prose(note));
    if (task) return add_task(page, *task);
    if (page.view_page() != nullptr) return add_steps(page);
    const Frames frames(spec_for_view(spec_, {}), make_replay({}), fonts_, {});
    player_.add_text_page(
        frames.sketch([&](Pen& pen) { draw_text_page(pen, frames.screen, page.caption); }),
        frames.screen.body);
  }

  // A deck cannot take an answer, so it asks, and then shows one part after another.
  void add_task(const LessonPage& page, const Task& task) {
    Frames frames(spec_for_view(spec_, {}), make_replay({}), fonts_, {});
    widen_under_caption(frames.screen);
    const Rect card = Rect(frames.screen.body).take_top(frames.screen.stage.height);
    for (Attempt attempt = task.start();; attempt = task.shown(attempt)) {
      Narration said{printable_prose(reply_on_page(page.caption, task, attempt, words_).text)};
      if (page.caption.note.in(spec_.language).empty())
        said = said.what.empty() ? Narration{task.question(words_, attempt)}
                                 : Narration{said.what, task.question(words_, attempt)};
      player_.add_picture(
          frames, card, without_parts({.exported = true}, page.hidden),
          [&](Pen& pen, const Rect& rect, const Frame& seen) {
            task.draw(pen, rect, attempt, seen);
          },
          said);
      if (attempt.is_done) return;
    }
  }

  void add_steps(const LessonPage& whole) {
    const ViewPage& page = *whole.view_page();
    const View& view = page.view;
    const auto replay = make_replay(view.problem, view.mode, Progress::unwatched(), view.lane);
    Frames frames(spec_for_view(spec_, view, whole.hidden), replay, fonts_, {});
    frames.spec.frame = without_parts(frames.spec.frame, whole.hidden);
    widen_under_caption(frames.screen);

    const std::vector<int> stops = stops_of(page, *replay, kMostExportedSteps + 1);
    check_stop_count(stops.size());
    for (const int step : stops) {
      Narration said =
          narration_on_page(whole.caption, *replay, frames.frame_at(step), stops.back(), words_);
      said.what = printable_prose(said.what);
      player_.add_step(frames, step, said);
      // As in the window, a step on leaves the cell that the problem opened with.
      frames.spec.frame.selected.reset();
    }
  }

  ExportSpec spec_;
  Words words_;
  Lesson lesson_;
  const Fonts& fonts_;
  Player player_;
  std::size_t done_ = 0;
  Prose chapter_;  // it stands in for the title of a page that has none
};

}  // namespace

std::unique_ptr<ExportJob> export_lesson(const ExportSpec& spec, Lesson lesson,
                                         const Fonts& fonts) {
  if (spec.format != ExportFormat::Html) throw InputError("deck.not_html");
  lesson = for_reader(std::move(lesson), books().front());
  if (lesson.pages.empty()) throw InputError("deck.empty");
  return std::make_unique<DeckExport>(spec, std::move(lesson), fonts);
}

}  // namespace kmpviz
