#pragma once

#include <utility>

#include <cocirc/algorithms/voronoi/diagram.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

class VoronoiAnswer final : public Answer {
 public:
  explicit VoronoiAnswer(Diagram diagram) : diagram_(std::move(diagram)) {}

  /// Coordinates are not read: the sites of a vertex define it.
  static std::unique_ptr<Answer> read(const SourceText& text, const Input& input);

  [[nodiscard]] const Diagram& diagram() const { return diagram_; }

  [[nodiscard]] Judgement judge(const Input& input) const override;
  [[nodiscard]] Counts counts(const Input& input) const override;
  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;
  void write_geojson(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;

 private:
  Diagram diagram_;
};

}  // namespace cocirc::detail
