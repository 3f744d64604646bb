#include <algorithm>
#include <optional>
#include <set>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/explain.hpp>
#include <cocirc/experiments/io/text.hpp>
#include <cocirc/experiments/pictures/close_up.hpp>
#include <cocirc/experiments/pictures/panel.hpp>
#include <cocirc/experiments/pictures/picture.hpp>
#include <cocirc/experiments/pictures/svg.hpp>
#include <cocirc/experiments/trials/judgement_text.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

constexpr double margin = 16;

/// Adds the text in lines that fit the width, and returns the y below them.
double add_wrapped(std::string& svg, const std::string& text, Point at, double width,
                   const std::string& attributes = {}) {
  const auto letters = static_cast<std::size_t>(width / (attributes.empty() ? 8.0 : 9.4));
  std::string line;
  for (const std::string_view word : split(text, ' ')) {
    if (!line.empty() && line.size() + word.size() >= letters)
      svg += svg_label({at.x, at.y += 19}, std::exchange(line, {}), attributes);
    line += (line.empty() ? "" : " ") + std::string(word);
  }
  svg += svg_label({at.x, at.y += 19}, line, attributes);
  return at.y;
}

class Picture {
 public:
  Picture(const PictureSubject& subject, PictureStyle style)
      : subject_(subject),
        style_(style),
        judgement_(subject.attempt.judgement),
        schema_(subject.algorithm.problem->schema_of(subject.input)),
        view_(view_of(subject)),
        frame_(view_),
        placed_(frame_(subject.input, schema_)) {}

  std::string single() {
    constexpr double pixels = 720;
    const Scene scene{placed_, marks_of(subject_.attempt), {}, {}, evidence_, frame_(view_)};
    const Panel whole = panel(pixels, scene, scene.computed, {}, {}, true_cells());
    if (style_.is_bare)
      return svg_document({pixels + 2, pixels + 2}, subject_.description, whole.svg({1, 1}));
    const double top = add_heading(pixels) + 12;
    svg_ += whole.svg({margin, top});
    const double bottom = add_wrapped(svg_, extent_text(), {margin, top + pixels + 2}, pixels);
    return svg_document({pixels + 2 * margin, bottom + margin}, subject_.description, svg_);
  }

  std::string comparison() {
    constexpr double both = 2 * half + margin;
    choose_witness();
    Scene whole{placed_, marks_of(subject_.attempt), true_marks(), {}, evidence_, frame_(view_)};
    for (const Point point : witness_) whole.witness.push_back(frame_(point));

    const double top = style_.is_bare ? margin + 8 : add_heading(both) + 34;
    if (!style_.is_bare)
      svg_ += svg_label({margin, top - 8}, "Computed", R"(font-weight="bold")") +
              svg_label({half + 2 * margin, top - 8}, "Exact", R"(font-weight="bold")");
    add_panels(whole, top, true_cells());
    double y = top + half;
    for (const Scene& scene :
         close_ups(whole, schema_.layout(), subject_.algorithm.problem->name == "voronoi")) {
      y = add_wrapped(svg_, scene.caption, {margin, y + 10}, both, R"(font-weight="bold")") + 8;
      add_panels(scene, y);
      y += half;
    }
    const std::string inset =
        call_ ? lattice_inset(*call_, subject_.input, subject_.kernel, {both + 2 * margin, top})
              : "";

    const bool has_links =
        std::ranges::any_of(whole.exact, [](const Mark& mark) { return !mark.link.empty(); });
    const double bottom =
        style_.is_bare
            ? y
            : add_wrapped(
                  svg_, extent_text(),
                  {margin, add_legend(y + 24, subject_.attempt.answer != nullptr, has_links) + 2},
                  both);
    return svg_document(
        {both + 2 * margin + (inset.empty() ? 0 : inset_width + 4), bottom + margin},
        subject_.description, svg_ + inset);
  }

 private:
  static constexpr double half = 420;

  void add_panels(const Scene& scene, double top, const std::vector<Mark>& cells = {}) {
    const bool answered = subject_.attempt.answer != nullptr;
    Panel left = panel(half, scene, scene.computed, scene.exact, colour::vermilion);
    if (!answered) left.say(fmt::format("no answer: {}", name_of(judgement_.verdict)));
    svg_ += left.svg({margin, top}) +
            panel(half, scene, scene.exact, scene.computed, answered ? colour::blue : "", cells)
                .svg({half + 2 * margin, top});
  }

  static Box view_of(const PictureSubject& subject) {
    const Problem& problem = *subject.algorithm.problem;
    return problem.view != nullptr ? problem.view(subject.input)
                                   : bounds_of(subject.input, problem.schema_of(subject.input));
  }

  [[nodiscard]] std::vector<Mark> marks_of(const Attempt& attempt) const {
    return attempt.answer ? attempt.answer->marks(placed_, frame_) : std::vector<Mark>();
  }

  [[nodiscard]] std::vector<Mark> true_marks() const {
    if (const auto* const own = dynamic_cast<const MarkedApart*>(subject_.attempt.answer.get()))
      return own->true_marks(frame_);
    return marks_of(run_unjudged(subject_.algorithm.problem->default_for(subject_.input.options),
                                 subject_.input, FilteredKernel()));
  }

  /// None unless the picture is filled, and the problem's answer has cells that a box can hold.
  [[nodiscard]] std::vector<Mark> true_cells() const {
    const Problem& problem = *subject_.algorithm.problem;
    if (!style_.is_filled || problem.cells == nullptr) return {};
    std::vector<Mark> cells = problem.cells(subject_.input, view_);
    for (Mark& cell : cells) {
      for (Point& corner : cell.points) corner = frame_(corner);
    }
    return cells;
  }

  /// The decisive wrong sign if there is one, or else the test that the judge's witness fails.
  void choose_witness() {
    const Rows& items =
        judgement_.evidence == Evidence::query ? subject_.input.queries : subject_.input.items;
    const std::size_t in_row = items.points_in_row();
    for (const Index row : judgement_.witness) {
      for (std::size_t k = 0; k < in_row && row < items.size(); ++k)
        witness_.push_back(items.points[row * in_row + k]);
    }
    evidence_ = judgement_.evidence;
    if (!subject_.kernel.empty()) {
      if (const auto decisive =
              explain(*subject_.algorithm.method, subject_.input, subject_.kernel).decisive)
        call_ = decisive->call;
    }
    if (call_ && witness_.empty()) {
      witness_ = call_->points();
      evidence_ = call_->call().is(incircle)
                      ? Evidence::circle
                      : (call_->call().is(orientation) ? Evidence::line : Evidence::points);
    }
    if (call_ || in_row != 1 || schema_.element == Element::circle) return;
    const std::vector<Point>& w = witness_;
    if (evidence_ == Evidence::circle && w.size() >= 4)
      call_ = StoredCall::of(incircle, w[0], w[1], w[2], w[3]);
    if (evidence_ == Evidence::line && w.size() >= 3)
      call_ = StoredCall::of(orientation, w[0], w[1], w[2]);
  }

  /// With a colour, the marks that `others` lacks stand out in it.
  [[nodiscard]] Panel panel(double pixels, const Scene& scene, const std::vector<Mark>& marks,
                            const std::vector<Mark>& others, std::string_view colour,
                            const std::vector<Mark>& cells = {}) const {
    std::multiset<std::pair<Mark::Kind, std::vector<Index>>> unmatched;
    for (const Mark& other : others) unmatched.emplace(other.kind, other.key);
    Panel result(scene.view, pixels);
    for (const Mark& cell : cells) result.tint(cell);
    for (const Mark& mark : marks) {
      if (style_.is_filled && mark.kind == Mark::Kind::area) result.tint(mark);
    }
    result.draw_input(scene.input, schema_);
    std::vector<const Mark*> differing;
    for (const Mark& mark : marks) {
      if (colour.empty() || unmatched.extract({mark.kind, mark.key})) {
        result.draw(mark);
      } else {
        differing.push_back(&mark);
      }
    }
    for (const Mark* mark : differing) result.highlight(*mark, colour);
    result.draw_witness(scene.witness, scene.evidence);
    result.draw_points(
        scene.input, schema_,
        judgement_.evidence == Evidence::query ? std::vector<Index>() : judgement_.witness);
    return result;
  }

  double add_heading(double width) {
    const std::string title = fmt::format("{}: {}", subject_.description, grade_text(judgement_));
    const double below =
        add_wrapped(svg_, title, {margin, 8}, width, R"(font-size="16" font-weight="bold")");
    if (judgement_.message.empty()) return below;
    const bool sized = judgement_.ulps.value_or(0) > 0;
    return add_wrapped(
        svg_,
        judgement_.message +
            (sized ? ", by " + figure_text(judgement_.ulps.value_or(0)) + " ulps" : ""),
        {margin, below + 2}, width);
  }

  double add_legend(double y, bool answered, bool has_links) {
    double x = margin;
    const auto entry = [&](const std::string& pen, std::string_view text) {
      svg_ += svg_line({x, y - 4}, {x + 26, y - 4}, pen) + svg_label({x + 32, y}, text);
      x += 50 + 6.8 * static_cast<double>(text.size());
    };
    if (answered) {
      entry(stroke(colour::ink, 1), "in both");
      entry(stroke(colour::vermilion, 2.5), "only computed");
      entry(stroke(colour::blue, 2.5), "only exact");
      if (has_links) entry(stroke(colour::faint, 2, "7 4"), "the sites of such an edge");
    }
    if (!witness_.empty())
      entry(stroke(colour::green, 1.5, "2 3"),
            judgement_.witness.empty() ? "the decisive test" : "witness");
    return y;
  }

  [[nodiscard]] std::string extent_text() const {
    return fmt::format("x from {} to {}, y from {} to {}", view_.low.x, view_.high.x, view_.low.y,
                       view_.high.y);
  }

  const PictureSubject& subject_;
  PictureStyle style_;
  const Judgement& judgement_;
  Schema schema_;
  Box view_;
  Frame frame_;
  Input placed_;
  std::vector<Point> witness_;
  Evidence evidence_ = Evidence::points;
  std::optional<StoredCall> call_;
  std::string svg_;
};

}  // namespace

std::string picture_svg(const PictureSubject& subject, PictureStyle style) {
  Picture picture(subject, style);
  return Grade::of(subject.attempt.judgement).is_faulty() ? picture.comparison() : picture.single();
}

std::string picture_svg(const Contestant& contestant, const Input& input, const Attempt& attempt,
                        PictureStyle style) {
  return picture_svg({{&contestant.problem(), &contestant.method()},
                      contestant.kernel(),
                      contestant.description(),
                      input,
                      attempt},
                     style);
}

std::string case_svg(const Case& failure, PictureStyle style) {
  const Algorithm algorithm = find_algorithm(failure.algorithm, failure.input.options);
  if (failure.subject.empty()) {
    const Contestant contestant(algorithm, failure.kernel);
    return picture_svg(contestant, failure.input, contestant.attempt(failure.input), style);
  }
  const Attempt stored = stored_attempt(failure);
  return picture_svg(
      {algorithm, "", failure.algorithm + " by " + failure.subject, failure.input, stored}, style);
}

}  // namespace cocirc::detail
