#include <algorithm>

#include <cocirc/algorithms/polygon/validity.hpp>
#include <cocirc/experiments/judge/valid_polygon.hpp>
#include <cocirc/experiments/measure/signs.hpp>
#include <cocirc/experiments/problems/coordinates.hpp>
#include <cocirc/experiments/problems/marks.hpp>
#include <cocirc/experiments/problems/preconditions.hpp>
#include <cocirc/generators/readers/json_document.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// What an answer says.
struct Validity {
  bool is_valid;
  std::optional<PolygonFlaw::Reason> reason = {};
  std::optional<Point> at = {};
};

/// Other libraries have words of their own, which are not judged.
std::optional<PolygonFlaw::Reason> reason_named(std::string_view word) {
  const auto* const found = std::ranges::find(judges::reason_words, word);
  if (found == judges::reason_words.end()) return std::nullopt;
  return static_cast<PolygonFlaw::Reason>(found - judges::reason_words.begin());
}

Validity read_validity(const AnswerText& text) {
  const std::string word = lower_case(trimmed(text.text()));
  if (word == "true" || word == "valid" || word == "1") return {true};
  if (word == "false" || word == "invalid" || word == "0") return {false};
  if (!word.starts_with('{'))
    text.fail(text.text().data(), R"(expected true, false, or an object with "valid")");
  const JsonDocument json(text);
  const JsonValue root = json.root();
  Validity given{root["valid"].boolean()};
  if (given.is_valid) return given;
  if (const auto reason = root.find("reason"); reason && reason->is_text())
    given.reason = reason_named(reason->view());
  if (const auto at = root.find("at")) given.at = position_in(*at);
  return given;
}

class ValidityAnswer final : public Answer {
 public:
  explicit ValidityAnswer(const std::optional<PolygonFlaw>& flaw)
      : flaw_(flaw), said_{!flaw, flaw ? std::optional(flaw->reason) : std::nullopt} {}
  explicit ValidityAnswer(const Validity& given) : said_(given) {}

  static std::unique_ptr<Answer> read(const AnswerText& text, const Input& input) {
    const Validity given = read_validity(text);
    auto answer = std::make_unique<ValidityAnswer>(given);
    if (given.at) judges::measure_place(answer->as_given, rings_in(input), given.reason, *given.at);
    return answer;
  }

  [[nodiscard]] Judgement judge(const Input& input) const override {
    return judges::validity(rings_in(input), said_.is_valid, said_.reason);
  }

  [[nodiscard]] Counts counts(const Input& input) const override {
    return {{"rows", input.items.size()},
            {"rings", rings_in(input).rings.size()},
            {"valid", said_.is_valid ? 1 : 0}};
  }

  [[nodiscard]] Accuracy accuracy(const Input& input, AnyKernel kernel) const override {
    Accuracy found;
    if (flaw_)
      judges::measure_place(found, rings_in(input), said_.reason,
                            flaw_position(*flaw_, rings_in(input), kernel));
    return found;
  }

  void write_members(JsonWriter& json, const Input& input, AnyKernel kernel) const override {
    json.member("valid", said_.is_valid);
    if (said_.reason) json.member("reason", reason_word());
    if (flaw_ || said_.at)
      json.member("at", flaw_ ? flaw_position(*flaw_, rings_in(input), kernel) : said_.at);
    if (flaw_)
      json.member("rows", flaw_->is_crossing() ? std::vector{flaw_->rows[0], flaw_->rows[2]}
                                               : std::vector{flaw_->rows[0]});
  }

  /// A verdict without a place stands at the first corner.
  [[nodiscard]] std::vector<Mark> marks(const Input& placed, const Frame& frame) const override {
    if (placed.points().empty()) return {};
    const Point at = flaw_ ? flaw_position(*flaw_, rings_in(placed), truth)
                           : (said_.at ? frame(*said_.at) : placed.points()[0]);
    if (said_.is_valid) return {{Mark::Kind::dot, {at}, {}, {}, "valid"}};
    const auto [low, high] = bounds_of(placed);
    const double radius = std::max(high.x - low.x, high.y - low.y) / 50;
    return {{Mark::Kind::circle, {at, {at.x + radius, at.y}}, {}, {}, reason_word()}};
  }

  void write_geojson(std::ostream& out, const Printing& printing) const {
    const Input& input = printing.input;
    const AnyKernel kernel = printing.kernel;
    std::vector<Mark> places;
    if (flaw_)
      places.push_back({Mark::Kind::dot,
                        {flaw_position(*flaw_, rings_in(input), kernel)},
                        {flaw_->rows[0], flaw_->rows[2]},
                        {},
                        reason_word()});
    write_features(out, places);
  }

 private:
  [[nodiscard]] std::string reason_word() const {
    return std::string(said_.reason ? judges::reason_words[static_cast<std::size_t>(*said_.reason)]
                                    : "invalid");
  }

  std::optional<PolygonFlaw> flaw_;
  Validity said_;
};

}  // namespace

std::vector<Problem> validity_problems() {
  const Method sweep{"valid-polygon/sweep", "the OGC's rules, with the reason and the place",
                     n_log_n, solver<ValidityAnswer>([](const Input& input, const auto& k) {
                       return polygon_flaw(rings_in(input), k);
                     })};
  return {{"valid-polygon",
           {{ring_rows}},
           {sweep},
           ValidityAnswer::read,
           {format_by("geojson", &ValidityAnswer::write_geojson)}}};
}

}  // namespace cocirc::detail
