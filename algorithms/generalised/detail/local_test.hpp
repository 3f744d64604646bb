#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

#include <cocirc/algorithms/generalised/detail/sampled_mesh.hpp>
#include <cocirc/kernels/double.hpp>

// An approximate edge between segments A and B is a true one if some disc through a sample of
// each meets no other segment: shrinking it gives an empty circle that touches both. The search
// walks the discs of the edge's vertices from its start, then bisects between the last two.

namespace cocirc::detail {

enum class LocalRule : std::uint8_t {
  /// A disc is tried against every segment that could meet it.
  all_segments,
  /// As published: against the two segments at the edge's ends; and if those are one segment, the
  /// edge is taken for true unless that passes between A and B.
  published,
};

/// A disc through the ends of a side, and the segments that it meets before and after that side.
struct TrialDisc {
  Index side;
  double lean;
  Pair met{no_index, no_index};

  [[nodiscard]] bool meets(std::size_t end) const { return met[end] != no_index; }
};

template <Kernel K>
class LocalTest {
 public:
  /// Both ends of the chain must be finite.
  LocalTest(const SampledMesh<K>& samples, std::span<const Index> portals, LocalRule rule)
      : samples_(samples),
        mesh_(samples.mesh),
        portals_(portals),
        rule_(rule),
        ends_{samples.owner(mesh_.apex(portals.front())),
              samples.owner(mesh_.apex(mesh_.across(portals.back())))} {}

  /// The segments at the start and at the end.
  [[nodiscard]] Pair ends() const { return ends_; }

  /// The disc at which the search failed; nothing if the edge is true.
  [[nodiscard]] std::optional<TrialDisc> offending_disc() const {
    if (rule_ == LocalRule::published && ends_[0] == ends_[1]) return three_segments();
    if (rule_ == LocalRule::all_segments && middle_disc_is_free()) return std::nullopt;
    TrialDisc disc = tried(portals_[0], lean_of(portals_[0], portals_[0]));
    if (!disc.meets(0))
      disc.met[0] = ends_[0];  // its circle passes through that sample, but for rounding
    for (std::size_t k = 0; !disc.meets(1); ++k) {
      const Index side = portals_[k];
      disc = tried(side, lean_of(side, mesh_.across(side)));
      if (k + 1 == portals_.size() && !disc.meets(1)) disc.met[1] = ends_[1];
      if (!disc.meets(0)) return disc.meets(1) ? bisect(disc, lean_of(side, side)) : std::nullopt;
    }
    return disc;
  }

  /// The parameter of the point on a segment's line that is nearest to the disc's centre.
  [[nodiscard]] double foot_on(Index segment, const TrialDisc& disc) const {
    if (!std::isfinite(disc.lean)) return 0;
    const auto number = static_cast<double>(segment);
    return samples_.kernel.value_on(DiscAgainstLine<DiscPart::foot>(), at(mesh_.from(disc.side)),
                                    at(mesh_.to(disc.side)), Point{number, 0}, Point{number, 1},
                                    disc.lean);
  }

 private:
  [[nodiscard]] Point at(Index corner) const {
    if (corner == mesh_.ghost) throw Aborted("a chain of triangles reaches infinity");
    return samples_.sites[corner].at;
  }

  /// Of the disc through the ends of `side` and the apex of `apex_of`.
  [[nodiscard]] double lean_of(Index side, Index apex_of) const {
    return samples_.kernel.value_on(LeanThrough(), at(mesh_.from(side)), at(mesh_.to(side)),
                                    at(mesh_.apex(apex_of)));
  }

  /// Settles most edges at once. Any disc would do, so choosing it in doubles affects speed alone.
  [[nodiscard]] bool middle_disc_is_free() const {
    const Index side = portals_[portals_.size() / 2];
    const SampleKernel rough(DoubleKernel(), samples_.kernel.ends);
    const auto lean = [&](Index apex_of) {
      return rough.value_on(LeanThrough(), at(mesh_.from(side)), at(mesh_.to(side)),
                            at(mesh_.apex(apex_of)));
    };
    const TrialDisc disc = tried(side, lean(side) / 2 + lean(mesh_.across(side)) / 2);
    return !disc.meets(0) && !disc.meets(1);
  }

  [[nodiscard]] std::optional<TrialDisc> bisect(TrialDisc disc, double start) const {
    for (double end = disc.lean; disc.meets(0) != disc.meets(1);) {
      const double middle = start / 2 + end / 2;
      const bool is_between = middle < start && middle > end;
      if (!is_between) return disc;
      disc = tried(disc.side, middle);
      (disc.meets(0) ? start : end) = middle;
    }
    return disc.meets(0) ? std::optional(disc) : std::nullopt;
  }

  [[nodiscard]] std::optional<TrialDisc> three_segments() const {
    const Point a = at(mesh_.from(portals_[0]));
    const Point b = at(mesh_.to(portals_[0]));
    const Point c{static_cast<double>(ends_[0]), 0};
    const Point d{c.x, 1};
    const auto turn = [&](Point p, Point q, Point r) {
      return samples_.kernel.sign(orientation, p, q, r);
    };
    if (turn(a, b, c) == turn(a, b, d) || turn(c, d, a) == turn(c, d, b)) return std::nullopt;
    return TrialDisc{
        portals_[0],
        lean_of(portals_[0], portals_[0]) / 2 + lean_of(portals_[0], mesh_.across(portals_[0])) / 2,
        ends_};
  }

  /// Positive if the piece from c to d enters the disc, zero if it only touches it.
  [[nodiscard]] Sign reach_into(const TrialDisc& disc, Point c, Point d) const {
    ++samples_.disc_tests;
    const Point a = at(mesh_.from(disc.side));
    const Point b = at(mesh_.to(disc.side));
    const auto sign = [&](auto part, Point from, Point to) {
      return samples_.kernel.sign_on(part, a, b, from, to, disc.lean);
    };
    const auto depth_of = [&](Point p) {
      return p == a || p == b ? Sign::zero : -sign(DiscAgainstLine<DiscPart::power>(), p, p);
    };
    const Sign at_ends = c == d ? depth_of(c) : std::max(depth_of(c), depth_of(d));
    if (at_ends == Sign::positive || c == d) return at_ends;
    const bool dips = sign(DiscAgainstLine<DiscPart::slope>(), c, d) == Sign::negative &&
                      sign(DiscAgainstLine<DiscPart::slope>(), d, c) == Sign::negative;
    return dips ? std::max(at_ends, sign(DiscAgainstLine<DiscPart::discriminant>(), c, d))
                : at_ends;
  }

  [[nodiscard]] TrialDisc tried(Index side, double lean) const {
    TrialDisc disc{side, lean};
    if (!std::isfinite(lean)) return {side, lean, ends_};
    for (std::size_t end = 0; end < 2; ++end) {
      const auto number = static_cast<double>(ends_[end]);
      if (rule_ == LocalRule::all_segments) {
        disc.met[end] = first_met(disc, end == 0 ? side : mesh_.across(side));
      } else if (reach_into(disc, {number, 0}, {number, 1}) != Sign::negative) {
        disc.met[end] = ends_[end];
      }
    }
    return disc;
  }

  /// Floods the triangles that the disc enters on one side of its chord, but never through A or B.
  /// If every piece between samples is a side of a triangle, that finds any segment in the way.
  [[nodiscard]] Index first_met(const TrialDisc& disc, Index entry) const {
    const Pair own{samples_.owner(mesh_.from(disc.side)), samples_.owner(mesh_.to(disc.side))};
    const auto is_foreign = [&](Index corner) {
      return samples_.owner(corner) != own[0] && samples_.owner(corner) != own[1];
    };
    std::vector<Index> entries{entry};
    for (std::size_t i = 0; i < entries.size(); ++i) {
      const Index apex = mesh_.apex(entries[i]);
      if (apex == mesh_.ghost) continue;
      if (is_foreign(apex) && reach_into(disc, at(apex), at(apex)) != Sign::negative)
        return samples_.owner(apex);
      for (const Index side : {Mesh::next(entries[i]), Mesh::previous(entries[i])}) {
        const Index from = mesh_.from(side);
        const bool is_piece = samples_.owner(from) == samples_.owner(mesh_.to(side));
        if (is_piece && !is_foreign(from)) continue;
        const Sign reach = reach_into(disc, at(from), at(mesh_.to(side)));
        if (is_piece && reach != Sign::negative) return samples_.owner(from);
        const auto is_same_triangle = [&](Index other) {
          return Mesh::triangle_of(other) == mesh_.beyond(side);
        };
        if (reach == Sign::positive && std::ranges::none_of(entries, is_same_triangle))
          entries.push_back(mesh_.across(side));
      }
    }
    return no_index;
  }

  const SampledMesh<K>& samples_;
  const Mesh& mesh_;
  std::span<const Index> portals_;
  LocalRule rule_;
  Pair ends_;
};

}  // namespace cocirc::detail
