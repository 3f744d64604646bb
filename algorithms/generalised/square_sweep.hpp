#pragma once

#include <span>
#include <utility>
#include <vector>

#include <cocirc/algorithms/detail/event_queue.hpp>
#include <cocirc/algorithms/detail/ordered_list.hpp>
#include <cocirc/algorithms/generalised/detail/square_metric.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>

// Voronoi diagrams under L-infinity and L1, by a sweep in O(n log n).
//
// Where two sites lie on one side of the empty square about a point, a whole area is equally far
// from both. It goes to the site that comes first counter-clockwise along that side, which is what
// turning the metric by an infinitesimal angle does. So every edge is a line, and every cell has
// area. A cell may reach infinity more than once.

namespace cocirc {
namespace detail {

/// The sites that an empty square can still touch from the sweep line are kept in order across it.
/// One goes once it is as far behind the line as its two newer neighbours are apart.
template <Kernel K>
class SquareSweep {
 public:
  SquareSweep(std::span<const Point> points, Point direction, const K& kernel)
      : kernel_(kernel),
        metric_(direction, kernel),
        rows_(points.size()),
        sites_(sites_left_to_right(points)) {}

  Diagram run() && {
    kernel_.note("sorting the sites");
    merge_sort(sites_, [&](const Site& a, const Site& b) {
      return metric_.compare(a.at, b.at, 0) == Sign::negative;
    });
    for (Index site = 0; site < sites_.size(); ++site) {
      const Point p = sites_[site].at;
      kernel_.note("site event", p);
      const auto goes_first = [&](const Node& q) {
        return metric_.balance(q.at, p, q.next->at, q.previous->at, p, p) == Sign::negative;
      };
      while (!events_.empty() && goes_first(*events_.first().node)) remove(events_.first().node);
      insert(site);
    }
    while (!events_.empty()) remove(events_.first().node);

    std::vector<Index> from_infinity;
    for (const Node* node = front_.front(); node != front_.back(); node = node->next)
      from_infinity.push_back(node->upper_edge);
    from_infinity.insert(from_infinity.end(), top_edges_.rbegin(), top_edges_.rend());
    from_infinity.insert(from_infinity.end(), bottom_edges_.begin(), bottom_edges_.end());
    link_round_infinity(diagram_, from_infinity);

    kernel_.note("merging coincident vertices");
    contract_edges(
        diagram_, edges_where(diagram_, sites_, [&](Index a, Index b, Index c, Index d) {
          const auto ahead = metric_.centre_through({sites_[a].at, sites_[b].at, sites_[c].at});
          const auto behind = metric_.centre_through({sites_[a].at, sites_[b].at, sites_[d].at});
          return metric_.compare(ahead, behind, 0) == Sign::zero &&
                 metric_.compare(ahead, behind, 1) == Sign::zero;
        }));
    number_by_row(diagram_, sites_, rows_);
    return std::move(diagram_);
  }

 private:
  struct Active {
    Point at;
    Index site;
    Index upper_edge = no_index;  // its half-edge toward the next site, which starts at the front
    Index event = no_index;
  };
  using Node = typename OrderedList<Active>::Node;

  struct Event {
    Node* node;
    [[nodiscard]] Index& position() const { return node->event; }
  };

  struct Earlier {
    const SquareMetric<K>* metric;
    bool operator()(Event first, Event second) const {
      const Node& a = *first.node;
      const Node& b = *second.node;
      return metric->balance(a.at, b.at, a.next->at, a.previous->at, b.previous->at, b.next->at) ==
             Sign::negative;
    }
  };

  void schedule(Node* node) {
    const auto is_newer = [&](const Node* other) {
      return other != nullptr && other->site > node->site;
    };
    if (node != nullptr && is_newer(node->previous) && is_newer(node->next)) events_.push({node});
  }

  void insert(Index site) {
    Node* const upper = front_.partition_point([&](const Node& node) {
      return metric_.compare(node.at, sites_[site].at, 1) == Sign::negative;
    });
    Node* const lower = upper != nullptr ? upper->previous : front_.back();
    for (Node* const node : {lower, upper})
      events_.remove(node != nullptr ? node->event : no_index);
    const Index below = lower != nullptr ? add_open_edge(diagram_, lower->site, site) : no_index;
    const Index above = upper != nullptr ? add_open_edge(diagram_, site, upper->site) : no_index;
    if (lower != nullptr && upper != nullptr) {
      add_vertex(diagram_, {lower->upper_edge, twin(above), twin(below)});
    } else if (lower != nullptr) {
      top_edges_.push_back(twin(below));
    } else if (upper != nullptr) {
      bottom_edges_.push_back(twin(above));
    }
    if (lower != nullptr) lower->upper_edge = below;
    front_.insert_after(lower, {sites_[site].at, site, above});
    schedule(lower);
    schedule(upper);
  }

  void remove(Node* node) {
    Node* const lower = node->previous;
    Node* const upper = node->next;
    for (Node* const affected : {node, lower, upper}) events_.remove(affected->event);
    const Index onward = add_open_edge(diagram_, lower->site, upper->site);
    add_vertex(diagram_, {lower->upper_edge, node->upper_edge, twin(onward)});
    lower->upper_edge = onward;
    front_.erase(node);
    schedule(lower);
    schedule(upper);
  }

  K kernel_;
  SquareMetric<K> metric_;
  std::size_t rows_;
  std::vector<Site> sites_;
  OrderedList<Active> front_;
  EventQueue<Event, Earlier> events_{Earlier{&metric_}};
  std::vector<Index> top_edges_;
  std::vector<Index> bottom_edges_;
  Diagram diagram_;
};

}  // namespace detail

/// The topology of the diagram under the chessboard distance, in O(n log n).
template <Kernel K>
Diagram voronoi_linf(std::span<const Point> points, const K& kernel) {
  return detail::SquareSweep<K>(points, detail::upright_squares, kernel).run();
}

/// The same under the city-block distance.
template <Kernel K>
Diagram voronoi_l1(std::span<const Point> points, const K& kernel) {
  return detail::SquareSweep<K>(points, detail::diagonal_squares, kernel).run();
}

}  // namespace cocirc
