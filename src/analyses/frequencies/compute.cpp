#include "analyses/frequencies/frequencies.hpp"
#include "bearing/kind.hpp"
#include "service/bearing_input.hpp"
#include "service/contact_geometry.hpp"

namespace raceway {
namespace {

/// Takes the elements' number and size from the part, or else as given, or else by an estimate.
std::optional<RollingKinematics> rolling_kinematics(const FrequenciesInputs& inputs,
                                                    Context& context) {
    const Bearing& bearing = inputs.bearing;
    const Part& part = *bearing.part;
    const double Z = part.row.figure("elements").value_or(inputs.elements.value_or(0));
    const double Dw =
        part.row.figure("element_diameter_mm").value_or(inputs.element_diameter_mm.value_or(0));
    const double fixed_deg = kind_of(part).fixed_angle_deg;
    const double angle_deg = fixed_deg > 0 ? fixed_deg : part.contact_angle_deg;
    if (Z > 0 && Dw > 0) return RollingKinematics{Z, Dw, part.pitch_mm, angle_deg};
    if (bearing.is_entered() && part.C_N * part.C0_N == 0) {
        // There are no ratings to estimate from.
        if (Z == 0) require_entered(bearing, "elements", context);
        if (Dw == 0) require_entered(bearing, "element_diameter_mm", context);
        return std::nullopt;
    }
    const auto estimate = resolve_geometry(bearing, "bearing", context, Z, Dw);
    if (!estimate) return std::nullopt;
    const InnerGeometry& row = estimate->row;
    return RollingKinematics{row.elements, row.element_mm, row.pitch_mm, angle_deg, estimate};
}

bool has_room_for_elements(const Part& part, const RollingKinematics& inside) {
    // Crossed rollers of both raceways share one pitch circle.
    const double raceways = kind_of(part).elements == ElementKind::crossed ? 2 : 1;
    const bool sized = part.bore_mm > 0 && part.outside_mm > 0;
    return elements_fit(raceways * inside.elements, inside.element_mm, inside.pitch_mm) &&
           (!sized || 2 * inside.element_mm < part.outside_mm - part.bore_mm);
}

}  // namespace

std::optional<FrequenciesOutcome> compute(const FrequenciesInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    const Part& part = *bearing.part;
    const Kind& kind = kind_of(part);
    if (kind.movement != Movement::turning)
        return context.refuse("bearing", message("input.not_rotary"));
    const auto inside = rolling_kinematics(inputs, context);
    if (!inside) return std::nullopt;
    require_entered(bearing, "pitch_mm", context);
    if (kind.thrust == Thrust::one_way) require_entered(bearing, "contact_angle_deg", context);
    if (!context.ok()) return std::nullopt;
    if (!has_room_for_elements(part, *inside)) {
        return context.refuse(
            bearing.is_entered() ? "bearing.element_diameter_mm" : "element_diameter_mm",
            message("input.elements_too_large"));
    }
    const bool outer_turns = inputs.rotating_ring == RingSide::outer;
    FrequenciesOutcome outcome{
        .inside = *inside,
        .mean_pitch = !part.row.figure("pitch_mm") && inside->pitch_mm == part.pitch_mm,
        .one_element_pct = 100 / inside->elements,
        .element_ratio = element_ratio(inside->element_mm, inside->pitch_mm, inside->angle_deg),
        .frequencies = defect_frequencies(inside->elements, inside->element_mm, inside->pitch_mm,
                                          inside->angle_deg, inputs.speed_rpm, outer_turns)};
    outcome.series = line_series(outcome.frequencies, outer_turns);
    if (inputs.peak_Hz)
        outcome.near_peak = lines_near(outcome.series, *inputs.peak_Hz, inputs.tolerance_pct / 100);
    return outcome;
}

}  // namespace raceway
