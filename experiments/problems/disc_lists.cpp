#include <cmath>

#include <cocirc/experiments/judge/detail/box_tree.hpp>
#include <cocirc/experiments/judge/detail/judges.hpp>
#include <cocirc/experiments/pictures/figure.hpp>
#include <cocirc/experiments/problems/list_problems.hpp>
#include <cocirc/kernels/detail/power_formulas.hpp>

namespace cocirc::detail {
namespace {

/// Rounding is monotone, so boxes that meet still do once they are rounded.
Judgement judge_discs(const Input& input, Numbers labels) {
  const Points at = input.points();
  const std::vector<double>& r = input.items.scalars;
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < at.size(); ++i)
    boxes.push_back({{at[i].x - r[i], at[i].y - r[i]}, {at[i].x + r[i], at[i].y + r[i]}});
  std::vector<Pair> links;
  BoxTree(boxes).for_each_pair([&](Index a, Index b) {
    if (truth.sign(discs_meet, at[a], r[a], at[b], r[b]) != Sign::negative) links.push_back({a, b});
  });
  return judge_components(labels, at.size(), links);
}

}  // namespace

const ListProblem disc_component_list{{"components"}, judge_discs, component_labels};

}  // namespace cocirc::detail
