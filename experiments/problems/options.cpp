#include <algorithm>
#include <cfloat>
#include <cmath>
#include <vector>

#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/problems/options.hpp>
#include <cocirc/generators/readers/source_text.hpp>
#include <cocirc/kernels/detail/text.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {

namespace {

Box read_box(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, ',');
  if (parts.size() != 4) throw InputError("--box takes X0,Y0,X1,Y1, not " + in_quotes(text));
  const auto bound = [&](std::size_t i) {
    return read_real("--box", trimmed(parts[i]), -DBL_MAX, DBL_MAX);
  };
  return {{bound(0), bound(1)}, {bound(2), bound(3)}};
}

std::string box_text(const Box& box) {
  return shortest_decimal(box.low.x) + "," + shortest_decimal(box.low.y) + "," +
         shortest_decimal(box.high.x) + "," + shortest_decimal(box.high.y);
}

std::optional<std::string> moves_as_box(const std::string& text, const Motion& motion) {
  return box_text(motion(read_box(text)));
}

}  // namespace

std::optional<std::string> stays(const std::string& text, const Motion& /*motion*/) { return text; }

std::optional<std::string> moves_as_grid(const std::string& text, const Motion& motion) {
  const double step = read_step("a grid", text);
  if (motion.kind() == Motion::Kind::scaling) return shortest_decimal(motion.length(step));
  const Point node = motion(motion.kind() == Motion::Kind::turn ? Point{step, 0} : Point{0, 0});
  const bool is_on_grid = std::fmod(node.x, step) == 0 && std::fmod(node.y, step) == 0;
  return is_on_grid ? std::optional(text) : std::nullopt;
}

double read_step(const std::string& flag, const std::string& text) {
  const double step = read_real(flag, text, -DBL_MAX, DBL_MAX);
  if (step <= 0) throw InputError(flag + " takes a positive step, not " + in_quotes(text));
  return step;
}

const Option<Box> box_option{{"box", "X0,Y0,X1,Y1 to which Voronoi cells are cut", moves_as_box},
                             read_box};

Input with_box(Input input, const Box& box) {
  input.options[box_option.name] = box_text(box);
  return input;
}

Box box_for(const Input& input) {
  if (const std::optional<Box> given = box_option.in(input.options)) return *given;
  const auto [low, high] = bounds_of(input);
  if (input.points().empty() || (low.x > 0 && low.y > 0 && high.x < 1 && high.y < 1))
    return {{0, 0}, {1, 1}};
  const double margin = low == high ? 1 : std::max(high.x / 4 - low.x / 4, high.y / 4 - low.y / 4);
  const auto beyond = [&](double bound, double way) {
    const double moved = bound + way * margin;
    return std::clamp(moved != bound ? moved : std::nextafter(bound, way * HUGE_VAL), -DBL_MAX,
                      DBL_MAX);
  };
  return {{beyond(low.x, -1), beyond(low.y, -1)}, {beyond(high.x, 1), beyond(high.y, 1)}};
}

}  // namespace cocirc::detail
