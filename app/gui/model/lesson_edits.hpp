#pragma once

// The edits that an author makes to the open lesson. Keys and controls send the same ones.

#include <cstdint>
#include <optional>

#include "app/gui/model/model.hpp"

namespace kmpviz {

// Each is about the selected page. The catalogue words it as lesson.NAME.
enum class PageEdit : std::uint8_t { Update, EndHere, Up, Down, Remove };
inline constexpr Names<PageEdit> kPageEditNames{{PageEdit::Update, "update"},
                                                {PageEdit::EndHere, "end_here"},
                                                {PageEdit::Up, "up"},
                                                {PageEdit::Down, "down"},
                                                {PageEdit::Remove, "remove"}};

// The lesson after the edit. Empty if it cannot be made just now.
std::optional<OpenLesson> edited(const Model& model, PageEdit edit);

// Whether there is a view or a question on show that a page could hold.
bool can_add_page(const Model& model);
// What is on show, as a new page. It has the listing if the screen has.
LessonPage new_page(const Model& model);
// The lesson with `page` after the selected one, and now selected itself.
OpenLesson with_page(const Model& model, const LessonPage& page);

}  // namespace kmpviz
