#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

#include <cocirc/algorithms/polygon/polygons.hpp>
#include <cocirc/experiments/problems/answer.hpp>

namespace cocirc::detail {

/// A method's answer, with what its writer may need to know.
struct Printing {
  const Answer& answer;
  const Input& input;
  /// Computes the coordinates.
  AnyKernel kernel;
  /// Whether the answer is the true one, which may take a judge to tell. Only that one is mended.
  std::function<bool()> is_true = [] { return false; };
  /// The valid polygons to which cells are cut, if any.
  const Polygons* clip = nullptr;
  std::function<void(const std::string&)> warn = [](const std::string&) {};
};

/// A way to print the answers to a problem: --format NAME.
struct Format {
  std::string_view name;
  std::function<void(std::ostream&, const Printing&)> write;
};

/// For a problem whose methods all answer with a `Found`.
template <class Found>
Format format_by(std::string_view name,
                 void (Found::*write)(std::ostream&, const Printing&) const) {
  return {name, [write](std::ostream& out, const Printing& printing) {
            (dynamic_cast<const Found&>(printing.answer).*write)(out, printing);
          }};
}

/// The answer's members. Every problem has it.
Format json_format();

/// The answer's marks, as GeoJSON.
Format marks_format();

}  // namespace cocirc::detail
