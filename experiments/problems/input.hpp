#pragma once

#include <map>
#include <string>
#include <vector>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/generators/rows.hpp>

namespace cocirc {

using Options = std::map<std::string, std::string>;

struct Input {
  Rows items;
  /// For problems that ask about query points.
  Rows queries = {};
  /// Settings that are part of the question, such as "box".
  Options options = {};
  /// For methods that can use several. More than one needs the kernel `filtered`.
  unsigned threads = 1;
  /// The largest fault that is `tiny`, as a share of the extent of the items involved.
  double tolerance = detail::usual_tolerance;
  /// The distance to which the answer promises to be right. A fault no larger is `tiny` too.
  double accuracy = 0;

  [[nodiscard]] const std::vector<Point>& points() const { return items.points; }
};

namespace detail {
inline Tolerance tolerance_of(const Input& input) { return {input.tolerance, input.accuracy}; }
}  // namespace detail

}  // namespace cocirc
