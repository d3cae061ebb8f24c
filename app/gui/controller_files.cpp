// The requests that choose and write files.
#include <chrono>
#include <utility>

#include "app/export/deck.hpp"
#include "app/gui/controller.hpp"
#include "app/os/desktop.hpp"
#include "app/os/files.hpp"
#include "core/practice/worksheet.hpp"
#include "core/text/visible.hpp"
#include "core/view/link.hpp"

namespace kmpviz {
namespace {

ExportSpec export_spec(const Model& model, const std::string& path) {
  const Forms& forms = model.forms;
  const Words words = model.words();
  const auto named = kExportFormatNames.find(extension_of(path));
  const ExportFormat format = named.value_or(forms.export_format);
  ExportSpec spec{.format = format,
                  .path = named ? path : path + "." + kExportFormatNames[format],
                  .first = model.frame.step,
                  .last = model.frame.step,

                  .listing = forms.export_listing,
                  .narration = forms.export_narration,
                  .theme = model.preferences.theme,
                  .language = words.language(),
                  .frame = model.shown_frame()};

  spec.frame.bare = forms.export_bare && format != ExportFormat::Html;
  if (forms.export_scope == ExportScope::Lesson) {
    // The reader's own switch, and not what the problem on show has made of it.
    spec.frame.why = model.forced_why || model.preferences.why;
    return spec;
  }
  if (forms.export_scope == ExportScope::Diagram) {
    spec.frame = {.bare = true, .diagram = true};
    return spec;
  }
  if (forms.export_scope == ExportScope::Passes) {
    spec.frame.passes = true;
    return spec;
  }
  if (format != ExportFormat::Html && !spec.frame.bare)
    spec.pixels = read_picture_size(forms.export_size);
  if (forms.export_scope == ExportScope::Step) return spec;
  spec.is_range = true;
  spec.first = read_number(forms.export_first, 0, model.replay->last_step(), words("export.first"));
  spec.last =
      read_number(forms.export_last, spec.first, model.replay->last_step(), words("export.last"));
  // The steps of a range follow the pointer, wherever this one was moved to or clicked.
  spec.frame.pan.reset();
  spec.frame.scroll.reset();
  spec.frame.selected.reset();
  return spec;
}

WorksheetSpec worksheet_spec(const Model& model) {
  const Forms& forms = model.forms;
  WorksheetSpec spec{.seed = model.practice.place.seed,
                     .options = model.view.problem.options,
                     .answers = forms.worksheet_answers};
  if (!forms.worksheet_seed.empty())
    spec.seed = read_number(forms.worksheet_seed, 0, kLargestSeed, model.words()("worksheet.seed"));
  if (!forms.worksheet_count.empty())
    spec.count = read_number(forms.worksheet_count, 1, kMostWorksheetQuestions,
                             model.words()("worksheet.count"));
  for (const std::string& typed : list_items(forms.worksheet_patterns))
    spec.patterns.push_back(worksheet_pattern(typed));
  return spec;
}

bool still_holds(const std::string& path, const Lesson& lesson) {
  try {
    return load_lesson(path).lesson == lesson;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void Controller::carry_out(const act::Browse& request) {
  if (dialog_) return;
  const PathUse use = request.use;
  const bool saves = use != PathUse::Open;
  const FileQuestion question{model_.words()(saves ? "dialog.save" : "dialog.open"),
                              Forms(model_.forms).path(use), saves};
  dialog_ = std::make_unique<Job<Action>>(
      [question, use](Progress& progress) -> Action {
        const auto path = choose_file(question, progress);
        return path ? Action(act::UsePath{.use = use, .path = *path, .may_replace = true})
                    : act::Tick{0};
      },
      services_.wake);
}

void Controller::carry_out(const act::UsePath& request) {
  if (request.use == PathUse::Open && is_link(request.path))
    return carry_out(act::OpenLink{request.path});
  std::string path = tidy_path(request.path);
  // A download has a name and no folder.
  if (model_.page_address && request.use != PathUse::Open) std::ranges::replace(path, '/', '-');
  Forms forms = model_.forms;
  forms.path(request.use) = path;
  forms.open.suggest_role(model_.forms.open.path);
  // A named encoding is for this file, and would garble the next.
  const FileChoice file = forms.open;
  forms.open.encoding.clear();
  forms.open.read.reset();
  change(act::SetForms{forms});
  switch (request.use) {
    case PathUse::Open: return carry_out(act::OpenFile{file});
    case PathUse::SaveLesson: return save_lesson_as(path, request.may_replace);
    case PathUse::Export: return start_export(path, request.may_replace);
    case PathUse::Worksheet: return write_worksheet(path, request.may_replace);
  }
}

void Controller::check_replacing(const std::string& path, bool may_replace, const char* warning) {
  std::error_code ignored;
  // A download replaces nothing.
  if (may_replace || model_.page_address || path == model_.forms.replaceable_path ||
      !std::filesystem::is_regular_file(to_path(path), ignored))
    return;
  Forms forms = model_.forms;
  forms.replaceable_path = path;
  change(act::SetForms{forms});
  throw InputError(warning).at(printable(path));
}

std::string Controller::absolute_path(const std::string& path) const {
  std::error_code ignored;
  return path.empty() || model_.page_address
             ? path
             : from_path(std::filesystem::absolute(to_path(path), ignored));
}

void Controller::report_written(const std::vector<std::string>& paths) {
  if (model_.page_address) {
    return change(act::Notify{
        passing_notice(paths.size() == 1 ? "notice.downloaded" : "notice.series_downloaded",
                       {{"path", printable(paths.front())}, {"count", paths.size()}})});
  }
  const std::string first = printable(absolute_path(paths.front()));
  change(act::Notify{passing_notice(paths.size() == 1 ? "notice.written" : "notice.series_written",
                                    {{"path", first}, {"count", paths.size()}})});
}

void Controller::save_lesson_as(const std::string& path, bool may_replace) {
  OpenLesson lesson = model_.lesson;
  const std::string named = extension_of(path) == "json" ? path : path + ".json";
  if (absolute_path(named) == lesson.path) {
    check_replacing(named, still_holds(named, lesson.on_disk), "form.changed");
  } else {
    check_replacing(named, may_replace && named == path);
  }
  save_lesson(named, lesson.content);
  if (model_.page_address) {
    // A download can be refused without the page's knowing, so the draft stays.
    change(act::ShowPanel{Panel::None});
    return change(
        act::Notify{passing_notice("notice.lesson_downloaded", {{"path", printable(named)}})});
  }
  lesson.path = absolute_path(named);
  lesson.on_disk = lesson.content;
  lesson.draft.clear();
  change(act::SetLesson{lesson});
  change(act::ShowPanel{Panel::None});
  report_written({named});
}

void Controller::write_worksheet(const std::string& path, bool may_replace) {
  const Words words = model_.words();
  const auto format = kWorksheetFormatNames.find(extension_of(path));
  const std::string named = format ? path : path + ".html";
  const Worksheet sheet = make_worksheet(worksheet_spec(model_), words);
  check_replacing(named, may_replace && format);
  write_file(named, format_worksheet(sheet, format.value_or(WorksheetFormat::Html)));
  change(act::ShowPanel{Panel::None});
  report_written({named});
}

void Controller::start_export(const std::string& path, bool may_replace) {
  if (export_) throw InputError("export.running");
  const ExportSpec spec = export_spec(model_, path);
  auto job = model_.forms.export_scope == ExportScope::Lesson
                 ? export_lesson(spec, model_.lesson.content, services_.fonts)
                 : export_steps(spec, model_.replay, services_.fonts);
  for (const std::string& target : job->paths()) {
    std::error_code ignored;
    if (!std::filesystem::exists(to_path(target), ignored)) continue;
    // The user is asked about the first existing file of a series only.
    check_replacing(target, may_replace && target == path);
    break;
  }
  export_ = std::move(job);
  change(act::Notify{});
  change(act::ShowPanel{Panel::None});
}

void Controller::advance_export() {
  // Short enough for the progress bar to move and Cancel to answer.
  constexpr std::chrono::milliseconds kWorkPerFrame{80};
  const auto deadline = std::chrono::steady_clock::now() + kWorkPerFrame;
  auto running = std::exchange(export_, nullptr);
  reporting_errors([&] {
    while (running->advance()) {
      if (std::chrono::steady_clock::now() < deadline) continue;
      export_ = std::move(running);
      return;
    }
    report_written(running->paths());
  });
}

}  // namespace kmpviz
