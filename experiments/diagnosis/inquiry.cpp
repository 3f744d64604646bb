#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <cocirc/experiments/diagnosis/laboratory.hpp>
#include <cocirc/experiments/problems/changes.hpp>
#include <cocirc/experiments/problems/marks.hpp>

namespace cocirc::detail {
namespace {

class Inquirer {
 public:
  Inquirer(const Contestant& subject, const Input& input, const Contract& contract,
           Deadline deadline, Inquiry& inquiry)
      : input_(input),
        problem_(subject.problem()),
        schema_(problem_.schema_of(input)),
        contract_(contract),
        inquiry_(inquiry),
        lab_(subject, input, contract, deadline, inquiry) {}

  /// Each cause is asked about only when those before it are ruled out.
  void run() {
    experiment();
    if (!(by_scale() || by_offset() || by_tie(fine_) || by_floats() || by_tie(coarse_) ||
          by_rounding()))
      conclude(
          "unknown",
          fmt::format("unknown. Neither another scale nor another offset mends the failure, and "
                      "no close call explains it{}.",
                      coarse_.tries > 0 && !coarse_.mends()
                          ? "; it outlasts moving the points, as a fault of logic would"
                          : ""));
    if (lab_.is_out_of_time()) conclude("", "");
  }

 private:
  void experiment() {
    lab_.run("rows reordered", 3, [&] { return reordered(input_, schema_, random_); });
    const Point low = bounds_of(input_).low;
    const double extent = extent_of(input_);
    offset_ = largest_coordinate(input_) / extent;
    if (extent > 0 && offset_ > 8) {
      const auto far = [&](double bound) { return std::abs(bound) > 4 * extent ? -bound : 0; };
      at_origin_ = lab_.run("moved to the origin", 1, [&] {
        return moved(problem_, input_, Motion::shift({far(low.x), far(low.y)}));
      });
    }
    up_ = lab_.scale_that_mends(1);
    if (!up_) down_ = lab_.scale_that_mends(-1);
    const auto turned = [&](double degrees) {
      return moved(problem_, input_, Motion::turn(degrees));
    };
    lab_.run("turned by right angles", 3,
             [&, degrees = 0]() mutable { return turned(degrees += 90); });
    if (schema_.element != Element::rectangle)
      lab_.run("turned by 30 degrees", 1, [&] { return turned(30); });
    if (extent == 0) {
      fine_ = lab_.run("each point moved", 5, [&] {
        return jiggled(input_, std::max(largest_coordinate(input_), 1.0), false, random_);
      });
      return;
    }
    const double unit = std::ldexp(1, std::max(std::ilogb(extent) - 10, -1074));
    snapped_ = lab_.run("snapped to a grid of 2^-10 of the extent", 1, [&] {
      return with_numbers(input_, schema_,
                          [&](double number) { return std::round(number / unit) * unit; });
    });
    const auto jiggle = [&](int power) {
      const double reach =
          std::max(std::ldexp(extent, power), contract_.wants_integers() && power > -20 ? 1.5 : 0);
      return lab_.run(fmt::format("each point moved by up to {:.1g}", reach), 5,
                      [&] { return jiggled(input_, reach, false, random_); });
    };
    fine_ = jiggle(-36);
    coarse_ = jiggle(-14);
  }

  bool conclude(const char* cause, std::string reason) {
    inquiry_.cause = cause;
    inquiry_.reason = std::move(reason);
    return true;
  }

  [[nodiscard]] const CloseCall* first_call(const auto& passes) const {
    const auto found = std::ranges::find_if(inquiry_.calls, passes);
    return found == inquiry_.calls.end() ? nullptr : &*found;
  }

  /// The test that a tolerance would swallow longest: the smallest of the kind that the fault is
  /// of.
  [[nodiscard]] const CloseCall* swallowed_call() const {
    const Evidence evidence = inquiry_.judgement.evidence;
    const CloseCall* const twins = first_call([](const CloseCall& call) {
      return call.name == "distance" && call.value != 0 && call.size.share < 1e-3;
    });
    const std::string name =
        evidence == Evidence::circle
            ? "incircle"
            : (twins != nullptr && evidence != Evidence::line ? "distance" : "orientation");
    const CloseCall* smallest = nullptr;
    for (const CloseCall& call : inquiry_.calls) {
      if (call.name == name && call.value != 0 &&
          (smallest == nullptr || std::abs(call.value) < std::abs(smallest->value)))
        smallest = &call;
    }
    return smallest != nullptr ? smallest
                               : first_call([](const CloseCall& call) { return call.value != 0; });
  }

  /// Scaling by a power of two changes no rounding, so only a constant in the program can feel it.
  bool by_scale() {
    if (!up_ && !down_) return false;
    const double power = up_.value_or(down_.value_or(0));
    const Real factor = std::exp2(Real{power});
    const std::string gone =
        fmt::format("The failure is gone once the input is scaled by 2^{:.0f} or {}",
                    up_ ? std::ceil(power) : std::floor(power), up_ ? "more" : "less");
    if (down_) {
      const Real largest = factor * largest_coordinate(input_);
      const bool is_close = first_call([](const CloseCall& call) {
                              return call.name[0] != 'c' && call.size.ulps < 1000;
                            }) != nullptr;
      if (is_close && largest < 0x1p28L)
        return conclude("absolute-tolerance",
                        fmt::format("an absolute tolerance that is too small for coordinates above "
                                    "{:.1g}. {}, where rounding errors stay within it.",
                                    largest, gone));
      return conclude(
          "overflow",
          fmt::format("overflow{}, at coordinates of about {:.1g}. {}.",
                      largest < 0x1p28L ? " of an integer, or a fixed bound" : "", largest, gone));
    }
    const CloseCall* const call = swallowed_call();
    if (call == nullptr)
      return conclude("absolute-tolerance", "an absolute tolerance. " + gone + ".");
    const Real value = std::abs(call->value) * std::pow(factor, call->degree);
    if (value < 1e-36L)
      return conclude("underflow", fmt::format("underflow. {}, where the {} reaches {:.1g}.", gone,
                                               call_text(*call), value));
    inquiry_.tolerance = static_cast<double>(value);
    return conclude(
        "absolute-tolerance",
        fmt::format("an absolute tolerance of about {:.0e}. {}, where the {} has that value{}.",
                    value, gone, call_text(*call),
                    call->degree > 1
                        ? fmt::format("; as a distance it is {:.0e}", call->move * factor)
                        : ""));
  }

  bool by_offset() {
    if (!at_origin_.mends()) return false;
    const std::string gone = fmt::format(
        "The input lies {:.1g} times its extent from the origin, and the failure is gone when it "
        "is moved there, which rounds nothing.",
        offset_);
    if (lab_.reads_floats())
      return conclude("single-precision", std::string(float_reason) + " " + gone);
    return conclude("cancellation", "cancellation at an offset. " + gone +
                                        " Subtract a point of the input before multiplying.");
  }

  bool by_tie(const Experiment& jiggle) {
    const CloseCall* const tie = first_call([](const CloseCall& call) { return call.value == 0; });
    if (tie == nullptr || tie->fools_doubles() || !jiggle.mends()) return false;
    // A coarse grid keeps equal coordinates, and does away with what is only nearly a tie.
    const bool has_near_tie = first_call([](const CloseCall& call) {
                                return call.value != 0 && call.size.ulps <= Size::rounding;
                              }) != nullptr;
    if (has_near_tie && (snapped_.tries == 0 || snapped_.mends())) return false;
    return conclude("exact-tie", fmt::format("an unhandled exact tie. The {} is exactly zero, as "
                                             "doubles find too, and the failure is gone with {}.",
                                             call_text(*tie), jiggle.change));
  }

  bool by_floats() {
    if (!coarse_.mends() || fine_.mends()) return false;
    if (lab_.reads_floats())
      return conclude("single-precision", std::string(float_reason) + " The failure is gone with " +
                                              coarse_.change + ".");
    const CloseCall* const call =
        first_call([](const CloseCall& any) { return any.fools_floats() && !any.fools_doubles(); });
    return call != nullptr &&
           conclude("single-precision",
                    fmt::format("single precision, or a relative tolerance. Floats get the {} "
                                "wrong, and doubles right; the failure is gone with {}.",
                                call_text(*call), coarse_.change));
  }

  bool by_rounding() {
    const CloseCall* call = first_call([](const CloseCall& any) { return any.fools_doubles(); });
    if (call == nullptr)
      call = first_call(
          [](const CloseCall& any) { return any.value != 0 && any.size.ulps <= Size::rounding; });
    if (call == nullptr || !(fine_.mends() || coarse_.mends())) return false;
    return conclude(
        "rounding",
        fmt::format("rounding in doubles. The {} is {:.2g} ulps from zero{}, and the failure is "
                    "gone with {}. An exact predicate would settle it.",
                    call_text(*call), call->size.ulps,
                    call->fools_doubles() ? ", where plain doubles get its sign wrong" : "",
                    (fine_.mends() ? fine_ : coarse_).change));
  }

  static constexpr std::string_view float_reason =
      "single precision. On other inputs its answer stays the same when they are rounded to "
      "floats, though the exact one changes.";

  const Input& input_;
  const Problem& problem_;
  Schema schema_;
  const Contract& contract_;
  Inquiry& inquiry_;
  Laboratory lab_;
  Random random_{1};
  double offset_ = 0;
  std::optional<double> up_;
  std::optional<double> down_;
  Experiment at_origin_;
  Experiment snapped_;
  Experiment fine_;
  Experiment coarse_;
};

}  // namespace

Inquiry inquire(const Contestant& subject, const Input& input, const Contract& contract,
                Deadline deadline) {
  Inquiry inquiry{subject.attempt(input).judgement};
  inquiry.cause = "none";
  if (!Grade::of(inquiry.judgement).is_faulty()) return inquiry;
  inquiry.calls = close_calls(subject.problem(), input, inquiry.judgement);
  if (subject.showing(Bug(inquiry.judgement), input)) {
    Inquirer(subject, input, contract, deadline, inquiry).run();
  } else {
    inquiry.cause = "unknown";
    inquiry.reason =
        "unknown. The program does not fail the same way twice on this input, so experiments would "
        "tell nothing.";
  }
  return inquiry;
}

}  // namespace cocirc::detail
