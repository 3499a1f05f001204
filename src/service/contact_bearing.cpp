#include "service/contact_bearing.hpp"

#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"
#include "core/contact/hertz.hpp"
#include "service/clearance_input.hpp"

namespace raceway {
namespace {

/// In static ratings of one row. Beyond it the contacts are no longer elastic.
constexpr double crushing_preload = 3;
/// The cube root, and for rollers the square root, of a static safety factor of 2.
constexpr double ball_stress_reserve = 1.26;
constexpr double roller_stress_reserve = 1.41;
/// A shoulder's place is an estimate, so a contact this near it counts as reaching it.
constexpr double shoulder_doubt_deg = 2;

/// For a bearing with no clearance of its own or from the case.
void assume_clearance(const Bearing& bearing, ContactBearing& made) {
    using Clearance = AssumedSetting::Clearance;
    AssumedSetting& assumed = made.assumed;
    // Only crossed rollers go by their class. That of other bearings says little about what is left
    // once they are mounted.
    if (made.model.geometry().kind != ElementKind::crossed) {
        if (made.model.rows.front().facing == 0) assumed.clearance = Clearance::zero;
        return;
    }
    const std::string_view code = bearing.option("clearance");
    if (const auto printed = code.empty() ? std::nullopt : printed_clearance_um(bearing)) {
        assumed.clearance = Clearance::class_middle;
        assumed.clearance_class = code;
        assumed.class_um = *printed;
        made.model.clearance_mm = printed->middle() / 1000;
    } else {
        assumed.clearance = has_fact(bearing, "preloaded_by_clearance") ? Clearance::unknown_preload
                                                                        : Clearance::zero;
    }
}

void set_contact_clearance(const Bearing& bearing, const SettingInputs& setting,
                           const std::string& parent, ContactBearing& made, Context& context) {
    BearingModel& model = made.model;
    const auto known_um =
        setting.clearance_um ? setting.clearance_um : bearing.part->row.figure("clearance_um");
    model.clearance_mm = known_um.value_or(0) / 1000;
    if (!known_um) assume_clearance(bearing, made);
    // With more play a ball leaves its groove. The solver takes every displacement as small beside
    // an element, which bounds the rest.
    const InnerGeometry& row = model.geometry();
    const double most_mm = row.has_balls() && row.angle_deg < 80
                               ? 2 * row.groove_distance_mm() * model.cos_angle()
                               : row.element_mm / 10;
    const double least_mm = -row.element_mm / 50;
    if (model.clearance_mm >= most_mm || model.clearance_mm < least_mm) {
        context.refuse(
            member_path(parent, setting.clearance_um ? "clearance_um" : "bearing.clearance_um"),
            message("input.clearance_beyond", {quantity(1000 * least_mm, Unit::um, 2),
                                               quantity(1000 * most_mm, Unit::um, 2)}));
    }
}

void set_contact_preload(const Bearing& bearing, const SettingInputs& setting,
                         const std::string& parent, ContactBearing& made, Context& context) {
    BearingModel& model = made.model;
    const auto given_N = setting.spring_N ? setting.spring_N : setting.preload_N;
    const auto refuse = [&](const Text& problem) {
        context.refuse(member_path(parent, setting.spring_N ? "spring_N" : "preload_N"), problem);
    };
    made.preload_N = given_N ? *given_N : set_preload(made.variant).preload_N;
    if (setting.spring_N && setting.preload_N) {
        refuse(message("input.conflict", {message("field.preload_N")}));
    } else if (!model.geometry().has_balls()) {
        if (made.preload_N > 0) refuse(message("input.preload_by_clearance"));
    } else if (made.preload_N > static_rating_N(model.geometry()) * crushing_preload) {
        refuse(message("input.preload_crushes"));
    } else if (made.preload_N > 0) {
        const bool sprung = setting.spring_N || !model.is_opposed();
        sprung ? model.preload_by_spring(made.preload_N) : model.preload(made.preload_N);
    } else if (model.is_opposed() && !given_N) {
        const std::string_view code = bearing.option("preload");
        made.assumed.snug = code.empty();
        if (!code.empty()) refuse(message("input.special_preload", {literal(code)}));
    }
}

}  // namespace

Form<SettingInputs> setting_form() {
    const auto preloaded =
        families_where([](const Kind& kind) { return kind.setting == Setting::preload; });
    const auto with_balls =
        families_where([](const Kind& kind) { return kind.elements == ElementKind::ball; });
    const auto with_play =
        families_where([](const Kind& kind) { return kind.setting == Setting::clearance; });
    return {input(&SettingInputs::preload_N, number_field("preload_N", Unit::N, 0, 1e7)
                                                 .labelled("field.set_preload")
                                                 .only_for(preloaded)),
            input(&SettingInputs::spring_N,
                  number_field("spring_N", Unit::N, 0, 1e7).above_min().only_for(with_balls)),
            input(&SettingInputs::spacer_mm,
                  number_field("spacer_mm", Unit::mm, 0, 2000).only_for(preloaded)),
            input(&SettingInputs::clearance_um, number_field("clearance_um", Unit::um, -1000, 5000)
                                                    .labelled("field.running_clearance")
                                                    .only_for(with_play))};
}

std::optional<ContactBearing> resolve_contact_bearing(const Bearing& bearing,
                                                      const SettingInputs& setting,
                                                      const std::string& parent, Context& context) {
    const std::size_t known_errors = context.errors.size();
    const auto geometry = resolve_geometry(bearing, member_path(parent, "bearing"), context);
    if (!geometry) return std::nullopt;
    const Variant variant = variant_of(bearing);
    ContactBearing made{variant, *geometry, bearing_model(variant, *geometry, setting.spacer_mm)};
    if (setting.spacer_mm > 0 && (variant.arrangement->rows.all() == 1 || variant.is_unit()))
        context.refuse(member_path(parent, "spacer_mm"), message("input.no_spacer"));
    set_contact_preload(bearing, setting, parent, made, context);
    set_contact_clearance(bearing, setting, parent, made, context);
    if (context.errors.size() > known_errors) return std::nullopt;
    return made;
}

void add_setting_notes(const ContactBearing& bearing, Result& result) {
    const AssumedSetting& assumed = bearing.assumed;
    if (assumed.snug) result.note("snug_set");
    switch (assumed.clearance) {
        case AssumedSetting::Clearance::none: break;
        case AssumedSetting::Clearance::zero: result.note("zero_clearance"); break;
        case AssumedSetting::Clearance::class_middle:
            result.note("class_clearance",
                        {micrometres(assumed.class_um.middle()), literal(assumed.clearance_class),
                         span_text(assumed.class_um)});
            break;
        case AssumedSetting::Clearance::unknown_preload:
            result.note("unknown_preload", {literal(bearing.variant.part->maker)});
            break;
    }
}

StressVerdict judge_stress(const InnerGeometry& row, double stress_MPa) {
    const double limit_MPa = static_limit_MPa(row);
    const double advised_MPa =
        limit_MPa / (row.has_balls() ? ball_stress_reserve : roller_stress_reserve);
    const Status status = stress_MPa > limit_MPa
                              ? Status::fail
                              : (stress_MPa > advised_MPa ? Status::caution : Status::pass);
    return {stress_MPa, limit_MPa, status, ratio(limit_MPa, stress_MPa)};
}

Check stress_check(const StressVerdict& verdict) {
    return {
        "stress", verdict.status,
        message("check.stress." + std::string(status_name(verdict.status)),
                {quantity(verdict.stress_MPa, Unit::MPa, 3), exact(verdict.limit_MPa, Unit::MPa)}),
        verdict.margin};
}

std::optional<ShoulderReach> shoulder_reached(const PartGeometry& geometry, double edge_deg) {
    if (!geometry.row.has_balls()) return std::nullopt;
    const double shoulder = shoulder_deg(geometry);
    if (edge_deg <= shoulder - shoulder_doubt_deg) return std::nullopt;
    return ShoulderReach{edge_deg, shoulder};
}

Check shoulder_check(const ShoulderReach& reach) {
    return {"shoulder", Status::caution,
            message("check.shoulder", {quantity(reach.edge_deg, Unit::deg, 2),
                                       quantity(reach.shoulder_deg, Unit::deg, 2)})};
}

}  // namespace raceway
