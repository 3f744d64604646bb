#pragma once

// The constrained Delaunay triangulation of the cavity on one side of a new segment, in expected
// linear time: Shewchuk and Brown, "Fast segment insertion and incremental construction of
// constrained Delaunay triangulations". A corner may come twice, where an edge dangles into it.

#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <vector>

#include <cocirc/algorithms/delaunay/detail/mesh.hpp>
#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/kernels/detail/assertion.hpp>
#include <cocirc/kernels/detail/line_formulas.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {

template <Kernel K>
class CavityFiller {
 public:
  /// Across a side of `mesh`, this plus i stands for the rim's edge from corner i.
  static constexpr Index on_rim = Mesh::side_limit;

  explicit CavityFiller(const K& kernel) : kernel_(kernel) {}

  /// The corners run counter-clockwise, and the segment from the last to the first.
  void fill(std::span<const Point> corners) {
    COCIRC_ASSERT(corners.size() >= 3);
    at_ = corners;
    const auto last = static_cast<Index>(at_.size() - 1);
    take_apart();
    mesh.resize(last - 1);
    mesh.corners[0] = {0, order_[1], last};
    rim.resize(at_.size());
    attach(Mesh::side_of(0, 0), on_rim + order_[1]);
    attach(Mesh::side_of(0, 1), on_rim + last);
    attach(Mesh::side_of(0, 2), on_rim);
    for (Index i = 2; i < last; ++i) put_back(order_[i], i - 1);
  }

  /// Its corners count along the rim.
  Mesh mesh;
  /// For each corner, the side that runs from it along the rim.
  std::vector<Index> rim;

 private:
  [[nodiscard]] bool is_nearer(Index corner, Index other) const {
    return other != 0 && other + 1 != at_.size() &&
           kernel_.sign(compare_directions, at_[0], at_.back(), at_[corner], at_[other]) ==
               Sign::negative;
  }

  /// Takes the corners out at random, but none that is nearer to the segment than both neighbours.
  void take_apart() {
    for (std::vector<Index>* list : {&order_, &before_, &after_}) list->resize(at_.size());
    std::iota(order_.begin(), order_.end(), Index{0});
    std::iota(before_.begin(), before_.end(), no_index);
    std::iota(after_.begin(), after_.end(), Index{1});
    for (std::size_t left = at_.size() - 2; left > 1; --left) {
      for (StepBudget budget(200, "the choice of a corner to take out");; budget.spend()) {
        std::swap(order_[left], order_[1 + random_.below(left)]);
        const Index corner = order_[left];
        if (is_nearer(corner, before_[corner]) && is_nearer(corner, after_[corner])) continue;
        COCIRC_ASSERT(after_[before_[corner]] == corner && before_[after_[corner]] == corner);
        after_[before_[corner]] = after_[corner];
        before_[after_[corner]] = before_[corner];
        break;
      }
    }
  }

  /// To another side, or to an edge of the rim. Whatever the signs, the triangles are those of some
  /// triangulation of a convex polygon, so they always fit.
  void attach(Index side, Index other) {
    if (other < on_rim) {
      mesh.link(side, other);
      COCIRC_ASSERT(mesh.is_paired(side));
    } else {
      COCIRC_ASSERT(mesh.from(side) == other - on_rim);
      mesh.set_across(side, other);
      rim[other - on_rim] = side;
    }
  }

  /// Both new triangles have the side's apex as their corner 0.
  void flip(Index side) {
    const Index other = mesh.across(side);
    const std::array outer{mesh.across(Mesh::next(other)), mesh.across(Mesh::previous(side)),
                           mesh.across(Mesh::previous(other)), mesh.across(Mesh::next(side))};
    const Triangle second{mesh.apex(side), mesh.apex(other), mesh.to(side)};
    const Index one = Mesh::triangle_of(side);
    const Index two = Mesh::triangle_of(other);
    mesh.corners[one] = {mesh.apex(side), mesh.from(side), mesh.apex(other)};
    mesh.corners[two] = second;
    attach(Mesh::side_of(one, 0), outer[0]);
    attach(Mesh::side_of(one, 2), outer[1]);
    attach(Mesh::side_of(two, 0), outer[2]);
    attach(Mesh::side_of(two, 1), outer[3]);
    attach(Mesh::side_of(one, 1), Mesh::side_of(two, 2));
  }

  [[nodiscard]] bool is_illegal(Index side) const {
    return kernel_.sign(incircle, at_[mesh.apex(side)], at_[mesh.from(side)], at_[mesh.to(side)],
                        at_[mesh.apex(mesh.across(side))]) == Sign::positive;
  }

  /// The new corner also takes each triangle beyond an edge that it lies behind.
  void put_back(Index corner, Index fresh) {
    COCIRC_ASSERT(mesh.to(rim[before_[corner]]) == after_[corner]);
    mesh.corners[fresh] = {corner, after_[corner], before_[corner]};
    attach(Mesh::side_of(fresh, 0), rim[before_[corner]]);
    attach(Mesh::side_of(fresh, 1), on_rim + before_[corner]);
    attach(Mesh::side_of(fresh, 2), on_rim + corner);
    bool is_forced = false;
    fan_.clear();
    for (waiting_.assign(1, Mesh::side_of(fresh, 0)); !waiting_.empty();) {
      const Index side = waiting_.back();
      const Index other = mesh.across(side);
      const bool is_taken = other < on_rim && is_illegal(side);
      const bool is_behind = other < on_rim && !is_taken &&
                             kernel_.sign(orientation, at_[corner], at_[mesh.from(side)],
                                          at_[mesh.to(side)]) != Sign::positive;
      if (is_taken || is_behind) {
        flip(side);
        waiting_.push_back(Mesh::side_of(Mesh::triangle_of(other), 0));
      } else {
        fan_.push_back(Mesh::next(side));
        waiting_.pop_back();
      }
      is_forced = is_forced || is_behind;
    }
    if (is_forced) mend_fan();
  }

  /// Forced flips may leave spokes that are not Delaunay. The paper mends them by Chew's method;
  /// these are Lawson's flips, as such fans are small.
  void mend_fan() {
    for (StepBudget budget(at_.size() * at_.size(), "the flipping in a cavity"); !fan_.empty();) {
      const Index side = fan_.back();
      const Index other = mesh.across(side);
      fan_.pop_back();
      if (other >= on_rim || !is_illegal(side)) continue;
      budget.spend();
      flip(side);
      for (Index k = 0; k < 3; ++k) {
        fan_.insert(fan_.end(), {Mesh::side_of(Mesh::triangle_of(side), k),
                                 Mesh::side_of(Mesh::triangle_of(other), k)});
      }
    }
  }

  K kernel_;
  Random random_{1};
  std::span<const Point> at_;
  std::vector<Index> order_;
  std::vector<Index> before_;
  std::vector<Index> after_;
  std::vector<Index> waiting_;
  std::vector<Index> fan_;
};

}  // namespace cocirc::detail
