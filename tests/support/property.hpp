#pragma once

// RapidCheck with the seed COCIRC_TEST_SEED, or else 1, and inputs that shrink toward few points
// and small numbers.

#include <ostream>
#include <string>
#include <vector>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cocirc/kernels/point.hpp>

namespace cocirc {

std::ostream& operator<<(std::ostream& out, const Point& point);

namespace test {

void expect_holds(int cases, const rc::detail::Property& property);

/// Fails the current test, with the shrunk counterexample, unless the property holds each time.
template <class Property>
void for_all(int cases, const Property& property) {
  expect_holds(cases, rc::detail::toProperty(property));
}

/// Uniform on low to high inclusive, whatever the size of the test case.
rc::Gen<int> between(int low, int high);

/// Any finite double: subnormals, the largest and both zeros come up often.
rc::Gen<double> any_double();

/// Points of a small lattice, with repeats: collinear and cocircular all over.
rc::Gen<std::vector<Point>> lattice_points(int most = 24);

/// Lattice points as they are, rounded, or moved by ulps; or a sample of any family of points.
rc::Gen<std::vector<Point>> degenerate_points(int most = 24);

/// Points whose coordinates come from a few doubles of any size.
rc::Gen<std::vector<Point>> extreme_points(int most = 10);

/// A name that GoogleTest accepts for a parameter.
std::string test_name(const testing::TestParamInfo<std::string>& info);

}  // namespace test
}  // namespace cocirc
