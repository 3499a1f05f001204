#pragma once

#include "bearing/rating_method.hpp"
#include "core/linear_table.hpp"
#include "core/ring.hpp"
#include "core/rolling.hpp"

/// Whether a part does the job. It builds no text, so selection can run it on every part.
namespace raceway {

/// Why the part's kind does not cover the loads and the motion; null if it does.
[[nodiscard]] const char* uncovered_load(const Variant& variant, const Conditions& conditions);
/// The same for any form of a kind, with or without rows that oppose each other.
[[nodiscard]] const char* uncovered_load(const Kind& kind, bool opposed,
                                         const Conditions& conditions);
/// By the method of the part's kind.
[[nodiscard]] Assessment assess(const Variant& variant, const Conditions& conditions,
                                const Requirements& requirements);

// Each method's share of that.
void assess_rolling(const Variant& variant, const Conditions& conditions,
                    const Requirements& required, Assessment& found);
void assess_ring(const Variant& variant, const Conditions& conditions, const Requirements& required,
                 Assessment& found);
void assess_table(const Variant& variant, const Conditions& conditions,
                  const Requirements& required, Assessment& found);
void assess_rod_end(const Variant& variant, const Conditions& conditions,
                    const Requirements& required, Assessment& found);

// A part as the formulas see it.
[[nodiscard]] Ring ring_of(const Part& part);
[[nodiscard]] LinearTable table_of(const Part& part);
/// Under reversing thrust, an uneven set is turned to its weaker side.
[[nodiscard]] RollingBearing rolling_of(const Variant& variant, const Conditions& conditions);
/// As entered, or else estimated.
[[nodiscard]] double fatigue_limit_N(const Part& part, Contact contact, double C0_N);

}  // namespace raceway
