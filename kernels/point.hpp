#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <cstdint>
#include <limits>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "cocirc needs IEEE 754 arithmetic: build without -ffast-math and -ffinite-math-only"
#endif
static_assert(std::numeric_limits<double>::is_iec559 && FLT_EVAL_METHOD == 0,
              "cocirc needs doubles that are rounded to 53 bits after every operation");

namespace cocirc {

/// A point in any number type. Formulas take these; everything else takes `Point`.
template <class T>
struct Vec2 {
  T x;
  T y;

  friend constexpr bool operator==(const Vec2&, const Vec2&) = default;
};

using Point = Vec2<double>;

/// The closed rectangle from `low` to `high`.
struct Box {
  Point low;
  Point high;

  /// Grows just enough to hold p.
  constexpr void include(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
};

/// The number of an input row, or of an element of an answer.
using Index = std::uint32_t;
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// Two rows, or two other numbered things.
using Pair = std::array<Index, 2>;

/// Three input rows, counter-clockwise.
using Triangle = std::array<Index, 3>;

}  // namespace cocirc
