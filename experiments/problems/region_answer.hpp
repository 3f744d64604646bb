#pragma once

#include <utility>

#include <cocirc/algorithms/intersection/region.hpp>
#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

/// Of half-planes, or of two convex polygons.
class RegionAnswer final : public Answer {
 public:
  explicit RegionAnswer(Region region) : region_(std::move(region)) {}

  /// The corners are not read: the edges define them.
  static std::unique_ptr<Answer> read(const SourceText& text, const Input& input);

  [[nodiscard]] Judgement judge(const Input& input) const override;
  [[nodiscard]] Counts counts(const Input& input) const override;
  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;

 private:
  Region region_;
};

}  // namespace cocirc::detail
