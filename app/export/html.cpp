#include <nlohmann/json.hpp>
#include <unordered_map>

#include "app/export/frames.hpp"
#include "app/export/svg.hpp"
#include "app/platform/files.hpp"
#include "core/text/visible.hpp"
#include "core/words/markup.hpp"

namespace kmpviz {
namespace {

// The cards are separate pictures and the narration is text, so that a phone can stack them.
// Frames share most of their elements, so each is stored once and frames list their numbers.
class HtmlWriter : public Writer {
 public:
  explicit HtmlWriter(const Frames& frames) : frames_(frames), file_(frames.spec.path) {}

  void add(int step) override {
    const Words words(frames_.spec.language);
    const Narration said = frames_.spec.narration
                               ? frames_.replay->narration(frames_.view_at(step), words)
                               : Narration{};
    recorded_.push_back({{"step", step},
                         {"stage", picture(&Screen::stage, step)},
                         {"side", picture(&Screen::side, step)},
                         {"what", said.what},
                         {"why", said.why}});
  }

  void finish() override {
    const Words words(frames_.spec.language);
    const Theme theme = frames_.spec.theme;
    const nlohmann::json data{
        {"elements", elements_}, {"frames", recorded_}, {"last", frames_.replay->last_step()}};
    // With no < in it, the data cannot end the script that holds it.
    std::string json;
    for (const char byte : data.dump())
      json += byte == '<' ? std::string("\\u003c") : std::string(1, byte);
    const auto word = [&](const char* key) { return escape_xml(words(key)); };
    file_.write(
        fill_page("pages/player.html",
                  {{"lang", html_language(frames_.spec.language)},
                   {"title", escape_xml("KMP - " + excerpt(frames_.replay->problem().pattern))},
                   {"svg_style", svg_style()},
                   {"page", css_colour(Ink::Page, theme)},
                   {"card", css_colour(Ink::Card, theme)},
                   {"edge", css_colour(Ink::Edge, theme)},
                   {"text", css_colour(Ink::Text, theme)},
                   {"muted", css_colour(Ink::Muted, theme)},
                   {"accent", css_colour(Ink::I, theme)},
                   {"stage_box", svg_view_box(frames_.screen.stage)},
                   {"side_box", svg_view_box(frames_.screen.side)},
                   {"stage_width", static_cast<int>(frames_.screen.stage.width)},
                   {"side_width", static_cast<int>(frames_.screen.side.width)},
                   {"first", word("transport.first")},
                   {"previous", word("transport.previous")},
                   {"play", word("transport.play")},
                   {"next", word("transport.next")},
                   {"last", word("transport.last")},
                   {"slider", word("go.step")},
                   {"data", json}}));
    file_.commit();
  }

 private:
  std::vector<std::size_t> picture(Rect Screen::*card, int step) {
    Screen alone = frames_.screen;
    alone.stage = alone.side = alone.narration = {};
    alone.*card = frames_.screen.*card;
    std::vector<std::size_t> numbers;
    for (const std::string& element :
         svg_elements(frames_.draw(alone, frames_.view_at(step)), frames_.spec.theme)) {
      const auto [entry, is_new] = numbers_.try_emplace(element, elements_.size());
      if (is_new) elements_.push_back(element);
      numbers.push_back(entry->second);
    }
    return numbers;
  }

  const Frames& frames_;
  AtomicFile file_;
  std::vector<std::string> elements_;
  std::unordered_map<std::string, std::size_t> numbers_;
  std::vector<nlohmann::json> recorded_;
};

}  // namespace

std::unique_ptr<Writer> html_writer(const Frames& frames) {
  return std::make_unique<HtmlWriter>(frames);
}

}  // namespace kmpviz
