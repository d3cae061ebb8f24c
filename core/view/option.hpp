#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "core/input/json_object.hpp"
#include "core/view/view.hpp"

namespace kmpviz {

// One option of a view. The command line, links, lessons, settings and menus all read this.
// The catalogue has its help as cli.KEY.
struct Option {
  // A position is a number that counts from the base and lies within the text. A program is
  // its source, which the command line reads from a file.
  enum class Type : std::uint8_t { Flag, Number, Position, Name, Lanes, Program };
  // What it changes: how the input is read, how the algorithm runs, or how the run is shown.
  enum class Scope : std::uint8_t { Reading, Run, Showing };
  // Where it is written even when it has its usual value.
  enum class Written : std::uint8_t { IfChanged, InFiles, Everywhere };
  enum class Menu : std::uint8_t { None, Find, Algorithm };

  std::string name;  // after -- on the command line, and in a link
  Type type = Type::Flag;
  Scope scope = Scope::Run;
  // These give and take the value as users write it. It is null if the option is not set.
  std::function<JsonValue(const View&)> get;
  std::function<void(View&, const JsonValue&)> set;
  int least = 0;
  int most = 0;
  std::vector<std::string> names;  // the values of a Name
  std::string placeholder = "N";   // what the help shows for the value of a number or a list
  Written written = Written::IfChanged;
  // The command line refuses it unless this holds for an algorithm that runs. Links and files take
  // it regardless. If this is empty, it applies to all.
  std::function<bool(const Algorithm&)> applies_to;

  bool is_of_own_code = false;  // it applies only where the user's program is run

  // The menu that offers it, under the catalogue key `label`. Options with a control of their own,
  // such as the book, have none.
  Menu menu = Menu::None;
  std::string label;
  // A number is typed into a form, which the catalogue words as FORM.title, FORM.NAME and perhaps
  // FORM.note. Options that name the same form share it.
  std::string form;
  std::function<bool(const View&)> is_offered;  // if this is empty, wherever it applies

  // Its key in JSON, with _ for -.
  std::string key() const;
  bool applies_to_any(std::span<const Algorithm* const> running) const;
  // The least and the most that a number or a position can be in this view.
  std::pair<int, int> range(const View& view) const;
};

// All options, in the order in which they are read, and in which a link writes them.
const std::vector<Option>& declared_options();
// Throws std::logic_error for a name that no option has.
const Option& option_named(std::string_view name);

// The options that the view sets, though they make no difference to it.
std::vector<const Option*> idle_options(const View& view);
View without_idle_options(View view);

// Sets each option of the scope for which `given` returns a value, which it must have checked.
using GivenValue = std::function<JsonValue(const Option&)>;
void set_options(View& view, Option::Scope scope, const GivenValue& given);

}  // namespace kmpviz
