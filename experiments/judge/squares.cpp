// Each edge is followed along its bisector until a third site stops it. If every edge is a true
// one, and they meet where they truly do, Euler's relation leaves no room for a missing edge.

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <set>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/detail/subdivided.hpp>
#include <cocirc/experiments/judge/squares.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/measure/rational.hpp>

namespace cocirc::detail::judges {
namespace {

/// real + slope e, for the infinitesimal angle e by which the metric is turned.
struct Turned {
  Fraction real;
  Fraction slope;

  friend Turned operator+(const Turned& a, const Turned& b) {
    return {a.real + b.real, a.slope + b.slope};
  }
  friend Turned operator-(const Turned& a, const Turned& b) {
    return {a.real - b.real, a.slope - b.slope};
  }
  friend bool operator<(const Turned& a, const Turned& b) {
    return a.real != b.real ? a.real < b.real : a.slope < b.slope;
  }
};

/// The sites along one of the four directions of the squares' sides.
struct SquareAxis {
  std::vector<Turned> level;
  std::vector<Index> order;
  std::vector<std::size_t> rank;
};

/// In the frame whose axes are the squares' sides, and whose unit is the length of `way`.
template <class Number>
Vec2<Number> along_squares(const Vec2<Number>& p, const Vec2<Number>& way) {
  return {dot(way, p), cross(way, p)};
}

template <class Number>
struct Square {
  Vec2<Number> centre;
  Number reach;

  /// Negative outside.
  [[nodiscard]] Number depth_of(const Vec2<Number>& p) const {
    using std::abs;
    return reach - std::max(abs(p.x - centre.x), abs(p.y - centre.y));
  }
};

/// The two smallest squares that hold the sites and rest on a third side. A vertex's is one of
/// them.
template <class Number>
std::array<Square<Number>, 2> squares_round(Points at, Numbers sites, Point way) {
  const auto turned = [&](Index row) {
    return along_squares<Number>({Number(at[row].x), Number(at[row].y)},
                                 {Number(way.x), Number(way.y)});
  };
  Vec2<Number> low = turned(sites[0]);
  Vec2<Number> high = low;
  for (const Index site : sites) {
    const Vec2<Number> p = turned(site);
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  const Number reach = std::max(high.x - low.x, high.y - low.y) / 2;
  return {{{{low.x + reach, low.y + reach}, reach}, {{high.x - reach, high.y - reach}, reach}}};
}

class SquareCheck {
 public:
  SquareCheck(const PointSet& set, Point way) : set_(set), way_(way) {
    for (SquareAxis& axis : axes_) {
      for (const Point p : set.points) {
        const Fraction x(p.x);
        const Fraction y(p.y);
        axis.level.push_back(
            {x * Fraction(way.x) + y * Fraction(way.y), y * Fraction(way.x) - x * Fraction(way.y)});
      }
      axis.order = set.sorted;
      std::ranges::sort(axis.order,
                        [&](Index a, Index b) { return axis.level[a] < axis.level[b]; });
      axis.rank.resize(set.points.size());
      for (std::size_t i = 0; i < axis.order.size(); ++i) axis.rank[axis.order[i]] = i;
      way = {-way.y, way.x};
    }
  }

  void run(const Diagram& diagram, Findings& findings) const {
    std::optional<Size> size;
    const auto report = [&](const char* invariant, const char* message, std::vector<Index> rows) {
      if (!size) size = distance_from_true(diagram);
      findings.add(
          fault(Verdict::wrong, invariant, message, std::move(rows), Evidence::points, size));
    };
    std::set<Pair> pairs;
    std::map<Index, Spot> place_of;
    std::map<Spot, Index> vertex_at;
    for (Index first = 0; first < diagram.half_edges.size(); first += 2) {
      const Index a = diagram.cell(first);
      const Index b = diagram.neighbour(first);
      if (!pairs.insert({std::min(a, b), std::max(a, b)}).second)
        return findings.add(fault(Verdict::broken, "simple-cells",
                                  "the edge between sites {} and {} occurs twice", {a, b}));
      const std::array ends{end_of(a, b), end_of(b, a)};
      if (ends[0].is_blocked || (ends[0].stop != no_index && ends[1].stop != no_index &&
                                 ends[0].time + ends[1].time <= 0)) {
        report("empty-circle", "sites {} and {} share an edge, but site {} leaves it no length",
               {a, b, ends[0].stop});
        continue;
      }
      for (Index k = 0; k < 2; ++k) {
        const Index vertex = diagram.target(first + k);
        const End& end = ends[k];
        const bool fits =
            vertex == at_infinity
                ? end.stop == no_index
                : end.stop != no_index &&
                      place_of.emplace(vertex, end.place).first->second == end.place &&
                      vertex_at.emplace(end.place, vertex).first->second == vertex;
        if (!fits)
          report("edge-end", "the edge between sites {} and {} does not end where it should",
                 {a, b});
      }
    }
  }

 private:
  using Spot = std::pair<Fraction, Fraction>;

  /// `time` is twice the centre's level in the direction of travel.
  struct End {
    Index stop = no_index;
    bool is_blocked = false;
    Fraction time = 0;
    Spot place = {};
  };

  [[nodiscard]] const SquareAxis& axis(std::size_t k) const { return axes_[k % 4]; }

  /// With a on the left. The square slides between the two until the rear one reaches its corner,
  /// and then grows toward that one's side.
  [[nodiscard]] End end_of(Index a, Index b) const {
    const auto gap = [&](std::size_t k) { return axis(k).level[b] - axis(k).level[a]; };
    const std::size_t k =
        std::ranges::max({0U, 1U, 2U, 3U}, [&](unsigned i, unsigned j) { return gap(i) < gap(j); });
    const SquareAxis& across = axis(k);
    const SquareAxis& ahead = axis(k + 1);
    const Index rear = ahead.rank[a] < ahead.rank[b] ? a : b;
    const Index front = rear == a ? b : a;
    const Turned& base = ahead.level[rear];

    End end;
    Turned soonest;
    Index lowest = no_index;
    const auto is_lowest_yet = [&](Index c) {
      if (ahead.rank[c] < ahead.rank[rear] ||
          (lowest != no_index && ahead.rank[c] > ahead.rank[lowest]))
        return false;
      lowest = c;
      return true;
    };
    const auto offer = [&](Index c, const Turned& time) {
      if (end.stop != no_index && !(time < soonest)) return;
      end.stop = c;
      soonest = time;
    };
    for (std::size_t i = across.rank[a] + 1; i < across.rank[b]; ++i) {
      const Index c = across.order[i];
      if (!is_lowest_yet(c)) continue;
      if (ahead.rank[c] < ahead.rank[front]) return {c, true};
      offer(c, std::min(ahead.level[c] + ahead.level[c] - gap(k), ahead.level[c] + base));
    }
    const SquareAxis& outward = axis(rear == b ? k : k + 2);
    for (std::size_t i = outward.rank[rear] + 1; i < outward.order.size(); ++i) {
      const Index c = outward.order[i];
      // Those farther out can only come later still.
      if (end.stop != no_index && std::has_single_bit(i - outward.rank[rear]) &&
          i - outward.rank[rear] >= 64 &&
          soonest < base + base + outward.level[c] - outward.level[front])
        break;
      if (!is_lowest_yet(c)) continue;
      offer(c,
            base + base + std::max(outward.level[c] - outward.level[front], ahead.level[c] - base));
    }
    end.time = soonest.real;
    const Fraction growth = std::max(Fraction(0), end.time - 2 * base.real - gap(k).real);
    end.place = {across.level[a].real + across.level[b].real + (rear == b ? growth : -growth),
                 end.time};
    for (std::size_t turn = 0; turn < k; ++turn)
      end.place = Spot(-end.place.second, end.place.first);
    return end;
  }

  /// The deepest that a site lies in the square of a vertex or the quadrant of a ray, and the
  /// farthest that a site of a vertex is from its square. It is the size of every fault.
  [[nodiscard]] Size distance_from_true(const Diagram& diagram) const {
    const Points at = set_.points;
    Size largest(0, at, true);
    const auto note = [&](Real move, std::initializer_list<Point> involved) {
      if (move > 0) largest = std::max(largest, Size(move / length_of(place_of(way_)), involved));
    };
    const auto level = [&](Index row, std::size_t k) {
      const Place u = along_squares(place_of(at[row]), place_of(way_));
      return (k % 4 < 2 ? 1 : -1) * (k % 2 == 0 ? u.x : u.y);
    };
    for (Index vertex = 0; vertex < diagram.vertex_count(); ++vertex) {
      const std::vector<Index> sites = diagram.sites_around(vertex);
      const auto squares = squares_round<Real>(at, sites, way_);
      const auto off = [&](const Square<Real>& square) {
        std::pair<Real, Index> most{0, sites[0]};
        for (const Index row : set_.sorted)
          most = std::max(most, {square.depth_of({level(row, 0), level(row, 1)}), row});
        return most;
      };
      const auto [move, row] = std::min(off(squares[0]), off(squares[1]));
      note(move, {at[sites[0]], at[sites[1]], at[sites[2]], at[row]});
    }
    for (Index h = 0; h < diagram.half_edges.size(); ++h) {
      if (diagram.target(h) != at_infinity) continue;
      const Index left = diagram.cell(h);
      const Index right = diagram.neighbour(h);
      // A ray runs into a quadrant with each of its sites on one of its sides.
      std::pair<Real, Index> least{HUGE_VAL, left};
      for (std::size_t k = 1; k <= 4; ++k) {
        std::pair<Real, Index> most{
            std::max(level(right, k) - level(left, k), level(left, k - 1) - level(right, k - 1)),
            left};
        for (const Index row : set_.sorted)
          most = std::max(most, {std::min(level(row, k) - level(right, k),
                                          level(row, k - 1) - level(left, k - 1)),
                                 row});
        least = std::min(least, most);
      }
      note(least.first, {at[left], at[right], at[least.second]});
    }
    return largest;
  }

  const PointSet& set_;
  Point way_;
  std::array<SquareAxis, 4> axes_;
};

}  // namespace

Judgement squares(Points points, Point direction, const Diagram& diagram) {
  return judge_subdivision(points, diagram, Surface::curved,
                           [&](const PointSet& set, Findings& findings) {
                             SquareCheck(set, direction).run(diagram, findings);
                           });
}

void measure_square_vertex(Accuracy& accuracy, Points at, Point direction, Numbers sites,
                           Point given) {
  const Vec2<Fraction> way{Fraction(direction.x), Fraction(direction.y)};
  std::optional<std::pair<Fraction, Real>> best;
  Point right{};
  for (const Square<Fraction>& square : squares_round<Fraction>(at, sites, direction)) {
    Fraction deepest = 0;
    for (const Index site : sites)
      deepest = std::max(deepest, square.depth_of(along_squares(
                                      {Fraction(at[site].x), Fraction(at[site].y)}, way)));
    const Vec2<Fraction> back = along_squares(square.centre, {way.x, -way.y});
    const Point centre{nearest_double(back.x / dot(way, way)),
                       nearest_double(back.y / dot(way, way))};
    const std::pair rank(deepest, is_finite(given) ? distance_between(given, centre) : 0);
    if (best && !(rank < *best)) continue;
    best = rank;
    right = centre;
  }
  accuracy.add(given, right, sites, [&] {
    std::vector<Point> involved;
    std::vector<Real> distances;
    for (const Index site : sites) {
      involved.push_back(at[site]);
      distances.push_back(-Square<Real>{{0, 0}, 0}.depth_of(
          along_squares(way_from(given, at[site]), place_of(direction))));
    }
    const auto [least, most] = std::ranges::minmax(distances);
    return Size((most - least) / length_of(place_of(direction)), involved);
  });
}

Size path_size(std::array<Point, 2> sites, Points corners, Points right_corners, Points rays,
               Points right_rays) {
  const auto are_finite = [](Points all) { return std::ranges::all_of(all, is_finite); };
  if (right_corners.empty() || !are_finite(right_corners) || !are_finite(right_rays))
    return {0, sites};
  if (rays.size() != right_rays.size() || !are_finite(corners) || !are_finite(rays))
    return {HUGE_VAL, sites};
  // A ray is held where it is as long as the sites are apart.
  const auto ray_from = [&](Point ray, Points others) {
    Real least = HUGE_VAL;
    for (const Point other : others) {
      const Real angle =
          std::atan2(cross(place_of(ray), place_of(other)), dot(place_of(ray), place_of(other)));
      least = std::min(least, ray == other ? 0 : (ray == Point{0, 0} ? 1 : std::abs(angle)));
    }
    return least * distance_between(sites[0], sites[1]);
  };
  // The corners may go on along a ray, as where a library cuts it to a box.
  const auto corner_from = [](Point corner, Points path, Points ways) {
    Real least = HUGE_VAL;
    for (std::size_t i = 0; i < path.size(); ++i)
      least = std::min(least, distance_to_segment(path[i > 0 ? i - 1 : 0], path[i], corner));
    for (const Point ray : ways) {
      for (const Point end : {path.front(), path.back()}) {
        const Place way = way_from(end, corner);
        if (dot(way, place_of(ray)) > 0)
          least = std::min(least, std::abs(cross(way, place_of(ray))) / length_of(place_of(ray)));
      }
    }
    return least;
  };
  Real most = 0;
  for (const Point corner : corners)
    most = std::max(most, corner_from(corner, right_corners, right_rays));
  for (const Point corner : right_corners) most = std::max(most, corner_from(corner, corners, {}));
  const Real along = corners.empty() ? 0
                                     : dot(way_from(corners.front(), corners.back()),
                                           way_from(right_corners.front(), right_corners.back()));
  for (std::size_t i = 0; i < rays.size(); ++i) {
    const Points due =
        along == 0 ? right_rays : right_rays.subspan(along > 0 ? i : rays.size() - 1 - i, 1);
    most = std::max({most, ray_from(rays[i], due), ray_from(right_rays[i], rays)});
  }
  return {most, {sites[0], sites[1], right_corners.front(), right_corners.back()}};
}

}  // namespace cocirc::detail::judges
