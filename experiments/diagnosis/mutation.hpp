#pragma once

// The ways in which `hunt` varies an input.

#include <optional>

#include <cocirc/experiments/trials/contestant.hpp>

namespace cocirc::detail {

/// Slides a point to where one of the method's predicates is about zero. An outside program shows
/// no calls, so those of the problem's default method stand in.
std::optional<Input> sharpened(const Method& method, Input input, Random& random);

/// A change that may make the fault at `witness` larger: more of its kind, elsewhere, or flatter.
Input amplified(const Problem& problem, Input input, Numbers witness, Random& random);

/// As people have it: in short decimals or whole numbers, on a map, or in a strip. Adds to `origin`
/// what it did.
Input made_plain(Input input, const Schema& schema, bool stays_put, Random& random,
                 std::string& origin);

}  // namespace cocirc::detail
