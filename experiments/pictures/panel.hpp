#pragma once

#include <string>
#include <string_view>

#include <cocirc/experiments/diagnosis/stored_call.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {

/// A square view of a framed input, drawn in SVG.
class Panel {
 public:
  Panel(const Box& view, double pixels);

  void draw_input(const Input& placed, const Schema& schema);
  /// Points go on top of the answer, with their numbers if they are few or listed in `named`.
  void draw_points(const Input& placed, const Schema& schema, Numbers named);

  void draw(const Mark& mark);
  /// Fills an area with a pale colour that follows from its key.
  void tint(const Mark& mark);
  void highlight(const Mark& mark, std::string_view colour);

  /// Rings the points, and draws the circle through the first three or the line through two.
  void draw_witness(Points points, Evidence evidence);

  void say(std::string_view text);

  /// With its top left corner at this place.
  [[nodiscard]] std::string svg(Point corner) const;

 private:
  [[nodiscard]] Point pixel(Point p) const;
  void draw_chain(Points points, bool closed, const std::string& attributes,
                  std::span<const std::vector<Point>> holes = {});
  void draw_shape(const Mark& mark, std::string_view colour, double width,
                  std::string_view fill_opacity);
  void draw_line_through(Point a, Point b, const std::string& attributes);

  double pixels_;
  Point centre_;
  double scale_;
  std::string body_;
};

inline constexpr double inset_width = 250;

/// The exact sign of a call as one of its points moves over the doubles around it, with a cross
/// wherever `kernel`, if not empty, gets it wrong. Empty if the sign changes nowhere close by: the
/// fault is then large enough to see.
std::string lattice_inset(const StoredCall& call, const Input& input, const std::string& kernel,
                          Point corner);

}  // namespace cocirc::detail
