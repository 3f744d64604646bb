#pragma once

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/problems/input.hpp>
#include <cocirc/kernels/any_kernel.hpp>

namespace cocirc::detail {

using Counts = std::vector<std::pair<std::string_view, std::size_t>>;

struct Mark;
class Frame;
class JsonWriter;

/// An answer, right or not. Each function takes the input that it answers, and is safe on
/// whatever an inexact kernel made of it. Its other forms are in its problem's table of formats.
class Answer {
 public:
  Answer() = default;
  Answer(const Answer&) = delete;
  Answer& operator=(const Answer&) = delete;
  virtual ~Answer() = default;

  [[nodiscard]] virtual Judgement judge(const Input& input) const = 0;
  [[nodiscard]] virtual Counts counts(const Input& input) const = 0;

  /// Of the constructed points, as `kernel` computes them for a method's answer.
  [[nodiscard]] virtual Accuracy accuracy(const Input& input, AnyKernel kernel) const;

  /// In an order that depends on the answer alone. `kernel` computes the coordinates.
  virtual void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const = 0;
  void write_json(std::ostream& out, const Input& input, AnyKernel kernel) const;

  /// `placed` is the input as `frame` maps it.
  [[nodiscard]] virtual std::vector<Mark> marks(const Input& placed, const Frame& frame) const = 0;

  /// Of the points as an outside program gave them. Its reader measures them.
  Accuracy as_given;
  /// The options that an outside program's answer was held to, where the input left them open.
  Options implied;
  /// Empty unless the method itself says that it did not settle part of the answer.
  std::string undecided;
};

/// A second base, for an answer whose cells or curves can be held against the true ones.
class MeasuredWhole {
 public:
  virtual ~MeasuredWhole() = default;

  /// The farthest that one is from the true one, in ulps of the largest bound of their box.
  [[nodiscard]] virtual std::optional<double> distance_from_true(const Input& input,
                                                                 AnyKernel kernel) const = 0;
};

/// A second base, for an answer whose marks do not compare with those of the exact method.
class MarkedApart {
 public:
  virtual ~MarkedApart() = default;

  [[nodiscard]] virtual std::vector<Mark> true_marks(const Frame& frame) const = 0;
};

}  // namespace cocirc::detail
