#pragma once

#include <utility>

#include <cocirc/algorithms/voronoi/clipped_diagram.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// Cells as coordinates alone; null if the text is something else. Without the option "box", they
/// may fill any that holds the sites. Throws InputError.
std::unique_ptr<Answer> read_cells(const AnswerText& text, const Input& input);

bool is_dcel(const AnswerText& text);

/// The tables of a doubly connected edge list. Its box is the option, or else its own. Throws
/// InputError.
std::unique_ptr<Answer> read_dcel(const AnswerText& text, const Input& input);

/// For MeasuredWhole. The rings are by row, and empty where there is no cell.
double distance_from_true_cells(Points sites, const Box& box,
                                const std::vector<std::vector<Point>>& rings);

/// Throws Aborted unless the diagram is a subdivision.
void write_dcel(std::ostream& out, const ClippedDiagram& clipped, const Input& input,
                AnyKernel kernel);

class ClippedAnswer final : public Answer, public MeasuredWhole {
 public:
  explicit ClippedAnswer(ClippedDiagram clipped) : clipped_(std::move(clipped)) {}

  /// Reads each cell's `borders`, and measures its `corners` if it has any.
  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input);

  [[nodiscard]] Judgement judge(const Input& input) const override;
  [[nodiscard]] Counts counts(const Input& input) const override;
  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override;
  [[nodiscard]] std::optional<double> distance_from_true(const Input& input,
                                                         AnyKernel kernel) const override;
  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;

  void write_geojson(std::ostream& out, const Printing& printing) const;
  void write_edge_list(std::ostream& out, const Printing& printing) const;

 private:
  ClippedDiagram clipped_;
};

}  // namespace cocirc::detail
