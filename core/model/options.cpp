#include "core/model/options.hpp"

#include <algorithm>

namespace kmpviz {

Options Options::ending_as_printed(const Options& before) const {
  const auto ends_early = [](const Options& each) {
    return std::ranges::count(book_named(each.book).stops_early, each.algorithm) > 0;
  };
  Options ended = *this;
  if (ends_early(*this) != ends_early(before)) ended.stop_early = ends_early(*this);
  if (const bool finds_all = book_named(book).finds_all;
      finds_all != book_named(before.book).finds_all)
    ended.all = finds_all;
  return ended;
}

}  // namespace kmpviz
