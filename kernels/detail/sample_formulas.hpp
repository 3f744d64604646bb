#pragma once

#include <cstdint>

#include <cocirc/kernels/detail/voronoi_formulas.hpp>

// A sample is the point from + t (to - from), given by those three, and so lies exactly on its
// segment. A disc through samples a and b has its centre `lean` half-chords to the left of ab.

namespace cocirc::detail {

template <class T>
constexpr auto sample_gap(Vec2<T> from, Vec2<T> to, T t, Vec2<T> base_from, Vec2<T> base_to,
                          T base_t) {
  const auto offset = [&](auto coordinate) {
    return coordinate(from - base_from) +
           (t * coordinate(to - from) - base_t * coordinate(base_to - base_from));
  };
  const auto x = offset([](const auto& v) { return v.x; });
  return Vec2<std::remove_const_t<decltype(x)>>{x, offset([](const auto& v) { return v.y; })};
}

/// Twice the way from a to the centre.
template <class U, class T>
constexpr auto diameter_from(const Vec2<U>& chord, const T& lean) {
  return Vec2<decltype(chord.x - lean * chord.y)>{chord.x - lean * chord.y,
                                                  chord.y + lean * chord.x};
}

template <Axis axis>
struct CompareSamples {
  static constexpr std::string_view name =
      axis == Axis::x ? "compare-samples-x" : "compare-samples-y";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> a2, T at, Vec2<T> b, Vec2<T> b2, T bt) {
    return leading<axis>(sample_gap(a, a2, at, b, b2, bt)).x;
  }
};

struct SampleOrientation {
  static constexpr std::string_view name = "sample-orientation";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> a2, T at, Vec2<T> b, Vec2<T> b2, T bt, Vec2<T> c,
                                Vec2<T> c2, T ct) {
    return cross(sample_gap(b, b2, bt, a, a2, at), sample_gap(c, c2, ct, a, a2, at));
  }
};

struct SampleInCircle {
  static constexpr std::string_view name = "sample-incircle";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> a2, T at, Vec2<T> b, Vec2<T> b2, T bt, Vec2<T> c,
                                Vec2<T> c2, T ct, Vec2<T> d, Vec2<T> d2, T dt) {
    const auto u = sample_gap(a, a2, at, d, d2, dt);
    const auto v = sample_gap(b, b2, bt, d, d2, dt);
    const auto w = sample_gap(c, c2, ct, d, d2, dt);
    return squared_length(u) * cross(v, w) + squared_length(v) * cross(w, u) +
           squared_length(w) * cross(u, v);
  }
};

/// The lean of the disc through a and b that passes through c.
struct LeanThrough {
  static constexpr std::string_view name = "lean-through";
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> a2, T at, Vec2<T> b, Vec2<T> b2, T bt, Vec2<T> c,
                                Vec2<T> c2, T ct) {
    const auto u = sample_gap(b, b2, bt, a, a2, at);
    const auto w = sample_gap(c, c2, ct, a, a2, at);
    return ratio(decltype(u.x)(0), squared_length(w) - dot(u, w), cross(u, w));
  }
};

/// Along the line from c to d, the power with respect to a disc is a quadratic. These are its
/// value and slope at c, its discriminant, and the parameter of its least value.
enum class DiscPart : std::uint8_t { power, slope, discriminant, foot };

template <DiscPart part>
struct DiscAgainstLine {
  static constexpr std::string_view name =
      part == DiscPart::power ? "disc-power"
                              : (part == DiscPart::slope ? "disc-slope" : "disc-discriminant");
  template <class T>
  static constexpr auto formula(Vec2<T> a, Vec2<T> a2, T at, Vec2<T> b, Vec2<T> b2, T bt, Vec2<T> c,
                                Vec2<T> c2, T ct, Vec2<T> d, Vec2<T> d2, T dt, T lean) {
    const auto diameter = diameter_from(sample_gap(b, b2, bt, a, a2, at), lean);
    const auto start = sample_gap(c, c2, ct, a, a2, at);
    const auto power = [&] { return squared_length(start) - dot(diameter, start); };
    if constexpr (part == DiscPart::power) {
      return power();
    } else {
      const auto step = sample_gap(d, d2, dt, c, c2, ct);
      const auto slope = twice(dot(start, step)) - dot(diameter, step);
      if constexpr (part == DiscPart::slope) return slope;
      if constexpr (part == DiscPart::discriminant)
        return slope * slope - twice(twice(squared_length(step) * power()));
      if constexpr (part == DiscPart::foot)
        return ratio(decltype(slope)(0), dot(diameter, step) - twice(dot(start, step)),
                     twice(squared_length(step)));
    }
  }
};

}  // namespace cocirc::detail
