#pragma once

// The Delaunay triangulation, and then each constraint that it lacks, in random order: the
// triangles in its way go, and the cavities on its two sides are filled.

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/cavity.hpp>
#include <cocirc/algorithms/delaunay/detail/constrained_mesh.hpp>
#include <cocirc/algorithms/delaunay/incremental.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc {
namespace detail {

template <Kernel K>
class ConstraintInserter {
 public:
  ConstraintInserter(ConstrainedMesh& whole, const K& kernel)
      : mesh_(whole.mesh),
        sites_(whole.sites),
        is_fixed_(whole.is_fixed),
        kernel_(kernel),
        filler_(kernel),
        leaving_(sites_.size() + 1),
        is_crossed_(mesh_.corners.size()) {
    is_fixed_.resize(mesh_.corners.size());
    for (Index triangle = 0; triangle < mesh_.corners.size(); ++triangle) note_corners(triangle);
  }

  /// False if there is no such edge. Looking from both ends costs only the lesser degree.
  bool fix_if_present(Pair ends) {
    const Pair first{leaving_[ends[0]], leaving_[ends[1]]};
    Pair spokes = first;
    for (StepBudget budget = budget_round_site();; budget.spend()) {
      for (std::size_t k = 0; k < 2; ++k) {
        if (mesh_.to(spokes[k]) == ends[1 - k]) {
          fix(spokes[k]);
          return true;
        }
        spokes[k] = turned(spokes[k]);
        if (spokes[k] == first[k]) return false;
      }
    }
  }

  /// Piece by piece between the sites that lie on it, from whichever end finds its way first.
  void insert(Pair ends, Index constraint) {
    kernel_.note("inserting a constraint", at(ends[0]));
    for (StepBudget pieces(sites_.size(), "a constraint"); ends[0] != ends[1]; pieces.spend()) {
      Pair spokes{leaving_[ends[0]], leaving_[ends[1]]};
      for (StepBudget budget = budget_round_site();; budget.spend()) {
        if (const Index reached = advance(spokes[0], ends, constraint); reached != no_index) {
          ends[0] = reached;
          break;
        }
        spokes = {spokes[1], turned(spokes[0])};
        std::swap(ends[0], ends[1]);
      }
    }
  }

 private:
  static constexpr Index on_rim = CavityFiller<K>::on_rim;

  /// An edge of a cavity.
  struct RimEdge {
    Index from;
    Index outer_side;
    bool is_fixed;
    Index new_side = 0;
  };

  [[nodiscard]] const Point& at(Index site) const { return sites_[site].at; }
  [[nodiscard]] Index turned(Index spoke) const { return mesh_.across(Mesh::previous(spoke)); }
  [[nodiscard]] StepBudget budget_round_site() const {
    return {2 * mesh_.corners.size(), "the way round a site"};
  }

  /// Whether the side's triangle is in the way of the constraint.
  std::uint8_t& is_crossed(Index side) { return is_crossed_[Mesh::triangle_of(side)]; }

  void fix(Index side) { is_fixed_[side] = is_fixed_[mesh_.across(side)] = true; }

  void note_corners(Index triangle) {
    for (const Index side : Mesh::sides_of(triangle)) leaving_[mesh_.from(side)] = side;
  }

  /// If the constraint leaves along this spoke or through its triangle, fixes it as far as the
  /// next site on it, and returns that.
  Index advance(Index spoke, Pair ends, Index constraint) {
    const auto [from, goal] = ends;
    const Index right = mesh_.to(spoke);
    const Index left = mesh_.apex(spoke);
    if (mesh_.from(spoke) != from)
      throw Aborted("an end of a constraint is not in the triangulation");
    if (right == mesh_.ghost) return no_index;
    const auto side_of = [&](Index site) {
      return site == ends[1] ? Sign::zero
                             : kernel_.sign(orientation, at(ends[0]), at(ends[1]), at(site));
    };
    Sign side = side_of(right);
    if (side == Sign::zero &&
        compare_xy(kernel_, at(from), at(right)) == compare_xy(kernel_, at(from), at(goal))) {
      fix(spoke);
      return right;
    }
    if (side != Sign::negative || left == mesh_.ghost || side_of(left) != Sign::positive)
      return no_index;

    crossed_.assign(1, Mesh::triangle_of(spoke));
    is_crossed(spoke) = 1;
    rims_[0].assign(1, spoke);
    rims_[1].assign(1, Mesh::previous(spoke));
    for (Index exit = Mesh::next(spoke); side != Sign::zero;) {
      if (is_fixed_[exit]) throw ConstraintCrosses(constraint);
      const Index entry = mesh_.across(exit);
      if (!mesh_.is_finite(Mesh::triangle_of(entry)))
        throw Aborted("a constraint leaves the triangulation");
      if (std::exchange(is_crossed(entry), 1) != 0)
        throw Aborted("a constraint enters a triangle twice");
      crossed_.push_back(Mesh::triangle_of(entry));
      side = side_of(mesh_.apex(entry));
      if (side != Sign::positive) rims_[0].push_back(Mesh::next(entry));
      if (side != Sign::negative) rims_[1].push_back(Mesh::previous(entry));
      exit = side == Sign::positive ? Mesh::next(entry) : Mesh::previous(entry);
    }
    std::ranges::reverse(rims_[1]);
    const Index reached = mesh_.to(rims_[0].back());
    refill();
    return reached;
  }

  /// An edge that dangles into a cavity is on its rim twice, and then faces the other.
  void read_rims() {
    edges_.clear();
    for (const std::vector<Index>& rim : rims_) {
      for (const Index side : rim) {
        edges_.push_back({mesh_.from(side), mesh_.across(side), is_fixed_[side]});
        mesh_.set_across(side, on_rim + static_cast<Index>(edges_.size() - 1));
      }
    }
    for (RimEdge& edge : edges_) {
      if (is_crossed(edge.outer_side) == 0) continue;
      edge.outer_side = mesh_.across(edge.outer_side);
      if (edge.outer_side < on_rim) throw Aborted("the rim of a cavity does not close");
    }
  }

  /// Fills the cavity with so many edges from `first` on, in the places from `place` on. Returns
  /// its side along the constraint.
  Index fill(std::size_t first, std::size_t count, const Index* place) {
    const auto site = [&](std::size_t corner) {
      return edges_[(first + corner) % edges_.size()].from;
    };
    const auto placed = [&](Index side) {
      return Mesh::side_of(place[Mesh::triangle_of(side)], Mesh::position_of(side));
    };
    corners_.clear();
    for (std::size_t corner = 0; corner <= count; ++corner) corners_.push_back(at(site(corner)));
    filler_.fill(corners_);
    for (const Index side : filler_.mesh.all_sides()) {
      is_fixed_[placed(side)] = false;
      const Index other = filler_.mesh.across(side);
      mesh_.set_apex(placed(side), site(filler_.mesh.apex(side)));
      if (other < on_rim) mesh_.set_across(placed(side), placed(other));
    }
    for (std::size_t i = 0; i < count; ++i) edges_[first + i].new_side = placed(filler_.rim[i]);
    return placed(filler_.rim[count]);
  }

  void refill() {
    COCIRC_ASSERT(rims_[0].size() + rims_[1].size() == crossed_.size() + 2);
    read_rims();
    const std::size_t on_right = rims_[0].size();
    const Index right = fill(0, on_right, crossed_.data());
    mesh_.link(right, fill(on_right, rims_[1].size(), crossed_.data() + on_right - 1));
    fix(right);
    for (const RimEdge& edge : edges_) {
      mesh_.link(edge.new_side, edge.outer_side < on_rim
                                    ? edge.outer_side
                                    : edges_[edge.outer_side - on_rim].new_side);
      is_fixed_[edge.new_side] = edge.is_fixed;
    }
    for (const Index triangle : crossed_) {
      is_crossed_[triangle] = 0;
      note_corners(triangle);
    }
  }

  Mesh& mesh_;
  std::span<const Site> sites_;
  BySide<bool>& is_fixed_;
  K kernel_;
  CavityFiller<K> filler_;
  std::vector<Index> leaving_;  // for each site, a side that starts there
  std::vector<std::uint8_t> is_crossed_;
  std::vector<Index> crossed_;
  std::array<std::vector<Index>, 2>
      rims_;  // of the cavities on the right and the left, counter-clockwise
  std::vector<RimEdge> edges_;
  std::vector<Point> corners_;
};

/// Each constraint is two rows.
template <Kernel K>
ConstrainedMesh constrained_mesh(std::span<const Point> points, std::span<const Pair> constraints,
                                 const K& kernel) {
  ConstrainedMesh whole{BiasedOrder(points).sites};
  const Sign turn = bring_triangle_to_front(whole.sites, kernel);
  if (turn == Sign::zero) return whole;
  whole.mesh = delaunay_mesh<K>(whole.sites, turn, kernel, 1);
  const std::vector<Index> site_of = sites_of_rows(points, whole.sites);
  const auto ends_of = [&](Index i) {
    COCIRC_ASSERT(constraints[i][0] < points.size() && constraints[i][1] < points.size());
    return Pair{site_of[constraints[i][0]], site_of[constraints[i][1]]};
  };
  ConstraintInserter<K> inserter(whole, kernel);
  std::vector<Index> missing;
  for (Index i = 0; i < constraints.size(); ++i) {
    if (ends_of(i)[0] != ends_of(i)[1] && !inserter.fix_if_present(ends_of(i)))
      missing.push_back(i);
  }
  Random(1).shuffle(missing);
  for (const Index i : missing) inserter.insert(ends_of(i), i);
  return whole;
}

}  // namespace detail

/// Over the hull of the ends. Segment i runs from ends[2i] to ends[2i + 1], and a triangle names
/// the lowest end at each corner. Segments may overlap, have no length, or pass through ends; if
/// two cross anywhere else it throws Aborted. Expected O(n log^2 n) changes to the structure,
/// beside one step for each end that a segment passes through.
template <Kernel K>
std::vector<Triangle> constrained_delaunay(std::span<const Point> ends, const K& kernel) {
  std::vector<Pair> constraints(ends.size() / 2);
  for (Index i = 0; i < constraints.size(); ++i) constraints[i] = {2 * i, 2 * i + 1};
  detail::ConstrainedMesh whole = detail::constrained_mesh<K>(ends, constraints, kernel);
  return std::move(whole.mesh).into_triangles(whole.sites);
}

}  // namespace cocirc
