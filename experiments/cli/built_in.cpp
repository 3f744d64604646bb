#include <array>

#include <cocirc/experiments/cli/commands.hpp>

namespace cocirc::detail {

std::span<const Command> built_in_commands() {
  static constexpr std::array commands{
      Command{"list", list_command, "Show the kernels, algorithms, generators and suites"},
      Command{"generate", generate_command, "Print an input from a seeded family"},
      Command{"solve", solve_command, "Run an algorithm and print its answer"},
      Command{"check", check_command,
              "Run an algorithm or an outside program, and judge its answer exactly"},
      Command{"verify", verify_command, "Judge an answer that is in a file"},
      Command{"inspect", inspect_command, "Say how degenerate a set of points is"},
      Command{"explain", explain_command, "Find the wrong sign behind a failure"},
      Command{"trace", trace_command,
              "Show a sweep or an insertion step by step, beside the exact run if it fails"},
      Command{"shrink", shrink_command, "Reduce a failing input to a minimal case"},
      Command{"hunt", hunt_command, "Search for a failing input, and shrink it"},
      Command{"replay", replay_command, "Run a case again, or print it in another form"},
      Command{"draw", draw_command, "Draw a case as SVG, beside the exact answer"},
      Command{"signmap", signmap_command, "Map a predicate's sign over 256 x 256 ulps, as PNG"},
      Command{"regions", regions_command,
              "Draw the regions of the nearest site under any metric, as a sampled raster"},
      Command{"run", run_command, "Run or resume a suite of trials, and print its report"},
      Command{"report", report_command, "Make the tables from saved results"},
      Command{"compare", compare_command,
              "Show what changed between two runs; exit 1 on a regression"},
  };
  return commands;
}

}  // namespace cocirc::detail
