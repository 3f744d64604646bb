#include <algorithm>
#include <array>

#include <fmt/format.h>

#include <cocirc/experiments/reports/latex.hpp>

namespace cocirc::detail {
namespace {

std::string axis_options(char axis, const Scale& scale) {
  std::vector<std::string> places;
  std::vector<std::string> labels;
  for (const auto& [place, label] : scale.ticks) {
    places.push_back(fmt::format("{:.4f}", place));
    labels.push_back("{" + latex_text(label) + "}");
  }
  return fmt::format(
      "{0}label={{{1}}}, {0}min={2:.4f}, {0}max={3:.4f}, {0}tick={{{4}}}, {0}ticklabels={{{5}}}",
      axis, latex_text(scale.label), scale.low, scale.high, fmt::join(places, ","),
      fmt::join(labels, ","));
}

std::string latex_plot(const Series& series, bool joined) {
  constexpr std::array marks{"*", "square*", "triangle*", "diamond*", "x", "+", "pentagon*"};
  std::string text = fmt::format(
      "\\addplot[color=cocirc{}, {}{}{}] coordinates {{\n", series.colour.substr(1),
      series.line != Line::solid
          ? std::string(series.line == Line::dashed ? "dashed" : "dotted") + ", mark=none"
          : fmt::format("mark={}, mark size=1.6pt, error bars/y dir=both, error bars/y explicit",
                        marks[series.shape % marks.size()]),
      joined ? "" : ", /tikz/only marks", series.name.empty() ? ", /pgfplots/forget plot" : "");
  std::string notes;
  for (const ChartPoint& p : series.points) {
    text += fmt::format("  ({:.4f},{:.4f}) += (0,{:.4f}) -= (0,{:.4f})\n", p.x, p.y, p.high - p.y,
                        p.y - p.low);
    if (!p.note.empty())
      notes += fmt::format("\\node[anchor=west] at (axis cs:{:.4f},{:.4f}) {{{}}};\n", p.x, p.y,
                           latex_text(p.note));
  }
  return text + "};\n" + notes +
         (series.name.empty() ? "" : "\\addlegendentry{" + latex_text(series.name) + "}\n");
}

}  // namespace

std::string latex_chart(const Chart& chart, const Document& document, const char* width,
                        const char* placement) {
  std::string colours;
  std::string plots;
  std::size_t longest_name = 0;
  for (const Series& series : chart.series) {
    const std::string colour =
        fmt::format("\\definecolor{{cocirc{0}}}{{HTML}}{{{0}}}%\n", series.colour.substr(1));
    if (colours.find(colour) == std::string::npos) colours += colour;
    plots += latex_plot(series, chart.joined);
    longest_name = std::max(longest_name, series.name.size());
  }
  return fmt::format(R"(\begin{{figure}}[{}]
\centering
{}\begin{{tikzpicture}}
\begin{{axis}}[scale only axis, width={}-{}pt, height={}pt, font=\scriptsize, ymajorgrids, grid style={{black!10}},
  {},
  {},
  xlabel near ticks, ylabel near ticks, legend columns={}, legend cell align=left, legend style={{at={{(0.5,1.02)}}, anchor=south, draw=none}}]
{}\end{{axis}}
\end{{tikzpicture}}
\caption{{{}. {} {}}}
\label{{fig:{}}}
\end{{figure}}
)",
                     placement, colours, width, 32 + 4 * chart.y.longest_tick(),
                     chart.joined ? 120 : 10 * chart.y.ticks.size(), axis_options('x', chart.x),
                     axis_options('y', chart.y), std::max<std::size_t>(1, 52 / (longest_name + 8)),
                     plots, latex_text(chart.title), latex_text(chart.caption),
                     latex_text(document.provenance),
                     label_text(document.title + " " + chart.title));
}

std::string latex_fragment(const Chart& chart, const Document& document) {
  return "% Needs \\usepackage{pgfplots}.\n" + latex_chart(chart, document, "\\linewidth", "tp");
}

}  // namespace cocirc::detail
