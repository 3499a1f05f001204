#pragma once

#include <algorithm>
#include <optional>

#include "bearing/rating_method.hpp"

/// The criteria that every method judges, in this order. Each records its figure and its margin;
/// a figure that is required but that the method cannot give is a miss.
namespace raceway {

inline void judge_life(std::optional<double> L10_h, const Requirements& required,
                       Assessment& found) {
    found.L10_h = L10_h;
    if (required.L10_h && L10_h) {
        found.margins.at_least(Criterion::life, *L10_h, *required.L10_h);
    } else if (required.L10_h > 0) {
        found.margins.miss(Criterion::life, "none");
    }
}

/// `Lm_h` is the life at 90 %: with a_ISO where the lubrication is known, and else L10h.
inline void judge_modified_life(std::optional<double> Lm_h, double a1, const Requirements& required,
                                Assessment& found) {
    if (required.Lnm_h.value_or(0) <= 0) return;
    if (!Lm_h) return found.margins.miss(Criterion::modified_life, "none");
    found.Lnm_h = a1 * *Lm_h;
    found.margins.at_least(Criterion::modified_life, *found.Lnm_h, *required.Lnm_h);
}

/// Against the method's own lowest factor, or the required one if that is higher.
inline void judge_static_safety(std::optional<double> fs, double least_fs,
                                const Requirements& required, Assessment& found) {
    found.fs = fs;
    if (fs) {
        found.margins.at_least(Criterion::static_safety, *fs,
                               std::max(least_fs, required.fs.value_or(0)));
    } else if (required.fs > 0) {
        found.margins.miss(Criterion::static_safety, "unknown");
    }
}

}  // namespace raceway
