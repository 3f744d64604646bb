// The diagrams whose edges are straight, like the Euclidean one's.

#include <ostream>

#include <cocirc/experiments/judge/detail/generalised.hpp>
#include <cocirc/experiments/pictures/diagram_marks.hpp>
#include <cocirc/experiments/problems/generalised_answers.hpp>
#include <cocirc/experiments/problems/metric_options.hpp>
#include <cocirc/kernels/detail/native_evaluators.hpp>

namespace cocirc::detail {
namespace {

class LiftedAnswer : public DiagramAnswer {
 public:
  using DiagramAnswer::DiagramAnswer;

  void write_json(std::ostream& out, const Input& input, const AnyKernel& kernel) const override {
    out << "{\n";
    write_listing(out, DiagramListing(diagram()), guarded(input, placer(input, kernel)));
    out << "\n}\n";
  }

  [[nodiscard]] std::vector<Mark> marks(const Input& placed,
                                        const Frame& /*frame*/) const override {
    FilteredEvaluator exact;
    return diagram_marks(DiagramListing(diagram()), placed.points(),
                         guarded(placed, placer(placed, AnyKernel(exact))), bisectors(placed));
  }

 private:
  [[nodiscard]] virtual VertexPlacer placer(const Input& input, AnyKernel kernel) const = 0;
  [[nodiscard]] virtual Bisectors bisectors(const Input& placed) const = 0;
};

class PowerAnswer final : public LiftedAnswer {
 public:
  using LiftedAnswer::LiftedAnswer;

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judge_power(circles_of(input), diagram());
  }

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return [circles = circles_of(input), kernel](std::span<const Index> s) {
      return power_centre(circles, s[0], s[1], s[2], kernel);
    };
  }

  [[nodiscard]] Bisectors bisectors(const Input& placed) const override {
    return [circles = circles_of(placed)](Index a, Index b) {
      const auto weight = [&](Index row) {
        return circles.sizes[row] * (circles.sizes_are_weights ? 1 : circles.sizes[row]);
      };
      const Point from = circles.centres[a];
      const Point gap = circles.centres[b] - from;
      const double share = (1 + (weight(a) - weight(b)) / squared_length(gap)) / 2;
      return Bisector{{from.x + share * gap.x, from.y + share * gap.y}, gap};
    };
  }
};

class MahalanobisAnswer final : public LiftedAnswer {
 public:
  MahalanobisAnswer(Diagram diagram, bool is_diagonal)
      : LiftedAnswer(std::move(diagram)), is_diagonal_(is_diagonal) {}

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judge_mahalanobis(input.points(), covariance_of(input, is_diagonal_), diagram());
  }

 private:
  [[nodiscard]] VertexPlacer placer(const Input& input, AnyKernel kernel) const override {
    return [&at = input.points(), kernel,
            covariance = covariance_of(input, is_diagonal_)](std::span<const Index> s) {
      return mahalanobis_centre(at[s[0]], at[s[1]], at[s[2]], covariance, kernel);
    };
  }

  [[nodiscard]] Bisectors bisectors(const Input& placed) const override {
    return [&at = placed.points(), v = covariance_of(placed, is_diagonal_)](Index a, Index b) {
      const auto [middle, gap] = bisector_of(at[a], at[b]);
      return Bisector{middle, {v.yy * gap.x - v.xy * gap.y, v.xx * gap.y - v.xy * gap.x}};
    };
  }

  bool is_diagonal_;
};

}  // namespace

std::unique_ptr<Answer> power_answer(Diagram diagram) {
  return std::make_unique<PowerAnswer>(std::move(diagram));
}

std::unique_ptr<Answer> mahalanobis_answer(Diagram diagram, bool is_diagonal) {
  return std::make_unique<MahalanobisAnswer>(std::move(diagram), is_diagonal);
}

}  // namespace cocirc::detail
