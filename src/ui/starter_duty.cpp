#include "ui/starter_duty.hpp"

#include "bearing/kind.hpp"
#include "bearing/variant.hpp"
#include "engine/draft.hpp"
#include "service/duty_input.hpp"

namespace raceway::ui {
namespace {

/// Down to one digit.
double round_figure(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    return decade < 1 ? 1 : std::floor(value / decade) * decade;
}

}  // namespace

Node starter_duty(const Bearing& bearing) {
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    Node inputs;
    const auto put = [&](const char* name, double value) {
        inputs.make("duty[0]").set(name, Node::of_number(round_figure(value)));
    };
    if (kind.movement == Movement::sliding) {
        put("Fr_N", part.C_N / 10);
        put("stroke_mm", part.row.number("stroke_mm") * 0.8);
        put("cycles_per_min", 10);
    } else if (kind.movement == Movement::pivoting) {
        put("Fr_N", part.row.number("Cs_N") / 10);
        put("swing_deg", 40);
        put("cycles_per_min", 30);
    } else if (kind.carries_moment) {
        put("Fr_N", part.C_N / 50);
        put("Fa_N", part.C_N / 15);
        inputs.make("duty[0]").set(
            "M_Nm", Node::of_number(std::floor(part.C_N * part.pitch_mm / 4e3) / 10));
        put("speed_rpm", std::min(20.0, 20000 / part.pitch_mm));
    } else {
        if (part.contact_angle_deg < 45 && kind.carries_radial) put("Fr_N", part.C_N / 40);
        if (kind.thrust != Thrust::none) put("Fa_N", part.C_N / 50);
        const auto limit = speed_limit(variant_of(bearing), false);
        put("speed_rpm", limit ? limit->rpm() / 4 : 1000);
    }
    std::vector<std::string> lost;
    return draft_of({duty_field()}, inputs, lost)["duty"];
}

}  // namespace raceway::ui
