#pragma once

#include <cocirc/experiments/problems/diagram_answer.hpp>

namespace cocirc::detail {

class VoronoiAnswer final : public DiagramAnswer {
 public:
  using DiagramAnswer::DiagramAnswer;

  /// Coordinates are not read: the sites of a vertex define it.
  static std::unique_ptr<Answer> read(const SourceText& text, const Input& input);

  [[nodiscard]] Judgement judge(const Input& input) const override;
  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;
  void write_geojson(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;
};

}  // namespace cocirc::detail
