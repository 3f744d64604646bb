#pragma once

#include <map>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/site_inserter.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/kernels/detail/sample_formulas.hpp>

namespace cocirc::detail {

/// Lets code for points work on samples: the point (s, t) stands for parameter t of segment s.
template <Kernel K>
struct SampleKernel : K {
  SampleKernel(const K& kernel, std::span<const Point> segment_ends)
      : K(kernel), ends(segment_ends) {}

  [[nodiscard]] auto operands(const Point& sample) const {
    const std::size_t first = 2 * static_cast<std::size_t>(sample.x);
    return std::tuple(ends[first], ends[first + 1], sample.y);
  }
  template <class Predicate, class... Samples>
  [[nodiscard]] Sign sign_on(Predicate predicate, const Samples&... samples) const {
    const K& plain = *this;
    return std::apply([&](const auto&... all) { return plain.sign(predicate, all...); },
                      std::tuple_cat(expanded(samples)...));
  }
  template <class Quantity, class... Samples>
  [[nodiscard]] double value_on(Quantity quantity, const Samples&... samples) const {
    const K& plain = *this;
    return std::apply([&](const auto&... all) { return plain.value(quantity, all...); },
                      std::tuple_cat(expanded(samples)...));
  }

  [[nodiscard]] Sign sign(CompareX /*unused*/, const Point& a, const Point& b) const {
    return sign_on(CompareSamples<Axis::x>(), a, b);
  }
  [[nodiscard]] Sign sign(CompareY /*unused*/, const Point& a, const Point& b) const {
    return sign_on(CompareSamples<Axis::y>(), a, b);
  }
  [[nodiscard]] Sign sign(Orientation /*unused*/, const Point& a, const Point& b,
                          const Point& c) const {
    return sign_on(SampleOrientation(), a, b, c);
  }
  [[nodiscard]] Sign sign(InCircle /*unused*/, const Point& a, const Point& b, const Point& c,
                          const Point& d) const {
    return sign_on(SampleInCircle(), a, b, c, d);
  }
  void note(std::string_view step, std::optional<Point> sample = {}) const {
    K::note(step, sample ? std::optional(std::get<0>(operands(*sample))) : std::nullopt);
  }

  std::span<const Point> ends;

 private:
  [[nodiscard]] auto expanded(const Point& sample) const { return operands(sample); }
  static auto expanded(double scalar) { return std::tuple(scalar); }
};

/// The Delaunay triangulation of samples on segments, starting from their ends. A triangle with
/// three different owners, infinity being one, is a junction; the triangles of two owners form
/// chains between junctions, one for each edge of the approximate diagram.
template <Kernel K>
class SampledMesh {
 public:
  SampledMesh(std::span<const Point> ends, std::size_t room_for_more, const K& plain)
      : kernel(plain, ends), sites(BiasedOrder(ends).sites), taken_(ends.size() / 2) {
    for (Site& site : sites) {
      site.at = {static_cast<double>(site.row >> 1U), static_cast<double>(site.row & 1U)};
      site.row /= 2;
    }
    count_ = static_cast<Index>(sites.size());
    const Sign turn = bring_triangle_to_front(sites, kernel);
    if (turn == Sign::zero) return;
    sites.resize(sites.size() + room_for_more);
    mesh = Mesh(sites.size(), turn);
    SiteInserter<SampleKernel<K>> inserter(mesh, sites, kernel, 0);
    for (Index site = 0; site < count_; ++site) {
      taken_[sites[site].row][sites[site].at.y] = site;
      if (site > 2) inserter.insert(site);
    }
  }

  [[nodiscard]] Index sample_count() const { return count_; }
  [[nodiscard]] Index triangle_count() const { return mesh.corners.empty() ? 0 : 2 * count_ - 2; }
  [[nodiscard]] Index owner(Index corner) const {
    return corner == mesh.ghost ? static_cast<Index>(taken_.size()) : sites[corner].row;
  }
  [[nodiscard]] const std::map<double, Index>& samples_of(Index segment) const {
    return taken_[segment];
  }

  [[nodiscard]] bool is_junction(Index triangle) const {
    const auto [a, b, c] = mesh.corners[triangle];
    return owner(a) != owner(b) && owner(b) != owner(c) && owner(c) != owner(a);
  }

  /// False if t is not strictly inside, is taken, or there is no room. `near` is any triangle.
  bool add(Index segment, double t, Index near) {
    const bool is_inside = t > 0 && t < 1;
    if (!is_inside || count_ == sites.size() || !taken_[segment].emplace(t, count_).second)
      return false;
    sites[count_] = {{static_cast<double>(segment), t}, segment};
    SiteInserter<SampleKernel<K>>(mesh, sites, kernel, near).insert(count_++);
    return true;
  }

  /// The sides crossed from a side of a junction to the next junction, each as seen from behind.
  [[nodiscard]] std::vector<Index> chain_from(Index side) const {
    std::vector<Index> portals{side};
    StepBudget budget(triangle_count(), "a chain of triangles");
    for (Index entry = mesh.across(side); !is_junction(Mesh::triangle_of(entry));
         entry = mesh.across(portals.back())) {
      budget.spend();
      portals.push_back(owner(mesh.apex(entry)) == owner(mesh.from(entry)) ? Mesh::next(entry)
                                                                           : Mesh::previous(entry));
    }
    return portals;
  }

  SampleKernel<K> kernel;
  std::vector<Site> sites;  // `row` is the segment
  /// How often a piece has been held against a disc.
  mutable std::size_t disc_tests = 0;
  Mesh mesh;  // without triangles if all ends are collinear

 private:
  Index count_ = 0;
  std::vector<std::map<double, Index>> taken_;
};

}  // namespace cocirc::detail
