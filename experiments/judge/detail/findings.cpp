#include <cocirc/experiments/judge/detail/findings.hpp>

namespace cocirc::detail {

Judgement fault(Verdict verdict, std::string_view invariant, std::string_view message,
                std::vector<Index> witness, Evidence evidence, std::optional<Size> size,
                Form form) {
  std::string text(message);
  std::size_t at = 0;
  for (const Index row : witness) {
    at = text.find("{}", at);
    if (at == std::string::npos) break;
    text.replace(at, 2, std::to_string(row));
  }
  Judgement found{verdict, std::string(invariant), std::move(text), std::move(witness), evidence};
  FaultSizes& sizes = found.sizes;
  sizes.is_malformed = verdict == Verdict::broken &&
                       (form == Form::by_verdict || (form == Form::intact_if_tiny && !size));
  sizes.least = sizes.is_malformed || !size ? Harm::gross : (size->is_tie ? Harm::tie : Harm::tiny);
  if (size) {
    found.ulps = size->ulps;
    found.size = size->need();
    found.distance = static_cast<double>(size->distance);
    if (size->need() > 0)
      sizes.sized = {
          {size->need(), static_cast<double>(size->distance), form == Form::intact_if_tiny}};
  }
  grade(found);
  return found;
}

Judgement with_areas(Judgement judgement, Real area, Real true_area) {
  if (!is_failure(judgement.verdict)) return judgement;
  judgement.area = static_cast<double>(area);
  judgement.true_area = static_cast<double>(true_area);
  return judgement;
}

void grade(Judgement& judgement, Tolerance tolerance) {
  if (judgement.verdict > Verdict::broken) judgement.well_formed.reset();
  if (!is_failure(judgement.verdict)) return;
  if (judgement.faults.empty()) judgement.faults = {{judgement.invariant, 1}};
  const FaultSizes& sizes = judgement.sizes;
  // One that no judge made says nothing of sizes.
  const bool is_bare = sizes.least == Harm::none;
  judgement.harm = is_bare ? Harm::gross : sizes.least;
  if (judgement.verdict > Verdict::broken) return;
  judgement.well_formed = is_bare ? judgement.verdict == Verdict::wrong : !sizes.is_malformed;
  for (const auto [share, distance, is_structural] : sizes.sized) {
    if (tolerance.holds(share, distance)) continue;
    judgement.harm = Harm::gross;
    if (is_structural) judgement.well_formed = false;
  }
}

std::string index_text(Index index) {
  return index == out_of_range ? "a negative or enormous number" : std::to_string(index);
}

std::string worst_of(std::size_t count) {
  return " (the worst of " + std::to_string(count) + " such faults)";
}

void Findings::add(Judgement judgement) {
  if (!is_failure(judgement.verdict)) return;
  auto count =
      std::ranges::find(counts_, judgement.invariant,
                        [](const auto& entry) -> const std::string& { return entry.first; });
  if (count == counts_.end()) count = counts_.emplace(count, judgement.invariant, 0);
  ++count->second;
  ++count_;
  verdict_ = std::max(verdict_, judgement.verdict);
  sizes_.least = std::max(sizes_.least, judgement.sizes.least);
  sizes_.is_malformed = sizes_.is_malformed || judgement.sizes.is_malformed;
  sizes_.sized.insert(sizes_.sized.end(), judgement.sizes.sized.begin(),
                      judgement.sizes.sized.end());
  size_ = std::max(size_, judgement.size.value_or(HUGE_VAL));
  const auto gravity = [](const Judgement& j) {
    return std::tuple(j.well_formed == false, j.harm, j.verdict, j.size.value_or(HUGE_VAL), j.ulps);
  };
  if (gravity(judgement) > gravity(worst_)) worst_ = std::move(judgement);
}

Judgement Findings::result() const {
  if (!any()) return {};
  Judgement judgement = worst_;
  judgement.verdict = verdict_;
  judgement.sizes = sizes_;
  judgement.size = size_ < HUGE_VAL ? std::optional(size_) : std::nullopt;
  judgement.faults = counts_;
  for (const auto& [invariant, count] : counts_) {
    if (invariant != worst_.invariant) {
      judgement.also_violated.push_back(invariant);
    } else if (count > 1) {
      judgement.message += worst_of(count);
    }
  }
  judgement.also_violated.insert(judgement.also_violated.end(), implied_.begin(), implied_.end());
  grade(judgement);
  return judgement;
}

}  // namespace cocirc::detail
