#pragma once

#include <map>
#include <set>
#include <span>
#include <vector>

#include <cocirc/algorithms/generalised/detail/local_test.hpp>
#include <cocirc/algorithms/generalised/segment_diagram.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

// The Voronoi diagram of segments from that of points on them: start from the ends, test each
// approximate edge, and where a test fails add the projections of the offending centre.
//
// If consecutive samples of each segment are neighbours, the junctions triangulate the sphere with
// one corner a segment. If moreover each edge is a true one, the true diagram has no room for any
// other, so the two are the same.

namespace cocirc {
namespace detail {

/// The polyline through the centres of a chain's triangles, given as three samples each.
std::vector<Point> sketch_of(std::span<const Point> ends,
                             std::span<const std::array<Point, 3>> triangles);

template <Kernel K>
SegmentDiagram approximate_diagram(SampledMesh<K>& samples) {
  const std::size_t segments = samples.kernel.ends.size() / 2;
  SegmentDiagram result{{}, {}, samples.sample_count() - 2 * segments};
  if (samples.triangle_count() == 0) {
    sort_xy(samples.sites, samples.kernel);
    std::erase_if(samples.sites, [](const Site& site) { return site.at.y != 0; });
    result.diagram = parallel_strips(samples.sites, segments);
    return result;
  }
  const Mesh& mesh = samples.mesh;
  std::vector<Index> junctions;
  std::vector<Index> number(samples.triangle_count());
  for (Index triangle = 0; triangle < number.size(); ++triangle) {
    number[triangle] = static_cast<Index>(junctions.size());
    if (samples.is_junction(triangle)) junctions.push_back(triangle);
  }
  Mesh coarse;
  coarse.ghost = static_cast<Index>(segments);
  coarse.resize(junctions.size());
  const auto seen_from = [&](Index side) {
    const auto sample = [&](Index corner) {
      return corner == mesh.ghost ? Point{-1, 0} : samples.sites[corner].at;
    };
    return std::array{sample(mesh.from(side)), sample(mesh.to(side)), sample(mesh.apex(side))};
  };
  for (const Index side : coarse.all_sides()) {
    const Index fine = Mesh::side_of(junctions[Mesh::triangle_of(side)], Mesh::position_of(side));
    const std::vector<Index> portals = samples.chain_from(fine);
    const Index entry = mesh.across(portals.back());
    coarse.set_apex(side, samples.owner(mesh.apex(fine)));
    const Index other = Mesh::side_of(number[Mesh::triangle_of(entry)], Mesh::position_of(entry));
    coarse.set_across(side, other);
    if (other < side || mesh.from(fine) == mesh.ghost || mesh.to(fine) == mesh.ghost) continue;
    std::vector<std::array<Point, 3>> triangles;  // dual_of numbers its edges in this same order
    for (const Index portal : portals) triangles.push_back(seen_from(portal));
    triangles.push_back(seen_from(entry));
    std::ranges::reverse(triangles);
    result.sketches.push_back(sketch_of(samples.kernel.ends, triangles));
  }
  result.diagram = dual_of(coarse);
  index_cells(result.diagram, segments);
  return result;
}

template <Kernel K>
class SampleRefiner {
 public:
  SampleRefiner(std::span<const Point> ends, const K& kernel, LocalRule rule)
      : samples_(ends, 32 * ends.size() + 2048, kernel), rule_(rule) {}

  /// Earlier results only save time: the last pass tests everything afresh, and changes nothing.
  SegmentDiagram run() && {
    for (bool afresh = true; samples_.triangle_count() > 0;) {
      const Index before = samples_.sample_count();
      undecided_.clear();
      if (rule_ == LocalRule::all_segments) split_missing_pieces();
      // The tests add triangles, which this pass takes too.
      for (Index triangle = 0; triangle < samples_.triangle_count(); ++triangle) {
        for (const Index side : Mesh::sides_of(triangle)) test_chain_from(side);
      }
      const bool is_unchanged = samples_.sample_count() == before;
      if (is_unchanged && afresh) break;
      afresh = is_unchanged;
      if (afresh) passed_.clear();
    }
    SegmentDiagram result = approximate_diagram(samples_);
    result.undecided.assign(undecided_.begin(), undecided_.end());
    return result;
  }

 private:
  /// Each refinement about squares the distance from the true circle, so few are ever useful.
  static constexpr int most_refinements = 40;

  /// Far more than input that can be settled needs. Without it, segments of very different sizes
  /// would spend all their samples on long bisections.
  [[nodiscard]] bool is_out_of_tests() const {
    const std::size_t segments = samples_.kernel.ends.size() / 2;
    return samples_.disc_tests > 10'000 + 300 * segments * std::min<std::size_t>(segments, 1000);
  }

  void split_missing_pieces() {
    samples_.kernel.note("making each piece of a segment an edge");
    const Mesh& mesh = samples_.mesh;
    std::vector<Index> triangle_at(samples_.sample_count());
    std::set<Pair> present;
    for (const Index side : Mesh::sides_of_first(samples_.triangle_count())) {
      if (mesh.from(side) == mesh.ghost) continue;
      triangle_at[mesh.from(side)] = Mesh::triangle_of(side);
      if (samples_.owner(mesh.from(side)) == samples_.owner(mesh.to(side)))
        present.insert({mesh.from(side), mesh.to(side)});
    }
    for (Index segment = 0; segment < samples_.owner(mesh.ghost); ++segment) {
      const std::vector<std::pair<double, Index>> along(samples_.samples_of(segment).begin(),
                                                        samples_.samples_of(segment).end());
      for (std::size_t i = 1; i < along.size(); ++i) {
        if (present.contains({along[i - 1].second, along[i].second})) continue;
        if (!samples_.add(segment, along[i - 1].first / 2 + along[i].first / 2,
                          triangle_at[along[i].second]))
          undecided_.insert({segment});
      }
    }
  }

  /// An unbounded edge crosses an edge of the hull, and is true.
  void test_chain_from(Index side) {
    const Mesh& mesh = samples_.mesh;
    if (!mesh.is_finite(Mesh::triangle_of(side)) || !samples_.is_junction(Mesh::triangle_of(side)))
      return;
    const Pair own{samples_.owner(mesh.from(side)), samples_.owner(mesh.to(side))};
    if (own[0] > own[1]) return;
    const std::vector<Index> portals = samples_.chain_from(side);
    const Index entry = mesh.across(portals.back());
    const std::array structure{mesh.from(side), mesh.to(side), mesh.apex(side), mesh.apex(entry)};
    if (!mesh.is_finite(Mesh::triangle_of(entry)) || passed_.contains(structure)) return;

    if (is_out_of_tests()) {
      if (undecided_.empty()) undecided_.insert({own[0], own[1]});
      return;
    }
    samples_.kernel.note("testing an edge of a segment's cell", samples_.sites[mesh.from(side)].at);
    const LocalTest<K> test(samples_, portals, rule_);
    const std::optional<TrialDisc> disc = test.offending_disc();
    if (!disc) {
      passed_.insert(structure);
      return;
    }
    std::set<Index> concerned{own[0],         own[1],       test.ends()[0],
                              test.ends()[1], disc->met[0], disc->met[1]};
    concerned.erase(no_index);
    const std::vector<Index> segments(concerned.begin(), concerned.end());
    std::vector<double> feet;
    for (const Index segment : segments) feet.push_back(test.foot_on(segment, *disc));
    bool refined = false;
    const bool within_budget = ++refinements_[segments] <= most_refinements;
    for (std::size_t i = 0; within_budget && i < segments.size(); ++i)
      refined |= samples_.add(segments[i], feet[i], Mesh::triangle_of(side));
    if (!refined) undecided_.insert(segments);
  }

  SampledMesh<K> samples_;
  LocalRule rule_;
  std::set<std::array<Index, 4>> passed_;
  std::map<std::vector<Index>, int> refinements_;
  std::set<std::vector<Index>> undecided_;
};

/// The plain approximation: so many evenly spaced samples on each segment, and no test.
template <Kernel K>
SegmentDiagram segment_voronoi_sampled(std::span<const Point> ends, std::size_t each,
                                       const K& kernel) {
  SampledMesh<K> samples(ends, ends.size() / 2 * (each - 2), kernel);
  for (Index segment = 0; samples.triangle_count() > 0 && segment < ends.size() / 2; ++segment) {
    for (std::size_t i = 1; i + 1 < each; ++i)
      samples.add(segment, static_cast<double>(i) / static_cast<double>(each - 1),
                  samples.triangle_count() - 1);
  }
  return approximate_diagram(samples);
}

}  // namespace detail

/// Segment i runs from ends[2i] to ends[2i + 1]. They must have length, and share no point.
/// Under an exact kernel the topology is the true one unless `undecided` has an entry.
/// This refines samples; `segment_voronoi_exact` settles every case, and places the vertices.
template <Kernel K>
SegmentDiagram segment_voronoi(std::span<const Point> ends, const K& kernel) {
  return detail::SampleRefiner<K>(ends, kernel, detail::LocalRule::all_segments).run();
}

}  // namespace cocirc
