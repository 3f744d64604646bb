#pragma once

#include <string>

#include <cocirc/experiments/io/json_tree.hpp>
#include <cocirc/experiments/judge/judgement.hpp>
#include <cocirc/kernels/lockstep.hpp>

namespace cocirc::detail {

/// The verdict is the first word.
std::string judgement_text(const Judgement& judgement);

Json judgement_json(const Judgement& judgement);

/// By predicate.
Json sign_counts_json(const Lockstep& lockstep);
std::string sign_counts_text(const Lockstep& lockstep);

}  // namespace cocirc::detail
