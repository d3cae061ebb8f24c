// The requests that change what is shown, and the jobs behind them.
#include "app/gui/controller.hpp"

#include <algorithm>
#include <utility>
#include "core/modes/tables/report.hpp"
#include "core/words/failure.hpp"

namespace kmpviz {

void Controller::reporting_errors(const std::function<void()>& work) {
  try {
    work();
  } catch (const UndecodableFile& error) {
    Notice notice = error_notice(error);
    notice.reopen = error.file;
    change(act::Notify{notice});
  } catch (const std::exception& failure) {
    change(act::Notify{error_notice(as_input_error(failure))});
  }
}

std::optional<Model> Controller::model_with_pending() const {
  if (!pending_) return std::nullopt;
  Model ahead = model_;
  ahead.view.problem.options = pending_->view.problem.options;
  ahead.practice.place.seed = pending_->practice.seed;
  return ahead;
}

void Controller::dispatch(const Action& action) {
  reporting_errors([&] {
    if (const auto* request = std::get_if<Request>(&action)) {
      std::visit([&](const auto& held) { carry_out(held); }, *request);
    } else {
      change(std::get<Change>(action));
    }
  });
}

bool Controller::poll() {
  const bool was_busy = model_.busy.has_value();
  if (job_ && job_->is_done()) finish_job();
  const bool has_chosen = dialog_ && dialog_->is_done();
  if (has_chosen) reporting_errors([&] { dispatch(std::exchange(dialog_, nullptr)->take()); });
  if (export_) advance_export();

  std::optional<Busy> busy;
  if (job_)
    busy = {pending_ && pending_->tests_program ? "busy.testing" : "busy.recording",
            job_->fraction()};
  if (export_) busy = {"busy.exporting", export_->fraction()};
  change(act::SetBusy{busy});
  return was_busy || busy || has_chosen;
}

void Controller::start(std::function<Action(Progress&)> work) {
  // Most jobs end within this, and then the very next key already acts on their result.
  constexpr std::chrono::milliseconds kBriefWait{100};
  job_.reset();
  job_ = std::make_unique<Job<Action>>(std::move(work), services_.wake);
  if (job_->is_done(kBriefWait)) return finish_job();
  change(act::SetBusy{Busy{"busy.recording"}});
}

void Controller::finish_job() {
  const auto finished = std::exchange(job_, nullptr);
  pending_.reset();
  reporting_errors([&] { dispatch(finished->take()); });
}

Wanted Controller::latest_wanted() const {
  Wanted wanted = pending_.value_or(
      Wanted{model_.view, model_.page, model_.practice.place, model_.lesson.playing});
  if (!wanted.page.has_steps()) wanted.page = {};
  wanted.view.step = 0;
  // Of a page, only its title and its note can still hold once the view has changed.
  wanted.page = {{wanted.page.caption.title, wanted.page.caption.note}};
  wanted.view.selected.reset();
  wanted.view.passes = model_.current_view().passes;
  wanted.open_at.reset();
  wanted.tests_program = false;
  if (!pending_) {
    wanted.is_from_link = model_.is_from_link;
    wanted.own_algorithm = model_.own_algorithm;
  }
  return wanted;
}

Wanted Controller::wanted_uncaptioned() const {
  Wanted wanted = latest_wanted();
  wanted.page = {};
  if (wanted.lesson_page < 0) wanted.view.why.reset();
  return wanted;
}

Wanted Controller::wanted_for_own_input() const {
  Wanted wanted = wanted_uncaptioned();
  wanted.advised_after = model_.view.problem;
  wanted.remedy.reset();
  wanted.is_from_link = false;
  wanted.practice = wanted.practice.opening({}, PracticePage::Question);
  move_to_readers_book(wanted);
  return wanted;
}

void Controller::move_to_readers_book(Wanted& wanted) const {
  Options& options = wanted.view.problem.options;
  const Book& book = book_named(model_.readers_book().value_or(options.book));
  // A question from the class is answered in the notation that the class is looking at.
  if (book.name == options.book || model_.presenting) return;
  Options moved = options.in_book(book);
  if (std::ranges::count(book.teaches, options.algorithm) > 0 || options.has_many_patterns())
    moved.algorithm = options.algorithm;
  options = moved.ending_as_printed(options);
  wanted.view.lane.clear();
}

void Controller::prepare_and_show(Wanted wanted, int history_move) {
  if (model_.room == Room::Learn) change(act::Enter{Room::View});
  pending_ = wanted;
  start([asked = std::move(wanted), history_move](Progress& progress) -> Action {
    return act::Show{prepare(asked, progress), history_move};
  });
}

void Controller::carry_out(const act::EditField& request) {
  Wanted wanted = wanted_for_own_input();
  (request.field == Field::Text ? wanted.new_text : wanted.new_pattern) = request.utf8;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::TakeRemedy& request) {
  Wanted wanted = wanted_uncaptioned();
  wanted.advised_after = model_.view.problem;
  wanted.remedy = request.remedy;
  if (request.remedy == Remedy::ManyPatterns) wanted.view.mode = Mode::Steps;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::Undo& request) {
  // An edit that is still being recorded is not in the history yet.
  if (pending_ && (is_given(pending_->new_text) || is_given(pending_->new_pattern)))
    return carry_out(act::Cancel{});
  if (!model_.history.can_move(request.direction)) return;
  const InputHistory::Input& input = model_.history.neighbour(request.direction);
  Wanted wanted = wanted_uncaptioned();
  auto& [text, pattern, options] = wanted.view.problem;
  text = input.text;
  pattern = input.pattern;
  options.reading = input.reading;
  wanted.advised_after = wanted.view.problem;
  wanted.remedy.reset();
  if (options.from > text.size()) options.from = 0;
  prepare_and_show(std::move(wanted), request.direction);
}

void Controller::carry_out(const act::UndoLesson& request) {
  if (!model_.lesson_history.can_move(request.direction)) return;
  change(act::RestoreLesson{request.direction});
  if (model_.in_lesson()) return dispatch(open_lesson_page(model_, model_.lesson.playing));
  if (!model_.page.has_steps()) prepare_and_show(latest_wanted());
}

void Controller::show_with_options(Wanted wanted, const Options& options) {
  Options& before = wanted.view.problem.options;
  if (options == before) return;
  // Stay at this step if the steps are the same: under other names, and on Compare's one clock.
  Options same_steps = before;
  same_steps.base = options.base;
  same_steps.book = options.book;
  if (info_of(wanted.view.mode).has_same_steps_for_all) same_steps.algorithm = options.algorithm;
  if (same_steps == options && !pending_) wanted.view.step = model_.frame.step;
  // Choosing lanes chooses which one is watched, and must not change the other modes.
  if (!info_of(wanted.view.mode).has_lanes || options.book != before.book) {
    if (options.algorithm != before.algorithm || options.book != before.book)
      wanted.own_algorithm.clear();
  } else if (wanted.own_algorithm.empty() && options.algorithm != before.algorithm) {
    wanted.own_algorithm = before.algorithm;
  }
  if (options.algorithm != before.algorithm || options.book != before.book ||
      options.lanes != before.lanes)
    wanted.view.lane.clear();
  // A lesson's author has chosen how its input is read, and what to find in it.
  if (options.reading != before.reading ||
      (options.all != before.all && wanted.page.caption.title == Prose()))
    wanted.advised_after = model_.view.problem;
  before = options;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::SetOptions& request) {
  const Wanted wanted = latest_wanted();
  // Choosing a lane to watch must not change where the others end.
  const bool has_lanes = info_of(wanted.view.mode).has_lanes;
  show_with_options(wanted, has_lanes
                                ? request.options
                                : request.options.ending_as_printed(wanted.view.problem.options));
}

void Controller::carry_out(const act::SetBook& request) {
  change(act::RememberBook{request.book});
  const Wanted wanted = wanted_uncaptioned();
  const Room room = model_.room;
  const Options& before = wanted.view.problem.options;
  Options after = before.in_book(book_named(request.book));
  // No book's own algorithm could take several patterns.
  if (before.has_many_patterns()) after.algorithm = before.algorithm;
  show_with_options(wanted, after.ending_as_printed(before));
  if (room == Room::Learn) change(act::Enter{room});
}

void Controller::carry_out(const act::ShowPasses& request) {
  Wanted wanted = latest_wanted();
  wanted.view.lane = request.lane;
  wanted.view.passes = true;
  wanted.view.mode = Mode::Compare;
  if (!pending_ && model_.mode().has_lanes) wanted.view.step = model_.frame.step;
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::SetMode& request) {
  Wanted wanted = wanted_uncaptioned();
  wanted.view.mode = request.mode;
  // In a lesson the question is about the page's input.
  wanted.practice = wanted.practice.opening(
      {}, model_.in_lesson() ? PracticePage::Question : PracticePage::Skills);
  if (Options& options = wanted.view.problem.options; options.code.empty()) {
    const bool has_none = model_.program_left.empty() && !model_.programs.empty();
    options.code = has_none ? model_.programs.front() : model_.program_left;
    options.question = model_.question_left;
  }
  if (!info_of(request.mode).has_lanes && !wanted.own_algorithm.empty())
    wanted.view.problem.options.algorithm = std::exchange(wanted.own_algorithm, "");
  if (!pending_) {
    auto steps = model_.step_left_in;
    steps[model_.view.mode] = model_.frame.step;
    wanted.view.step = steps[request.mode];
  }
  change(act::ShowPanel{Panel::None});
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::MakeInput& request) {
  Wanted wanted = wanted_uncaptioned();
  wanted.new_text = wanted.new_pattern = {};
  wanted.remedy.reset();
  wanted.to_make = request.input;
  wanted.is_from_link = false;
  prepare_and_show(std::move(wanted));
}

Wanted Controller::wanted_to_open(const act::OpenPage& request) const {
  Wanted wanted = wanted_page(request.page, model_.view.problem);
  wanted.practice = model_.practice.place.opening({}, PracticePage::Question);
  wanted.lesson_page = request.lesson_page;
  wanted.open_at = request.open_at;
  return wanted;
}

void Controller::carry_out(const act::OpenPage& request) {
  prepare_and_show(wanted_to_open(request));
}

void Controller::carry_out(const act::OpenFile& request) {
  const FileChoice& file = request.file;
  change(act::Notify{});
  change(act::ShowPanel{Panel::None});
  if (file.role == FileRole::Lesson) {
    pending_.reset();
    return start([file](Progress& /*progress*/) -> Action {
      try {
        return act::TakeLesson{load_lesson(file.path, file.encoding)};
      } catch (const UndecodableError& error) {
        throw UndecodableFile(error, file);
      }
    });
  }
  if (file.role == FileRole::Program) return open_program(file);
  Wanted wanted = wanted_for_own_input();
  if (file.role == FileRole::Problem) wanted.new_pattern = {};
  (file.role == FileRole::Pattern ? wanted.new_pattern : wanted.new_text) = file;
  Reading& reading = wanted.view.problem.options.reading;
  reading.read = file.read.value_or(reading.read);
  prepare_and_show(std::move(wanted));
}

void Controller::carry_out(const act::Copy& request) {
  services_.copy(request.text);
  change(act::Notify{passing_notice("notice.copied")});
}

void Controller::carry_out(const act::CopyTables& request) {
  carry_out(act::Copy{format_tables(model_.replay->problem(), request.format, model_.words(),
                                    WhichRows::OfTheBook)});
}

void Controller::carry_out(const act::Cancel& /*request*/) {
  job_.reset();
  pending_.reset();
  if (std::exchange(export_, nullptr)) change(act::Notify{passing_notice("export.cancelled")});
  change(act::SetBusy{});
}

}  // namespace kmpviz
