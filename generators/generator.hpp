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
const Schema& schema_of(const Generator& generator);

/// Gives these rows at any n, under the modifiers that follow the description's colon. The rows
/// must outlive it. Throws InputError.
Generator generator_of(const Rows& rows, const Schema& schema, std::string_view description);

/// Whether the seed matters to such a generator's rows.
bool varies_by_seed(const Generator& generator);
}  // namespace detail

/// A family with its parameters set, as in "grid-rotated:step=0.05,dx=500000,ulps=2".
class Generator {
 public:
  /// Throws InputError for an unknown family or parameter, or a value out of range.
  explicit Generator(std::string_view description);

  [[nodiscard]] Layout layout() const { return family_.schema.layout(); }

  /// The same bits for the same n and seed, on every machine. Throws InputError if the family
  /// has no input of this size, or the parameters take it out of the range of doubles.
  [[nodiscard]] Rows generate(std::size_t n, std::uint64_t seed) const;

  /// Query points aimed at the rows that `generate` gave for this seed.
  [[nodiscard]] Rows queries(const Rows& rows, std::uint64_t seed) const;

 private:
  friend const detail::Schema& detail::schema_of(const Generator& generator);

  friend Generator detail::generator_of(const Rows& rows, const detail::Schema& schema,
                                        std::string_view description);
  friend bool detail::varies_by_seed(const Generator& generator);

  Generator(std::string_view description, detail::Family family, const Rows* given);

  void transform(Rows& rows, detail::Random& random) const;

  std::string description_;
  detail::Family family_;
  const Rows* given_;
  detail::Settings settings_;
};

}  // namespace cocirc
