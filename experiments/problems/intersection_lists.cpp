#include <algorithm>

#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/judge/detail/shapes.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/list_problems.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>

namespace cocirc::detail {
namespace {

const std::vector<std::string> contact_words{"none", "crossing", "touching", "overlap"};

std::vector<Pair> pairs_passing(const std::vector<Box>& boxes, const PairTest& test) {
  std::vector<Pair> pairs;
  BoxTree(boxes).for_each_pair([&](Index i, Index j) {
    if (test(i, j)) pairs.push_back({i, j});
  });
  return pairs;
}

std::vector<Pair> overlapping_rectangles(const Input& input) {
  return pairs_passing(boxes_of(input.points(), 2), [](Index, Index) { return true; });
}

PairTest segments_meet(Points ends) {
  return [ends](Index i, Index j) { return contact_of(ends, i, j) != Contact::none; };
}

Judgement judge_segment_pair(const Input& input, Numbers pair, const PairTest& test,
                             const std::string& what) {
  return judge_some_pair(
      pair, input.items.size(), test, [&] { return first_pair(input.points(), test); }, what);
}

Judgement judge_contacts(const Input& input, Numbers answers) {
  std::vector<Index> due;
  for (Index i = 0; i + 1 < input.items.size(); ++i)
    due.push_back(static_cast<Index>(contact_of(input.points(), i, i + 1)));
  Judgement judgement = judge_each(answers, due, "with the next, segment",
                                   [](Index answer) { return contact_words[answer]; });
  if (judgement.verdict != Verdict::wrong) return judgement;
  judgement.witness.push_back(judgement.witness[0] + 1);
  judgement.ulps = ulps_from_touching(input.points(), judgement.witness[0], judgement.witness[1]);
  return judgement;
}

Judgement judge_self_contact(const Input& input, Numbers pair) {
  const Outline outline(input.points());
  const auto edge_from = [&](Index row) {
    return static_cast<Index>(std::ranges::upper_bound(outline.rows, row) - outline.rows.begin() -
                              1);
  };
  return judge_some_pair(
      pair, input.items.size(),
      [&](Index a, Index b) { return outline.edges_clash(edge_from(a), edge_from(b)); },
      [&] { return outline.self_contact(); }, "start edges that clash");
}

Judgement judge_polygon_overlap(const Input& input, Numbers pair) {
  std::vector<Outline> outlines;
  std::vector<Box> boxes;
  for (const Points polygon : polygons_in(input)) {
    outlines.emplace_back(polygon);
    boxes.push_back(boxes_of(polygon, polygon.size())[0]);
  }
  const PairTest meet = [&](Index a, Index b) { return polygons_meet(outlines[a], outlines[b]); };
  const auto example = [&] {
    const std::vector<Pair> all = pairs_passing(boxes, meet);
    return all.empty() ? std::nullopt : std::optional(std::ranges::min(all));
  };
  Judgement judgement =
      judge_some_pair(pair, outlines.size(), meet, example, "are polygons that overlap");
  for (Index& polygon : judgement.witness)
    polygon = static_cast<Index>(polygons_in(input)[polygon].data() - input.points().data());
  return judgement;
}

/// Each row of each entry, as its own shape, keyed by the entry.
template <Layout layout, std::size_t arity>
std::vector<Mark> row_shapes(const Input& placed, Numbers rows) {
  const std::vector<std::vector<Point>> shapes = outlines(placed.items, layout);
  std::vector<Mark> marks;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Numbers entry = rows.subspan(i - i % arity, arity);
    if (rows[i] < shapes.size())
      marks.push_back({layout == Layout::segments ? Mark::Kind::path : Mark::Kind::area,
                       shapes[rows[i]],
                       {entry.begin(), entry.end()}});
  }
  return marks;
}

std::vector<Mark> contact_marks(const Input& placed, Numbers answers) {
  std::vector<Mark> marks;
  for (Index i = 0; i < answers.size() && i + 1 < placed.items.size(); ++i) {
    marks.push_back({Mark::Kind::dot,
                     {placed.points()[2 * std::size_t{i} + 2]},
                     {i, answers[i]},
                     {},
                     contact_words[answers[i]]});
  }
  return marks;
}

std::vector<Mark> clashing_edges(const Input& placed, Numbers rows) {
  std::vector<Index> ends;
  for (const Index row : rows)
    ends.insert(ends.end(), {row, static_cast<Index>((row + 1) % placed.items.size())});
  return lines_between(placed, ends);
}

constexpr auto segment_pairs = row_shapes<Layout::segments, 2>;

}  // namespace

std::vector<Mark> component_labels(const Input& placed, Numbers labels) {
  std::vector<Mark> marks;
  for (Index row = 0; row < std::min(labels.size(), placed.items.size()); ++row) {
    marks.push_back({Mark::Kind::dot,
                     {placed.points()[row * (placed.items.width / 2)]},
                     {row, labels[row]},
                     {},
                     "with " + std::to_string(labels[row])});
  }
  return marks;
}

const ListProblem contact_list{{"answers", 1, false, contact_words}, judge_contacts, contact_marks};

const ListProblem intersection_list{
    {"pairs", 2},
    [](const Input& input, Numbers pairs) {
      const Points ends = input.points();
      return judge_pairs(pairs, pairs_passing(boxes_of(ends, 2), segments_meet(ends)),
                         input.items.size(), "meet",
                         [&](Index i, Index j) { return ulps_from_touching(ends, i, j); });
    },
    segment_pairs,
    order_pairs};

const ListProblem some_intersection{{"pair", 2, true},
                                    [](const Input& input, Numbers pair) {
                                      return judge_segment_pair(
                                          input, pair, segments_meet(input.points()), "meet");
                                    },
                                    segment_pairs};

const ListProblem some_graph_crossing{
    {"pair", 2, true},
    [](const Input& input, Numbers pair) {
      return judge_segment_pair(
          input, pair, [&](Index i, Index j) { return meet_improperly(input.points(), i, j); },
          "share more than an end");
    },
    segment_pairs};

const ListProblem some_self_contact{{"pair", 2, true}, judge_self_contact, clashing_edges};
const ListProblem some_polygon_overlap{
    {"pair", 2, true}, judge_polygon_overlap, row_shapes<Layout::polygons, 2>};

const ListProblem rectangle_overlap_list{{"pairs", 2},
                                         [](const Input& input, Numbers pairs) {
                                           return judge_pairs(pairs, overlapping_rectangles(input),
                                                              input.items.size(), "overlap");
                                         },
                                         row_shapes<Layout::rectangles, 2>,
                                         order_pairs};

const ListProblem some_rectangle_overlap{
    {"pair", 2, true},
    [](const Input& input, Numbers pair) {
      const std::vector<Box> boxes = boxes_of(input.points(), 2);
      return judge_segment_pair(
          input, pair, [&](Index i, Index j) { return boxes_meet(boxes[i], boxes[j]); }, "overlap");
    },
    row_shapes<Layout::rectangles, 2>};

const ListProblem rectangle_component_list{{"components"},
                                           [](const Input& input, Numbers labels) {
                                             return judge_components(labels, input.items.size(),
                                                                     overlapping_rectangles(input));
                                           },
                                           component_labels};

const ListProblem rectangle_clique_list{
    {"clique"},
    [](const Input& input, Numbers clique) { return judge_clique(input.points(), clique); },
    row_shapes<Layout::rectangles, 1>};

}  // namespace cocirc::detail
