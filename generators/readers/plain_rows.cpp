#include <array>
#include <charconv>
#include <cmath>

#include <cocirc/generators/detail/schema.hpp>
#include <cocirc/generators/readers/plain_rows.hpp>
#include <cocirc/kernels/detail/parallel.hpp>

namespace cocirc::detail {
namespace {

/// Takes what it reads off the text.
void read_plain_stretch(std::string_view& text, char separator, std::size_t most, Rows& rows) {
  constexpr std::ptrdiff_t longest_plain_line = 1000;
  const char* const end = text.data() + text.size();
  std::array<double, 4> numbers{};
  for (std::size_t count = 0; count < most && !text.empty(); ++count) {
    const char* at = text.data();
    for (std::size_t i = 0; i < rows.width; ++i) {
      while (at != end && *at == ' ') ++at;
      const auto [stop, error] = std::from_chars(at, end, numbers[i]);
      if (error != std::errc() || stop == end || *stop != (i + 1 < rows.width ? separator : '\n') ||
          !std::isfinite(numbers[i]))
        return;
      at = stop + 1;
    }
    if (at - text.data() > longest_plain_line) return;
    rows.append(std::span(numbers).first(rows.width));
    text = {at, end};
  }
}

}  // namespace

std::string_view read_plain_rows(std::string_view text, char separator, unsigned threads,
                                 Rows& rows) {
  const std::size_t parts = std::clamp<std::size_t>(text.size() >> 16U, 1, std::max(threads, 1U));
  const auto start_of = [&](std::size_t part) {
    return part == 0 ? 0
                     : std::min(text.find('\n', text.size() * part / parts), text.size() - 1) + 1;
  };
  std::vector<Rows> others(parts - 1, rows);
  std::vector<std::string_view> unread(parts);
  in_parallel(parts, [&](std::size_t part) {
    std::string_view own = text.substr(start_of(part), start_of(part + 1) - start_of(part));
    Rows found = std::move(part == 0 ? rows : others[part - 1]);
    read_plain_stretch(own, separator, most_rows / parts, found);
    (part == 0 ? rows : others[part - 1]) = std::move(found);
    unread[part] = own;
  });
  std::size_t last = 0;
  for (; last + 1 < parts && unread[last].empty(); ++last) {
    rows.points.insert(rows.points.end(), others[last].points.begin(), others[last].points.end());
    rows.scalars.insert(rows.scalars.end(), others[last].scalars.begin(),
                        others[last].scalars.end());
  }
  return {unread[last].data(), text.data() + text.size()};
}

}  // namespace cocirc::detail
