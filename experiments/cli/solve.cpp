#include <iostream>

#include <cocirc/experiments/cli/contestant_options.hpp>
#include <cocirc/experiments/cli/output_options.hpp>
#include <cocirc/experiments/cli/picture_options.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/generators/readers/reader.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// The polygons of --clip. Without --box, the cells are first cut to their bounds.
Input clip_polygons(const std::string& file, const Problem& problem, Input& input) {
  if (problem.cells == nullptr)
    throw InputError("--clip is for 'voronoi', 'voronoi-box' and 'power'");
  const SourceText text(read_file(file), source_name(file));
  Input polygons{read_rows(text, ring_rows, {"", "", warn})};
  try {
    if (polygons.items.size() == 0) throw InputError("there is no polygon");
    require_valid_polygons(polygons);
  } catch (const InputError& error) {
    throw InputError(text.name() + ": " + error.what());
  }
  if (box_option.is_in(input.options)) return polygons;
  Box box = bounds_of(polygons);
  const Box round_sites = box_for(input);
  input = with_box(std::move(input), box);
  if (problem.accepts(input)) return polygons;
  box.include(round_sites.low);
  box.include(round_sites.high);
  input = with_box(std::move(input), box);
  return polygons;
}

/// Those that every problem has, and then those of some.
std::vector<std::string> format_names() {
  std::vector<std::string> names{"json", "summary", "svg"};
  for (const Problem& problem : problem_catalogue()) {
    for (const Format& format : problem.formats) {
      if (std::ranges::count(names, format.name) == 0) names.emplace_back(format.name);
    }
  }
  return names;
}

void write_summary(std::ostream& out, const Answer& answer, const Input& input, double seconds) {
  for (const auto& [name, count] : answer.counts(input)) out << name << ' ' << count << '\n';
  out << "seconds " << shortest_decimal(seconds) << '\n';
}

}  // namespace

int solve_command(Invocation& call) {
  const std::string& algorithm = algorithm_argument(call);
  InputOptions source(call);
  const std::string& kernel = kernel_option(call);
  const std::uint64_t& threads = call.whole(
      "--threads", 1, 1, 64,
      "for reading; under filtered also for writing, delaunay and voronoi/dual; 1 by default");
  const OutputOptions output(call, format_names());
  const std::string& clip = call.input_file(
      "--clip", "a file of polygons to which the cells are cut; implies --format geojson");
  const PictureOptions picture(call);
  call.parse();
  if ((picture.style().is_bare || picture.style().is_filled) && output.format != "svg")
    throw InputError("--bare and --filled need --format svg");
  const Problem& problem = *find_algorithm(algorithm).problem;
  Input input = source.load(problem, static_cast<unsigned>(threads));
  const Input polygons = clip.empty() ? Input() : clip_polygons(clip, problem, input);
  const Contestant contestant = chosen_contestant(algorithm, input.options, kernel);
  warn_if_slow(contestant, input);
  // Threads rely on exact signs to keep out of each other's way.
  if (contestant.kernel() == "filtered") input.threads = static_cast<unsigned>(threads);
  const NamedKernel named(contestant.kernel());
  if (!clip.empty() &&
      (!named.is_exact() || (!output.format.empty() && output.format != "geojson")))
    throw InputError("--clip needs an exact kernel, and gives --format geojson");
  const std::string format =
      !output.format.empty() ? output.format : (clip.empty() ? "json" : "geojson");
  const bool drawn = format == "svg";
  const Format writer = drawn || format == "summary" ? Format() : problem.format(format);
  if (drawn) warn_if_judge_is_slow(problem, input);
  const Attempt attempt =
      drawn ? contestant.attempt(input) : run_unjudged(contestant.method(), input, fastest(named));
  if (drawn) write_file(output.path, picture_svg(contestant, input, attempt, picture.style()));
  if (attempt.answer) {
    const Answer& answer = *attempt.answer;
    const Polygons cut = rings_in(polygons);
    const auto is_true = [&, known = std::optional<bool>()]() mutable {
      if (!known)
        known = named.is_exact() &&
                (contestant.method().sound || !is_failure(answer.judge(input).verdict));
      return *known;
    };
    const Printing printing{
        answer, input, AnyKernel(named.evaluator()), is_true, clip.empty() ? nullptr : &cut, warn};
    if (!drawn)
      write_file(output.path, [&](std::ostream& out) {
        writer.write ? writer.write(out, printing)
                     : write_summary(out, answer, input, attempt.seconds);
      });
    if (!answer.undecided.empty()) std::cerr << "cocirc: undecided: " << answer.undecided << '\n';
    return answer.undecided.empty() ? exit_done : exit_failure;
  }
  std::cerr << "cocirc: " << name_of(attempt.judgement.verdict) << ": " << attempt.judgement.message
            << '\n';
  return exit_failure;
}

}  // namespace cocirc::detail
