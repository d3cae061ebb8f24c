// A view as JSON. Links, lessons and settings all hold this form. docs/formats.md has the keys.

#pragma once

#include "core/input/json_object.hpp"
#include "core/view/view.hpp"

namespace kmpviz {

// Reads the keys of a view, and leaves any others for the caller, who must then call finish_view().
View read_view(JsonObject& object);
// Refuses unknown keys, and only then a missing pattern, since that is most often misspelt.
void finish_view(JsonObject& object);

// A link leaves out more of the usual values than a file does.
enum class ViewForm : std::uint8_t { File, Link };
JsonValue view_as_json(const View& view, ViewForm form = ViewForm::File);

}  // namespace kmpviz
