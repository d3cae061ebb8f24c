// The algorithms of std::ranges that kmpviz uses, and that Emscripten's libc++ 13 lacks. Only the
// page's build includes this.
#pragma once

#include <algorithm>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <utility>

namespace kmpviz::ranges_web {

template <class Test, class Project>
auto projected(Test& test, Project& project) {
  return [&](auto&&... items) -> bool { return std::invoke(test, std::invoke(project, items)...); };
}

template <class Value>
auto equal_to(const Value& value) {
  return [&](const auto& item) { return item == value; };
}

}  // namespace kmpviz::ranges_web

namespace std::ranges {

template <class Items>
concept Sequence = requires(Items& items) { std::begin(items); };
template <class Iterator>
concept Position = requires(Iterator iterator) { *++iterator; };

// NAME(range, test, projection) and NAME(first, last, test, projection), by way of std::NAME.
#define KMPVIZ_WITH_TEST(NAME)                                                         \
  template <Position Iterator, class Test = std::less<>, class Project = identity>     \
  auto NAME(Iterator first, Iterator last, Test test = {}, Project project = {}) {     \
    return std::NAME(first, last, kmpviz::ranges_web::projected(test, project));       \
  }                                                                                    \
  template <Sequence Range, class Test = std::less<>, class Project = identity>        \
  auto NAME(Range&& items, Test test = {}, Project project = {}) {                     \
    return ranges::NAME(std::begin(items), std::end(items), std::move(test), project); \
  }
KMPVIZ_WITH_TEST(all_of)
KMPVIZ_WITH_TEST(any_of)
KMPVIZ_WITH_TEST(none_of)
KMPVIZ_WITH_TEST(count_if)
KMPVIZ_WITH_TEST(find_if)
KMPVIZ_WITH_TEST(find_if_not)
KMPVIZ_WITH_TEST(max_element)
KMPVIZ_WITH_TEST(min_element)
KMPVIZ_WITH_TEST(sort)
KMPVIZ_WITH_TEST(stable_partition)
KMPVIZ_WITH_TEST(stable_sort)
#undef KMPVIZ_WITH_TEST

template <Position Iterator, class Value, class Project = identity>
auto find(Iterator first, Iterator last, const Value& value, Project project = {}) {
  return ranges::find_if(first, last, kmpviz::ranges_web::equal_to(value), project);
}

template <Sequence Range, class Value, class Project = identity>
auto find(Range&& items, const Value& value, Project project = {}) {
  return ranges::find_if(items, kmpviz::ranges_web::equal_to(value), project);
}

template <Sequence Range, class Value, class Project = identity>
auto count(Range&& items, const Value& value, Project project = {}) {
  return ranges::count_if(items, kmpviz::ranges_web::equal_to(value), project);
}

template <Position Iterator, class Value, class Less = std::less<>, class Project = identity>
auto lower_bound(Iterator first, Iterator last, const Value& value, Less is_less = {},
                 Project project = {}) {
  return std::partition_point(
      first, last, [&](const auto& item) { return is_less(std::invoke(project, item), value); });
}

template <Sequence Range, class Value, class Less = std::less<>, class Project = identity>
auto lower_bound(Range&& items, const Value& value, Less is_less = {}, Project project = {}) {
  return ranges::lower_bound(std::begin(items), std::end(items), value, is_less, project);
}

template <Sequence Range, class Value, class Less = std::less<>, class Project = identity>
auto upper_bound(Range&& items, const Value& value, Less is_less = {}, Project project = {}) {
  return std::partition_point(std::begin(items), std::end(items), [&](const auto& item) {
    return !is_less(value, std::invoke(project, item));
  });
}

template <Sequence Range, class Value>
bool binary_search(Range&& items, const Value& value) {
  return std::binary_search(std::begin(items), std::end(items), value);
}

template <Sequence Range, class Less = std::less<>, class Project = identity>
auto max(Range&& items, Less is_less = {}, Project project = {}) {
  return *ranges::max_element(items, is_less, project);
}

template <Sequence Range, class Less = std::less<>, class Project = identity>
auto minmax(Range&& items, Less is_less = {}, Project project = {}) {
  return pair(*ranges::min_element(items, is_less, project), ranges::max(items, is_less, project));
}

template <Sequence One, Sequence Other, class Equal = std::equal_to<>>
auto mismatch(One&& one, Other&& other, Equal is_equal = {}) {
  struct Ends {
    decltype(std::begin(one)) in1;
    decltype(std::begin(other)) in2;
  };
  const auto ends =
      std::mismatch(std::begin(one), std::end(one), std::begin(other), std::end(other), is_equal);
  return Ends{ends.first, ends.second};
}

template <Sequence One, Sequence Other, class Equal = std::equal_to<>, class First = identity,
          class Second = identity>
bool equal(One&& one, Other&& other, Equal is_equal = {}, First first = {}, Second second = {}) {
  return std::equal(std::begin(one), std::end(one), std::begin(other), std::end(other),
                    [&](const auto& left, const auto& right) {
                      return is_equal(std::invoke(first, left), std::invoke(second, right));
                    });
}

template <Sequence Range, class Out, class Make>
void transform(Range&& items, Out out, Make make) {
  for (auto&& item : items) *out++ = std::invoke(make, item);
}

template <Sequence Range, class Out>
void copy(Range&& items, Out out) {
  std::copy(std::begin(items), std::end(items), out);
}

template <Sequence Range, class Out>
void move(Range&& items, Out out) {
  std::move(std::begin(items), std::end(items), out);
}

template <Sequence Range, class Value>
void replace(Range&& items, const Value& old, const Value& fresh) {
  std::replace(std::begin(items), std::end(items), old, fresh);
}

template <Sequence Range>
void reverse(Range&& items) {
  std::reverse(std::begin(items), std::end(items));
}

}  // namespace std::ranges
