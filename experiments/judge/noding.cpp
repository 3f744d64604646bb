// Any paths are right that stay near their segments, and whose pieces share only ends or are equal.

#include <algorithm>
#include <cfloat>

#include <cocirc/experiments/judge/detail/arrangement.hpp>
#include <cocirc/experiments/judge/detail/findings.hpp>
#include <cocirc/experiments/judge/noding.hpp>
#include <cocirc/experiments/measure/box_tree.hpp>
#include <cocirc/experiments/measure/segments.hpp>

namespace cocirc::detail::judges {
namespace {

/// Not negative when the line ab has on its right, or meets, the square of this width about p.
struct SquareReachesLine : OwnFormula {
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> b, Vec2<T> p, Vec2<T> low, Vec2<T> high,
                                T width) {
    return width * ((high.x - low.x) + (high.y - low.y)) - twice(cross(b - a, p - a));
  }
};

struct WithinHalf : OwnFormula {
  template <class T>
  static constexpr auto formula(T high, T low, T width) {
    return width - twice(high - low);
  }
};

/// Exactly: whether the closed square of this width about p meets the segment.
bool square_meets(Point p, double width, Point a, Point b) {
  Box bounds{a, a};
  bounds.include(b);
  const auto [low, high] = bounds;
  return std::min({truth.sign(WithinHalf(), p.x, high.x, width),
                   truth.sign(WithinHalf(), low.x, p.x, width),
                   truth.sign(WithinHalf(), p.y, high.y, width),
                   truth.sign(WithinHalf(), low.y, p.y, width),
                   truth.sign(SquareReachesLine(), a, b, p, low, high, width),
                   truth.sign(SquareReachesLine(), b, a, p, low, high, width)}) != Sign::negative;
}

class NodingCheck {
 public:
  NodingCheck(Points ends, std::optional<double> step) : ends_(ends), step_(step) {
    double largest = DBL_MIN;
    for (const Point p : ends) largest = std::max({largest, std::abs(p.x), std::abs(p.y)});
    const double ulp = std::ldexp(DBL_EPSILON, std::ilogb(largest + step.value_or(0)));
    int exponent = 0;
    slack_ = std::frexp(step.value_or(1), &exponent) == 0.5 ? 0 : 4 * ulp;
    width_ = step.value_or(ulp) + slack_;
  }

  Judgement run(const std::vector<std::vector<Point>>& paths) && {
    if (paths.size() != ends_.size() / 2)
      return fault(Verdict::broken, "answer-count",
                   "there are " + std::to_string(paths.size()) + " paths for " +
                       std::to_string(ends_.size() / 2) + " segments");
    for (Index row = 0; row < paths.size(); ++row) {
      if (paths[row].empty() || !std::ranges::all_of(paths[row], is_finite))
        return fault(Verdict::broken, "no-path", "the path of segment {} is empty, or not finite",
                     {row});
      check_path(row, paths[row]);
    }
    check_pieces();
    return findings_.result();
  }

 private:
  struct Piece {
    std::array<double, 4> ends;
    Index row;
  };

  void check_path(Index row, Points path) {
    const Points own = ends_.subspan(2 * std::size_t{row}, 2);
    const auto hold = [&](Point p, Point a, Point b, const char* message) {
      if (!square_meets(p, width_, a, b))
        findings_.add(fault(
            Verdict::wrong, "too-far", message, {row}, Evidence::points,
            Size(std::abs(distance_to_segment(a, b, p) - Real{width_} / 2), {own[0], own[1], p})));
    };
    const bool is_forward = (square_meets(path.front(), width_, own[0], own[0]) &&
                             square_meets(path.back(), width_, own[1], own[1])) ||
                            dot(way_from(own[0], own[1]), way_from(path.front(), path.back())) >= 0;
    const Point first = own[is_forward ? 0 : 1];
    const Point last = own[is_forward ? 1 : 0];
    hold(path.front(), first, first, "the path of segment {} starts too far from its end");
    hold(path.back(), last, last, "the path of segment {} ends too far from its end");
    for (std::size_t i = 0; i < path.size(); ++i) {
      const Point p = path[i];
      if (i > 0 && i + 1 < path.size())
        hold(p, first, last, "the path of segment {} strays too far from it");
      const double off = step_ ? std::max(std::abs(std::remainder(p.x, *step_)),
                                          std::abs(std::remainder(p.y, *step_)))
                               : 0;
      if (off > slack_)
        findings_.add(fault(Verdict::wrong, "off-grid",
                            "the path of segment {} has a point off the grid", {row},
                            Evidence::points, Size(off, {own[0], own[1], p})));
      const auto [low, high] = std::minmax({path[i > 0 ? i - 1 : 0], p}, is_left_of);
      if (i > 0 || path.size() == 1) pieces_.push_back({{low.x, low.y, high.x, high.y}, row});
    }
  }

  void check_pieces() {
    std::ranges::stable_sort(pieces_, {}, &Piece::ends);
    pieces_.erase(std::ranges::unique(pieces_, {}, &Piece::ends).begin(), pieces_.end());
    std::vector<Point> ends;
    for (const auto& [at, row] : pieces_) ends.insert(ends.end(), {{at[0], at[1]}, {at[2], at[3]}});
    if (const Arrangement all(ends); all.is_plane && all.ends_on_edges.empty()) return;
    BoxTree(boxes_of(ends, 2)).for_each_pair([&](Index i, Index j) {
      if (!meet_improperly(ends, i, j)) return;
      const bool cross = contact_of(ends, i, j) == Contact::crossing;
      findings_.add(fault(Verdict::broken, cross ? "crossing" : "unsplit",
                          cross ? "the paths of segments {} and {} cross"
                                : "the paths of segments {} and {} touch where one has no point",
                          {pieces_[i].row, pieces_[j].row}, Evidence::points,
                          from_touching(ends, i, j, true)));
    });
  }

  Points ends_;
  std::optional<double> step_;
  double slack_;
  double width_;
  std::vector<Piece> pieces_;
  Findings findings_;
};

}  // namespace

Judgement noding(Points ends, std::optional<double> step,
                 const std::vector<std::vector<Point>>& paths) {
  return NodingCheck(ends, step).run(paths);
}

}  // namespace cocirc::detail::judges
