#include <algorithm>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

void Accuracy::add(Point given, Point right, Numbers rows, const std::function<Size()>& residual) {
  const bool is_beyond_doubles = std::isinf(right.x) || std::isinf(right.y);
  if (is_beyond_doubles && !is_finite(given)) return;
  double error = HUGE_VAL;
  double ulps = HUGE_VAL;
  double need = HUGE_VAL;
  if (is_finite(given)) {
    const Place off = way_from(right, given);
    if (is_finite(right)) error = Size(std::max(std::abs(off.x), std::abs(off.y)), {right}).ulps;
    const Size size = residual();
    ulps = size.ulps;
    need = error <= Size::rounding ? 0 : size.need();
  }
  if (is_finite(right)) errors.push_back(error);
  residuals.push_back(ulps);
  note(need, ulps, rows);
}

void Accuracy::hold(const Size& size, Numbers rows) { note(size.need(), size.ulps, rows); }

void Accuracy::note(double need, double ulps, Numbers rows) {
  if (need > 0) needs_.push_back(need);
  if (need <= worst_need_) return;
  worst_need_ = need;
  worst_ulps_ = ulps;
  worst_rows_.assign(rows.begin(), rows.end());
}

void Accuracy::apply_to(Judgement& judgement, double tolerance) const {
  if (!errors.empty()) judgement.error_ulps = std::ranges::max(errors);
  if (worst_need_ <= tolerance) return;
  const auto count = static_cast<std::size_t>(
      std::ranges::count_if(needs_, [&](double need) { return need > tolerance; }));
  judgement.faults.emplace_back("coordinates", count);
  const bool was_gross = std::exchange(judgement.harm, Harm::gross) == Harm::gross;
  const double size = std::max(worst_need_, was_gross ? judgement.size.value_or(HUGE_VAL) : 0);
  judgement.size = size < HUGE_VAL ? std::optional(size) : std::nullopt;
  if (was_gross) {
    judgement.also_violated.emplace_back("coordinates");
    return;
  }
  if (!judgement.invariant.empty()) judgement.also_violated.push_back(judgement.invariant);
  judgement.invariant = "coordinates";
  judgement.message = worst_rows_.size() == 1 ? "the point of row" : "the point of rows";
  for (const Index row : worst_rows_) judgement.message += " " + std::to_string(row);
  if (worst_rows_.empty()) judgement.message = "a point";
  judgement.message += worst_need_ < HUGE_VAL ? " is out of place" : " is not finite";
  if (count > 1) judgement.message += worst_of(count);
  judgement.witness = worst_rows_;
  judgement.evidence = Evidence::points;
  judgement.ulps = worst_ulps_ < HUGE_VAL ? std::optional(worst_ulps_) : std::nullopt;
}

}  // namespace cocirc::detail
