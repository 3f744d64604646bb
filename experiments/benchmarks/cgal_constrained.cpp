// All constraints at once, so that CGAL sorts their ends spatially.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>

#include <cocirc/generators/detail/schema.hpp>

#include "cgal_points.hpp"

namespace cocirc::bench {
namespace {

using Face = CGAL::Constrained_triangulation_face_base_2<
    CGAL::Epick, CGAL::Triangulation_face_base_with_info_2<int, CGAL::Epick>>;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<
    CGAL::Epick,
    CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<CGAL::Epick>, Face>>;
using Constraints = std::vector<std::pair<std::size_t, std::size_t>>;

/// Gives each face the parity of the constraints between it and infinity.
void mark_inside(Triangulation& mesh) {
  for (const auto face : mesh.all_face_handles()) face->info() = -1;
  std::vector<Triangulation::Face_handle> waiting{mesh.infinite_face()};
  waiting[0]->info() = 0;
  while (!waiting.empty()) {
    const auto face = waiting.back();
    waiting.pop_back();
    for (int k = 0; k < 3; ++k) {
      if (face->neighbor(k)->info() >= 0) continue;
      face->neighbor(k)->info() = face->info() ^ (face->is_constrained(k) ? 1 : 0);
      waiting.push_back(face->neighbor(k));
    }
  }
}

Task constraining(const Rows& rows, const Constraints& constraints, bool marks) {
  return [=, points = cgal_points<CGAL::Epick>(rows.points)] {
    Triangulation mesh;
    mesh.insert_constraints(points.begin(), points.end(), constraints.begin(), constraints.end());
    if (marks) mark_inside(mesh);
    keep(mesh);
  };
}

}  // namespace

Side cgal_constrained(const std::string& generator, std::size_t n) {
  return {"CGAL constrained " + generator, [=] {
            const Rows& rows = input(generator, n);
            Constraints constraints;
            for (std::size_t i = 0; i < rows.size(); ++i)
              constraints.emplace_back(2 * i, 2 * i + 1);
            return constraining(rows, constraints, false);
          }};
}

Side cgal_polygon_triangulation(const std::string& generator, std::size_t n) {
  return {"CGAL polygon " + generator, [=] {
            const Rows& rows = input(generator, n);
            Constraints edges;
            for (std::size_t row = 0, first = 0; row < rows.size(); ++row) {
              const bool is_last = row + 1 == rows.size() ||
                                   detail::schema_of_corners(rows).starts_ring(rows, row + 1);
              edges.emplace_back(row, is_last ? std::exchange(first, row + 1) : row + 1);
            }
            return constraining(rows, edges, true);
          }};
}

}  // namespace cocirc::bench
