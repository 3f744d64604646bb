#pragma once

// Makes a function a cocirc subject, persistent or not. Copy this file; it needs only C++17.
//
//   cocirc_subject::serve([](const auto& rows, const auto& queries) { return my_hull(rows); });

#include <chrono>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace cocirc_subject {

using Rows = std::vector<std::vector<double>>;

/// Throw it to decline an input that is outside your contract.
struct Unsupported : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline std::vector<double> numbers_in(const std::string& text) {
  std::vector<double> numbers;
  std::istringstream in(text);
  in.imbue(std::locale::classic());
  for (double number = 0; in >> number;) {
    numbers.push_back(number);
    if (in.peek() == ',') in.ignore();
  }
  return numbers;
}

/// The numbers of an option, such as "BOX"; none if it is not given.
inline std::vector<double> option(const std::string& name) {
  const char* const text = std::getenv(("COCIRC_OPTION_" + name).c_str());
  return numbers_in(text != nullptr ? text : "");
}

template <class Value>
void write_json(std::ostream& out, const Value& value) {
  if constexpr (std::is_arithmetic_v<Value>) {
    out << +value;
  } else if constexpr (std::is_convertible_v<Value, std::string>) {
    out << '"' << value << '"';
  } else {
    const char* joint = "";
    out << '[';
    for (const auto& element : value) write_json(out << std::exchange(joint, ","), element);
    out << ']';
  }
}

template <class Solve>
std::string reply(Solve& solve, const Rows& rows, const Rows& queries) {
  const auto first_line = [](const std::string& text) { return text.substr(0, text.find('\n')); };
  try {
    const auto start = std::chrono::steady_clock::now();
    const auto answer = solve(rows, queries);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::ostringstream text;
    text.imbue(std::locale::classic());
    if (std::getenv("COCIRC_TIMED") != nullptr) text << "seconds " << taken.count() << '\n';
    text.precision(std::numeric_limits<double>::max_digits10);
    if constexpr (std::is_convertible_v<decltype(answer), std::string>) {
      text << answer;
    } else {
      write_json(text, answer);
    }
    return text.str();
  } catch (const Unsupported& reason) {
    return "unsupported: " + first_line(reason.what());
  } catch (const std::exception& error) {
    return "error: " + first_line(error.what());
  }
}

/// Calls solve(rows, queries) for each input. It may return nested containers of numbers or words,
/// or text such as WKT. What it writes to std::cout goes to standard error.
template <class Solve>
void serve(Solve solve) {
  std::ostream out(std::cout.rdbuf(std::cerr.rdbuf()));
  Rows rows;
  Rows queries;
  Rows* filling = &rows;
  for (std::string line; std::getline(std::cin, line);) {
    if (line == "end") {
      out << reply(solve, rows, queries) << "\nend\n" << std::flush;
      rows.clear();
      queries.clear();
      filling = &rows;
    } else if (line == "queries") {
      filling = &queries;
    } else if (!line.empty()) {
      filling->push_back(numbers_in(line));
    }
  }
  const char* const persistent = std::getenv("COCIRC_PERSISTENT");
  if (persistent == nullptr || *persistent != '1')
    out << reply(solve, rows, queries) << '\n' << std::flush;
}

}  // namespace cocirc_subject
