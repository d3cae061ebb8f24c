#include "app/storage/records.hpp"

#include "core/text/decode.hpp"

namespace kmpviz {

std::string draft_id_in(const std::string& name) {
  const std::size_t end =
      name.find_first_not_of("0123456789abcdef", std::string_view("draft-").size());
  if (!name.starts_with("draft-") || end == std::string::npos || name.substr(end) != ".json")
    return "";
  constexpr std::size_t kIdSize = 16;
  const std::string id = name.substr(name.find('-') + 1, end - name.find('-') - 1);
  return id.size() == kIdSize ? id : "";
}

bool Records::read(const std::string& name, const std::function<void(const JsonValue&)>& take) {
  untouchable_.erase(name);
  std::optional<std::string> bytes;
  try {
    if (held_.contains(name)) {
      take(held_.at(name));
      return true;
    }
    bytes = shelf.read(name);
    if (!bytes) return false;
    const Decoded decoded = decode(*bytes);
    take(JsonObject::parse(decoded.utf8));
    if (decoded.guessed) guessed_encoding = decoded.encoding;
    return true;
  } catch (InputError& error) {
    // A failure to read the file has named it already.
    if (bytes) error.add_place(shelf.place_of(name));
    refuse(name, error, bytes);
    return false;
  }
}

void Records::refuse(const std::string& name, InputError error,
                     const std::optional<std::string>& bytes) {
  bool is_put_aside = bytes && name != kPreferencesRecord && error.message().key != "json.newer";
  try {
    if (is_put_aside) {
      shelf.write(name + ".damaged", *bytes);
      shelf.remove(name);
    }
  } catch (const InputError&) {
    is_put_aside = false;
  }
  if (!is_put_aside) untouchable_.insert_or_assign(name, error);
  // Only one is told, and a lesson is what the user would miss most.
  if (!fault || !draft_id_in(name).empty())
    fault =
        Fault{std::move(error), is_put_aside ? "notice.record_put_aside" : "notice.settings_left"};
}

void Records::write(const std::string& name, const JsonValue& json) {
  if (untouchable_.contains(name)) throw InputError(untouchable_.at(name));
  shelf.write(name, json.dump(2, ' ', false, JsonValue::error_handler_t::replace) + "\n");
  held_.erase(name);
}

std::vector<std::string> Records::names() const {
  std::vector<std::string> all = shelf.names();
  for (const auto& [name, json] : held_) all.push_back(name);
  return all;
}

void Records::remove(const std::string& name) {
  held_.erase(name);
  shelf.remove(name);
}

bool Records::write_or_hold(const std::string& name, const JsonValue& json) {
  try {
    write(name, json);
    return true;
  } catch (const InputError&) {
    held_[name] = json;
    return false;
  }
}

}  // namespace kmpviz
