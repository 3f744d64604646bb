#pragma once

#include <cstdint>

#include <cocirc/kernels/point.hpp>

namespace cocirc::detail {

/// One step from an input to a similar one. Each number is rounded once, or for a turn as
/// `rotated` does.
class Motion {
 public:
  enum class Kind : std::uint8_t { shift, turn, scaling };

  static Motion shift(Point offset) { return {Kind::shift, offset, 0}; }

  /// About the origin, and in space about the z axis. Exact for multiples of 90.
  static Motion turn(double degrees);

  static Motion scaling(double factor) { return {Kind::scaling, {factor, factor}, 0}; }

  /// By 2^power, which need not be a double.
  static Motion doubling(int power) { return {Kind::scaling, {1, 1}, power}; }

  [[nodiscard]] Kind kind() const { return kind_; }

  [[nodiscard]] Point operator()(Point p) const;

  /// The bounds of its image.
  [[nodiscard]] Box operator()(const Box& box) const;

  [[nodiscard]] double length(double given) const;
  [[nodiscard]] double squared_length(double given) const;

 private:
  Motion(Kind kind, Point by, int power) : kind_(kind), by_(by), power_(power) {}

  Kind kind_;
  Point by_;  // the offset, the direction, or the factor twice
  int power_;
};

}  // namespace cocirc::detail
