#include "app/storage/shelf.hpp"
#include "core/page_web.hpp"
#include "core/words/input_error.hpp"

namespace kmpviz {
namespace {

// app/web/storage.js defines it.
emscripten::val storage() { return page()["storage"]; }

}  // namespace

std::vector<std::string> Shelf::names() const {
  if (!exists()) return {};
  return emscripten::vecFromJSArray<std::string>(storage().call<emscripten::val>("names"));
}

std::optional<std::string> Shelf::read(const std::string& name) const {
  if (!exists()) return std::nullopt;
  const auto text = storage().call<emscripten::val>("read", name);
  return text.isNull() ? std::nullopt : std::optional(text.as<std::string>());
}

void Shelf::write(const std::string& name, const std::string& bytes) const {
  if (exists() && !storage().call<bool>("write", name, bytes))
    throw InputError("page.storage_full");
}

void Shelf::remove(const std::string& name) const {
  if (exists()) storage().call<void>("remove", name);
}

// Browsers have no lock that can be taken without waiting for an event.
// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
std::shared_ptr<void> Shelf::lock() const { return nullptr; }

// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
std::string Shelf::place_of(const std::string& name) const { return name; }

}  // namespace kmpviz
