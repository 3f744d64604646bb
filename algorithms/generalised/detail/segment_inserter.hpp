#pragma once

// One insertion of an open segment whose ends are there already. The circles that it enters make a
// tree in the diagram, which its cell replaces.

#include <vector>

#include <cocirc/algorithms/detail/step_budget.hpp>
#include <cocirc/algorithms/generalised/detail/segment_mesh.hpp>
#include <cocirc/kernels/detail/assertion.hpp>

namespace cocirc::detail {

template <Kernel K>
class SegmentInserter {
 public:
  SegmentInserter(SegmentMesh& whole, const K& kernel)
      : whole_(whole),
        mesh_(whole.mesh),
        tests_(whole, kernel),
        leaving_(whole.points.size()),
        states_(mesh_.corners.size() + 2 * whole.segments.size()) {
    for (const Index side : mesh_.all_sides()) {
      if (mesh_.from(side) != mesh_.ghost) leaving_[mesh_.from(side)] = side;
    }
    mesh_.reserve(states_.size());
  }

  /// An edge can keep its middle only if the faces entered lie in a cycle, which is rare. So that
  /// is asked only when a first try meets one.
  void insert(Index segment) {
    ends_ = whole_.segments[segment];
    const Index start = first_entered();
    if (!dig(start, false)) {
      for (const Index face : hole_) states_[face] = State::entered;
      dig(start, true);
    }
    fill(segment);
    for (const Index face : tested_) states_[face] = State::untested;
    tested_.clear();
  }

 private:
  enum class State : std::uint8_t { untested, missed, entered, taken };

  struct RimEdge {
    Index from;
    Index to;
    Index inner_side;
    Index outer_side;
  };

  State state_of(Index face) {
    if (states_[face] == State::untested) {
      states_[face] = tests_.enters(ends_, face) ? State::entered : State::missed;
      tested_.push_back(face);
    }
    return states_[face];
  }

  /// There is one round each end. Looking round both costs only the lesser degree.
  Index first_entered() {
    const Pair first{leaving_[ends_[0]], leaving_[ends_[1]]};
    Pair spokes = first;
    for (StepBudget budget(mesh_.corners.size(), "the way round an end");; budget.spend()) {
      for (Index& spoke : spokes) {
        if (state_of(Mesh::triangle_of(spoke)) == State::entered) return Mesh::triangle_of(spoke);
        spoke = mesh_.across(Mesh::previous(spoke));
      }
      if (spokes[0] == first[0] || spokes[1] == first[1])
        throw Aborted("a segment enters no circle round its end");
    }
  }

  /// Takes a tree of faces, and notes its rim counter-clockwise. False if it met a cycle.
  bool dig(Index start, bool with_care) {
    hole_.assign(1, start);
    states_[start] = State::taken;
    rim_.clear();
    waiting_.assign({Mesh::side_of(start, 2), Mesh::side_of(start, 1), Mesh::side_of(start, 0)});
    while (!waiting_.empty()) {
      const Index side = waiting_.back();
      const Index other = mesh_.across(side);
      waiting_.pop_back();
      const State state = state_of(Mesh::triangle_of(other));
      if (state == State::taken && !with_care) return false;
      if (state != State::entered || (with_care && tests_.spares_middle(ends_, side))) {
        rim_.push_back({mesh_.from(side), mesh_.to(side), side, other});
        continue;
      }
      states_[Mesh::triangle_of(other)] = State::taken;
      hole_.push_back(Mesh::triangle_of(other));
      waiting_.push_back(Mesh::previous(other));
      waiting_.push_back(Mesh::next(other));
    }
    return true;
  }

  /// A face for each edge of the rim. From the first end to the second they lie on the segment's
  /// right.
  void fill(Index segment) {
    for (const Index end : ends_) {
      if (std::ranges::count(rim_, end, &RimEdge::from) != 1)
        throw Aborted("the cell of a segment does not meet its end just once");
    }
    std::ranges::rotate(rim_, std::ranges::find(rim_, ends_[0], &RimEdge::from));
    for (std::size_t added = 0; added < 2; ++added) hole_.push_back(mesh_.add_triangle());
    // A tree of k faces has k + 2 edges round it.
    COCIRC_ASSERT(hole_.size() == rim_.size());
    // An edge that keeps its middle is on the rim twice, and then lies between two new faces.
    for (std::size_t i = 0; i < rim_.size(); ++i)
      mesh_.set_across(rim_[i].inner_side, Mesh::side_of(hole_[i], 0));
    for (RimEdge& edge : rim_) {
      if (states_[Mesh::triangle_of(edge.outer_side)] == State::taken)
        edge.outer_side = mesh_.across(edge.outer_side);
    }
    bool on_right = true;
    for (std::size_t i = 0, before = rim_.size() - 1; i < rim_.size(); before = i++) {
      const RimEdge& edge = rim_[i];
      const Index face = hole_[i];
      on_right = on_right && edge.from != ends_[1];
      mesh_.corners[face] = {whole_.side_of_segment(segment, on_right), edge.from, edge.to};
      mesh_.link(Mesh::side_of(face, 0), edge.outer_side);
      mesh_.link(Mesh::side_of(face, 2), Mesh::side_of(hole_[before], 1));
      if (edge.from < mesh_.ghost) leaving_[edge.from] = Mesh::side_of(face, 0);
    }
  }

  SegmentMesh& whole_;
  Mesh& mesh_;
  SegmentTests<K> tests_;
  std::vector<Index> leaving_;  // for each point, a side that starts there
  std::vector<State> states_;
  Pair ends_{};
  std::vector<Index> tested_;
  std::vector<Index> hole_;
  std::vector<Index> waiting_;
  std::vector<RimEdge> rim_;
};

}  // namespace cocirc::detail
