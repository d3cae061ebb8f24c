#include "core/model/book.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "core/assets.hpp"

namespace kmpviz {
namespace {

Book::PhasePointers read_pointers(const nlohmann::json& names) {
  const auto in = [&](Phase phase) {
    const auto& pair = names.at(kPhaseNames[phase]);
    return Book::Pointers{pair.at(0), pair.at(1)};
  };
  return {in(Phase::Table), in(Phase::Search)};
}

Book read_book(const std::string& name) {
  const auto json = nlohmann::json::parse(asset("books/" + name + ".json"));
  std::map<std::string, Book::PhasePointers, std::less<>> own_loops;
  const nlohmann::json loops = json.value("own_loops", nlohmann::json::object());
  for (const auto& [algorithm, names] : loops.items()) own_loops[algorithm] = read_pointers(names);
  const auto listing = kCodeLanguageNames.find(json.at("listing").get<std::string>());
  if (!listing) throw std::logic_error("no such listing in the book " + name);
  return {.name = name,
          .algorithm = json.at("algorithm"),
          .kmp_form = json.value("kmp_form", json.at("algorithm").get<std::string>()),
          .base = json.at("base"),
          .listing = *listing,
          .returns_shift = json.value("returns_shift", false),
          .teaches = json.at("teaches"),
          .lanes = json.at("lanes"),
          .rows = json.at("rows"),
          .stops_early = json.value("stops_early", std::vector<std::string>()),
          .text = json.at("text"),
          .pattern = json.at("pattern"),
          .pointers = read_pointers(json.at("pointers")),
          .own_loops = own_loops,
          .finds_all = json.value("finds_all", false),
          .tables = json.at("tables"),
          .titles = json.at("titles")};
}

std::vector<Book> read_books() {
  std::vector<Book> all;
  for (const auto& name : nlohmann::json::parse(asset("books/index.json")))
    all.push_back(read_book(name));
  return all;
}

}  // namespace

const std::vector<Book>& books() {
  static const std::vector<Book> all = read_books();
  return all;
}

std::vector<std::string> book_names() {
  std::vector<std::string> names;
  for (const Book& book : books()) names.push_back(book.name);
  return names;
}

const Book& book_named(std::string_view name) {
  const auto book = std::ranges::find(books(), name, &Book::name);
  if (book == books().end()) throw std::logic_error("no book " + std::string(name));
  return *book;
}

}  // namespace kmpviz
