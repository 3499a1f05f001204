#include "analyses/spindle/resolve_design.hpp"

#include <algorithm>
#include <cmath>

#include "bearing/kind.hpp"
#include "core/spindle/gravity.hpp"

namespace raceway {
namespace {

/// A seat may be given with its fit, and parts may touch.
constexpr double seat_allowance_mm = 0.1;
constexpr double touching_mm = 1e-6;
/// The least length that a case can give: of a wall's two sides together, or between two supports.
constexpr double apart_mm = 0.001;

template <typename Placed>
void refuse_beyond_shaft(const std::vector<Placed>& items, const std::string& path,
                         const Shaft& shaft, Context& context) {
    const double length_mm = shaft.length_mm();
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (items[i].x_mm > length_mm + touching_mm)
            context.refuse(item_path(path, i) + ".x_mm",
                           message("input.beyond_shaft", {exact(length_mm, Unit::mm)}));
    }
}

Shaft resolve_shaft(const SpindleInputs& inputs, const SpindleLayout& layout, Context& context) {
    Shaft shaft{.material = {inputs.E_MPa, inputs.poisson, 0, inputs.density_kg_m3},
                .timoshenko = inputs.beam == SpindleInputs::Beam::timoshenko,
                .elements = inputs.beam_elements};
    shaft.sections = layout.sections;
    shaft.discs = inputs.masses;
    for (std::size_t i = 0; i < shaft.sections.size(); ++i) {
        const ShaftSection& section = shaft.sections[i];
        if (section.bore_mm > section.outside_mm - apart_mm)
            context.refuse(item_path("sections", i) + ".bore_mm",
                           message("input.no_shaft_wall", {exact(section.outside_mm, Unit::mm)}));
    }
    refuse_beyond_shaft(shaft.discs, "masses", shaft, context);
    return shaft;
}

/// With its spacer, if it has one.
double seated_width_mm(const ContactBearing& bearing) {
    const BearingModel& model = bearing.model;
    if (bearing.variant.is_unit() || model.rows.front().facing == 0 ||
        !model.geometry().has_balls())
        return bearing.variant.width_mm();
    return std::abs(model.rows.back().z_mm - model.rows.front().z_mm) +
           bearing.variant.part->width_mm;
}

void turn_round(BearingModel& model) {
    for (RowPlace& row : model.rows)
        row = {-row.z_mm, -row.facing, row.facing == 0 ? -row.pressed_mm : row.pressed_mm,
               row.sprung, row.staggered};
    if (model.rows.front().facing == 0) model.spring_N *= -1;
}

/// `context` is the support's own, with paths that start at its members.
void mount_bearing(const SpindleSupport& given, const OrderedBearing& ordered, Support& support,
                   SeatedSupport& seating, Context& context) {
    if (!accept_bearing(ordered.decoded, "bearing", context)) return;
    seating.part = ordered.decoded.bearing;
    seating.cautions = ordered.decoded.cautions;
    require_entered(seating.part, "bore_mm outside_mm width_mm", context);
    if (!context.ok()) return;
    seating.bearing = resolve_contact_bearing(seating.part, given.setting, "", context);
    if (!seating.bearing) return;
    seating.name =
        seating.part.is_entered() ? message("spindle.entered") : literal(ordered.order_code);
    seating.width_mm = seated_width_mm(*seating.bearing);

    BearingModel& model = support.bearing.emplace(seating.bearing->model);
    support.thrust_only = !kind_of(*seating.part.part).carries_radial;
    // A one-way bearing's preload comes from another at a fixed distance, unless a spring is named.
    const bool sprung = given.setting.spring_N && !model.is_opposed();
    if (!given.setting.spring_N) model.spring_N = 0;
    support.floating = sprung || given.seat == SpindleSupport::Seat::floating;
    if (given.seat == SpindleSupport::Seat::locating && (sprung || !model.carries_thrust()))
        context.refuse("seat", message(sprung ? "input.spring_floats" : "input.rollers_float"));
    if (support.floating && model.is_one_way())
        context.refuse("spring_N", message("input.needs_spring"));
    if (given.reversed) turn_round(model);
}

void add_support(const SpindleSupport& given, SpindleDesign& design, Context& context) {
    const std::string path = item_path("supports", design.supports.size());
    Support& support =
        design.supports.emplace_back(Support{.x_mm = given.x_mm,
                                             .radial_N_mm = 1e3 * given.radial_stiffness_N_um,
                                             .axial_N_mm = 1e3 * given.axial_stiffness_N_um,
                                             .tilt_Nmm = 1e6 * given.moment_stiffness_Nm_mrad});
    SeatedSupport& seating =
        design.seatings.emplace_back(SeatedSupport{message("option.@support.spring")});
    if (!given.bearing) return;
    std::vector<FieldError> errors;
    Context own{context.catalogue, errors};
    mount_bearing(given, *given.bearing, support, seating, own);
    for (const FieldError& error : errors)
        context.errors.push_back({member_path(path, error.field), error.message});
}

/// Refuses a bearing that is off its seat or into a neighbour, and finds the room that it has.
void seat_support(std::size_t index, SpindleDesign& design, Context& context) {
    SeatedSupport& seating = design.seatings[index];
    const std::string path = item_path("supports", index);
    const double x_mm = design.supports[index].x_mm;
    const double half_mm = seating.width_mm / 2;
    double from_mm = 0;
    double to_mm = design.shaft.length_mm();
    if (x_mm - half_mm < -touching_mm || x_mm + half_mm > to_mm + touching_mm) {
        context.refuse(path + ".x_mm",
                       message("input.off_shaft",
                               {exact(seating.width_mm, Unit::mm), exact(to_mm, Unit::mm)}));
        return;
    }
    const auto keep_clear = [&](double start_mm, double end_mm) {
        if (end_mm <= x_mm - half_mm + touching_mm) from_mm = std::max(from_mm, end_mm);
        if (start_mm >= x_mm + half_mm - touching_mm) to_mm = std::min(to_mm, start_mm);
        return end_mm <= x_mm - half_mm + touching_mm || start_mm >= x_mm + half_mm - touching_mm;
    };
    double start_mm = 0;
    for (const ShaftSection& section : design.shaft.sections) {
        const double bore_mm = seating.part.part ? seating.part.part->bore_mm : section.outside_mm;
        if (std::abs(section.outside_mm - bore_mm) > seat_allowance_mm &&
            !keep_clear(start_mm, start_mm + section.length_mm)) {
            context.refuse(
                path + ".bearing",
                message("input.seat_differs",
                        {exact(bore_mm, Unit::mm), exact(x_mm - half_mm, Unit::mm),
                         exact(x_mm + half_mm, Unit::mm), exact(section.outside_mm, Unit::mm)}));
            return;
        }
        start_mm += section.length_mm;
    }
    for (std::size_t other = 0; other < design.supports.size() && seating.bearing; ++other) {
        const double middle_mm = design.supports[other].x_mm;
        const double reach_mm = design.seatings[other].width_mm / 2;
        if (other != index && reach_mm > 0 &&
            !keep_clear(middle_mm - reach_mm, middle_mm + reach_mm) && other < index) {
            context.refuse(path + ".x_mm",
                           message("input.overlaps", {design.seatings[other].name,
                                                      exact(middle_mm - reach_mm, Unit::mm),
                                                      exact(middle_mm + reach_mm, Unit::mm)}));
            return;
        }
    }
    seating.least_x_mm = from_mm + half_mm;
    seating.most_x_mm = to_mm - half_mm;
}

/// By two places that hold it radially, or by one that also holds it against tilting.
bool is_supported(const std::vector<Support>& supports) {
    std::optional<double> first_mm;
    bool against_tilt = false;
    for (const Support& support : supports) {
        against_tilt = against_tilt || support.tilt_Nmm > 0;
        if (support.thrust_only || (!support.bearing && support.radial_N_mm == 0)) continue;
        if (std::abs(first_mm.value_or(support.x_mm) - support.x_mm) > apart_mm ||
            (support.bearing && support.bearing->is_opposed()))
            return true;
        first_mm = support.x_mm;
    }
    return first_mm && against_tilt;
}

void check_shaft_loads(const std::vector<PlacedLoad>& loads, const std::string& path,
                       const SpindleDesign& design, Context& context) {
    refuse_beyond_shaft(loads, path, design.shaft, context);
    if (design.is_located()) return;
    for (std::size_t i = 0; i < loads.size(); ++i) {
        if (loads[i].Fa_N != 0)
            context.refuse(item_path(path, i) + ".Fa_N", message("input.not_located"));
    }
}

void add_load_steps(const SpindleInputs& inputs, SpindleDesign& design, Context& context) {
    check_shaft_loads(inputs.loads, "loads", design, context);
    for (const SpindleInputs::Step& given : inputs.steps) {
        check_shaft_loads(given.loads, item_path("steps", design.steps.size()) + ".loads", design,
                          context);
        std::vector<PlacedLoad> loads = inputs.loads;
        loads.insert(loads.end(), given.loads.begin(), given.loads.end());
        design.steps.push_back(
            {std::move(loads), given.speed_rpm.value_or(inputs.speed_rpm), given.time_share});
    }
    if (design.steps.empty()) design.steps.push_back({inputs.loads, inputs.speed_rpm, 1});
    double shares = 0;
    for (const SpindleStep& step : design.steps) shares += step.share;
    if (shares == 0) context.refuse("steps[0].time_share", message("input.no_share"));
    for (SpindleStep& step : design.steps) step.share = ratio(step.share, shares);
}

std::array<double, 3> gravity_of(SpindleInputs::Attitude attitude) {
    switch (attitude) {
        case SpindleInputs::Attitude::horizontal: return {standard_free_fall_m_s2, 0, 0};
        case SpindleInputs::Attitude::nose_down: return {0, 0, -standard_free_fall_m_s2};
        case SpindleInputs::Attitude::nose_up: return {0, 0, standard_free_fall_m_s2};
    }
    return {};
}

/// Its weight or a spring would push away a shaft that nothing locates.
void refuse_unheld_thrust(const SpindleDesign& design, Context& context) {
    if (design.is_located()) return;
    if (design.gravity_m_s2[2] != 0) context.refuse("gravity", message("input.not_located"));
    for (std::size_t i = 0; i < design.supports.size(); ++i) {
        const auto& model = design.supports[i].bearing;
        if (model && model->spring_N != 0 && !model->is_opposed())
            context.refuse(item_path("supports", i) + ".spring_N", message("input.not_located"));
    }
}

}  // namespace

std::optional<SpindleDesign> resolve_design(const SpindleInputs& inputs,
                                            const SpindleLayout& layout, Context& context) {
    SpindleDesign design{.shaft = resolve_shaft(inputs, layout, context),
                         .top_rpm = inputs.top_rpm(),
                         .oil = inputs.runs_in_oil()};
    for (const SpindleSupport& support : layout.supports) add_support(support, design, context);
    if (!context.ok()) return std::nullopt;
    for (std::size_t i = 0; i < design.supports.size(); ++i) seat_support(i, design, context);
    if (!is_supported(design.supports)) context.refuse("supports", message("input.unsupported"));
    add_load_steps(inputs, design, context);
    if (inputs.gravity) design.gravity_m_s2 = gravity_of(*inputs.gravity);
    refuse_unheld_thrust(design, context);
    if (!context.ok()) return std::nullopt;
    return design;
}

}  // namespace raceway
