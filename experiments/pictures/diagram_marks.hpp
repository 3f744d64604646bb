#pragma once

#include <functional>
#include <span>
#include <vector>

#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/diagram_listing.hpp>

namespace cocirc::detail {

/// The edges and vertices of a diagram whose edges are normal to the line between their sites.
/// `vertex_at` places a vertex by its sites; `on_edge` gives some point on the line of an edge.
std::vector<Mark> diagram_marks(const DiagramListing& listing, std::span<const Point> sites,
                                const std::function<Point(std::span<const Index>)>& vertex_at,
                                const std::function<Point(Index, Index)>& on_edge);

}  // namespace cocirc::detail
