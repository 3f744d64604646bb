#pragma once

// From a problem's options to what its methods take. Each throws InputError for a bad value.

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

extern const Option<Covariance> covariance_option;
extern const Option<Metric::Kind> metric_option;
extern const Option<double> exponent_option;

/// With `is_diagonal`, XY is taken for zero.
Covariance covariance_of(const Input& input, bool is_diagonal);

/// The member `covariance`. The default is scaled by a power of two only if it would leave the
/// doubles.
void write_covariance(JsonWriter& json, const Input& input, bool is_diagonal);

bool is_euclidean(const Options& options);
Metric metric_of(const Input& input);

/// For each query, whether its distance from every site is defined. Throws if a site has none.
std::vector<bool> defined_queries(const Metric& metric, const Input& input);
void require_distances(const Input& input);

}  // namespace cocirc::detail
