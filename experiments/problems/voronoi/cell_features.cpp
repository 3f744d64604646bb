#include <algorithm>
#include <array>
#include <cstdint>
#include <ranges>
#include <string>

#include <cocirc/algorithms/detail/large_arrays.hpp>
#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/polygon/clip_tiling.hpp>
#include <cocirc/experiments/io/json_writer.hpp>
#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/polygon/compiled.hpp>
#include <cocirc/experiments/problems/voronoi/cell_features.hpp>
#include <cocirc/kernels/detail/parallel.hpp>

namespace cocirc::detail {

namespace {

/// A corner is in about three cells, so it is formatted once. This fills a cache line.
struct alignas(64) CornerText {
  std::array<char, 2 * longest_number + 7> letters;
  std::uint8_t length;
};

void warn_of_thin(const std::vector<Index>& rows, const Printing& printing) {
  if (rows.size() == 1)
    printing.warn("the cell of site " + std::to_string(rows[0]) +
                  " is too thin for doubles, and has null geometry");
  if (rows.size() > 1)
    printing.warn(
        std::to_string(rows.size()) +
        " cells are too thin for doubles, and have null geometry; the first is that of site " +
        std::to_string(rows[0]));
}

void write_tiling(std::ostream& out, const Tiling& tiling) {
  JsonWriter json(out);
  Index site = 0;
  json.object([&] {
    json.member("type", "FeatureCollection");
    json.key("features").objects(tiling.cells, [&](MultiPolygon area) {
      json.member("type", "Feature");
      json.key("properties").short_object([&] { json.member("site", site++); });
      if (area.empty()) return json.member("geometry", nullptr);
      for (std::vector<Point>& ring : area | std::views::join) ring.push_back(ring.front());
      json.key("geometry").short_object([&] {
        json.member("type", area.size() == 1 ? "Polygon" : "MultiPolygon");
        area.size() == 1 ? json.member("coordinates", area[0]) : json.member("coordinates", area);
      });
    });
  });
}

}  // namespace

void write_cell_features(std::ostream& out, const Printing& printing,
                         const std::function<Tiling()>& valid,
                         const std::function<void()>& as_computed) {
  if (!printing.is_true()) {
    if (printing.clip != nullptr)
      throw Aborted("the diagram is not the true one, and is not clipped");
    return as_computed();
  }
  const Tiling tiling = printing.clip != nullptr ? clip(valid(), *printing.clip, truth) : valid();
  warn_of_thin(tiling.too_thin, printing);
  write_tiling(out, tiling);
}

void write_features(std::ostream& out, const ClippedDiagram& clipped, const CornerPlacer& place) {
  std::vector<Mark> cells;
  for (const std::vector<Index>& ring : cell_boundaries(clipped.diagram))
    cells.push_back({Mark::Kind::area,
                     boundary_corners(clipped.diagram, ring, place),
                     {static_cast<Index>(cells.size())}});
  write_features(out, cells);
}

void write_features(std::ostream& out, const FlatCells& cells, const Printing& printing) {
  warn_of_thin(cells.too_thin, printing);
  const unsigned threads = printing.input.threads;
  std::vector<CornerText> texts = large_vector<CornerText>(cells.corners.size());
  in_stretches(texts.size(), threads, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      char* at = write_json_number(texts[i].letters.data(), cells.corners[i].x);
      *at++ = ',';
      *at++ = ' ';
      texts[i].length = static_cast<std::uint8_t>(write_json_number(at, cells.corners[i].y) -
                                                  texts[i].letters.data());
    }
  });
  const auto write_cell = [&](std::size_t row, TextBlock& text) {
    if (row + 16 < cells.spans.size()) {
      __builtin_prefetch(cells.rings.data() + cells.spans[row + 16][0]);
      for (Index i = cells.spans[row + 4][0]; i < cells.spans[row + 4][1]; ++i)
        __builtin_prefetch(&texts[cells.rings[i]]);
    }
    const auto [first, last] = cells.spans[row];
    const auto corner = [&](Index i) {
      return std::string_view(texts[cells.rings[i]].letters.data(), texts[cells.rings[i]].length);
    };
    text << R"({"type": "Feature", "properties": {"site": )" << static_cast<Index>(row)
         << R"(}, "geometry": )";
    if (first == last) return static_cast<void>(text << "null}");
    text << R"({"type": "Polygon", "coordinates": [[[)";
    for (Index i = first; i < last; ++i) text << corner(i) << "], [";
    text << corner(first) << "]]]}}";
  };
  JsonWriter json(out);
  json.object([&] {
    json.member("type", "FeatureCollection");
    json.key("features").written_lines(cells.spans.size(), threads, write_cell);
  });
}

Box box_beyond(const Box& view, const Input& input) {
  const double reach = std::max(view.high.x - view.low.x, view.high.y - view.low.y);
  const Box beyond{view.low - Point{reach, reach}, view.high - Point{-reach, -reach}};
  const bool is_usable = is_finite(beyond.low) && is_finite(beyond.high) &&
                         beyond.low.x < beyond.high.x && beyond.low.y < beyond.high.y;
  return is_usable && !box_option.is_in(input.options) ? beyond : box_for(input);
}

std::vector<Mark> cell_marks(const Tiling& tiling) {
  std::vector<Mark> marks;
  for (Index row = 0; row < tiling.cells.size(); ++row) {
    for (const auto& part : tiling.cells[row]) marks.push_back({Mark::Kind::area, part[0], {row}});
  }
  return marks;
}

}  // namespace cocirc::detail
