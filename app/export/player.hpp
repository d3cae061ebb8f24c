#pragma once

#include <functional>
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
  using DrawStage = std::function<void(Pen&, const Rect&, const Frame&)>;

  explicit Player(const ExportSpec& spec) : theme_(spec.theme), words_(spec.language) {}

  // The frames that follow are one problem of a lesson. A page of one run has none.
  void begin_problem(const std::string& title, const std::string& note);

  // The stage, the side card and the narration.
  void add_step(const Frames& frames, int step, const Narration& said);
  // One picture, with no side card. The words may be empty.
  void add_picture(const Frames& frames, const Rect& box, const Frame& frame, const DrawStage& draw,
                   const Narration& said);
  // What `scene` draws within `box`, which holds the problem's title and note itself.
  void add_text_page(const Scene& scene, const Rect& box);

  std::string page(const std::string& title) const;

 private:
  nlohmann::json card(const Scene& scene, const Rect& box);
  // Gives the last frame its stage again, for a phone either way up.
  void draw_for_phones(const Frames& frames, Frame frame, const DrawStage& draw);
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
