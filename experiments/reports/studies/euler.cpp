#include <algorithm>
#include <map>

#include <cocirc/experiments/reports/pivot.hpp>

namespace cocirc::detail {
namespace {

class EulerStudy final : public Study {
 public:
  void add(const Suite& /*suite*/, std::size_t cell, const Trial& trial) override {
    const double sites = trial.measure("sites");
    if (sites < 3) return;
    const double vertices = trial.measure("vertices") / (2 * sites - 5);
    const double edges = trial.measure("edges") / (3 * sites - 6);
    Shares& shares = shares_[cell];
    ++shares.answers;
    shares.vertex_sum += vertices;
    shares.edge_sum += edges;
    shares.most_vertices = std::max(shares.most_vertices, vertices);
    shares.most_edges = std::max(shares.most_edges, edges);
    if (vertices == 1) ++shares.attained;
  }

  void write(const Results& results, Document& document) const override {
    Table table = cell_table(
        "Counts against Euler's bounds",
        "v and e as shares of 2n - 5 and 3n - 6, over the answers with n >= 3 cells. Attained "
        "counts those with v = 2n - 5. "
        "Caught counts the failed answers that the relation or the bounds give away.",
        {"answers", "mean v", "most v", "mean e", "most e", "attained", "failed", "caught"});
    for (const std::size_t i : results.selected) {
      if (!shares_.contains(i)) continue;
      const Shares& shares = shares_.at(i);
      const Tally& tally = results.tallies[i];
      const auto answers = static_cast<double>(shares.answers);
      std::vector<Entry>& row = table.rows.emplace_back(cell_labels(results.suite.cells[i]));
      row.insert(row.end(),
                 {std::to_string(shares.answers), figure_text(shares.vertex_sum / answers),
                  figure_text(shares.most_vertices), figure_text(shares.edge_sum / answers),
                  figure_text(shares.most_edges), std::to_string(shares.attained),
                  std::to_string(tally.count(Verdict::wrong) + tally.count(Verdict::broken)),
                  std::to_string(tally.caught_by_euler)});
    }
    document.tables.push_back(table);
  }

 private:
  struct Shares {
    std::uint64_t answers = 0;
    std::uint64_t attained = 0;
    double vertex_sum = 0;
    double edge_sum = 0;
    double most_vertices = 0;
    double most_edges = 0;
  };
  std::map<std::size_t, Shares> shares_;
};

}  // namespace

std::unique_ptr<Study> euler_study() { return std::make_unique<EulerStudy>(); }

}  // namespace cocirc::detail
