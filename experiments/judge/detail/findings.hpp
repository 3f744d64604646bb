#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// What a fault leaves of the answer's form.
enum class Form : std::uint8_t {
  /// A `broken` answer is not well-formed, however small the fault, and a `wrong` one is.
  by_verdict,
  /// Well-formed though `broken`, as with a flat triangle.
  intact,
  /// Well-formed while the fault is within the tolerance, as with a site dropped beside its twin.
  intact_if_tiny,
};

/// A judgement whose message has each "{}" replaced by the next witness. Without a size it is
/// gross. A size that is a tie claims that libraries differ on the case by convention.
Judgement fault(Verdict verdict, std::string_view invariant, std::string_view message,
                std::vector<Index> witness = {}, Evidence evidence = Evidence::points,
                std::optional<Size> size = {}, Form form = Form::by_verdict);

/// For a question whose rules settle the degenerate case: a wrong answer to that has no size.
inline std::optional<Size> settled(std::optional<Size> size) {
  return size && size->is_tie ? std::nullopt : size;
}

/// Gives a faulty judgement the area of its region, and the true one.
Judgement with_areas(Judgement judgement, Real area, Real true_area);

/// A number from an answer, for a message.
std::string index_text(Index index);

/// What ends the message of one fault among several alike.
std::string worst_of(std::size_t count);

/// Counts the faults that it is told, and keeps the worst: one that spoils the form before other
/// gross ones, those before the rest, and then the largest.
class Findings {
 public:
  void add(Judgement judgement);
  /// An invariant that fails only because of faults already added.
  void imply(std::string invariant) { implied_.push_back(std::move(invariant)); }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] bool any() const { return count_ > 0; }
  [[nodiscard]] bool only_ties() const { return sizes_.least <= Harm::tie; }
  [[nodiscard]] Judgement result() const;

 private:
  Judgement worst_;
  Verdict verdict_ = Verdict::correct;
  FaultSizes sizes_;
  double size_ = 0;
  std::size_t count_ = 0;
  std::vector<std::pair<std::string, std::size_t>> counts_;
  std::vector<std::string> implied_;
};

}  // namespace cocirc::detail
