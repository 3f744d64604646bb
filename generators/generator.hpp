#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include <cocirc/generators/detail/family.hpp>
#include <cocirc/generators/rows.hpp>

namespace cocirc {

class Generator;

namespace detail {
const RowShape& row_shape(const Generator& generator);
}  // namespace detail

/// A family with its parameters set, as in "grid-rotated:step=0.05,dx=500000,ulps=2".
class Generator {
 public:
  /// Throws InputError for an unknown family or parameter, or a value out of range.
  explicit Generator(std::string_view description);

  [[nodiscard]] Layout layout() const { return family_->shape.layout; }

  /// The same bits for the same n and seed, on every machine. Throws InputError if the family
  /// has no input of this size, or the parameters take it out of the range of doubles.
  [[nodiscard]] Rows generate(std::size_t n, std::uint64_t seed) const;

  /// Query points aimed at the rows that `generate` gave for this seed.
  [[nodiscard]] Rows queries(const Rows& rows, std::uint64_t seed) const;

 private:
  friend const detail::RowShape& detail::row_shape(const Generator& generator);

  void transform(Rows& rows, detail::Random& random) const;

  std::string description_;
  const detail::Family* family_;
  detail::Settings settings_;
};

}  // namespace cocirc
