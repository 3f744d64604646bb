#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cocirc/experiments/measure/views.hpp>
#include <cocirc/kernels/point.hpp>

namespace cocirc {

enum class Verdict : std::uint8_t {
  correct,      ///< the exact combinatorial answer
  wrong,        ///< well-formed, but not the exact answer
  broken,       ///< a topology failure
  aborted,      ///< the method met an impossible state, or the program reported an error
  looped,       ///< step budget or time limit spent
  crashed,      ///< the process died
  unsupported,  ///< an outside program declined input outside its contract: not a failure
};

std::string_view name_of(Verdict verdict);

/// Throws InputError for an unknown name.
Verdict verdict_named(std::string_view name);

constexpr bool is_failure(Verdict verdict) {
  return verdict != Verdict::correct && verdict != Verdict::unsupported;
}

/// How much the worst fault of an answer matters.
enum class Harm : std::uint8_t {
  none,   ///< the exact answer, with any coordinates within the tolerance
  tie,    ///< well-formed, and differs only by a convention for an exact degeneracy
  tiny,   ///< well-formed, and every fault has a size within the tolerance
  gross,  ///< no answer, one that is not well-formed, or a fault beyond the tolerance
};

std::string_view name_of(Harm harm);

/// Throws InputError for an unknown name.
Harm harm_named(std::string_view name);

/// What to draw through a witness: the circle of its first three points, or the line of two.
/// With `query`, the witnesses number queries and not rows.
enum class Evidence : std::uint8_t { points, line, circle, query };

namespace detail {

/// What it takes to grade an answer's faults under any tolerance.
struct FaultSizes {
  struct Sized {
    double share;
    double distance;
    /// Beyond the tolerance, it leaves the answer not well-formed.
    bool is_structural;
  };

  /// The harm under the widest tolerance.
  Harm least = Harm::none;
  bool is_malformed = false;
  /// Those that are larger than rounding.
  std::vector<Sized> sized = {};
};

}  // namespace detail

/// The grade of an answer on the sites that it says it used in place of the given ones.
struct OnMovedSites {
  Verdict verdict;
  Harm harm;
  bool well_formed;
  /// The farthest that a site was moved.
  double distance;
};

/// The verdict is that of the gravest fault. The message and the witness are those of the worst.
struct Judgement {
  Verdict verdict = Verdict::correct;
  /// A short fixed name for what does not hold, such as "empty-circle".
  std::string invariant = {};
  std::string message = {};
  /// The input rows at fault.
  std::vector<Index> witness = {};
  Evidence evidence = Evidence::points;
  /// To first order, how far one of the witnesses must move to mend this fault, in ulps of their
  /// largest coordinate.
  std::optional<double> ulps = {};
  /// Whether the counts alone, by Euler's relation and bounds, give the failure away.
  bool caught_by_euler = false;
  /// Other invariants that the answer violates.
  std::vector<std::string> also_violated = {};
  Harm harm = Harm::none;
  /// The least tolerance that holds every fault: the largest move as a share of the extent of the
  /// items involved, where a move of up to 64 ulps counts as 0. Nothing if a fault has no size, or
  /// there is none.
  std::optional<double> size = {};
  /// How many were found of each invariant.
  std::vector<std::pair<std::string, std::size_t>> faults = {};
  /// If the answer has constructed points: the largest distance of one from the correctly rounded
  /// true point, in ulps of that. Infinite if a finite point is given as not finite.
  std::optional<double> error_ulps = {};
  /// Whether the answer is a structure of its kind on the given input. Nothing without an answer.
  std::optional<bool> well_formed = true;
  /// The size of the worst fault, in the units of the input.
  std::optional<double> distance = {};
  /// For a faulty region: the area that it covers, overlaps counted again, and the true one.
  std::optional<double> area = {};
  std::optional<double> true_area = {};
  std::optional<OnMovedSites> on_moved_sites = {};
  detail::FaultSizes sizes = {};
};

namespace detail {
inline constexpr std::array<std::string_view, 7> verdict_names{
    "correct", "wrong", "broken", "aborted", "looped", "crashed", "unsupported"};
inline constexpr std::array<std::string_view, 4> harm_names{"none", "tie", "tiny", "gross"};
inline constexpr double usual_tolerance = 1e-6;
}  // namespace detail

}  // namespace cocirc
