#pragma once

// The judge's own formulas for constructed points.

#include <cocirc/algorithms/generalised/distances.hpp>
#include <cocirc/experiments/judge/accuracy.hpp>
#include <cocirc/experiments/measure/size.hpp>

namespace cocirc::detail {

// Each is correctly rounded, and NaN if there is none.

Point true_centre(Point a, Point b, Point c);
/// Of the circle through a and b that has it on the line cd.
Point true_centre_on(Point a, Point b, Point c, Point d);
/// Of the lines ab and cd.
Point true_crossing(Point a, Point b, Point c, Point d);
/// Of a site's cell, between two borders, each a site or a box_side.
Point true_corner(Points at, const Box& box, Index site, Pair borders);

// Each adds a point to the accuracy. A vertex has three or more sites, the first three of which
// define it; its residual is how unequal its distances from them all are.

void measure_vertex(Accuracy& accuracy, Points at, Numbers sites, Point given);
void measure_vertex(Accuracy& accuracy, const Circles& circles, Numbers sites, Point given);
void measure_vertex(Accuracy& accuracy, Points at, Covariance covariance, Numbers sites,
                    Point given);
/// The rows are a, b, c, d of true_centre_on.
void measure_centre_on(Accuracy& accuracy, Points at, Numbers rows, Point given);
/// `right` is the true_corner.
void measure_corner(Accuracy& accuracy, Points at, const Box& box, Index site, Pair borders,
                    Point given, Point right);
/// Far corners can meet the tolerance though the edge between them passes on the wrong side of a
/// site. So its point nearest to the sites is held too, as far as the corners' rounding allows.
void measure_edge(Accuracy& accuracy, Points at, Pair sites, Point from, Point to);
/// The residual is the distance from the farther line.
void measure_crossing(Accuracy& accuracy, const std::array<Point, 4>& ends, Pair rows, Point given);

}  // namespace cocirc::detail
