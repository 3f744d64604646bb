#pragma once

#include <utility>

#include <cocirc/experiments/problem.hpp>

namespace cocirc::detail {

class TrianglesAnswer : public Answer {
 public:
  explicit TrianglesAnswer(std::vector<Triangle> triangles) : triangles_(std::move(triangles)) {}

  /// Turns each triangle counter-clockwise, whichever way it was given.
  template <class Found>
  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input) {
    Accuracy accuracy;
    auto answer = std::make_unique<Found>(given_triangles(text, input, accuracy));
    answer->as_given = std::move(accuracy);
    return answer;
  }

  [[nodiscard]] const std::vector<Triangle>& triangles() const { return triangles_; }

  [[nodiscard]] Counts counts(const Input& input) const override;
  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override;
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override;

  /// A line a triangle.
  void write_triangles(std::ostream& out, const Printing& printing) const;

  static std::vector<Format> formats() {
    return {marks_format(), format_by("triangles", &TrianglesAnswer::write_triangles)};
  }

 protected:
  static std::vector<Triangle> given_triangles(const AnswerText& text, const Input& input,
                                               Accuracy& accuracy);

 private:
  /// Each from its lowest row, in rising order.
  [[nodiscard]] std::vector<Triangle> sorted() const;

  std::vector<Triangle> triangles_;
};

class DelaunayAnswer : public TrianglesAnswer {
 public:
  /// A policy that triangulates other points in place of the sites gives one for each row.
  explicit DelaunayAnswer(std::vector<Triangle> triangles, std::vector<Point> moved_sites = {})
      : TrianglesAnswer(std::move(triangles)), moved_sites_(std::move(moved_sites)) {}

  /// With any member `moved_sites`.
  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input);

  [[nodiscard]] Judgement judge(const Input& input) const override;
  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override;

 private:
  std::vector<Point> moved_sites_;
  /// False for an answer from outside, whose triangles may run either way.
  bool is_wound_ = true;
};

std::vector<Method> delaunay_policies();

extern const Option<double> snap_option;

/// That of delaunay/snapped. Throws InputError.
double snap_step(const Input& input);

}  // namespace cocirc::detail
