#include <array>
#include <map>

#include <cocirc/experiments/reports/study.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// Counts of values that have two significant digits, so that each quantile is right to two.
class Histogram {
 public:
  /// From the measures "PREFIX.VALUE".
  void add(const Trial& trial, std::string_view prefix) {
    for (const auto& [name, count] : trial.measures) {
      if (!name.starts_with(prefix)) continue;
      counts_[parse_number(name.substr(prefix.size())).value_or(HUGE_VAL)] +=
          static_cast<std::uint64_t>(count);
      total_ += static_cast<std::uint64_t>(count);
    }
  }

  [[nodiscard]] std::uint64_t total() const { return total_; }

  /// The median, the 99th percentile and the maximum.
  void add_to(std::vector<Entry>& row) const {
    for (const std::uint64_t percent : {50U, 99U, 100U})
      row.emplace_back(total_ == 0 ? no_figure : ulps_text(at_rank(nearest_rank(percent, total_))));
  }

 private:
  [[nodiscard]] double at_rank(std::uint64_t rank) const {
    auto entry = counts_.begin();
    for (; rank >= entry->second; ++entry) rank -= entry->second;
    return entry->first;
  }

  std::map<double, std::uint64_t> counts_;
  std::uint64_t total_ = 0;
};

struct PointErrors {
  Histogram errors;
  Histogram residuals;

  void add(const Trial& trial) {
    errors.add(trial, "error.");
    residuals.add(trial, "residual.");
  }

  static Table heading() {
    Table table = cell_table(
        "Accuracy of constructed points",
        "Over the points of all answers, in ulps, to two digits. The error is the distance from "
        "the correctly rounded point that the same rows define, in ulps of that point. "
        "The residual says how unequal its distances from them are, in ulps of their largest "
        "coordinate. Inf is a point given as not finite. " +
            harm_caption,
        {"topology", "far", "harmless", "gross", "points", "error, median", "error, 99%",
         "error, most", "residual, median", "residual, 99%", "residual, most"});
    table.added.emplace_back("harmless");
    return table;
  }

  [[nodiscard]] std::vector<Entry> figures(const Results& results, std::size_t cell) const {
    if (errors.total() + residuals.total() == 0) return {};
    std::vector<Entry> row{
        rate_entry(results, {cell}, Rate::topology), rate_entry(results, {cell}, Rate::far),
        rate_entry(results, {cell}, Rate::harmless), rate_entry(results, {cell}, Rate::gross),
        std::to_string(std::max(errors.total(), residuals.total()))};
    errors.add_to(row);
    residuals.add_to(row);
    return row;
  }
};

struct CellDistances {
  /// Correct; wrong but harmless; wrong and gross.
  std::array<Histogram, 3> parts;

  void add(const Trial& trial) {
    if (trial.grade.verdict == Verdict::correct) parts[0].add(trial, "distance.");
    if (trial.grade.verdict == Verdict::wrong)
      parts[trial.grade.harm == Harm::gross ? 2 : 1].add(trial, "distance.");
  }

  static Table heading() {
    std::vector<std::string> header{"trials", "topology", "far"};
    for (const std::string part : {"correct", "harmless", "gross"})
      header.insert(header.end(), {part, part + ", median", part + ", 99%", part + ", most"});
    return cell_table(
        "Distance from the true diagram",
        "For each answer that is not broken, the farthest that a corner of a cell is from the true "
        "cell's boundary, or the reverse, in ulps of the box's largest bound, to two digits. "
        "For a sketch of a segment diagram: that of its corners within the input's bounds from the "
        "true edge. "
        "The wrong ones are split into harmless and gross. Inf is a cell that is missing or not "
        "finite. " +
            harm_caption,
        header);
  }

  [[nodiscard]] std::vector<Entry> figures(const Results& results, std::size_t cell) const {
    if (parts[0].total() + parts[1].total() + parts[2].total() == 0) return {};
    std::vector<Entry> row{std::to_string(results.tallies[cell].trials()),
                           rate_entry(results, {cell}, Rate::topology),
                           rate_entry(results, {cell}, Rate::far)};
    for (const Histogram& part : parts) {
      row.emplace_back(std::to_string(part.total()));
      part.add_to(row);
    }
    return row;
  }
};

}  // namespace

const StudyEntry accuracy_study{"accuracy", "error and residual of constructed points",
                                make_study<CellStudy<PointErrors>>, probe_accuracy};
const StudyEntry distance_study{"distance",
                                "how far cells in a box, or sketched edges, are from the true ones",
                                make_study<CellStudy<CellDistances>>, probe_distance};

}  // namespace cocirc::detail
