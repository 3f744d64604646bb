#include <cocirc/algorithms/intersection/bentley_ottmann.hpp>
#include <cocirc/algorithms/intersection/shamos_hoey.hpp>
#include <cocirc/experiments/judge/intersections.hpp>
#include <cocirc/experiments/problems/list_answer.hpp>

namespace cocirc::detail {
namespace {

std::vector<Mark> contact_marks(const Input& placed, Numbers answers) {
  std::vector<Mark> marks;
  for (Index i = 0; i < answers.size() && i + 1 < placed.items.size(); ++i)
    marks.push_back({Mark::Kind::dot,
                     {placed.points()[2 * std::size_t{i} + 2]},
                     {i, answers[i]},
                     {},
                     judges::contact_words[answers[i]]});
  return marks;
}

constexpr auto segment_pairs = shapes_of<segment_rows>;

const ListProblem contact_list{
    {"answers", 1, false, judges::contact_words}, on_points<judges::contacts>, contact_marks};
const ListProblem intersection_list{
    {"pairs", 2}, on_points<judges::intersections>, segment_pairs, order_pairs};
const ListProblem some_intersection{
    {"pair", 2, true}, on_points<judges::any_intersection>, segment_pairs};
const ListProblem some_graph_crossing{
    {"pair", 2, true}, on_points<judges::graph_crossing>, segment_pairs};

/// Each segment against the next.
Solve contacts_by(auto test) {
  return list_on_points(contact_list, [test](const std::vector<Point>& ends, const auto& kernel) {
    std::vector<Contact> contacts;
    for (std::size_t i = 0; i + 3 < ends.size(); i += 2) {
      kernel.note("testing a segment against the next", ends[i]);
      contacts.push_back(test(ends[i], ends[i + 1], ends[i + 2], ends[i + 3], kernel));
    }
    return contacts;
  });
}

}  // namespace

std::vector<Problem> segment_problems() {
  const std::vector<Method> contacts{
      {"contacts/eight", "each segment against the next, by four orientations", linear,
       contacts_by([](auto... ends_and_kernel) { return contact(ends_and_kernel...); })},
      {"contacts/eight-always", "the same with no early exit, like the next two", linear,
       contacts_by(
           [](auto... ends_and_kernel) { return contact_by_all_turns(ends_and_kernel...); })},
      {"contacts/six", "by Cramer's rule: six multiplications", linear,
       contacts_by([](auto... ends_and_kernel) {
         return contact_by_shares<ShareBySix>(ends_and_kernel...);
       })},
      {"contacts/five", "by Yoshida's five multiplications", linear,
       contacts_by([](auto... ends_and_kernel) {
         return contact_by_shares<ShareByFive>(ends_and_kernel...);
       })}};
  const std::vector<Method> intersections{
      {"intersections/sweep", "Bentley and Ottmann's sweep", Complexity{"O((n + k) log n)", 1, 1},
       list_on_points(intersection_list,
                      [](auto& p, auto& k) { return intersections_bentley_ottmann(p, k); })},
      {"intersections/brute", "every pair", quadratic,
       list_on_points(intersection_list,
                      [](auto& p, auto& k) { return intersections_brute(p, k); })}};
  return {list_problem(contact_list, "contacts", segment_rows, contacts),
          list_problem(intersection_list, "intersections", segment_rows, intersections),
          list_problem(some_intersection, "any-intersection/sweep", segment_rows,
                       "Shamos and Hoey's sweep",
                       [](auto& p, auto& k) { return any_intersection(p, k); }),
          list_problem(some_graph_crossing, "graph-crossing/sweep", segment_rows,
                       "two edges that share more than an end",
                       [](auto& p, auto& k) { return graph_crossing(p, k); })};
}

}  // namespace cocirc::detail
