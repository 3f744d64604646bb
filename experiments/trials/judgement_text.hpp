#pragma once

#include <string>

#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>

namespace cocirc::detail {

/// The verdict, and the harm if there is any, as in "broken, gross".
std::string grade_text(const Judgement& judgement);

/// The verdict is the first word, and the only one for an exact answer.
std::string judgement_text(const Judgement& judgement, const Accuracy& accuracy = {});

void write_members(JsonWriter& json, const Judgement& judgement, const Accuracy& accuracy = {});

void write_member(JsonWriter& json, const OnMovedSites& grade);

}  // namespace cocirc::detail
