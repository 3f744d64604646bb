#include <algorithm>
#include <charconv>
#include <iterator>

#include <fmt/compile.h>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cocirc/experiments/io/json_text.hpp>
#include <cocirc/experiments/runner/trial_log.hpp>
#include <cocirc/kernels/input_error.hpp>

namespace cocirc::detail {
namespace {

constexpr const char* trials_file = "trials.jsonl";

/// Fills a Trial from the events of one line, without building a tree.
class LineReader final : public nlohmann::json_sax<nlohmann::json> {
 public:
  /// The cause, if the line is not a trial of this suite.
  std::optional<std::string> read(const std::string& line, const Suite& suite) {
    trial = {};
    named_ = {};
    required_ = depth_ = 0;
    try {
      if (!nlohmann::json::sax_parse(line, this)) return "not valid JSON";
    } catch (const InputError& error) {
      return error.what();
    }
    if (required_ != 4) return "'trial', 'seed', 'verdict' or 'seconds' is missing";
    if (trial.number >= suite.trial_count()) return "the suite has no such trial";
    const Cell& cell = suite.cells[suite.cell_of(trial.number)];
    if (named_.algorithm != cell.algorithm || named_.kernel != cell.kernel ||
        named_.generator != cell.generator || named_.n != cell.n ||
        seed_ != suite.seed_of(cell, trial.number)) {
      return "the trial belongs to another suite";
    }
    return std::nullopt;
  }

  Trial trial;

  bool key(string_t& name) override {
    key_ = name;
    return true;
  }
  bool string(string_t& text) override {
    if (key_ == "algorithm") named_.algorithm = text;
    if (key_ == "kernel") named_.kernel = text;
    if (key_ == "generator") named_.generator = text;
    if (key_ == "invariant") trial.invariant = text;
    if (key_ == "verdict") require(trial.verdict, verdict_named(text));
    return true;
  }
  bool number_unsigned(number_unsigned_t value) override {
    if (depth_ == 1 && key_ == "trial") require(trial.number, value);
    if (depth_ == 1 && key_ == "seed") require(seed_, value);
    if (depth_ == 1 && key_ == "n") named_.n = value;
    return number(static_cast<double>(value));
  }
  bool number_integer(number_integer_t value) override {
    return number(static_cast<double>(value));
  }
  bool number_float(number_float_t value, const string_t& /*text*/) override {
    return number(value);
  }
  bool boolean(bool value) override {
    if (key_ == "euler") trial.caught_by_euler = value;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return ++depth_ <= 2; }
  bool end_object() override { return --depth_ >= 0; }
  bool null() override { return true; }
  bool binary(binary_t& /*bytes*/) override { return false; }
  bool start_array(std::size_t /*size*/) override { return false; }
  bool end_array() override { return false; }
  bool parse_error(std::size_t /*at*/, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    return false;
  }

 private:
  template <class Value>
  void require(Value& field, Value value) {
    field = value;
    ++required_;
  }

  bool number(double value) {
    if (depth_ == 2) {
      trial.measures.emplace_back(key_, value);
    } else if (key_ == "seconds" && value >= 0) {
      require(trial.seconds, value);
    } else if (key_ == "ulps") {
      trial.ulps = value;
    }
    return true;
  }

  std::string key_;
  Cell named_;
  std::uint64_t seed_ = 0;
  int required_ = 0;
  int depth_ = 0;
};

std::vector<std::string> cell_texts(const Suite& suite) {
  std::vector<std::string> texts;
  texts.reserve(suite.cells.size());
  for (const Cell& cell : suite.cells) {
    texts.push_back(fmt::format(R"("algorithm":{},"kernel":{},"generator":{},"n":{})",
                                json_string(cell.algorithm), json_string(cell.kernel),
                                json_string(cell.generator), cell.n));
  }
  return texts;
}

/// Takes a line without measures that is laid out just as TrialWriter does, much faster than
/// a JSON parser. Any other is left to LineReader.
class PlainLineReader {
 public:
  explicit PlainLineReader(const Suite& suite) : suite_(suite), cell_texts_(cell_texts(suite)) {}

  bool read(std::string_view line, Trial& trial) {
    rest_ = line;
    trial = {};
    if (!skip(R"({"trial":)") || !number(trial.number) || trial.number >= suite_.trial_count())
      return false;
    const std::size_t cell = suite_.cell_of(trial.number);
    std::uint64_t seed = 0;
    if (!skip(",") || !skip(cell_texts_[cell]) || !skip(R"(,"seed":)") || !number(seed) ||
        seed != suite_.seed_of(suite_.cells[cell], trial.number) || !skip(R"(,"verdict":")"))
      return false;
    const auto* const verdict = std::ranges::find(verdict_names, word());
    if (verdict == verdict_names.end() || !skip(R"(","seconds":)") || !number(trial.seconds))
      return false;
    trial.verdict = static_cast<Verdict>(verdict - verdict_names.begin());
    if (skip(R"(,"invariant":")")) {
      trial.invariant = word();
      if (!skip("\"")) return false;
    }
    trial.caught_by_euler = skip(R"(,"euler":true)");
    if (skip(R"(,"ulps":)") && !number(trial.ulps.emplace())) return false;
    return rest_ == "}";
  }

 private:
  bool skip(std::string_view text) {
    const bool found = rest_.starts_with(text);
    if (found) rest_.remove_prefix(text.size());
    return found;
  }

  std::string_view word() {
    std::size_t length = 0;
    while (length < rest_.size() &&
           (rest_[length] == '-' || (rest_[length] >= 'a' && rest_[length] <= 'z')))
      ++length;
    return std::exchange(rest_, rest_.substr(length)).substr(0, length);
  }

  /// Finite, and not negative.
  template <class Number>
  bool number(Number& value) {
    if (rest_.empty() || rest_[0] < '0' || rest_[0] > '9') return false;
    const auto [stop, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    rest_.remove_prefix(static_cast<std::size_t>(stop - rest_.data()));
    return error == std::errc();
  }

  const Suite& suite_;
  std::vector<std::string> cell_texts_;
  std::string_view rest_;
};

}  // namespace

double Trial::measure(std::string_view name) const {
  for (const auto& [key, value] : measures) {
    if (key == name) return value;
  }
  return 0;
}

TrialWriter::TrialWriter(const std::filesystem::path& directory, const Suite& suite)
    : suite_(suite), cell_texts_(cell_texts(suite)), file_(directory / trials_file) {}

std::string TrialWriter::line_of(const Trial& trial) const {
  const std::size_t cell = suite_.cell_of(trial.number);
  fmt::memory_buffer line;
  const fmt::appender out(line);
  fmt::format_to(out, FMT_COMPILE(R"({{"trial":{},{},"seed":{},"verdict":"{}","seconds":{})"),
                 trial.number, cell_texts_[cell], suite_.seed_of(suite_.cells[cell], trial.number),
                 name_of(trial.verdict), trial.seconds);
  // Invariants and measures have plain names of our own, which need no escaping.
  if (!trial.invariant.empty())
    fmt::format_to(out, FMT_COMPILE(R"(,"invariant":"{}")"), trial.invariant);
  if (trial.caught_by_euler) line.append(std::string_view(R"(,"euler":true)"));
  if (trial.ulps) fmt::format_to(out, FMT_COMPILE(R"(,"ulps":{})"), json_number(*trial.ulps));
  std::string_view opening = R"(,"measures":{)";
  for (const auto& [name, value] : trial.measures) {
    fmt::format_to(out, FMT_COMPILE(R"({}"{}":{})"), std::exchange(opening, ","), name, value);
  }
  line.append(std::string_view(trial.measures.empty() ? "}\n" : "}}\n"));
  return fmt::to_string(line);
}

void read_trials(const std::filesystem::path& directory, const Suite& suite,
                 std::vector<bool>& seen, const std::function<void(const Trial&)>& visit) {
  LineReader reader;
  PlainLineReader plain(suite);
  read_lines(directory / trials_file, [&](const std::string& line) {
    std::optional<std::string> cause =
        plain.read(line, reader.trial) ? std::nullopt : reader.read(line, suite);
    if (!cause && !seen[reader.trial.number]) {
      seen[reader.trial.number] = true;
      visit(reader.trial);
    }
    return cause;
  });
}

}  // namespace cocirc::detail
