#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <cocirc/experiments/problems/input.hpp>
#include <cocirc/generators/detail/schema.hpp>

namespace cocirc::detail {

/// A setting that is part of a problem's question: --NAME on the command line. `Options` holds its
/// text, as given and as stored.
struct ProblemOption {
  /// The text that asks the same question of an input after this motion; nothing if none does.
  using Follow = std::optional<std::string> (*)(const std::string& text, const Motion& motion);

  const char* name;
  const char* summary;
  Follow follow;
  /// If set, the option is a flag without a value, and says that the rows are of this schema.
  const Schema* rows = nullptr;

  [[nodiscard]] bool is_in(const Options& options) const { return options.contains(name); }
};

/// The one reader of an option's text.
template <class Value>
struct Option : ProblemOption {
  /// Throws InputError.
  Value (*read)(const std::string& text);

  [[nodiscard]] std::optional<Value> in(const Options& options) const {
    const auto given = options.find(name);
    return given == options.end() ? std::nullopt : std::optional(read(given->second));
  }
};

/// For `follow`: no motion changes what the option says.
std::optional<std::string> stays(const std::string& text, const Motion& motion);

/// For `follow`: the step of a grid through the origin. It follows a motion that takes the grid to
/// another such.
std::optional<std::string> moves_as_grid(const std::string& text, const Motion& motion);

/// For `read`: a positive number.
double read_step(const std::string& flag, const std::string& text);

/// The box to which cells are cut.
extern const Option<Box> box_option;

[[nodiscard]] Input with_box(Input input, const Box& box);

/// That box. Without it, the unit square if all points are strictly inside, or else their bounding
/// box widened by a quarter of its longer side. Throws InputError.
Box box_for(const Input& input);

}  // namespace cocirc::detail
