#include "core/lesson/lesson_json.hpp"

#include <algorithm>
#include "core/text/limits.hpp"
#include "core/view/view_json.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// Each format only adds keys, so one reader takes them all. Leaving a key out gives what the older
// formats showed, except for `why`.
constexpr int kLessonFormat = 3;

Prose read_prose(JsonObject& object, const std::string& key) {
  Prose prose;
  if (const JsonValue* value = object.find(key); value != nullptr && value->is_object()) {
    JsonObject versions(*value, object.place_of(key));
    for (const Language language : kLanguageNames.values()) {
      prose.versions.at(kLanguageNames.index_of(language)) =
          versions.text(kLanguageNames[language]);
    }
    versions.finish();
  } else {
    prose.versions.fill(object.text(key));
  }
  return prose;
}

JsonValue prose_as_json(const Prose& prose) {
  if (prose.versions.front() == prose.versions.back()) return prose.versions.front();
  JsonValue json;
  for (const Language language : kLanguageNames.values()) {
    json[kLanguageNames[language]] = prose.versions.at(kLanguageNames.index_of(language));
  }
  return json;
}

std::vector<int> read_cells(JsonObject& object, const Problem& problem) {
  const int base = problem.options.base;
  std::vector<int> cells = object.numbers("cells", base, problem.pattern.size() - 1 + base);
  for (int& cell : cells) cell -= base;
  std::ranges::sort(cells);
  cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
  return cells;
}

TaskPage read_task(JsonObject& object, TaskKind kind) {
  TaskPage page{read_view(object), {kind}};
  if (kind == TaskKind::Lengths || kind == TaskKind::Table)
    page.task.cells = read_cells(object, page.view.problem);
  if (kind == TaskKind::Choose)
    page.task.question = object.choice("ask", kQuestionKindNames).value_or(page.task.question);
  finish_view(object);
  try {
    make_task(page.task, page.view);
  } catch (InputError& error) {
    error.add_place(object.place_of("task"));
    throw;
  }
  return page;
}

void write_task(JsonValue& json, const TaskPage& page) {
  json["task"] = kTaskKindNames[page.task.kind];
  if (page.task.kind == TaskKind::Choose) json["ask"] = kQuestionKindNames[page.task.question];
  for (const int cell : page.task.cells)
    json["cells"].push_back(cell + page.view.problem.options.base);
}

}  // namespace

LessonPage read_page(JsonObject object) {
  LessonPage page{.caption = {read_prose(object, "title"), read_prose(object, "note")},
                  .chapter = read_prose(object, "chapter"),
                  .books = object.choices("books", book_names())};
  if (object.flag("text_only", false)) {
    object.finish("json.text_only");
    return page;
  }
  page.caption.reply = read_prose(object, "reply");
  for (const std::string& name : object.choices("hide", kPagePartNames.spellings()))
    page.hidden.insert(kPagePartNames.find(name).value());
  page.pins_side = object.flag("show_side", false);
  if (const auto kind = object.choice("task", kTaskKindNames)) {
    page.content = read_task(object, *kind);
    return page;
  }
  ViewPage shown{read_view(object)};
  shown.last_step = object.number("last_step", shown.view.step, kMaxSteps);
  finish_view(object);
  page.content = shown;
  return page;
}

Lesson read_lesson(JsonObject object) {
  const int format = object.check_format(kLessonFormat);
  Lesson lesson{.title = read_prose(object, "title"),
                .follows_book = object.flag("follows_book", false)};
  for (const JsonObject& problem : object.objects("problems")) {
    ViewPage* page = lesson.pages.emplace_back(read_page(problem)).view_page();
    if (!lesson.follows_book && !lesson.pages.back().books.empty())
      throw InputError("json.books").at(problem.place_of("books"));
    // Format 1 had no proofs, and its lessons go on showing what they showed.
    if (format == 1 && page != nullptr) page->view.why = page->view.why.value_or(false);
  }
  object.finish();
  return lesson;
}

JsonValue page_as_json(const LessonPage& page) {
  JsonValue json{{"title", prose_as_json(page.caption.title)},
                 {"note", prose_as_json(page.caption.note)}};
  if (page.chapter != Prose()) json["chapter"] = prose_as_json(page.chapter);
  if (!page.books.empty()) json["books"] = page.books;
  if (page.view() == nullptr) {
    json["text_only"] = true;
    return json;
  }
  if (page.caption.reply != Prose()) json["reply"] = prose_as_json(page.caption.reply);
  for (const PagePart part : page.hidden) json["hide"].push_back(kPagePartNames[part]);
  if (page.pins_side) json["show_side"] = true;
  if (const TaskPage* asked = page.task_page()) write_task(json, *asked);
  json.update(view_as_json(*page.view()));
  if (const ViewPage* shown = page.view_page(); shown != nullptr && shown->last_step)
    json["last_step"] = *shown->last_step;
  return json;
}

JsonValue lesson_as_json(const Lesson& lesson) {
  JsonValue problems = JsonValue::array();
  for (const LessonPage& page : lesson.pages) problems.push_back(page_as_json(page));
  JsonValue json{{"format", kLessonFormat}, {"title", prose_as_json(lesson.title)}};
  if (lesson.follows_book) json["follows_book"] = true;
  json["problems"] = problems;
  return json;
}

}  // namespace kmpviz
