#pragma once

#include <functional>
#include <string>
#include <vector>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail {

struct Size;

/// The place, from 0, of the least of so many sorted values that has this percentage at or below
/// it.
constexpr std::uint64_t nearest_rank(std::uint64_t percent, std::uint64_t count) {
  return (percent * count + 99) / 100 - 1;
}

/// How near the constructed points of an answer are to the true ones.
class Accuracy {
 public:
  /// `right` is the true point, correctly rounded: NaN if there is none, infinite beyond the
  /// doubles. residual() says how far `given` is from meeting its conditions, and is asked only if
  /// that is finite. `rows` define the point.
  void add(Point given, Point right, Numbers rows, const std::function<Size()>& residual);

  /// Holds something else to the tolerance, which is no point of the answer.
  void hold(const Size& size, Numbers rows);

  /// A closed ring of the answer, and the same corners correctly rounded.
  void hold_ring(Points given, Points right, Numbers rows);

  /// Triangles of the answer, as three corners each.
  void hold_triangles(Points corners);

  /// Gives a graded judgement its `error_ulps`. Makes it gross if a point is beyond the tolerance,
  /// and not well-formed if a ring crosses or touches itself, or triangles overlap.
  void apply_to(Judgement& judgement, Tolerance tolerance) const;

  [[nodiscard]] bool empty() const { return errors.empty() && residuals.empty(); }

  /// In ulps of the true point, for each that exists; infinite if it is given as not finite.
  std::vector<double> errors;
  /// In ulps of the largest coordinate of what defines the point; likewise infinite.
  std::vector<double> residuals;

 private:
  struct Off {
    double need;
    double distance;
  };

  struct Malformed {
    const char* invariant;
    std::string message;
    std::vector<Index> rows;
    /// Whether correct rounding would leave it valid.
    bool is_avoidable;
  };

  void note(Off off, double ulps, Numbers rows);
  void apply_points_to(Judgement& judgement, Tolerance tolerance) const;
  void apply_form_to(Judgement& judgement) const;

  std::vector<Off> beyond_rounding_;
  Off worst_{0, 0};
  double worst_ulps_ = 0;
  std::vector<Index> worst_rows_;
  std::vector<Malformed> malformed_;
};

}  // namespace cocirc::detail
