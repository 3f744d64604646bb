#pragma once

#include <functional>
#include <vector>

#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

/// A sum of directed edges between numbered points. That of triangles, less the boundary of what
/// they should cover, is nothing if they cover it once.
class EdgeSum {
 public:
  struct Term {
    /// The lower number first.
    Pair ends;
    int count;
  };

  void add(Index from, Index to, int count = 1) {
    if (from != to)
      terms_.push_back(from < to ? Term{{from, to}, count} : Term{{to, from}, -count});
  }

  void add(const Triangle& triangle) {
    for (std::size_t k = 0; k < 3; ++k) add(triangle[k], triangle[(k + 1) % 3]);
  }

  /// Those that do not cancel, in order.
  [[nodiscard]] std::vector<Term> rest() &&;

 private:
  std::vector<Term> terms_;
};

/// Splits each edge of such a rest at the ends of the others that lie on it, so that it can cancel
/// in pieces. may_split(edge, a corner on it) can refuse.
std::vector<EdgeSum::Term> split_at_corners(Points at, const std::vector<EdgeSum::Term>& rest,
                                            const std::function<bool(Pair, Index)>& may_split);

/// Exactly: whether counter-clockwise triangles overlap, given their rest with every edge split.
bool covers_twice(Points at, const std::vector<EdgeSum::Term>& rest);

/// Overlaps are counted again.
Real area_covered(Points at, std::span<const Triangle> triangles);

/// A connected part of such a rest: it goes round a hole, or round an area that is covered too
/// often.
struct CoverFault {
  Pair edge;
  bool is_hole;
  /// Its width, so that a flat triangle hides no hole, and a flat hole is small.
  Size size;
  std::vector<Point> corners;
};

std::vector<CoverFault> cover_faults(Points at, const std::vector<EdgeSum::Term>& rest);

}  // namespace cocirc::detail
