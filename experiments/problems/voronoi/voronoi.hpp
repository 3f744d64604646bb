#pragma once

#include <cocirc/experiments/problems/diagram_answer.hpp>

namespace cocirc::detail {

class VoronoiAnswer final : public StraightDiagramAnswer {
 public:
  using StraightDiagramAnswer::StraightDiagramAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override;
  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override;

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override;
  [[nodiscard]] VertexGauge gauge(const Input& input) const override;
  [[nodiscard]] Bisectors bisectors(const Input& placed) const override;
};

}  // namespace cocirc::detail
