#include "app/export/player.hpp"

#include <utility>

#include "app/export/svg.hpp"
#include "core/words/markup.hpp"

namespace kmpviz {

void Player::begin_problem(const std::string& title, const std::string& note) {
  problems_.push_back({{"title", title}, {"note", note}, {"first", frames_.size()}});
}

nlohmann::json Player::card(const Scene& scene, const Rect& box) {
  std::vector<std::size_t> numbers;
  for (const std::string& element : svg_elements(scene, theme_)) {
    const auto [entry, is_new] = numbers_.try_emplace(element, elements_.size());
    if (is_new) elements_.push_back(element);
    numbers.push_back(entry->second);
  }
  return {{"box", svg_view_box(box)}, {"elements", numbers}};
}

nlohmann::json& Player::add_frame(nlohmann::json stage, const Narration& said) {
  frames_.push_back({{"stage", std::move(stage)}, {"what", said.what}, {"why", said.why}});
  return frames_.back();
}

void Player::draw_for_phones(const Frames& frames, Frame frame, const DrawStage& draw) {
  // The room that the page's styles leave on a screen of 390 by 844.
  constexpr Rect kUpright{0, 0, 378, 480};
  constexpr Rect kOnSide{0, 0, 554, 334};
  frame.narrow = true;
  for (const auto& way : {std::pair("upright", kUpright), std::pair("on_side", kOnSide)}) {
    const Scene scene = frames.sketch([&](Pen& pen) {
      pen.least_size = text_size::kSmall;
      pen.card(way.second);
      draw(pen, way.second, frame);
    });
    frames_.back()[way.first] = card(scene, way.second);
  }
}

void Player::add_step(const Frames& frames, int step, const Narration& said) {
  const Frame frame = frames.frame_at(step);
  const auto alone = [&](Rect Screen::*part) {
    Screen layout = frames.screen;
    layout.stage = layout.side = layout.narration = {};
    layout.*part = frames.screen.*part;
    return card(frames.draw(layout, frame), layout.*part);
  };
  nlohmann::json& entry =
      add_frame(alone(&Screen::stage), frames.spec.narration ? said : Narration{});
  if (!frames.screen.side.empty()) entry["side"] = alone(&Screen::side);
  entry["step"] = step;
  entry["last"] = frames.replay->last_step();
  draw_for_phones(frames, frame, std::bind_front(&Replay::draw_stage, frames.replay.get()));
}

void Player::add_picture(const Frames& frames, const Rect& box, const Frame& frame,
                         const DrawStage& draw, const Narration& said) {
  const Scene scene = frames.sketch([&](Pen& pen) {
    pen.card(box);
    draw(pen, box, frame);
  });
  add_frame(card(scene, box), said);
  draw_for_phones(frames, frame, draw);
}

void Player::add_text_page(const Scene& scene, const Rect& box) {
  add_frame(card(scene, box), {})["captioned"] = true;
}

std::string Player::page(const std::string& title) const {
  const nlohmann::json data{{"elements", elements_}, {"problems", problems_}, {"frames", frames_}};
  // With no < in it, the data cannot end the script that holds it.
  std::string json;
  for (const char byte : data.dump())
    json += byte == '<' ? std::string("\\u003c") : std::string(1, byte);
  // A preview that runs no scripts, as an iPhone's does, still shows the first picture.
  const nlohmann::json& first = frames_.front()["stage"];
  std::string first_picture;
  for (const std::size_t number : first["elements"]) first_picture += elements_.at(number);
  const auto word = [&](const char* key) { return escape_xml(words_(key)); };
  return fill_page("pages/player.html", {{"lang", html_language(words_.language())},
                                         {"title", escape_xml(title)},
                                         {"svg_style", svg_style()},
                                         {"page", css_colour(Ink::Page, theme_)},
                                         {"card", css_colour(Ink::Card, theme_)},
                                         {"edge", css_colour(Ink::Edge, theme_)},
                                         {"text", css_colour(Ink::Text, theme_)},
                                         {"muted", css_colour(Ink::Muted, theme_)},
                                         {"accent", css_colour(Ink::I, theme_)},
                                         {"first", word("transport.first")},
                                         {"previous", word("transport.previous")},
                                         {"play", word("transport.play")},
                                         {"next", word("transport.next")},
                                         {"last", word("transport.last")},
                                         {"slider", word("go.step")},
                                         {"problem", word("deck.problem")},
                                         {"first_box", first["box"].get<std::string>()},
                                         {"first_picture", first_picture},
                                         {"no_scripts", word("deck.no_scripts")},
                                         {"data", json}});
}

}  // namespace kmpviz
