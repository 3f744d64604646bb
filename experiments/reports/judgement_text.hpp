#pragma once

#include <string>

#include <cocirc/experiments/io/json_file.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail {

/// The verdict is the first word.
std::string judgement_text(const Judgement& judgement);

Json judgement_json(const Judgement& judgement);

}  // namespace cocirc::detail
