#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <tuple>
#include <utility>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/detail/site_sort.hpp>
#include <cocirc/algorithms/detail/spatial_order.hpp>
#include <cocirc/kernels/detail/random.hpp>

namespace cocirc::detail {
namespace {

/// Square cells over a box, 2^bits on its longer side.
class Lattice {
 public:
  Lattice(const Box& box, unsigned bits) : low_(box.low), last_cell_((1U << bits) - 1) {
    // Halving keeps the extent finite; scaling up keeps its reciprocal so.
    const double half = std::max(box.high.x / 2 - box.low.x / 2, box.high.y / 2 - box.low.y / 2);
    before_ = half > 1 ? 0.5 : 1;
    after_ = half < 0x1p-900 ? 0x1p200 : 1;
    const Point extent = from_low(box.high);
    scale_ = extent == Point{0, 0}
                 ? 0
                 : std::ldexp(1.0, static_cast<int>(bits)) / std::max(extent.x, extent.y);
  }

  [[nodiscard]] Vec2<std::uint32_t> cell_of(Point p) const {
    const Point offset = from_low(p);
    return {std::min(static_cast<std::uint32_t>(offset.x * scale_), last_cell_),
            std::min(static_cast<std::uint32_t>(offset.y * scale_), last_cell_)};
  }

 private:
  [[nodiscard]] Point from_low(Point p) const {
    return {(p.x * before_ - low_.x * before_) * after_,
            (p.y * before_ - low_.y * before_) * after_};
  }

  Point low_;
  std::uint32_t last_cell_;
  double before_;
  double after_;
  double scale_;
};

constexpr unsigned hilbert_bits = 14;
constexpr std::uint32_t place_mask = (1U << (2 * hilbert_bits)) - 1;

/// For a state (bit 0: axes swapped, bit 1: both mirrored) and 5 bits of x and of y: the next 10
/// bits of the position along the curve, above the next state.
constexpr auto hilbert_steps = [] {
  std::array<std::uint16_t, 4096> table{};
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    unsigned state = entry >> 10U;
    unsigned position = 0;
    for (unsigned bit = 5; bit-- > 0;) {
      unsigned x = ((entry >> (5 + bit)) ^ (state >> 1U)) & 1U;
      unsigned y = ((entry >> bit) ^ (state >> 1U)) & 1U;
      if ((state & 1U) != 0) std::swap(x, y);
      position = 4 * position + ((3 * x) ^ y);
      if (y == 0) state ^= 1 + 2 * x;
    }
    table[entry] = static_cast<std::uint16_t>(position << 2U | state);
  }
  return table;
}();

std::uint32_t hilbert_key(Vec2<std::uint32_t> cell) {
  std::uint32_t key = 0;
  std::uint32_t state = 0;
  for (const unsigned shift : {10U, 5U, 0U}) {
    const std::uint32_t x = (2 * cell.x >> shift) & 31U;
    const std::uint32_t y = (2 * cell.y >> shift) & 31U;
    const std::uint32_t step = hilbert_steps[state << 10U | x << 5U | y];
    key = key << 10U | step >> 2U;
    state = step & 3U;
  }
  return key >> 2U;
}

std::uint32_t morton_key(Vec2<std::uint32_t> cell, unsigned bits) {
  std::uint32_t key = 0;
  while (bits-- > 0) key = key << 2U | ((cell.y >> bits) & 1U) << 1U | ((cell.x >> bits) & 1U);
  return key;
}

/// 0 for the last round, which takes 7 points in 8; 1 for the one before, and so on.
unsigned rounds_from_last(Point p) {
  const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value + 0.0); };
  return static_cast<unsigned>(std::countr_zero(scramble(scramble(bits(p.x)) + bits(p.y)))) / 3;
}

template <class Points>
Box bounds_of(const Points& points, const auto& point_of) {
  Box box{point_of(points.front()), point_of(points.front())};
  for (const auto& item : points) box.include(point_of(item));
  return box;
}

/// Sorts by coordinates, and marks each repeat with no_index.
void sort_and_mark_repeats(std::span<Site> run) {
  std::ranges::sort(run, {}, [](const Site& s) { return std::tuple(s.at.x, s.at.y, s.row); });
  for (std::size_t i = 1; i < run.size(); ++i) {
    if (run[i].at == run[i - 1].at) run[i].row = no_index;
  }
}

/// Calls visit(run) for each run of two or more sites with one place.
template <class Visit>
void for_each_run(std::span<Site> sites, const Visit& visit) {
  for (std::size_t first = 0, last = 0; first < sites.size(); first = last) {
    for (last = first + 1; last < sites.size() && sites[last].place == sites[first].place;) ++last;
    if (last - first > 1) visit(sites.subspan(first, last - first));
  }
}

template <class Key>
std::vector<Site> sorted_by(std::span<const Point> points, const Key& key) {
  std::vector<std::uint32_t> keys = large_vector<std::uint32_t>(points.size());
  std::ranges::transform(points, keys.begin(), key);
  return sites_by_key(points, keys);
}

/// A crowded cell gets a curve of its own. Each level divides the extent by 2^14.
void refine(std::span<Site> run) {
  const Box box = bounds_of(run, [](const Site& site) { return site.at; });
  if (run.size() <= 8 || box.low == box.high) {
    sort_and_mark_repeats(run);
    return;
  }
  const Lattice lattice(box, hilbert_bits);
  std::vector<Point> points(run.size());
  std::ranges::transform(run, points.begin(), &Site::at);
  std::vector<Site> sorted =
      sorted_by(points, [&](Point p) { return hilbert_key(lattice.cell_of(p)); });
  for (Site& site : sorted) site.row = run[site.row].row;
  for_each_run(sorted, refine);
  for (std::size_t i = 0; i < run.size(); ++i) run[i] = {sorted[i].at, sorted[i].row, run[i].place};
}

}  // namespace

BiasedOrder::BiasedOrder(std::span<const Point> points) {
  require_usable(points);
  if (points.empty()) return;
  const Lattice lattice(bounds_of(points, std::identity()), hilbert_bits);
  const auto first_round = static_cast<unsigned>(std::bit_width(points.size() / 8)) / 3;
  sites = sorted_by(points, [&](Point p) {
    const unsigned round = first_round - std::min(rounds_from_last(p), first_round);
    return round << (2 * hilbert_bits) | hilbert_key(lattice.cell_of(p));
  });
  for_each_run(sites, refine);
  std::size_t distinct = 0;
  for (const Site& site : sites) {
    if (site.row != no_index) sites[distinct++] = {site.at, site.row, site.place & place_mask};
  }
  sites.resize(distinct);
}

BucketOrder::BucketOrder(std::span<const Point> points) : parent_row(points.size()) {
  require_usable(points);
  if (points.empty()) return;
  const auto depth = static_cast<unsigned>(std::bit_width(points.size())) / 2;
  const Lattice lattice(bounds_of(points, std::identity()), depth);
  std::vector<Site> by_bucket =
      sorted_by(points, [&](Point p) { return morton_key(lattice.cell_of(p), depth); });
  for_each_run(by_bucket, sort_and_mark_repeats);

  // A node stands for the first site below it. Level depth + 1 takes the rest of each bucket.
  std::vector<std::vector<Site>> levels(depth + 2);
  std::vector<Index> standing_for(depth + 2, by_bucket.front().row);
  for (std::size_t i = 0; i < by_bucket.size(); ++i) {
    const Site& site = by_bucket[i];
    if (site.row == no_index) continue;
    const unsigned level =
        i == 0
            ? 0
            : depth + 1 -
                  static_cast<unsigned>(std::bit_width(site.place ^ by_bucket[i - 1].place) + 1) /
                      2;
    parent_row[site.row] = standing_for[std::max(level, 1U) - 1];
    std::fill(standing_for.begin() + level, standing_for.end(), site.row);
    levels[level].push_back(site);
  }
  for (const std::vector<Site>& level : levels)
    sites.insert(sites.end(), level.begin(), level.end());
}

std::vector<Index> BucketOrder::parents() const {
  std::vector<Index> position(parent_row.size());
  for (Index i = 0; i < sites.size(); ++i) position[sites[i].row] = i;
  std::vector<Index> parents(sites.size());
  for (Index i = 0; i < sites.size(); ++i) parents[i] = position[parent_row[sites[i].row]];
  return parents;
}

}  // namespace cocirc::detail
