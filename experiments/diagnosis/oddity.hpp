#pragma once

#include <cstdint>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// How far an input is from what a library's users have.
enum class Oddity : std::uint8_t {
  plain,  ///< short decimals or floats
  long_digits,
  degenerate,  ///< with twins or near twins, or all in line
  extreme,     ///< with a magnitude that no measurement has
};

Oddity oddity_of(const Input& input, const Schema& schema);

}  // namespace cocirc::detail
