#include "app/gui/widgets/editor.hpp"

#include <algorithm>
#include <utility>

#include "app/os/desktop.hpp"
#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

constexpr std::size_t kBufferBytes = 1 << 16;
// Past this, pastes go in as one piece, so the buffer never fills.
constexpr std::size_t kMostEditedBytes = 6000;

std::string preview_of_passage(std::string_view utf8) {
  constexpr int kShownSymbols = 12;
  std::string preview;
  for (std::size_t k = 0, offset = 0; k < kShownSymbols && offset < utf8.size(); k++) {
    const std::string_view symbol = cluster_at(utf8, offset);
    preview += printable(symbol.substr(0, kMostEditedBytes));
    offset += symbol.size();
  }
  return preview + "…";
}

}  // namespace

std::string preview_of(const Text& text, const Words& words) {
  constexpr int kShownSymbols = 8;
  return words("field.preview", {{"start", excerpt(text, 0, std::min(kShownSymbols, text.size()))},
                                 {"count", grouped(text.size())}});
}

Editor::Editor(std::function<std::string()> read_clipboard,
               std::function<void(const std::string&)> write_clipboard)
    : clipboard{[this, read = std::move(read_clipboard)] { return paste(read()); },
                [this, write = std::move(write_clipboard)](const std::string& selected) {
                  try {
                    write(stand_ins_.decode(selected));
                  } catch (const InputError&) {
                    // No exception may pass through ImGui, and edit() reports this one anyway.
                  }
                }} {}

void Editor::focus(const std::string& id, Caret caret) {
  id_ = id;
  generation_++;
  frames_ = caret_ = anchor_ = first_shown_ = first_row_ = 0;
  drawn_ = true;
  active_ = settled_ = entered_ = false;
  selects_all_ = caret == Caret::SelectsAll;
  goes_to_end_ = caret == Caret::AtEnd;
  dragging_ = caret == Caret::AtMouse;
  under_mouse_ = drag_start_ = wanted_caret_ = std::nullopt;
}

void Editor::load(const FieldSpec& spec, const Words& words) {
  stand_ins_ = {};
  buffer_.assign(kBufferBytes, '\0');
  std::string encoded;
  if (spec.symbols != nullptr && spec.symbols->source_size() > StandIns::kMostSymbols) {
    encoded = stand_ins_.encode_passage(spec.symbols->source(), preview_of(*spec.symbols, words));
    selects_all_ = true;
    dragging_ = false;
  } else if (spec.value.size() > kMostEditedBytes) {
    encoded = stand_ins_.encode_passage(spec.value, preview_of_passage(spec.value));
  } else {
    encoded = stand_ins_.encode(spec.symbols != nullptr ? spec.symbols->source() : spec.value);
  }
  std::ranges::copy(encoded, buffer_.begin());
}

std::string Editor::paste(const std::string& utf8) {
  std::string_view pasted = without_final_line_ends(utf8);
  if (pasted.starts_with(kByteOrderMark)) pasted.remove_prefix(kByteOrderMark.size());
  const bool fits = std::string_view(buffer_.data()).size() + pasted.size() <= kMostEditedBytes;
  if (pasted.empty() || (fits && std::ssize(split_clusters(pasted)) <= StandIns::kMostSymbols))
    return stand_ins_.encode(pasted);
  return stand_ins_.encode_passage(std::string(pasted), preview_of_passage(pasted));
}

void Editor::type(char32_t code_point) {
  ImGui::GetIO().AddInputCharactersUTF8(stand_ins_.encode(to_utf8(code_point)).c_str());
}

// ImGui would place the caret by the widths of its stand-ins, and not of the text on screen.
void Editor::place_caret(ImGuiInputTextCallbackData& data) {
  if (std::exchange(selects_all_, false)) {
    data.SelectionStart = 0;
    data.CursorPos = data.SelectionEnd = data.BufTextLen;
  } else if (std::exchange(goes_to_end_, false)) {
    data.CursorPos = data.SelectionStart = data.SelectionEnd = data.BufTextLen;
  } else if (const auto wanted = std::exchange(wanted_caret_, std::nullopt)) {
    data.CursorPos = data.SelectionStart = data.SelectionEnd = std::min(*wanted, data.BufTextLen);
  } else if (dragging_ && under_mouse_) {
    if (!drag_start_) drag_start_ = under_mouse_;
    data.SelectionStart = std::min(drag_start_.value_or(0), data.BufTextLen);
    data.CursorPos = data.SelectionEnd = std::min(under_mouse_.value_or(0), data.BufTextLen);
    dragging_ = ImGui::IsMouseDown(ImGuiMouseButton_Left);
  }
  caret_ = data.CursorPos;
  anchor_ = data.SelectionStart == caret_ ? data.SelectionEnd : data.SelectionStart;
  if (!data.HasSelection()) anchor_ = caret_;
}

FieldResult Editor::edit(Pen& pen, const Rect& rect, double scale, const FieldSpec& spec) {
  drawn_ = true;
  if (frames_++ == 0) load(spec, pen.words);
  const std::string before = buffer_.data();
  const Rect clickable = rect.inset(-space::kMedium, 0);
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  if (active_ && ImGui::IsMouseClicked(ImGuiMouseButton_Left) &&
      clickable.contains(Point{mouse.x / scale, mouse.y / scale})) {
    selects_all_ = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    dragging_ = !selects_all_;
    drag_start_.reset();
  }

  const auto pixels = [&](double units) { return static_cast<float>(units * scale); };
  ImGui::PushID(generation_);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {0, std::max(0.0F, (pixels(rect.height) - ImGui::GetFontSize()) / 2)});
  ImGui::SetCursorScreenPos({pixels(clickable.x), pixels(rect.y)});
  ImGui::SetNextItemWidth(std::max(1.0F, pixels(clickable.width)));
  if (!active_) ImGui::SetKeyboardFocusHere();
  const auto callback = [](ImGuiInputTextCallbackData* data) {
    static_cast<Editor*>(data->UserData)->place_caret(*data);
    return 0;
  };
  ImGui::InputText("##field", buffer_.data(), buffer_.size(), ImGuiInputTextFlags_CallbackAlways,
                   callback, this);
  const bool was_active = std::exchange(active_, ImGui::IsItemActive());
  settled_ = was_active && active_;
  ImGui::PopStyleVar();
  ImGui::PopID();
  draw(pen, rect, scale, spec);

  constexpr int kFramesToStart = 6;
  FieldResult result{.entered = entered_};
  if (entered_ || (!active_ && (was_active || frames_ > kFramesToStart))) leave();
  if (before != buffer_.data()) result.edited = stand_ins_.decode(buffer_.data());
  return result;
}

void Editor::end_frame() {
  if (!std::exchange(drawn_, false)) leave();
  if (!is_open()) place_input_method(std::nullopt);
}

}  // namespace kmpviz
