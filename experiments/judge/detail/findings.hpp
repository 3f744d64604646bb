#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cocirc/experiments/judge/grading.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

/// A judgement whose message has each "{}" replaced by the next witness. Without a size it is
/// gross.
Judgement fault(Verdict verdict, std::string_view invariant, std::string_view message,
                std::vector<Index> witness = {}, Evidence evidence = Evidence::points,
                std::optional<Size> size = {});

/// A number from an answer, for a message.
std::string index_text(Index index);

/// What ends the message of one fault among several alike.
std::string worst_of(std::size_t count);

/// Counts the faults that it is told, and keeps the worst: gross before the rest, then broken
/// before wrong, then the largest.
class Findings {
 public:
  void add(Judgement judgement);
  /// An invariant that fails only because of faults already added.
  void imply(std::string invariant) { implied_.push_back(std::move(invariant)); }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] bool any() const { return count_ > 0; }
  [[nodiscard]] bool only_ties() const { return harm_ <= Harm::tie; }
  [[nodiscard]] Judgement result() const;

 private:
  Judgement worst_;
  Verdict verdict_ = Verdict::correct;
  Harm harm_ = Harm::none;
  double size_ = 0;
  std::size_t count_ = 0;
  std::vector<std::pair<std::string, std::size_t>> counts_;
  std::vector<std::string> implied_;
};

}  // namespace cocirc::detail
