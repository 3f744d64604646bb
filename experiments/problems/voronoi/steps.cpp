#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/format.h>

#include <cocirc/experiments/measure/size.hpp>
#include <cocirc/experiments/problems/voronoi/printed_cells.hpp>
#include <cocirc/experiments/problems/voronoi/steps.hpp>
#include <cocirc/experiments/problems/voronoi/voronoi.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

using Role = Figure::Role;

std::string vertex_name(std::vector<Index> rows) {
  std::ranges::sort(rows);
  return fmt::format("v({})", fmt::join(rows, " "));
}

std::string point_text(Point p) {
  return fmt::format("({}, {})", shortest_decimal(p.x), shortest_decimal(p.y));
}

/// The focus must lie above the sweep line.
Point on_parabola(Point focus, double sweep, double x) {
  return {x, (x - focus.x) * (x - focus.x) / (2 * (focus.y - sweep)) + (focus.y + sweep) / 2};
}

/// Where the parabolas of two foci meet, with the first one's on the left.
Point breakpoint(Point left, Point right, double sweep) {
  const double l = std::max(left.y - sweep, 0.0);
  const double r = std::max(right.y - sweep, 0.0);
  const double apart = right.x - left.x;
  if (l == 0 && r == 0) return {left.x + apart / 2, far_away};
  const double root = std::sqrt(l * r) * std::hypot(apart, l - r);
  const double x =
      left.x + (apart > 0 && l > 0 ? l * (apart * apart - r * (l - r)) / (l * apart + root)
                                   : (root - l * apart) / (r - l));
  return on_parabola(l > r ? left : right, sweep, x);
}

/// Turns the state of a sweep into steps. Sites are numbered as the sweep has them.
class SweepNarrator {
 public:
  struct Arc {
    Index site;
    Index right_edge;
    bool has_event;
  };

  explicit SweepNarrator(const Input& input) : frame_(bounds_of(input)) {}

  Step after(Triangle event, std::span<const Site> sites, const Diagram& diagram,
             const std::vector<Arc>& beach) {
    sites_ = sites;
    Step step;
    if (event[1] == no_index) {
      sites_done_ = event[0] + 1;
      sweep_ = at(event[0]).y;
      step.event =
          fmt::format("site event of row {}, at {}", row(event[0]), point_text(sites[event[0]].at));
      step.involved = {row(event[0])};
    } else {
      vertices_.push_back(event);
      sweep_ = frame_(Point{0, bottom_of(event)}).y;
      step.involved = {row(event[0]), row(event[1]), row(event[2])};
      step.event = fmt::format("circle event of rows {}: the arc of {} ends in a vertex at {}",
                               fmt::join(step.involved, " "), row(event[1]),
                               point_text(circumcentre(sites[event[0]].at, sites[event[1]].at,
                                                       sites[event[2]].at, truth)));
      step.figures.push_back({Role::circle, {centre_of(event), at(event[1])}});
    }
    for (Index site = 0; site < sites_done_; ++site) step.done.push_back(row(site));
    step.figures.push_back({Role::sweep_line, {{0, sweep_}}});
    add_queue(step, beach);
    add_edges(step, diagram, add_beach(step, beach));
    return step;
  }

 private:
  [[nodiscard]] Index row(Index site) const { return sites_[site].row; }
  [[nodiscard]] Point at(Index site) const { return frame_(sites_[site].at); }
  [[nodiscard]] Point centre_of(Triangle s) const {
    return circumcentre(at(s[0]), at(s[1]), at(s[2]), truth);
  }

  /// In the input's own coordinates.
  [[nodiscard]] double bottom_of(Triangle circle) const {
    const auto [a, b, c] =
        std::array{sites_[circle[0]].at, sites_[circle[1]].at, sites_[circle[2]].at};
    return truth.sign(orientation, a, b, c) == Sign::positive ? truth.value(circle_bottom, c, b, a)
                                                              : truth.value(circle_bottom, a, b, c);
  }

  void add_queue(Step& step, const std::vector<Arc>& beach) const {
    std::vector<std::pair<double, std::string>> events;
    for (Index site = sites_done_; site < sites_.size(); ++site)
      events.emplace_back(sites_[site].at.y, fmt::format("site {}", row(site)));
    for (std::size_t i = 1; i + 1 < beach.size(); ++i) {
      if (!beach[i].has_event) continue;
      const Triangle circle{beach[i - 1].site, beach[i].site, beach[i + 1].site};
      const double bottom = bottom_of(circle);
      events.emplace_back(std::isnan(bottom) ? -HUGE_VAL : bottom,
                          fmt::format("circle {} {} {} at y = {}", row(circle[0]), row(circle[1]),
                                      row(circle[2]), shortest_decimal(bottom)));
      step.figures.push_back(
          {Role::queued_event, {{centre_of(circle).x, frame_(Point{0, bottom}).y}}});
    }
    std::ranges::stable_sort(events, std::greater(), [](const auto& event) { return event.first; });
    step.lists.push_back({"queue", {}});
    for (auto& event : events) step.lists.back().second.push_back(std::move(event.second));
  }

  /// Returns the breakpoints, by the half-edge that starts at each.
  std::map<Index, Point> add_beach(Step& step, const std::vector<Arc>& beach) const {
    std::map<Index, Point> breakpoints;
    step.lists.push_back({"beach line", {}});
    Point start{-2, far_away};
    for (std::size_t i = 0; i < beach.size(); ++i) {
      const Point focus = at(beach[i].site);
      Point end{2, far_away};
      if (i + 1 < beach.size())
        end = breakpoints[beach[i].right_edge] = breakpoint(focus, at(beach[i + 1].site), sweep_);
      step.lists.back().second.push_back(std::to_string(row(beach[i].site)));
      Figure arc{Role::beach, {focus, {focus.x, std::min(start.y, end.y)}}};
      if (focus.y > sweep_) {
        arc.points.clear();
        const double reach = std::sqrt(8 * (focus.y - sweep_));  // beyond that it is out of view
        const double from = std::max(start.x, focus.x - reach);
        const double to = std::min(end.x, focus.x + reach);
        const int pieces = from < to ? 4 + static_cast<int>(48 * (to - from) / reach) : -1;
        for (int k = 0; k <= pieces; ++k)
          arc.points.push_back(on_parabola(focus, sweep_, from + (to - from) * k / pieces));
      }
      step.figures.push_back(std::move(arc));
      start = end;
    }
    return breakpoints;
  }

  void add_edges(Step& step, const Diagram& diagram, const std::map<Index, Point>& breakpoints) {
    step.lists.push_back({"edges", {}});
    for (Index h = 0; h < diagram.half_edges.size(); h += 2) {
      const Bisector bisector = bisector_of(at(diagram.cell(h)), at(diagram.neighbour(h)));
      Figure line{h / 2 >= edges_told_ ? Role::new_edge : Role::edge, {}};
      std::vector<std::string> ends;
      for (const Index half : {h, twin(h)}) {
        Point end{bisector.base.x, far_away};
        if (const Index vertex = diagram.origin(half); vertex != at_infinity) {
          const Triangle circle = vertices_[vertex];
          ends.push_back(vertex_name({row(circle[0]), row(circle[1]), row(circle[2])}));
          end = centre_of(circle);
        } else {
          ends.emplace_back(breakpoints.contains(half) ? "a breakpoint" : "infinity");
          if (breakpoints.contains(half)) end = breakpoints.at(half);
        }
        line.points.push_back(bisector.end_near(end, NAN));
      }
      step.figures.push_back(std::move(line));
      step.lists.back().second.push_back(fmt::format("{}|{} from {} to {}", row(diagram.cell(h)),
                                                     row(diagram.neighbour(h)), ends[0], ends[1]));
    }
    edges_told_ = diagram.edge_count();
    for (const Triangle circle : vertices_)
      step.figures.push_back({Role::vertex, {centre_of(circle)}});
  }

  Frame frame_;
  std::span<const Site> sites_;
  Index sites_done_ = 0;
  double sweep_ = 0;
  std::vector<Triangle> vertices_;
  std::size_t edges_told_ = 0;
};

Step step_marking(const Diagram& diagram, const Input& input, Index new_row) {
  const DiagramListing listing(diagram);
  const Frame frame(bounds_of(input));
  Step step{"", {{"edges", {}}}};
  const auto end = [&](Index vertex) {
    return vertex < listing.vertices.size() ? vertex_name(listing.vertices[vertex]) : "infinity";
  };
  for (const auto& [sites, ends] : listing.edges)
    step.lists[0].second.push_back(
        fmt::format("{}|{} from {} to {}", sites[0], sites[1], end(ends[0]), end(ends[1])));
  for (const Mark& mark : VoronoiAnswer(diagram).marks(frame(input), frame)) {
    const Role as_edge = std::ranges::count(mark.key, new_row) > 0 ? Role::new_edge : Role::edge;
    step.figures.push_back({mark.kind == Mark::Kind::dot ? Role::vertex : as_edge, mark.points});
  }
  return step;
}

/// `before` has the vertices of the last step, and gets those of this one.
Step step_of_insertion(const Diagram& diagram, const Input& input, Index new_row,
                       std::vector<std::vector<Index>>& before) {
  Step step = step_marking(diagram, input, new_row);
  const std::vector<std::vector<Index>> now = DiagramListing(diagram).vertices;
  if (new_row != no_index) {
    std::vector<std::string> crossed;
    const std::vector<Index> ring = cell_boundaries(diagram)[new_row];
    for (const Index h : ring) crossed.push_back(std::to_string(diagram.neighbour(h)));
    std::vector<std::string> removed;
    for (const std::vector<Index>& old : before) {
      if (std::ranges::none_of(now, [&](const std::vector<Index>& sites) {
            return std::ranges::includes(sites, old);
          }))
        removed.push_back(vertex_name(old));
    }
    step.lists.insert(step.lists.begin(),
                      {{"cells crossed", crossed}, {"vertices cut off", removed}});
  }
  before = now;
  return step;
}

}  // namespace

Step step_showing(const Diagram& diagram, const Input& input) {
  return step_marking(diagram, input, no_index);
}

void trace_sweep(const Input& input, AnyKernel kernel, SweepRules rules, bool queues_left_turns,
                 const StepSink& tell) {
  SweepNarrator narrator(input);
  const auto watch = [&](const auto& sweep, Triangle event) {
    std::vector<SweepNarrator::Arc> beach;
    for (const auto* arc = sweep.leftmost_arc(); arc != nullptr; arc = arc->next)
      beach.push_back({arc->site, arc->right_edge, arc->event != no_index});
    tell(narrator.after(event, sweep.sites(), sweep.diagram(), beach));
  };
  if (queues_left_turns) {
    FortuneSweep<AnyKernel, true>(input.points(), kernel, rules).run(watch);
  } else {
    FortuneSweep<AnyKernel>(input.points(), kernel, rules).run(watch);
  }
}

void trace_insertion(const Input& input, AnyKernel kernel, TieRule rule, const StepSink& tell) {
  std::vector<std::vector<Index>> vertices;
  incremental_with_rule(
      input.points(), kernel, rule,
      [&](const CellTracer<AnyKernel>& tracer, std::span<const Site> sites, Index nearest) {
        const Site& site = sites[tracer.inserted() - 1];
        Step step;
        try {
          step = step_of_insertion(tracer.finish(input.items.size()), input,
                                   nearest == no_index ? no_index : site.row, vertices);
        } catch (const std::runtime_error& failure) {
          step.lists = {{"edges", {std::string("cannot be listed: ") + failure.what()}}};
        }
        std::vector<std::string> queue;
        for (Index i = 0; i < sites.size(); ++i) {
          if (i < tracer.inserted()) {
            step.done.push_back(sites[i].row);
          } else {
            queue.push_back(fmt::format("site {}", sites[i].row));
          }
        }
        step.lists.insert(step.lists.begin(), {"queue", queue});
        step.involved = nearest == no_index ? step.done : std::vector{site.row};
        step.event = nearest == no_index
                         ? fmt::format("start from rows {}", fmt::join(step.done, " "))
                         : fmt::format("insertion of row {}, at {}, from the cell of row {}",
                                       site.row, point_text(site.at), sites[nearest].row);
        tell(std::move(step));
      });
}

}  // namespace cocirc::detail
