#pragma once

#include <span>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

using Points = std::span<const Point>;
using Numbers = std::span<const Index>;

}  // namespace cocirc::detail
