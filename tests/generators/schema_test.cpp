#include <array>
#include <cmath>
#include <initializer_list>
#include <vector>

#include <gtest/gtest.h>

#include <cocirc/generators/detail/schema.hpp>

namespace cocirc::test {
namespace {

using detail::Element;
using detail::Motion;
using detail::Scalar;
using detail::Schema;

// The two examples of docs/architecture.md.
constexpr Schema space_rows{"points in space", "x y z", Element::point, {Scalar::z}};
constexpr Schema operand_rows{"two multipolygons",
                              "x y operand polygon ring",
                              Element::corner,
                              {Scalar::name, Scalar::ordinal, Scalar::ordinal}};

Rows rows_of(const Schema& schema, std::initializer_list<std::vector<double>> all) {
  Rows rows = schema.no_rows();
  for (const std::vector<double>& row : all) rows.append(row);
  return rows;
}

std::vector<double> after(const Motion& motion, const Schema& schema,
                          const std::vector<double>& row) {
  Rows rows = rows_of(schema, {row});
  schema.move(rows, motion);
  return rows.row(0);
}

TEST(RowSchema, ScalesAThirdNumberAsWhatItIs) {
  const Motion triple = Motion::scaling(3);
  EXPECT_EQ(after(triple, space_rows, {1, 2, 5}), (std::vector<double>{3, 6, 15}));
  EXPECT_EQ(after(triple, detail::circle_rows, {1, 2, 5}), (std::vector<double>{3, 6, 15}));
  EXPECT_EQ(after(triple, detail::weighted_rows, {1, 2, 5}), (std::vector<double>{3, 6, 45}));
  EXPECT_EQ(after(triple, detail::polygons_rows, {1, 2, 5}), (std::vector<double>{3, 6, 5}));
  EXPECT_EQ(after(Motion::turn(90), space_rows, {1, 2, 5}), (std::vector<double>{-2, 1, 5}));
  EXPECT_EQ(after(Motion::shift({1, 1}), detail::circle_rows, {1, 2, 5}),
            (std::vector<double>{2, 3, 5}));
}

TEST(RowSchema, TakesAPointInSpaceForNoCircleAndNoPointOfThePlane) {
  EXPECT_EQ(space_rows.dimension(), 3U);
  EXPECT_EQ(space_rows.radius(rows_of(space_rows, {{1, 2, 5}}), 0), 0);
  EXPECT_FALSE(space_rows.serves(detail::circle_rows));
  EXPECT_FALSE(space_rows.serves(detail::point_rows));
  EXPECT_FALSE(detail::circle_rows.serves(space_rows));
}

TEST(RowSchema, RoundsCoordinatesAndNoLabel) {
  const auto halve = [](double number) { return number / 2; };
  Rows points = rows_of(space_rows, {{2, 4, 6}});
  space_rows.change_numbers(points, halve);
  EXPECT_EQ(points.row(0), (std::vector<double>{1, 2, 3}));
  Rows corners = rows_of(operand_rows, {{2, 4, 1, 2, 3}});
  operand_rows.change_numbers(corners, halve);
  EXPECT_EQ(corners.row(0), (std::vector<double>{1, 2, 1, 2, 3}));
}

TEST(RowSchema, KeepsEachCornerInItsOperandWhenRowsGo) {
  const Rows rows = rows_of(
      operand_rows,
      {{0, 0, 0, 0, 0}, {1, 0, 1, 0, 0}, {2, 0, 1, 1, 0}, {3, 0, 1, 1, 1}, {4, 0, 1, 1, 2}});
  EXPECT_EQ(operand_rows.subset(rows, {2, 4}),
            rows_of(operand_rows, {{2, 0, 1, 0, 0}, {4, 0, 1, 0, 1}}));
  const auto starts = [&](std::size_t depth) {
    std::vector<std::size_t> firsts;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (operand_rows.starts_part(rows, row, depth)) firsts.push_back(row);
    }
    return firsts;
  };
  EXPECT_EQ(starts(1), (std::vector<std::size_t>{0, 1}));
  EXPECT_EQ(starts(2), (std::vector<std::size_t>{0, 1, 2}));
  EXPECT_EQ(starts(3), (std::vector<std::size_t>{0, 1, 2, 3, 4}));
}

}  // namespace
}  // namespace cocirc::test
