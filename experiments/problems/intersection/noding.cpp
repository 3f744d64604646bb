#include <cfloat>

#include <cocirc/algorithms/intersection/noding.hpp>
#include <cocirc/experiments/judge/noding.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

const Option<double> grid_option{
    {"grid", "the step to which noding rounds; by default the finest that doubles allow",
     moves_as_grid},
    [](const std::string& text) { return read_step("--grid", text); }};

std::optional<double> grid_of(const Input& input) { return grid_option.in(input.options); }

class NodingAnswer final : public Answer {
 public:
  explicit NodingAnswer(Paths paths) : paths_(std::move(paths)) {}

  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& /*input*/) {
    std::optional<std::vector<GivenGeometry>> shapes = read_shapes(text, "paths");
    if (!shapes && !trimmed(text.text()).empty())
      text.fail(text.text().data(),
                "expected a path for each segment: lists of [x, y], GeoJSON or WKT");
    Paths paths;
    for (GivenGeometry& shape : std::move(shapes).value_or(std::vector<GivenGeometry>()))
      paths.push_back(std::move(shape.points));
    return std::make_unique<NodingAnswer>(std::move(paths));
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::noding(input.points(), grid_of(input), paths_);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    std::size_t points = 0;
    for (const std::vector<Point>& path : paths_) points += path.size();
    return {{"rows", input.items.size()}, {"points", points}};
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel /*kernel*/) const override {
    json.member("grid", PixelGrid(input.points(), grid_of(input).value_or(0)).step);
    json.key("paths").lines(paths_);
  }

  /// Paths with other numbers of points count as different.
  [[nodiscard]] std::vector<Mark> marks(const Input& /*placed*/,
                                        const Frame& frame) const override {
    std::vector<Mark> all;
    for (Index row = 0; row < paths_.size(); ++row) {
      Mark path{Mark::Kind::path, paths_[row], {row, static_cast<Index>(paths_[row].size())}};
      for (Point& point : path.points) {
        point = frame(point);
        all.push_back({Mark::Kind::dot, {point}, path.key});
      }
      all.push_back(std::move(path));
    }
    return all;
  }

  void write_geojson(std::ostream& out, const Printing& /*printing*/) const {
    std::vector<Mark> lines;
    for (const std::vector<Point>& path : paths_)
      lines.push_back({Mark::Kind::path, path, {static_cast<Index>(lines.size())}});
    write_features(out, lines);
  }

 private:
  Paths paths_;
};

}  // namespace

std::vector<Problem> noding_problems() {
  constexpr Complexity by_pairs{"O((n + k) log n) for short segments", 1, 1};
  const std::vector<Method> methods{
      {"noding/snap", "Hobby's snap rounding", by_pairs,
       solver<NodingAnswer>([](const Input& input, const auto& k) {
         return snap_round(input.points(), grid_of(input).value_or(0), k);
       })},
      {"noding/split", "round each crossing, and split there", Complexity{"O((n + k) log n)", 1, 1},
       solver<NodingAnswer>([](const Input& input, const auto& k) {
         return split_at_crossings(input.points(), grid_of(input).value_or(0), k);
       }),
       false}};
  const auto require_grid = [](const Input& input) {
    static_cast<void>(PixelGrid(input.points(), grid_of(input).value_or(0)));
  };
  return {{"noding",
           {{segment_or_point_rows, require_grid}},
           methods,
           NodingAnswer::read,
           {format_by("geojson", &NodingAnswer::write_geojson)},
           {&grid_option}}};
}

}  // namespace cocirc::detail
