// cocirc with one more hull: try `own_algorithm run own_algorithm.toml -o results`.
#include <numeric>
#include <span>
#include <vector>

#include <cocirc/experiments/extend.hpp>

namespace {

using cocirc::Index;
using cocirc::Point;
using cocirc::Sign;

/// Whether a to b is an edge: no point is on its right, or in line and beyond an end.
bool is_edge(std::span<const Point> points, Point a, Point b, const auto& kernel) {
  return a != b && std::ranges::all_of(points, [&](Point p) {
           const Sign side = kernel.sign(cocirc::orientation, a, b, p);
           if (side != Sign::zero) return side == Sign::positive;
           return cocirc::compare_xy(kernel, p, a) != cocirc::compare_xy(kernel, p, b);
         });
}

/// Tries every pair, in O(n^3). Each decision goes through the kernel.
std::vector<Index> hull_by_pairs(std::span<const Point> points, const auto& kernel) {
  std::vector<Index> rows(points.size());
  std::iota(rows.begin(), rows.end(), Index{0});
  if (rows.empty()) return rows;
  std::vector<Index> hull{std::ranges::min(rows, [&](Index a, Index b) {
    return cocirc::compare_xy(kernel, points[a], points[b]) == Sign::negative;
  })};
  while (hull.size() <= points.size()) {
    const auto next = std::ranges::find_if(
        rows, [&](Index row) { return is_edge(points, points[hull.back()], points[row], kernel); });
    if (next == rows.end() || *next == hull.front()) return hull;
    hull.push_back(*next);
  }
  throw cocirc::Looped("the hull does not close");
}

}  // namespace

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  cocirc::add_hull_method("pairs", "try every pair", [](auto points, const auto& kernel) {
    return hull_by_pairs(points, kernel);
  });
  return cocirc::run_command_line(argc, argv);
}
