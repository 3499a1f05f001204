#include "analyses/spindle/speeds.hpp"

#include <algorithm>

namespace raceway {
namespace {

/// The first critical speed should be this far above the top speed. The figure is Raceway's own.
constexpr double wanted_critical_margin = 1.25;

void find_slowest_bearing(const SpindleDesign& design, SpindleSpeeds& speeds) {
    using Why = SpindleSpeeds::LeftOut::Why;
    for (std::size_t i = 0; i < design.seatings.size(); ++i) {
        const auto& bearing = design.seatings[i].bearing;
        if (!bearing) continue;
        const auto limit = speed_limit(bearing->variant, design.oil);
        if (!takes_lubricant(bearing->variant, design.oil)) {
            speeds.left_out.push_back({i, Why::other_lubricant});
        } else if (!limit) {
            speeds.left_out.push_back({i, Why::no_limit});
        } else if (limit->rpm() < speeds.bearings_rpm) {
            speeds.bearings_rpm = limit->rpm();
            speeds.slowest = i;
        }
    }
}

}  // namespace

Status SpindleSpeeds::status() const {
    Status worst =
        std::max(critical.value_or(Verdict{}).status, bearings.value_or(Verdict{}).status);
    for (const LeftOut& bearing : left_out) {
        if (bearing.why == LeftOut::Why::other_lubricant) worst = std::max(worst, Status::caution);
    }
    return worst;
}

SpindleSpeeds judge_spindle_speeds(const SpindleDesign& design, double critical_rpm) {
    SpindleSpeeds speeds{.critical_rpm = critical_rpm};
    find_slowest_bearing(design, speeds);
    const double shaft_rpm = critical_rpm / wanted_critical_margin;
    speeds.limited_by_bearing = speeds.bearings_rpm < shaft_rpm;
    speeds.limit_rpm = std::min(speeds.bearings_rpm, shaft_rpm);
    if (design.top_rpm == 0) return speeds;

    const double over_top = critical_rpm / design.top_rpm;
    const Status status =
        over_top <= 1 ? Status::fail
                      : (over_top < wanted_critical_margin ? Status::caution : Status::pass);
    speeds.critical_over_top = over_top;
    speeds.critical = SpindleSpeeds::Verdict{status, over_top / wanted_critical_margin};
    if (speeds.slowest)
        speeds.bearings = SpindleSpeeds::Verdict{
            design.top_rpm <= speeds.bearings_rpm ? Status::pass : Status::fail,
            speeds.bearings_rpm / design.top_rpm};
    return speeds;
}

}  // namespace raceway
