#pragma once

#include <string>

#include <cocirc/experiments/diagnosis/stored_call.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

inline constexpr double inset_width = 250;

/// The exact sign of a call as one of its points moves over the doubles around it, with a cross
/// wherever `kernel`, if not empty, gets it wrong. Empty if the sign changes nowhere close by: the
/// fault is then large enough to see.
std::string lattice_inset(const StoredCall& call, const Input& input, const std::string& kernel,
                          Point corner);

}  // namespace cocirc::detail
