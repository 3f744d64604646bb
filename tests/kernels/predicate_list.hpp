#pragma once

#include <gtest/gtest.h>

#include <cocirc/kernels/kernel.hpp>

namespace cocirc::test {

using AllPredicates =
    testing::Types<CompareX, CompareY, Orientation, InCircle, CompareDistance,
                   detail::Circumcentre<detail::Axis::x>, detail::CircleBottom,
                   detail::CircleAboveCircle, detail::CircleAboveSite, detail::CompareParabolas,
                   detail::BisectorOnSide<detail::Axis::y>, detail::NearerOnSide<detail::Axis::x>,
                   detail::NearerOnSide<detail::Axis::y>>;

}  // namespace cocirc::test
