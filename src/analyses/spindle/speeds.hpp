#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analyses/spindle/design.hpp"

namespace raceway {

/// How fast a spindle may turn, by its bearings and by its critical speed.
struct SpindleSpeeds {
    /// A bearing that the limit leaves out.
    struct LeftOut {
        enum class Why : std::uint8_t { other_lubricant, no_limit };

        std::size_t support = 0;
        Why why{};
    };
    /// Against the top speed.
    struct Verdict {
        Status status = Status::pass;
        double margin = 0;
    };

    double critical_rpm = 0;
    std::optional<std::size_t> slowest;  ///< the support with the lowest limiting speed
    double bearings_rpm = unbounded;     ///< that speed
    std::vector<LeftOut> left_out;
    double limit_rpm = 0;
    bool limited_by_bearing = false;

    // If it turns.
    double critical_over_top = 0;
    std::optional<Verdict> critical;
    std::optional<Verdict> bearings;

    /// The worst of its verdicts.
    [[nodiscard]] Status status() const;
};

[[nodiscard]] SpindleSpeeds judge_spindle_speeds(const SpindleDesign& design, double critical_rpm);

}  // namespace raceway
