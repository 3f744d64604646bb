// A diagram in a box as the three tables of a doubly connected edge list.

#include <algorithm>
#include <cmath>

#include <cocirc/algorithms/failure.hpp>
#include <cocirc/algorithms/voronoi/detail/finish.hpp>
#include <cocirc/experiments/judge/subdivision.hpp>
#include <cocirc/experiments/judge/true_points.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi_box.hpp>

namespace cocirc::detail {
namespace {

/// Numbers that point outside a table are errors of reading. Links that do not fit are left for the
/// judge.
class DcelReader {
 public:
  DcelReader(const AnswerText& text, const Input& input)
      : text_(text),
        json_(text),
        sites_(input.points()),
        vertices_(json_.root()["vertices"].elements().listed()),
        halves_(json_.root()["half_edges"].elements().listed()),
        faces_(json_.root()["faces"].elements().listed()) {
    for (const JsonValue& vertex : vertices_) {
      const std::optional<Point> place = position_in(vertex);
      if (!place) vertex.fail("a vertex needs x and y");
      places_.push_back(*place);
    }
    box_ = box_option.is_in(input.options) ? box_for(input) : own_box(input);
    try {
      require_inside(box_, input.points());
    } catch (const InputError& error) {
      json_.root().find("box").value_or(json_.root()).fail(error.what());
    }
  }

  std::unique_ptr<Answer> read() {
    pair_twins();
    Diagram diagram;
    diagram.half_edges.resize(halves_.size());
    diagram.vertex_edge.assign(vertices_.size(), no_index);
    for (Index h = 0; h < halves_.size(); ++h) {
      const Index origin = entry(halves_[h]["origin"], vertices_, "vertex");
      diagram.half_edges[renamed_[h]] = {origin, renamed_[half_edge(halves_[h]["next"])],
                                         cell_of(h)};
      diagram.vertex_edge[origin] = renamed_[h];
    }
    require_back_links();
    index_cells(diagram, sites_.points.size());
    const bool is_subdivision =
        check_subdivision(diagram, sites_, Surface::box).verdict == Verdict::correct;
    Accuracy accuracy = is_subdivision ? measured(diagram) : Accuracy();
    auto answer = std::make_unique<ClippedAnswer>(ClippedDiagram{box_, std::move(diagram)});
    answer->as_given = std::move(accuracy);
    return answer;
  }

 private:
  [[nodiscard]] Box own_box(const Input& input) const {
    if (const std::optional<JsonValue> given = json_.root().find("box")) {
      const std::vector<JsonValue> corners = given->elements().listed();
      const std::optional<Point> low = corners.size() == 2 ? position_in(corners[0]) : std::nullopt;
      const std::optional<Point> high =
          corners.size() == 2 ? position_in(corners[1]) : std::nullopt;
      if (!low || !high) given->fail("expected two corners");
      return {*low, *high};
    }
    return places_.empty() ? box_for(input) : bounds_of(Input{Rows{2, places_}});
  }

  [[nodiscard]] Index entry(const JsonValue& value, const std::vector<JsonValue>& table,
                            const std::string& what) const {
    const Index number = text_.index(value);
    if (number >= table.size()) value.fail("there is no such " + what);
    return number;
  }
  [[nodiscard]] Index half_edge(const JsonValue& value) const {
    return entry(value, halves_, "half-edge");
  }

  void pair_twins() {
    renamed_.assign(halves_.size(), no_index);
    Index count = 0;
    for (Index h = 0; h < halves_.size(); ++h) {
      const Index other = half_edge(halves_[h]["twin"]);
      if (other == h || half_edge(halves_[other]["twin"]) != h)
        halves_[h].fail("this half-edge is not its twin's twin");
      renamed_[h] = h < other ? 2 * count++ : twin(renamed_[other]);
    }
  }

  /// Outside the box, the side that it names, or else the one nearest to its middle.
  [[nodiscard]] Index cell_of(Index h) const {
    const std::optional<JsonValue> site =
        faces_[entry(halves_[h]["face"], faces_, "face")].find("site");
    if (site && !site->is_null()) {
      if (text_.index(*site) >= sites_.points.size()) site->fail("there is no such row");
      return sites_.representative[text_.index(*site)];
    }
    if (const std::optional<JsonValue> side = halves_[h].find("side")) {
      const auto* const name = std::ranges::find(side_names, side->view());
      if (name == side_names.end()) side->fail("expected bottom, right, top or left");
      return box_side(static_cast<Index>(name - side_names.begin()));
    }
    const Point from = places_[entry(halves_[h]["origin"], vertices_, "vertex")];
    const Point to =
        places_[entry(halves_[half_edge(halves_[h]["twin"])]["origin"], vertices_, "vertex")];
    const Point middle{from.x / 2 + to.x / 2, from.y / 2 + to.y / 2};
    const std::array gaps{middle.y - box_.low.y, box_.high.x - middle.x, box_.high.y - middle.y,
                          middle.x - box_.low.x};
    return box_side(static_cast<Index>(std::ranges::min_element(gaps) - gaps.begin()));
  }

  /// The members that may be left out must agree with those that may not.
  void require_back_links() const {
    const auto require = [&](const std::optional<JsonValue>& link, const char* member,
                             Index owner) {
      if (link && !link->is_null() && text_.index(halves_[half_edge(*link)][member]) != owner)
        link->fail(std::string("the '") + member + "' of this half-edge does not lead back here");
    };
    for (Index h = 0; h < halves_.size(); ++h) require(halves_[h].find("previous"), "next", h);
    for (Index v = 0; v < vertices_.size(); ++v) require(vertices_[v].find("edge"), "origin", v);
    for (Index f = 0; f < faces_.size(); ++f) {
      require(faces_[f].find("outer"), "face", f);
      if (const std::optional<JsonValue> inner = faces_[f].find("inner")) {
        for (const JsonValue link : inner->elements()) require(link, "face", f);
      }
    }
  }

  [[nodiscard]] Accuracy measured(const Diagram& diagram) const {
    Accuracy accuracy;
    for (Index h = 0; h < diagram.half_edges.size(); ++h) {
      if (is_box_side(diagram.cell(h))) continue;
      const Pair borders{diagram.neighbour(h), diagram.neighbour(diagram.next(h))};
      measure_corner(accuracy, sites_.points, box_, diagram.cell(h), borders,
                     places_[diagram.target(h)],
                     true_corner(sites_.points, box_, diagram.cell(h), borders));
    }
    return accuracy;
  }

  const AnswerText& text_;
  JsonDocument json_;
  PointSet sites_;
  std::vector<JsonValue> vertices_;
  std::vector<JsonValue> halves_;
  std::vector<JsonValue> faces_;
  std::vector<Point> places_;
  Box box_{};
  std::vector<Index> renamed_;  // so that twins are adjacent
};

/// The half-edges of each cell in the order of the rows, then those of the outside.
std::vector<std::vector<Index>> boundaries_of(const Diagram& diagram) {
  std::vector<std::vector<Index>> faces = cell_boundaries(diagram);
  std::erase(faces, std::vector<Index>());
  std::vector<Index> outside;
  for (const std::vector<Index>& ring : faces) {
    const auto outer =
        std::ranges::find_if(ring, [&](Index h) { return is_box_side(diagram.neighbour(h)); });
    if (outer == ring.end()) continue;
    for (Index h = twin(*outer); outside.empty() || h != outside[0]; h = diagram.next(h))
      outside.push_back(h);
    break;
  }
  faces.push_back(outside);
  return faces;
}

}  // namespace

bool is_dcel(const AnswerText& text) {
  return text.text().find("\"half_edges\"") != std::string_view::npos;
}

std::unique_ptr<Answer> read_dcel(const AnswerText& text, const Input& input) {
  return DcelReader(text, input).read();
}

void write_dcel(std::ostream& out, const ClippedDiagram& clipped, const Input& input,
                AnyKernel kernel) {
  const Diagram& diagram = clipped.diagram;
  require_inside(clipped.box, input.points());
  const Judgement structure = check_subdivision(diagram, PointSet(input.points()), Surface::box);
  if (structure.verdict != Verdict::correct)
    throw Aborted("the diagram has no edge list: " + structure.message);
  const std::vector<std::vector<Index>> faces = boundaries_of(diagram);
  struct Row {
    Index half_edge;
    Index previous;
    Index face;
  };
  std::vector<Row> rows;
  std::vector<Index> number_of(diagram.half_edges.size());
  std::vector<Index> vertex_of(diagram.vertex_count(), no_index);
  std::vector<Row> first_from;
  for (Index face = 0; face < faces.size(); ++face) {
    for (const Index h : faces[face]) {
      const Row row{h, h == faces[face][0] ? faces[face].back() : rows.back().half_edge, face};
      number_of[h] = static_cast<Index>(rows.size());
      rows.push_back(row);
      if (vertex_of[diagram.origin(h)] != no_index) continue;
      vertex_of[diagram.origin(h)] = static_cast<Index>(first_from.size());
      first_from.push_back(row);
    }
  }
  JsonWriter json(out);
  json.object([&] {
    json.member("box", std::array{clipped.box.low, clipped.box.high});
    json.key("vertices").objects(first_from, [&](const Row& row) {
      const Point at = target_position(clipped, row.previous, input.points(), kernel);
      json.member("x", at.x);
      json.member("y", at.y);
      json.member("edge", number_of[row.half_edge]);
    });
    json.key("half_edges").objects(rows, [&](const Row& row) {
      const Index h = row.half_edge;
      json.member("origin", vertex_of[diagram.origin(h)]);
      json.member("twin", number_of[twin(h)]);
      json.member("next", number_of[diagram.next(h)]);
      json.member("previous", number_of[row.previous]);
      json.member("face", row.face);
      if (is_box_side(diagram.cell(h)))
        json.member("side", side_names[side_number(diagram.cell(h))]);
    });
    json.key("faces").objects(faces, [&](const std::vector<Index>& ring) {
      const bool is_cell = &ring != &faces.back();
      json.member("site", is_cell ? std::optional(diagram.cell(ring[0])) : std::nullopt);
      json.member("outer", is_cell ? std::optional(number_of[ring[0]]) : std::nullopt);
      json.member("inner",
                  is_cell || ring.empty() ? std::vector<Index>() : std::vector{number_of[ring[0]]});
    });
  });
}

}  // namespace cocirc::detail
