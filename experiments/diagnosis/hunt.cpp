#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/hunt.hpp>
#include <cocirc/experiments/diagnosis/mutation.hpp>
#include <cocirc/experiments/io/progress.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/kernels/detail/text.hpp>

namespace cocirc::detail {
namespace {

/// A failure outranks coordinates alone, whose exit code is 0. An error on odd input may be meant,
/// so it comes after a silent fault on any that is not extreme.
auto rank_of(const Find& find) {
  const Judgement& judgement = find.judgement;
  const bool may_be_meant = find.oddity == Oddity::extreme ||
                            (judgement.verdict == Verdict::aborted && find.oddity != Oddity::plain);
  return std::tuple(judgement.harm, !may_be_meant, -static_cast<int>(find.oddity),
                    is_failure(judgement.verdict), judgement.well_formed != true,
                    judgement.size.value_or(HUGE_VAL), judgement.ulps);
}

struct Candidate {
  Input input;
  std::string origin;
  Judgement judgement = {};
};

class Hunter {
 public:
  Hunter(const Contestant& contestant, const HuntRequest& request)
      : contestant_(contestant),
        problem_(contestant.problem()),
        request_(request),
        random_(request.seed),
        domain_(contestant.is_subject() && request.generator.empty()
                    ? request.contract.domain_in(problem_)
                    : contestant.method().domain) {
    if (!request.generator.empty() &&
        !problem_.takes(schema_of(Generator(request.generator)), domain_))
      throw InputError(in_quotes(request.generator) + " does not make the rows that " +
                       in_quotes(problem_.name) + " takes");
    for (const Family& family : family_catalogue()) {
      if (problem_.takes(family.schema, domain_)) families_.push_back(&family);
    }
  }

  Hunt run() && {
    const std::size_t before_mutating = 8 * families_.size();
    for (std::size_t round = 0; goes_on(); ++round) {
      Candidate candidate = generate(round);
      if (attempt(candidate, result_.generated) && round >= before_mutating && round % 2 == 1)
        sharpen(std::move(candidate));
      if (!harmless_.empty() && round >= families_.size() && goes_on()) amplify();
    }
    return std::move(result_);
  }

 private:
  /// After a gross find, how many more inputs may be tried for a plainer one.
  [[nodiscard]] std::uint64_t patience() const {
    constexpr std::array<std::uint64_t, 4> by_oddity{0, 2000, 20'000, UINT64_MAX};
    const Find& worst = result_.finds[0];
    if (request_.wants_all || worst.judgement.harm != Harm::gross) return UINT64_MAX;
    if (!request_.generator.empty() || worst.judgement.invariant == "time-limit") return 0;
    return std::max<std::uint64_t>(by_oddity[static_cast<std::size_t>(worst.oddity)],
                                   is_failure(worst.judgement.verdict) ? 0 : 500);
  }

  [[nodiscard]] bool goes_on() const {
    if (result_.finds.empty()) return watch_.seconds() < request_.seconds;
    return watch_.seconds() < request_.seconds_with_find && since_worst_ < patience();
  }

  /// Every other one is made plain, and of those every other is from an ordinary family. Small
  /// sizes come first, and extreme exponents last.
  Candidate generate(std::size_t round) {
    constexpr std::array modifiers{"",           "",         ":ulps=1",     ":dx=500000,dy=5400000",
                                   ":rotate=31", ":ulps=16", ":scale=-540", ":scale=500"};
    constexpr std::array<std::size_t, 8> sizes{8, 5, 12, 6, 20, 4, 40, 100};
    const bool is_plain = round % 2 == 0 && request_.generator.empty();
    const std::size_t turn = request_.generator.empty() ? round / 2 : round;
    const std::size_t pass = turn / families_.size();
    const Family& family =
        *families_[is_plain ? random_.below(families_.size()) : turn % families_.size()];
    std::string name(family.name);
    if (!request_.generator.empty()) {
      name = request_.generator;
    } else if (!is_plain) {
      name += pass < 4 ? "" : modifiers[random_.below(pass < 64 ? 6 : modifiers.size())];
    } else if (round % 8 == 0 && problem_.takes(point_rows)) {
      name = "uniform";
    } else if (std::ranges::count(family.parameters, "bits", &Parameter::name) > 0) {
      name += ":bits=16";  // which whole numbers and floats hold exactly
    }
    const std::size_t n = std::max(sizes[(is_plain ? turn / 4 : pass) % sizes.size()],
                                   request_.contract.least_rows() * (1 + pass % 2));
    const std::uint64_t seed = random_.below(1'000'000'000);
    Candidate candidate{{}, fmt::format("cocirc generate {} -n {} --seed {}", name, n, seed)};
    try {
      candidate.input = generated_input(problem_, Generator(name), n, seed, request_.options);
    } catch (const InputError&) {
      if (!request_.generator.empty()) throw;
      return generate(round + 1);  // the family has no input so large
    }
    candidate.input.tolerance = request_.tolerance;
    candidate.input.accuracy = request_.contract.accuracy();
    const Schema schema = problem_.schema_of(candidate.input);
    if (is_plain)
      candidate.input =
          made_plain(std::move(candidate.input), schema, pass == 0, random_, candidate.origin);
    return candidate;
  }

  /// False if the input was not tried.
  bool attempt(Candidate& candidate, std::uint64_t& tally) {
    const Schema schema = problem_.schema_of(candidate.input);
    Input& input = candidate.input;
    ++since_worst_;
    if (!is_all_finite(input)) return false;
    if (!request_.contract.broken_by(input, schema).empty()) {
      input = request_.contract.fitted(std::move(input), schema, random_);
      if (!request_.contract.broken_by(input, schema).empty()) return false;
      note(candidate, ", fitted to the contract");
    }
    if (!problem_.accepts(input, domain_) || cannot_be_worse(input)) return false;
    candidate.judgement = contestant_.attempt(input).judgement;
    ++tally;
    if (candidate.judgement.verdict == Verdict::unsupported) ++result_.unsupported;
    if (Grade::of(candidate.judgement).is_faulty()) take(candidate);
    progress_.show([&] {
      return fmt::format(
          "Hunting: {:.0f} s, {} inputs; the worst so far is {}", watch_.seconds(),
          result_.generated + result_.mutated,
          name_of(result_.finds.empty() ? Harm::none : result_.finds[0].judgement.harm));
    });
    return true;
  }

  [[nodiscard]] bool cannot_be_worse(const Input& input) const {
    if (request_.wants_all || result_.finds.empty() ||
        result_.finds[0].judgement.harm != Harm::gross)
      return false;
    return oddity_of(input, problem_.schema_of(input)) > result_.finds[0].oddity;
  }

  static void note(Candidate& candidate, std::string_view step) {
    if (candidate.origin.find(step) == std::string::npos) candidate.origin += step;
  }

  void take(const Candidate& candidate) {
    constexpr std::size_t most_harmless = 32;
    constexpr std::size_t most_kinds = 100;
    const Judgement& judgement = candidate.judgement;
    const Oddity oddity = oddity_of(candidate.input, problem_.schema_of(candidate.input));
    if (judgement.harm != Harm::gross && oddity != Oddity::extreme &&
        candidate.input.items.size() <= 100 + 2 * request_.contract.least_rows()) {
      if (harmless_.size() < most_harmless) harmless_.push_back(candidate);
      Candidate& rival = harmless_[random_.below(harmless_.size())];
      if (judgement.ulps >= rival.judgement.ulps || random_.below(8) == 0) rival = candidate;
    }
    if (judgement.harm < request_.least ||
        request_.wanted.value_or(judgement.verdict) != judgement.verdict)
      return;

    std::vector<Find>& finds = result_.finds;
    Find find{contestant_.case_of(candidate.input, Grade::of(judgement), candidate.origin),
              judgement, oddity};
    find.failure.contract = request_.contract.terms();
    const auto grade_and_oddity = [](const Find& any) {
      return std::pair(any.judgement.harm, -static_cast<int>(any.oddity));
    };
    if (finds.empty() || grade_and_oddity(find) > grade_and_oddity(finds[0])) {
      since_worst_ = 0;
      request_.keep(find.failure);
    }
    const auto same = std::ranges::find_if(finds, [kind = Bug(judgement).kind](const Find& other) {
      return Bug(other.judgement).kind == kind;
    });
    if (same == finds.end()) {
      finds.push_back(std::move(find));
    } else if (find.count = ++same->count; rank_of(find) > rank_of(*same)) {
      *same = std::move(find);
    }
    std::ranges::stable_sort(finds, std::greater(), rank_of);
    if (finds.size() > most_kinds) finds.pop_back();
  }

  void sharpen(Candidate candidate) {
    note(candidate, ", then mutated");
    for (int step = 0; step < 4 && goes_on(); ++step) {
      std::optional<Input> input = sharpened(contestant_.method(), candidate.input, random_);
      if (!input) return;
      Candidate next{std::move(*input), candidate.origin};
      if (attempt(next, result_.mutated)) candidate = std::move(next);
    }
  }

  void amplify() {
    const Candidate& start = harmless_[random_.below(harmless_.size())];
    Candidate next{amplified(problem_, start.input, start.judgement.witness, random_),
                   start.origin};
    note(next, ", amplified");
    attempt(next, result_.mutated);
  }

  const Contestant& contestant_;
  const Problem& problem_;
  const HuntRequest& request_;
  Random random_;
  std::size_t domain_;
  Stopwatch watch_;
  ProgressLine progress_;
  std::vector<const Family*> families_;
  /// Failures that do little harm, to amplify.
  std::vector<Candidate> harmless_;
  std::uint64_t since_worst_ = 0;
  Hunt result_;
};

}  // namespace

Hunt hunt(const Contestant& contestant, const HuntRequest& request) {
  return Hunter(contestant, request).run();
}

}  // namespace cocirc::detail
