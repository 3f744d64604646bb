#include <algorithm>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

void Accuracy::add(Point given, Point right, Numbers rows, const std::function<Size()>& residual) {
  const bool is_beyond_doubles = std::isinf(right.x) || std::isinf(right.y);
  if (is_beyond_doubles && !is_finite(given)) return;
  double error = HUGE_VAL;
  double ulps = HUGE_VAL;
  Off miss{HUGE_VAL, HUGE_VAL};
  if (is_finite(given)) {
    const Place off = way_from(right, given);
    if (is_finite(right)) error = Size(std::max(std::abs(off.x), std::abs(off.y)), {right}).ulps;
    const Size size = residual();
    ulps = size.ulps;
    miss = {error <= Size::rounding ? 0 : size.need(), static_cast<double>(size.distance)};
  }
  if (is_finite(right)) errors.push_back(error);
  residuals.push_back(ulps);
  note(miss, ulps, rows);
}

void Accuracy::hold(const Size& size, Numbers rows) {
  note({size.need(), static_cast<double>(size.distance)}, size.ulps, rows);
}

void Accuracy::note(Off off, double ulps, Numbers rows) {
  if (off.need > 0) beyond_rounding_.push_back(off);
  if (off.need <= worst_.need) return;
  worst_ = off;
  worst_ulps_ = ulps;
  worst_rows_.assign(rows.begin(), rows.end());
}

void Accuracy::apply_to(Judgement& judgement, Tolerance tolerance) const {
  if (!errors.empty()) judgement.error_ulps = std::ranges::max(errors);
  apply_points_to(judgement, tolerance);
  apply_form_to(judgement);
}

// The exact answer is excused a ring that correct rounding would fold as well.
void Accuracy::apply_form_to(Judgement& judgement) const {
  const auto counts = [&](const Malformed& part) {
    return part.is_avoidable || is_failure(judgement.verdict);
  };
  const auto first = std::ranges::find_if(malformed_, counts);
  if (first == malformed_.end()) return;
  judgement.faults.emplace_back(first->invariant, std::ranges::count_if(malformed_, counts));
  judgement.harm = Harm::gross;
  if (std::exchange(judgement.well_formed, false) == false) {
    judgement.also_violated.emplace_back(first->invariant);
    return;
  }
  if (!judgement.invariant.empty()) judgement.also_violated.push_back(judgement.invariant);
  judgement.invariant = first->invariant;
  judgement.message = first->message;
  judgement.witness = first->rows;
  judgement.evidence = Evidence::points;
}

void Accuracy::apply_points_to(Judgement& judgement, Tolerance tolerance) const {
  if (worst_.need <= tolerance.share) return;
  const auto count = static_cast<std::size_t>(std::ranges::count_if(
      beyond_rounding_, [&](Off off) { return !tolerance.holds(off.need, off.distance); }));
  // Points that only a declared accuracy excuses are a tiny fault.
  const Harm harm = count > 0 ? Harm::gross : Harm::tiny;
  judgement.faults.emplace_back("coordinates", std::max<std::size_t>(count, 1));
  const bool has_worse = judgement.harm >= harm;
  judgement.harm = std::max(judgement.harm, harm);
  const double size = std::max(worst_.need, has_worse ? judgement.size.value_or(HUGE_VAL) : 0);
  judgement.size = size < HUGE_VAL ? std::optional(size) : std::nullopt;
  if (has_worse) {
    judgement.also_violated.emplace_back("coordinates");
    return;
  }
  if (!judgement.invariant.empty()) judgement.also_violated.push_back(judgement.invariant);
  judgement.invariant = "coordinates";
  judgement.message = worst_rows_.size() == 1 ? "the point of row" : "the point of rows";
  for (const Index row : worst_rows_) judgement.message += " " + std::to_string(row);
  if (worst_rows_.empty()) judgement.message = "a point";
  judgement.message += worst_.need < HUGE_VAL ? " is out of place" : " is not finite";
  if (count > 1) judgement.message += worst_of(count);
  judgement.witness = worst_rows_;
  judgement.evidence = Evidence::points;
  judgement.ulps = worst_ulps_ < HUGE_VAL ? std::optional(worst_ulps_) : std::nullopt;
  judgement.distance = worst_.distance < HUGE_VAL ? std::optional(worst_.distance) : std::nullopt;
}

}  // namespace cocirc::detail
