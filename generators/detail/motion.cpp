#include <cmath>

#include <cocirc/generators/detail/arithmetic.hpp>
#include <cocirc/generators/detail/motion.hpp>

namespace cocirc::detail {

Motion Motion::turn(double degrees) { return {Kind::turn, unit_vector(degrees / 360), 0}; }

Point Motion::operator()(Point p) const {
  if (kind_ == Kind::shift) return {p.x + by_.x, p.y + by_.y};
  return kind_ == Kind::turn ? rotated(p, by_) : Point{length(p.x), length(p.y)};
}

Box Motion::operator()(const Box& box) const {
  const Point first = (*this)(box.low);
  Box image{first, first};
  for (const Point corner : {Point{box.high.x, box.low.y}, box.high, Point{box.low.x, box.high.y}})
    image.include((*this)(corner));
  return image;
}

double Motion::length(double given) const {
  return kind_ == Kind::scaling ? std::ldexp(given * by_.x, power_) : given;
}

double Motion::squared_length(double given) const {
  return kind_ == Kind::scaling ? std::ldexp(given * (by_.x * by_.x), 2 * power_) : given;
}

}  // namespace cocirc::detail
