#include "core/input/json_object.hpp"

#include <algorithm>
#include <climits>
#include <utility>

#include "core/text/utf8.hpp"
#include "core/text/visible.hpp"

namespace kmpviz {
namespace {

// Finds what building the tree would hide or choke on: where the syntax breaks, a key given
// twice, and nesting deep enough to overflow the stack.
class JsonChecker : public nlohmann::json_sax<JsonValue> {
 public:
  explicit JsonChecker(std::string_view utf8) : utf8_(utf8) {}

  bool null() override { return true; }
  bool boolean(bool /*value*/) override { return true; }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
  bool string(string_t& /*value*/) override { return true; }
  bool binary(binary_t& /*value*/) override { return true; }
  bool start_array(std::size_t size) override { return start_object(size); }
  bool end_array() override { return end_object(); }

  bool start_object(std::size_t /*size*/) override {
    constexpr std::size_t kDeepest = 32;
    if (keys_.size() == kDeepest) throw InputError("json.too_deep");
    keys_.emplace_back();
    return true;
  }
  bool key(string_t& name) override {
    constexpr std::size_t kMostKeys = 256;
    if (keys_.back().size() == kMostKeys) throw InputError("json.too_deep");
    if (!keys_.back().insert(name).second) throw InputError("json.twice").at(printable(name));
    return true;
  }
  bool end_object() override {
    keys_.pop_back();
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const JsonValue::exception& /*error*/) override {
    const std::string_view read = utf8_.substr(0, std::max<std::size_t>(position, 1) - 1);
    const std::string_view line = read.substr(read.rfind('\n') + 1);
    throw InputError("json.syntax", {{"line", std::ranges::count(read, '\n') + 1},
                                     {"column", to_code_points(line).size() + 1}});
  }

 private:
  std::string_view utf8_;
  std::vector<std::set<std::string>> keys_;
};

int as_number(const JsonValue& value, const std::string& place, int least, int most) {
  if (!value.is_number_integer() || value.get<double>() < least || value.get<double>() > most)
    throw InputError("json.number", {{"least", least}, {"most", most}}).at(place);
  return value.get<int>();
}

std::string as_choice(const JsonValue& value, const std::string& place,
                      const std::vector<std::string>& names) {
  std::string name = value.is_string() ? value.get<std::string>() : "";
  if (std::ranges::find(names, name) != names.end()) return name;
  throw InputError("json.choice", {{"choices", joined(names, ", ")}}).at(place);
}

}  // namespace

JsonValue JsonObject::parse(std::string_view utf8) {
  JsonChecker checker(utf8);
  JsonValue::sax_parse(utf8, &checker);
  return JsonValue::parse(utf8);
}

JsonObject::JsonObject(const JsonValue& json, std::string place)
    : json_(&json), place_(std::move(place)) {
  if (json.is_object()) return;
  throw place_.empty() ? InputError("json.object") : InputError("json.object").at(place_);
}

int JsonObject::check_format(int newest) {
  require("format");
  const int format = number("format", 1, INT_MAX).value_or(newest);
  if (format > newest) {
    throw InputError("json.newer", {{"format", format}, {"newest", newest}}).at(place_of("format"));
  }
  return format;
}

void JsonObject::finish(const char* complaint) const {
  for (const auto& item : json_->items()) {
    if (!asked_.contains(item.key())) throw InputError(complaint).at(place_of(item.key()));
  }
}

const JsonValue* JsonObject::find(const std::string& key) {
  if (set_aside_.contains(key)) return nullptr;
  asked_.insert(key);
  const auto value = json_->find(key);
  return value == json_->end() || value->is_null() ? nullptr : &*value;
}

void JsonObject::require(const std::string& key) {
  if (find(key) == nullptr) throw InputError("json.missing").at(place_of(key));
}

std::string JsonObject::text(const std::string& key) {
  const JsonValue* value = find(key);
  if (value == nullptr) return "";
  if (!value->is_string()) throw InputError("json.string").at(place_of(key));
  return value->get<std::string>();
}

bool JsonObject::flag(const std::string& key, bool fallback) {
  const JsonValue* value = find(key);
  if (value == nullptr) return fallback;
  if (!value->is_boolean()) throw InputError("json.flag").at(place_of(key));
  return value->get<bool>();
}

std::optional<int> JsonObject::number(const std::string& key, int least, int most) {
  const JsonValue* value = find(key);
  if (value == nullptr) return std::nullopt;
  return as_number(*value, place_of(key), least, most);
}

std::optional<std::string> JsonObject::choice(const std::string& key,
                                              const std::vector<std::string>& names) {
  const JsonValue* value = find(key);
  if (value == nullptr) return std::nullopt;
  return as_choice(*value, place_of(key), names);
}

const JsonValue& JsonObject::list(const std::string& key) {
  static const JsonValue empty = JsonValue::array();
  const JsonValue* value = find(key);
  if (value != nullptr && !value->is_array()) throw InputError("json.list").at(place_of(key));
  return value == nullptr ? empty : *value;
}

std::vector<int> JsonObject::numbers(const std::string& key, int least, int most) {
  std::vector<int> found;
  for (const JsonValue& item : list(key))
    found.push_back(as_number(item, place_of(key), least, most));
  return found;
}

std::vector<std::string> JsonObject::choices(const std::string& key,
                                             const std::vector<std::string>& names) {
  std::vector<std::string> found;
  for (const JsonValue& item : list(key)) found.push_back(as_choice(item, place_of(key), names));
  return found;
}

std::optional<JsonObject> JsonObject::object(const std::string& key) {
  const JsonValue* value = find(key);
  if (value == nullptr) return std::nullopt;
  return JsonObject(*value, place_of(key));
}

std::vector<JsonObject> JsonObject::objects(const std::string& key) {
  require(key);
  std::vector<JsonObject> objects;
  for (const JsonValue& item : list(key)) {
    objects.emplace_back(item, place_of(key) + "[" + std::to_string(objects.size()) + "]");
  }
  return objects;
}

std::string JsonObject::place_of(const std::string& key) const {
  return (place_.empty() ? "" : place_ + ".") + printable(key);
}

}  // namespace kmpviz
