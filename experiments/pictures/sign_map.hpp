#pragma once

#include <span>
#include <string>
#include <string_view>

#include <cocirc/kernels/lockstep.hpp>

namespace cocirc::detail {

struct SignMap {
  std::string png;
  SignCounts counts;
};

/// Pixel (X, Y), from the bottom left, is the sign with the first point at (x + X u, y + Y u),
/// where u is an ulp of its larger coordinate. Throws InputError.
SignMap sign_map(std::string_view predicate, std::span<const Point> points, Evaluator& kernel);

}  // namespace cocirc::detail
