#include <CGAL/Segment_Delaunay_graph_2.h>
#include <CGAL/Segment_Delaunay_graph_filtered_traits_2.h>
#include <CGAL/Simple_cartesian.h>

#include "cgal_points.hpp"

namespace cocirc::bench {

// All segments at once, so that CGAL sorts their ends spatially.
Side cgal_segment_graph(const std::string& generator, std::size_t n) {
  using Traits = CGAL::Segment_Delaunay_graph_filtered_traits_without_intersections_2<
      CGAL::Simple_cartesian<double>>;
  return {"CGAL segment graph " + generator, [=]() -> Task {
            std::vector<std::pair<std::size_t, std::size_t>> pairs;
            for (std::size_t i = 0; i < n; ++i) pairs.emplace_back(2 * i, 2 * i + 1);
            return [pairs, ends = cgal_points<Traits>(input(generator, n).points)] {
              CGAL::Segment_Delaunay_graph_2<Traits> graph;
              graph.insert_segments(ends, pairs.begin(), pairs.end());
              keep(graph);
            };
          }};
}

}  // namespace cocirc::bench
