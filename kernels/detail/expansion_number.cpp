#include <algorithm>
#include <cmath>
#include <vector>

#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/error_free.hpp>
#include <cocirc/kernels/detail/expansion_number.hpp>

namespace cocirc::detail {
namespace {

using Parts = std::span<const double>;

thread_local std::vector<std::vector<double>> part_blocks;
constinit thread_local std::span<double> free_parts;

/// Writes one expansion at the start of the free store.
class PartWriter {
 public:
  explicit PartWriter(std::size_t most) {
    if (free_parts.size() < most) [[unlikely]]
      free_parts = part_blocks.emplace_back(
          std::max(most, 2 * (part_blocks.empty() ? 1024 : part_blocks.back().size())));
    first_ = next_ = free_parts.data();
  }

  /// Keeps the error, unless it is zero, and returns the rounded value.
  double keep_low(TwoDoubles both) {
    COCIRC_ASSERT(first_ == free_parts.data() && next_ < first_ + free_parts.size());
    *next_ = both.low;
    next_ += both.low != 0 ? 1 : 0;
    return both.high;
  }

  /// After an overflow nothing cancels, and the parts would multiply without end.
  Parts end_with(double top) {
    if (!std::isfinite(top)) next_ = first_;
    keep_low({0, top});
    free_parts = {next_, free_parts.data() + free_parts.size()};
    return {first_, next_};
  }

 private:
  double* first_;
  double* next_;
};

/// His fast expansion sum, of a and sign * b.
Parts sum_of(Parts a, Parts b, double sign) {
  if (b.empty()) return a;
  PartWriter sum(a.size() + b.size());
  std::size_t i = 0;
  std::size_t j = 0;
  const auto smallest = [&] {
    return j == b.size() || (i < a.size() && std::abs(a[i]) < std::abs(b[j])) ? a[i++]
                                                                              : sign * b[j++];
  };
  double top = smallest();
  while (i + j < a.size() + b.size()) top = sum.keep_low(two_sum(top, smallest()));
  return sum.end_with(top);
}

Parts scaled_by(Parts a, double factor) {
  COCIRC_ASSERT(!a.empty());
  PartWriter product(2 * a.size());
  double top = product.keep_low(two_product(a[0], factor));
  for (const double part : a.subspan(1)) {
    const TwoDoubles term = two_product(part, factor);
    top = product.keep_low(fast_two_sum(term.high, product.keep_low(two_sum(top, term.low))));
  }
  return product.end_with(top);
}

/// The same number in fewer parts, whose top is within an ulp of it.
Parts compressed(Parts a) {
  if (a.size() < 2) return a;
  PartWriter downward(a.size());
  double rest = a.back();
  for (std::size_t i = a.size() - 1; i-- > 0;) {
    const TwoDoubles both = fast_two_sum(rest, a[i]);
    rest = both.low != 0 ? downward.keep_low({both.low, both.high}) : both.high;
  }
  const Parts falling = downward.end_with(rest);
  if (falling.size() < 2) return falling;
  PartWriter upward(falling.size());
  double top = falling.back();
  for (std::size_t i = falling.size() - 1; i-- > 0;)
    top = upward.keep_low(fast_two_sum(falling[i], top));
  return upward.end_with(top);
}

}  // namespace

Expansion::Expansion(double number) : parts_(PartWriter(1).end_with(number)) {}

void Expansion::release_all() {
  if (part_blocks.size() > 1) part_blocks.erase(part_blocks.begin(), part_blocks.end() - 1);
  if (!part_blocks.empty()) free_parts = part_blocks[0];
}

double Expansion::estimate() const { return Expansion(compressed(parts_)).top(); }

Expansion operator+(Expansion a, Expansion b) { return Expansion(sum_of(a.parts_, b.parts_, 1)); }
Expansion operator-(Expansion a, Expansion b) { return Expansion(sum_of(a.parts_, b.parts_, -1)); }

Expansion operator*(Expansion a, Expansion b) {
  const auto shortened = [](Parts parts) { return parts.size() > 4 ? compressed(parts) : parts; };
  Parts longer = shortened(a.parts_);
  Parts shorter = shortened(b.parts_);
  if (longer.size() < shorter.size()) std::swap(longer, shorter);
  Parts product;
  for (const double part : shorter) product = sum_of(scaled_by(longer, part), product, 1);
  return Expansion(product);
}

}  // namespace cocirc::detail
