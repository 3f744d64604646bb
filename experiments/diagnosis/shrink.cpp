#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/oddity.hpp>
#include <cocirc/experiments/diagnosis/shrink.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Rows, or their groups, and then queries, numbered as one list, in rising order.
using Selection = std::vector<std::size_t>;

class Shrinker {
 public:
  Shrinker(const Contestant& contestant, const Schema& schema, const Judgement& judgement,
           const Shrinking& how)
      : contestant_(contestant),
        bug_(judgement),
        how_(how),
        schema_(schema),
        least_size_(judgement.harm == Harm::gross ? std::min(judgement.size.value_or(0), 0.01) / 4
                                                  : 0) {}

  Shrunk run(const Input& input) {
    farthest_move_ = extent_of(input);
    domain_ = contestant_.is_subject() ? contestant_.problem().domain_of(input)
                                       : contestant_.method().domain;
    Input best = selected(input, remove_runs(input, everything_in(input)));
    // Which minimum is reached depends on the way there, so try others, short cuts too. They get at
    // most half the time.
    const Deadline for_restarts(how_.deadline.left() / 2);
    for (unsigned restart = 0;
         restart < how_.restarts && everything_in(best).size() > small_enough &&
         !for_restarts.has_passed();
         ++restart) {
      const std::size_t size = everything_in(best).size();
      Selection start = sample(input, 4 + random_.below(4 * size));
      if (!fails(selected(input, start))) continue;
      random_.shuffle(start);
      const Selection other = remove_runs(input, start);
      if (other.size() < size) best = selected(input, other);
    }
    while (true) {
      remove_parts(best);
      shorten_numbers(best);
      // A gross fault keeps its size as far as it can, but no row stays for that alone.
      const double least_size = std::exchange(least_size_, 0);
      const Selection needed = remove_runs(best, everything_in(best));
      least_size_ = least_size;
      if (needed == everything_in(best)) return {best, runs_, !is_cut_short_};
      best = selected(best, needed);
    }
  }

 private:
  static constexpr std::size_t small_enough = 5;

  [[nodiscard]] Selection everything_in(const Input& input) const {
    Selection all(input.items.size() / schema_.group + input.queries.size());
    std::iota(all.begin(), all.end(), std::size_t{0});
    return all;
  }

  [[nodiscard]] Input selected(const Input& input, const Selection& selection) const {
    const std::size_t groups = input.items.size() / schema_.group;
    const auto first_query = std::ranges::lower_bound(selection, groups);
    Selection queries(first_query, selection.end());
    for (std::size_t& query : queries) query -= groups;
    return {schema_.subset(input.items, {selection.begin(), first_query}),
            point_rows.subset(input.queries, queries),
            input.options,
            1,
            input.tolerance,
            input.accuracy};
  }

  bool is_out_of_time() { return is_cut_short_ = is_cut_short_ || how_.deadline.has_passed(); }

  bool fails(const Input& input) {
    if (is_out_of_time() || !how_.contract.broken_by(input, schema_).empty() ||
        !contestant_.problem().accepts(input, domain_))
      return false;
    ++runs_;
    const std::optional<Judgement> judgement = contestant_.showing(bug_, input);
    const bool does = judgement && judgement->size.value_or(HUGE_VAL) >= least_size_;
    if (does) fewest_rows_ = std::min(fewest_rows_, input.items.size());
    progress_.show([&] {
      return fmt::format("Shrinking: {} runs{}", runs_,
                         fewest_rows_ < SIZE_MAX ? fmt::format(", {} rows", fewest_rows_) : "");
    });
    return does;
  }

  static Selection in_order(Selection selection) {
    std::ranges::sort(selection);
    return selection;
  }

  /// Delta debugging: removes runs of the selection, halving their length down to single entries,
  /// and ends after a whole pass in which no single one can go.
  Selection remove_runs(const Input& input, Selection kept) {
    for (std::size_t length = std::max<std::size_t>(kept.size() / 2, 1);;) {
      const std::size_t before = kept.size();
      for (std::size_t end = kept.size(); end > 0 && !is_out_of_time();
           end -= std::min(end, length)) {
        Selection rest(kept.data(), kept.data() + end - std::min(end, length));
        rest.insert(rest.end(), kept.data() + end, kept.data() + kept.size());
        if (fails(selected(input, in_order(rest)))) kept = rest;
      }
      if (length == 1 && kept.size() == before) return in_order(kept);
      length = std::max<std::size_t>(std::min(length, kept.size()) / 2, 1);
    }
  }

  /// A valid polygon cannot lose a ring row by row. Whole polygons go first, then single rings.
  void remove_parts(Input& input) {
    for (std::size_t depth = 1; depth <= schema_.labels(); ++depth) {
      for (std::size_t end = input.items.size(), first = end; first-- > 0 && !is_out_of_time();) {
        if (!schema_.starts_part(input.items, first, depth)) continue;
        Selection rest = everything_in(input);
        std::erase_if(rest, [&](std::size_t row) { return row >= first && row < end; });
        if (const Input fewer = selected(input, rest); fails(fewer)) input = fewer;
        end = first;
      }
    }
  }

  /// Rows at random, or those nearest to one at random.
  Selection sample(const Input& input, std::size_t count) {
    Selection all = everything_in(input);
    count = std::min(count, all.size());
    const auto point = [&](std::size_t i) {
      const std::size_t groups = input.items.size() / schema_.group;
      return i < groups ? input.points()[i * schema_.group * input.items.points_in_row()]
                        : input.queries.points[i - groups];
    };
    if (random_.below(2) == 0) {
      const Point centre = point(random_.below(all.size()));
      const auto reach = [&](std::size_t i) {
        return std::pair(squared_length(point(i) - centre), i);
      };
      std::ranges::nth_element(all, all.begin() + static_cast<std::ptrdiff_t>(count - 1), {},
                               reach);
    } else {
      for (std::size_t i = 0; i < count; ++i)
        std::swap(all[i], all[i + random_.below(all.size() - i)]);
    }
    all.resize(count);
    return in_order(all);
  }

  /// Ever more digits; or among floats, whose decimals are long, ever more bits.
  [[nodiscard]] std::vector<double> shorter_than(double value) const {
    std::vector<double> shorter;
    for (int digits = 0; digits < 17; ++digits) {
      const double unit = std::ldexp(1, std::ilogb(value) + 1 - 2 * digits);
      const double rounded =
          digits == 0 ? 0
                      : (how_.contract.wants_floats()
                             ? std::round(value / unit) * unit
                             : parse_number(fmt::format("{:.{}g}", value, digits)).value_or(value));
      if (rounded == value || !std::isfinite(rounded)) break;
      // A survey point is not to become the origin.
      if (std::abs(rounded - value) <= farthest_move_ &&
          shortest_decimal(rounded).size() < shortest_decimal(value).size() &&
          std::ranges::count(shorter, rounded) == 0)
        shorter.push_back(rounded);
    }
    return shorter;
  }

  /// In all the places where the value occurs at once, since equal coordinates are often the point
  /// of a case. The input gets no odder for it.
  bool shorten(Input& input, double value) {
    const Oddity oddest = std::max(oddity_of(input, schema_), Oddity::long_digits);
    for (const double rounded : shorter_than(value)) {
      const Input changed = with_numbers(
          input, schema_, [&](double number) { return number == value ? rounded : number; });
      if ((changed.items == input.items && changed.queries == input.queries) ||
          oddity_of(changed, schema_) > oddest || !fails(changed))
        continue;
      input = changed;
      return true;
    }
    return false;
  }

  void shorten_numbers(Input& input) {
    for (bool changed = true; std::exchange(changed, false);) {
      for (Rows Input::* rows : {&Input::items, &Input::queries}) {
        for (std::size_t i = 0; i < (input.*rows).size() * (input.*rows).width && !is_out_of_time();
             ++i)
          changed |=
              shorten(input, (input.*rows).at(i / (input.*rows).width, i % (input.*rows).width));
      }
    }
  }

  const Contestant& contestant_;
  Bug bug_;
  const Shrinking& how_;
  Schema schema_;
  double least_size_;
  double farthest_move_ = 0;
  Random random_{1};
  std::uint64_t runs_ = 0;
  std::size_t fewest_rows_ = SIZE_MAX;
  std::size_t domain_ = widest_domain;
  bool is_cut_short_ = false;
  ProgressLine progress_;
};

}  // namespace

Shrunk shrink(const Contestant& contestant, const Input& input, const Judgement& judgement,
              const Shrinking& how) {
  return Shrinker(contestant, contestant.problem().schema_of(input), judgement, how).run(input);
}

unsigned usual_restarts(const Contestant& contestant) {
  return contestant.is_subject() ? 40 : 20'000;
}

}  // namespace cocirc::detail
