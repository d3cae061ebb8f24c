#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <unordered_map>
#include <vector>

#include "app/export/frames.hpp"

namespace kmpviz {

// The HTML page that replays frames. The cards are separate pictures and the words are text, so
// that a phone can stack them.
class Player {
 public:
  explicit Player(const ExportSpec& spec) : theme_(spec.theme), words_(spec.language) {}

  // The frames that follow are one problem of a lesson. A page of one run has none.
  void begin_problem(const std::string& title, const std::string& note);

  // The stage, the side card and the narration.
  void add_step(const Frames& frames, int step);
  // One picture, of what `scene` draws within `box`. The words may be empty.
  void add_picture(const Scene& scene, const Rect& box, const Narration& said);
  // The same, for a picture that holds the problem's title and note itself.
  void add_text_slide(const Scene& scene, const Rect& box);

  std::string page(const std::string& title) const;

 private:
  nlohmann::json card(const Scene& scene, const Rect& box);
  // The stage, drawn again for an upright phone.
  nlohmann::json narrow_card(const Frames& frames, View view);
  nlohmann::json& add_frame(nlohmann::json stage, const Narration& said);

  Theme theme_;
  Words words_;
  // Frames share most of their SVG elements, so each is stored once and frames list their numbers.
  std::vector<std::string> elements_;
  std::unordered_map<std::string, std::size_t> numbers_;
  std::vector<nlohmann::json> problems_;
  std::vector<nlohmann::json> frames_;
};

}  // namespace kmpviz
