#include "core/memory/large_buffer.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <string>

namespace kmpviz {
namespace {

TEST(LargeVector, KeepsItsValuesWhileItGrowsPastHugePagesAndShrinksAgain) {
  std::vector<int> expected(kHugePageBytes / sizeof(int) + 1);
  std::iota(expected.begin(), expected.end(), 0);
  LargeVector<int> numbers;
  for (const int number : expected) numbers.push_back(number);
  EXPECT_TRUE(std::ranges::equal(numbers, expected));

  numbers.resize(3);
  numbers.shrink_to_fit();
  EXPECT_EQ(numbers, (LargeVector<int>{0, 1, 2}));
}

TEST(LargeVector, HoldsEveryByteOfSizesAroundItsThresholds) {
  for (const std::size_t threshold : {kSmallestLargeBuffer, kHugePageBytes}) {
    for (const std::size_t size : {threshold - 1, threshold, threshold + 1}) {
      const LargeVector<char> bytes(size, 'x');
      EXPECT_EQ(std::ranges::count(bytes, 'x'), static_cast<std::ptrdiff_t>(size));
    }
  }
}

TEST(LargeVector, StillConstructsObjects) {
  const LargeVector<std::string> strings(kSmallestLargeBuffer);
  EXPECT_TRUE(std::ranges::count(strings, "") == std::ssize(strings));
}

TEST(LargeAllocator, RefusesASizeThatWouldOverflow) {
  const std::size_t count = std::numeric_limits<std::size_t>::max() / 2;
  EXPECT_THROW(LargeAllocator<int>().allocate(count), std::bad_alloc);
}

}  // namespace
}  // namespace kmpviz
