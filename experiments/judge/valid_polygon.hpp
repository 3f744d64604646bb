#pragma once

#include <array>
#include <optional>
#include <string>

#include <cocirc/algorithms/polygon/flaw.hpp>
#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/judgement.hpp>

namespace cocirc::detail::judges {

using Reason = PolygonFlaw::Reason;

inline constexpr std::array<std::string_view, 7> reason_words{
    "too-few-points", "self-intersection", "ring-self-intersection", "hole-outside-shell",
    "nested-holes",   "nested-shells",     "disconnected-interior"};

/// A reason, if one is given, must be a flaw that the polygons have.
Judgement validity(const Polygons& polygons, bool is_valid, std::optional<Reason> reason);

/// The place of a flaw must lie on the boundary; where rings meet, on two edges that do not just
/// follow each other.
void measure_place(Accuracy& accuracy, const Polygons& polygons, std::optional<Reason> reason,
                   Point at);

}  // namespace cocirc::detail::judges
