#pragma once

#include <cocirc/experiments/judge/segment_voronoi.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>
#include <cocirc/experiments/problems/generalised/segment_curves.hpp>
#include <cocirc/generators/readers/json_document.hpp>

namespace cocirc::detail {

/// Whether the rows are disjoint and have length, so that each is one site.
bool has_whole_sites(Points ends);

/// An edge is told by its sites and those at its ends.
std::vector<Index> key_of_edge(const DiagramListing& listing, std::size_t edge);

/// The true edges of a framed input, for an answer that has no curves of its own.
std::vector<Mark> true_segment_marks(const Input& placed);

/// The members `x`, `y` and `radius`, or [x, y]; nothing without a place.
std::optional<judges::GivenVertex> given_vertex(const JsonValue& value);

/// The methods that work from samples.
std::vector<Method> sampling_methods();

extern const Option<std::size_t> samples_option;

/// Throws InputError.
std::size_t samples_of(const Input& input);

/// An answer from outside, whose edges are drawn as the true ones where there are such.
std::unique_ptr<Answer> read_segment_answer(const AnswerText& text, const Input& input);

}  // namespace cocirc::detail
