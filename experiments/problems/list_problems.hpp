#pragma once

// How each list is written, judged and drawn. The methods are in ../methods.

#include <cocirc/algorithms/location/location.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {

extern const ListProblem hull_list;
extern const ListProblem outer_tangent_list;
extern const ListProblem inner_tangent_list;

extern const ListProblem contact_list;
extern const ListProblem intersection_list;
extern const ListProblem some_intersection;
extern const ListProblem some_graph_crossing;
extern const ListProblem some_self_contact;
extern const ListProblem some_polygon_overlap;

extern const ListProblem rectangle_overlap_list;
extern const ListProblem some_rectangle_overlap;
extern const ListProblem rectangle_component_list;
extern const ListProblem rectangle_clique_list;
extern const ListProblem disc_component_list;

extern const ListProblem containment_list;
extern const ListProblem location_list;

extern const ListProblem nearest_list;
extern const ListProblem all_nearest_list;
extern const ListProblem closest_pair_list;
extern const ListProblem spanning_tree_list;
extern const ListProblem empty_circle_list;

constexpr Index location_code(Location location) {
  return 3 * location.number + static_cast<Index>(location.kind);
}

/// A labelled dot on each query. text(answer) gives the label.
std::vector<Mark> query_labels(const Input& placed, std::span<const Index> answers,
                               std::string (*text)(Index));

/// The same on the first point of each row.
std::vector<Mark> component_labels(const Input& placed, std::span<const Index> labels);

}  // namespace cocirc::detail
