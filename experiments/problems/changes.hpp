#pragma once

// From one input to another like it.

#include <functional>
#include <optional>

#include <cocirc/experiments/problem.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

// Of the items and the queries.

/// With a schema of circles, it holds those whole.
Box bounds_of(const Input& input, const Schema& schema = point_rows);
/// The longer side of the bounds of their points.
double extent_of(const Input& input);
double largest_coordinate(const Input& input);
bool is_all_finite(const Input& input);

/// The same question elsewhere: each option follows the rows. Nothing if one of them cannot.
std::optional<Input> moved(const Problem& problem, Input input, const Motion& motion);

// These leave the options alone, and so ask another question.

Input with_rows_moved(Input input, const Schema& schema, const Motion& motion);

/// Changes every coordinate and length.
Input with_numbers(Input input, const Schema& schema, const std::function<double(double)>& change);

Input reordered(Input input, const Schema& schema, Random& random);

/// Moves each point by up to `reach` in x and y. Equal points stay equal only if `together`.
Input jiggled(Input input, double reach, bool together, Random& random);

}  // namespace cocirc::detail
