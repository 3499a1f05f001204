// Each step of the working, worked out again from the text that the user sees.

#include <array>
#include <numbers>

#include "api/run_case.hpp"
#include "base/asset.hpp"
#include "base/locale.hpp"
#include "support/arithmetic.hpp"
#include "support/expect.hpp"
#include "support/message_keys.hpp"

namespace raceway::test {
namespace {

/// The steps, and the forms of a step, that no example reaches.
constexpr std::array further_working{
    R"({"analysis": "rating", "bearing": "150TAC29D+LC8P4A", "reliability_pct": 95,
        "duty": [{"Fa_N": 58000, "speed_rpm": 1000}]})",
    R"({"analysis": "rating", "bearing": "80TAC03AMDFDC10PN7B",
        "duty": [{"Fr_N": 9100, "Fa_N": 6850, "speed_rpm": 1000}]})",
    R"({"analysis": "rating", "bearing": "RAU8005", "duty": [{"Fa_N": 1350, "speed_rpm": 30}]})",
    R"({"analysis": "preload", "bearing": "40TAC03AT85C10PN5D", "target_class": "M",
        "Fa_N": 500, "preload_N": 60})",
    R"({"analysis": "loads", "axis_tilt_deg": 90, "speed_rpm": 140,
        "masses": [{"mass_kg": 300, "x_mm": 20, "z_mm": 150}],
        "forces": [{"Fx_N": 1500, "z_mm": 300}]})",
    // Both parts of the radial load and of the moment are above a million.
    R"({"analysis": "loads", "axis_tilt_deg": 90, "speed_rpm": 600,
        "masses": [{"mass_kg": 3000, "x_mm": 2000, "z_mm": 1500}],
        "forces": [{"Fx_N": 2000000, "z_mm": 900}]})",
    R"({"analysis": "loads", "speed_rpm": 15, "angular_acceleration_rad_s2": 0.12,
        "masses": [{"mass_kg": 300, "z_mm": 150}]})",
    R"({"analysis": "lookup", "bearing": "VRU1045"})",
    R"({"analysis": "clearance", "bearing": "6208C3P5", "initial_um": [15, 33],
        "shaft": {"fit": "js5", "material": "SUS304"}, "inner_ring_C": 55, "outer_ring_C": 52})",
    R"({"analysis": "frequencies", "bearing": "80BAR10S", "speed_rpm": 1797,
        "rotating_ring": "outer"})",
    R"({"analysis": "contact", "bearing": "6205", "duty": [{"Fr_N": 720, "Fa_N": 540}]})",
    R"({"analysis": "taper_spacer", "bearing": "N1012RXTPKR", "target_clearance_um": -2,
        "measured_clearance_um": 6, "housing_fit_um": -8, "gauge_width_mm": 45})",
};

/// Steps that show a formula and its value, but put no numbers in.
MessageKeys steps_without_numbers() {
    return {// Entered, converted, or read from a table
            "angular_acceleration", "angular_speed", "beyond_e", "within_e",
            // Sums over the masses, the duty, or the balls
            "standing_moment", "standing_radial", "turning_moment", "turning_radial", "mean_load",
            "mean_speed", "axial_balance", "radial_balance", "reference_life",
            // Found by iteration
            "critical_speed", "hertz_stress", "read_preload",
            // From other figures of the same result
            "a_iso_each", "grease_life", "system_life"};
}

/// Steps whose numbers go into a table or a function that is only named, such as "K(0.6)".
MessageKeys steps_naming_a_function() {
    return {"a_iso",        "between_classes", "drive_up_factor", "inner_rating",
            "outer_rating", "roller_load",     "viscosity"};
}

enum class Reworked : std::uint8_t { agrees, differs, no_numbers, not_arithmetic };

Reworked rework(const Step& step) {
    if (step.substituted.empty()) return Reworked::no_numbers;
    const bool is_range = step.result.kind == Text::Kind::range;
    for (const RangeEnd end : {RangeEnd::lower, RangeEnd::upper}) {
        const Text& result =
            is_range ? step.result.arguments.at(static_cast<std::size_t>(end)) : step.result;
        const auto worked = evaluate_working(english().rich(step.substituted), end);
        const auto shown = read_printed(english().rich(result), result.digits);
        if (!worked) return Reworked::not_arithmetic;
        if (!shown || !worked->overlaps(*shown)) return Reworked::differs;
    }
    return Reworked::agrees;
}

Reworked rework(std::string_view substituted, const Text& result) {
    return rework({.substituted = formula(substituted), .result = result});
}

/// A title may be set inside another, as in "Step 2: Equivalent load".
std::string own_step_key(const Text& title) {
    if (!title.arguments.empty()) return own_step_key(title.arguments.back());
    return title.text.substr(std::string_view("step.").size());
}

std::vector<Step> steps_of_every_case() {
    std::vector<std::string_view> cases(further_working.begin(), further_working.end());
    for (const Asset& file : analysis_assets()) {
        if (file.name.starts_with("examples/")) cases.push_back(file.bytes);
    }
    std::vector<Step> steps;
    for (const std::string_view json : cases) {
        const Result result = run_json(builtin_catalogue(), json).each.front();
        REQUIRE_MESSAGE(result.ok(), json);
        steps.insert(steps.end(), result.steps.begin(), result.steps.end());
    }
    return steps;
}

}  // namespace

TEST_CASE("each step of the working comes to the value printed beside it") {
    MessageKeys reached;
    MessageKeys without_numbers;
    MessageKeys not_arithmetic;
    for (const Step& step : steps_of_every_case()) {
        const Reworked found = rework(step);
        const std::string key = own_step_key(step.title);
        CHECK_MESSAGE(found != Reworked::differs, key, ": ", english().plain(step.equation()));
        reached.merge(keys_in(step.title, "step."));
        if (found == Reworked::no_numbers) without_numbers.insert(key);
        if (found == Reworked::not_arithmetic) not_arithmetic.insert(key);
    }
    REQUIRE(reached.contains("life"));
    CHECK(keys_lacking(keys_of_messages("step."), reached) == "");
    CHECK(keys_lacking(without_numbers, steps_without_numbers()) == "");
    CHECK(keys_lacking(steps_without_numbers(), without_numbers) == "");
    CHECK(keys_lacking(not_arithmetic, steps_naming_a_function()) == "");
    CHECK(keys_lacking(steps_naming_a_function(), not_arithmetic) == "");
}

TEST_CASE("an operand in scientific notation is bracketed where it is raised to a power") {
    Result result;
    result.step("life", "", "{0}^{2} + {0} + {1}^{2} + ({0})^{2} + {2}^{2}", {2e7, 300, -2e7}, {},
                {});
    CHECK(english().plain(result.steps.front().substituted) ==
          "(2.0000 × 10^7)^2 + 2.0000 × 10^7 + 300^2 + (2.0000 × 10^7)^2 + (−2.0000 × 10^7)^2");
}

TEST_CASE("the working is read by the ordinary rules of arithmetic") {
    CHECK(rework("2 + 3 × 4^{2} / 8 − (−1)", exact(9)) == Reworked::agrees);
    CHECK(rework("−2^{2} + 8^{−1/3}", exact(-3.5)) == Reworked::agrees);
    CHECK(rework("√((−3)^{2} + 4^{2}) × |1 − 3|", exact(10)) == Reworked::agrees);
    CHECK(rework("min(3, 1,000.5, 2) × max(0, (−1), 4)", exact(8)) == Reworked::agrees);
    CHECK(rework("cos 60° + tan(atan 1 − 45°) + ln(1)", exact(0.5)) == Reworked::agrees);
    CHECK(rework("2π", exact(2 * std::numbers::pi)) == Reworked::agrees);
    CHECK(rework("1 / ∞", exact(0)) == Reworked::agrees);
    for (const char* text : {"K(0.6)", "(1 + 2", "1 +", "1 2", "√(−1)", "1 / (1.0000 − 1)"})
        CHECK_MESSAGE(rework(text, exact(1)) == Reworked::not_arithmetic, text);
}

TEST_CASE("a step may be out by what its rounding allows, and no more") {
    CHECK(rework("2 / 3", quantity(0.6667)) == Reworked::agrees);
    CHECK(rework("2 / 3", quantity(0.6666)) == Reworked::differs);
    // Each operand is good to 0.0005, and so their difference to 0.001.
    CHECK(rework("10.005 − 10.001", quantity(0.0049)) == Reworked::agrees);
    CHECK(rework("10.005 − 10.001", quantity(0.0051)) == Reworked::differs);
    CHECK(rework("26,240 + 0", quantity(26200, Unit::none, 3)) == Reworked::agrees);
    CHECK(rework("26,240 + 0", quantity(26200, Unit::none, 4)) == Reworked::differs);
}

TEST_CASE("a step must come to its value in the unit printed") {
    CHECK(rework("2 × 6000", quantity(12000, Unit::N)) == Reworked::agrees);  // "12.00 kN"
    CHECK(rework("2 × 6", quantity(12000, Unit::N)) == Reworked::differs);
    CHECK(rework("500 × 20", quantity(10, Unit::Nm)) == Reworked::differs);  // in N·mm
    CHECK(rework("atan(1)", quantity(45, Unit::deg)) == Reworked::agrees);
    CHECK(rework("(2 … 3) × 5", range(exact(10), exact(15))) == Reworked::agrees);
    CHECK(rework("(2 … 3) × 5", range(exact(10), exact(16))) == Reworked::differs);
}

}  // namespace raceway::test
