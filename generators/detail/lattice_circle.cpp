#include <array>
#include <cmath>
#include <string>
#include <unordered_map>
#include <utility>

#include <cocirc/generators/detail/lattice_circle.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

using Gaussian = Vec2<std::int64_t>;

Gaussian times(Gaussian a, Gaussian b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }

/// A point's number is read in mixed radix, a digit a table. Merging small tables into one of their
/// products keeps the numbering, and saves a division for each.
void append_digit(std::vector<std::vector<Gaussian>>& tables, std::vector<Gaussian> factors) {
  constexpr std::size_t largest_table = 512;
  if (tables.empty() || tables.back().size() * factors.size() > largest_table) {
    tables.push_back(std::move(factors));
    return;
  }
  const std::vector<Gaussian> lower = std::exchange(tables.back(), {});
  for (const Gaussian factor : factors) {
    for (const Gaussian other : lower) tables.back().push_back(times(other, factor));
  }
}

/// A factor of each prime 1 mod 4 up to 149.
constexpr std::array<Gaussian, 16> split_primes{{{2, 1},
                                                 {3, 2},
                                                 {4, 1},
                                                 {5, 2},
                                                 {6, 1},
                                                 {5, 4},
                                                 {7, 2},
                                                 {6, 5},
                                                 {8, 3},
                                                 {8, 5},
                                                 {9, 4},
                                                 {10, 1},
                                                 {10, 3},
                                                 {8, 7},
                                                 {11, 4},
                                                 {10, 7}}};

/// Raising an exponent from e to e + 1 multiplies the points by (e + 2) / (e + 1), which is about
/// 2^(1 / weight); p^weight is thus the price of doubling them.
double price(std::uint64_t prime, int exponent) {
  double cost = 1;
  const double root = std::sqrt(std::sqrt(static_cast<double>(prime)));
  for (int quarters = 0; quarters < 4 + 3 * exponent; ++quarters) cost *= root;
  return cost;
}

}  // namespace

LatticeCircle::LatticeCircle(int bits, bool whole_radius) {
  const int step = whole_radius ? 2 : 1;
  Unsigned128 room = (Unsigned128{1} << (2 * bits)) - 1;
  std::array<int, split_primes.size()> exponents{};
  const auto prime = [](std::size_t i) {
    const auto [a, b] = split_primes[i];
    return static_cast<std::uint64_t>(a * a + b * b);
  };
  const auto growth = [&](std::size_t i) { return whole_radius ? prime(i) * prime(i) : prime(i); };
  while (growth(0) <= room) {
    std::size_t best = 0;
    for (std::size_t i = 1; i < exponents.size() && growth(i) <= room; ++i) {
      if (price(prime(i), exponents[i]) < price(prime(best), exponents[best])) best = i;
    }
    exponents[best] += step;
    room /= growth(best);
  }

  for (std::size_t i = 0; i < exponents.size() && exponents[i] > 0; ++i) {
    const Gaussian factor = split_primes[i];
    std::vector<Gaussian> choices;
    for (int plain = 0; plain <= exponents[i]; ++plain) {
      Gaussian product{1, 0};
      for (int k = 0; k < exponents[i]; ++k) {
        product = times(product, k < plain ? factor : Gaussian{factor.x, -factor.y});
      }
      choices.push_back(product);
    }
    count_ *= choices.size();
    append_digit(choices_, std::move(choices));
  }
}

Point LatticeCircle::point(std::uint64_t number) const {
  constexpr std::array<Gaussian, 4> units{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  Gaussian product = units[number % 4];
  number /= 4;
  for (const std::vector<Gaussian>& choices : choices_) {
    product = times(product, choices[number % choices.size()]);
    number /= choices.size();
  }
  return {static_cast<double>(product.x), static_cast<double>(product.y)};
}

std::vector<Point> LatticeCircle::sample(std::size_t wanted, Random& random) const {
  if (wanted > count_) {
    throw InputError("a circle of this many bits has " + std::to_string(count_) +
                     " exact points, not " + std::to_string(wanted));
  }
  // The first steps of a Fisher-Yates shuffle, storing only the entries that have moved.
  std::unordered_map<std::uint64_t, std::uint64_t> moved(wanted);
  const auto entry = [&](std::uint64_t i) {
    const auto found = moved.find(i);
    return found == moved.end() ? i : found->second;
  };
  std::vector<Point> points;
  points.reserve(wanted);
  for (std::uint64_t i = 0; i < wanted; ++i) {
    const std::uint64_t chosen = i + random.below(count_ - i);
    points.push_back(point(entry(chosen)));
    moved[chosen] = entry(i);
  }
  return points;
}

double LatticeCircle::radius() const {
  const auto [x, y] = point(0);
  return std::sqrt(x * x + y * y);
}

}  // namespace cocirc::detail
