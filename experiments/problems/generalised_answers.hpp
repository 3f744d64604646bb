#pragma once

#include <functional>
#include <utility>

#include <cocirc/algorithms/generalised/segment_diagram.hpp>
#include <cocirc/experiments/problems/diagram_answer.hpp>

namespace cocirc::detail {

std::unique_ptr<Answer> power_answer(Diagram diagram);

/// With `is_diagonal`, under the standardised Euclidean distance.
std::unique_ptr<Answer> mahalanobis_answer(Diagram diagram, bool is_diagonal);

/// Under the metric whose circles are squares with a side in this direction.
std::unique_ptr<Answer> square_answer(Diagram diagram, Point direction);

/// The judge asks `is_decidable`, if the diagram is undecided, whether exact signs would settle it.
std::unique_ptr<Answer> segment_answer(SegmentDiagram diagram,
                                       std::function<bool(const Input&)> is_decidable = {});

/// Of a diagram with straight edges, whose ends may come in either order.
Diagram read_straight_diagram(const SourceText& text, const Input& input);

/// Of a diagram in which each edge has its first site on the left.
Diagram read_directed_diagram(const SourceText& text, const Input& input);

}  // namespace cocirc::detail
