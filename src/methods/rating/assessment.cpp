#include "methods/rating/assessment.hpp"

#include <algorithm>

namespace raceway {
namespace {

/// A typical f0, for a part entered with neither that nor its diameters.
constexpr double typical_f0 = 14;

class Assessor {
public:
    Assessor(const Variant& variant, const Conditions& conditions, const Requirements& required,
             Assessment& found)
        : variant_(variant),
          part_(*variant.part),
          conditions_(conditions),
          required_(required),
          found_(found),
          margins_(found.margins) {}

    void ring() {
        const Ring ring = ring_of(part_);
        const RingRating rating = rate_ring(ring, conditions_.duty, conditions_.factors.alpha());
        if (rating.life) found_.L10_h = rating.life->L10_h;
        if (required_.Lnm_h && conditions_.factors.lubrication) {
            modified_ = ring_modified_life(ring, fatigue_limit_N(part_, Contact::roller, ring.C0_N),
                                           conditions_.duty, conditions_.factors);
        }
        // THK's lowest factors are 1 to 2, and 2 to 3 with shock.
        lives_and_safety(rating.safety.fs, conditions_.shock ? 3 : 2);
        if (required_.rotating_ring && !part_.series.empty()) {
            margins_.judge(Criterion::rotating_ring,
                           ring_may_rotate(part_, *required_.rotating_ring));
        }
    }

    void table() {
        const TableRating rating =
            rate_table(table_of(part_), conditions_.duty, conditions_.factors.alpha());
        if (rating.life) found_.L10_h = rating.life->L10_h;
        lives_and_safety(rating.safety.fs, conditions_.shock ? 2 : 1);
        if (conditions_.most.stroke_mm > 0) {
            margins_.at_most(Criterion::stroke, conditions_.most.stroke_mm,
                             part_.row.number("stroke_mm"));
        }
    }

    void rod_end() {
        const RodEndRating rating = rate_rod_end(part_.row.number("Cs_N"), conditions_.duty);
        lives_and_safety(rating.safety.fs, rod_end_safety_range(conditions_.rod_load)[0]);
        if (const auto step = rating.moving_step) {
            margins_.at_most(Criterion::dynamic_capacity,
                             conditions_.duty[*step].load.Fr_N * conditions_.factors.load_factor,
                             rating.Cd_N);
        }
        if (conditions_.tilt_deg)
            margins_.at_most(Criterion::tilt, *conditions_.tilt_deg, part_.row.number("tilt3_deg"));
    }

    void rolling() {
        const RollingBearing bearing = rolling_of(variant_, conditions_);
        LifeFactors factors = conditions_.factors;
        if (!required_.Lnm_h) factors.lubrication.reset();
        const RollingRating rating = rate_rolling(bearing, conditions_.duty, factors);
        if (rating.life) found_.L10_h = rating.life->L10_h;
        modified_ = rating.modified;
        found_.needs_partner = rating.unopposed;
        found_.lifts_off = rating.lifts_off;
        // NSK's table 2.2: 1 for balls and 1.5 for rollers, and 0.5 more with shock.
        const double least_fs =
            (bearing.kind == RollingKind::cylindrical ? 1.5 : 1) + (conditions_.shock ? 0.5 : 0);
        lives_and_safety(bearing.C0_N > 0 ? std::optional(rating.safety.fs) : std::nullopt,
                         least_fs);
        if (part_.permissible_axial_N > 0 && rating.row_thrust_N > 0) {
            const int printed_for = variant_.is_unit() ? variant_.arrangement->rows.loaded : 1;
            margins_.at_most(Criterion::axial_load, rating.row_thrust_N,
                             part_.permissible_axial_N / printed_for);
        }
        if (!takes_lubricant(variant_, conditions_.oil)) {
            margins_.miss(Criterion::lubrication, conditions_.oil ? "grease_only" : "oil_only");
        } else if (const auto limit = speed_limit(variant_, conditions_.oil);
                   limit && conditions_.most.rpm > 0) {
            margins_.at_most(Criterion::speed, conditions_.most.rpm, limit->rpm());
        }
    }

    void stiffness_and_temperature() {
        if (required_.axial_stiffness_N_um && variant_.preload) {
            margins_.at_least(Criterion::stiffness, set_preload(variant_).axial_stiffness_N_um,
                              *required_.axial_stiffness_N_um);
        } else if (required_.axial_stiffness_N_um > 0) {
            margins_.miss(Criterion::stiffness, "unknown");
        }
        const auto celsius = conditions_.temperature_C;
        if (!celsius) return;
        if (const auto limit_C = temperature_limit_C(part_)) {
            margins_.judge(Criterion::temperature, *celsius <= *limit_C, *celsius, *limit_C);
        }
        if (const auto& range_C = conditions_.grease_range_C) {
            const double nearest_C = std::clamp(*celsius, range_C->front(), range_C->back());
            if (nearest_C != *celsius)
                margins_.judge(Criterion::grease_temperature, false, *celsius, nearest_C);
        }
    }

private:
    void lives_and_safety(std::optional<double> fs, double least_fs) {
        if (required_.L10_h && found_.L10_h) {
            margins_.at_least(Criterion::life, *found_.L10_h, *required_.L10_h);
        } else if (required_.L10_h > 0) {
            margins_.miss(Criterion::life, "none");
        }
        if (required_.Lnm_h > 0) modified_life();
        found_.fs = fs;
        if (fs) {
            margins_.at_least(Criterion::static_safety, *fs,
                              std::max(least_fs, required_.fs.value_or(0)));
        } else if (required_.fs > 0) {
            margins_.miss(Criterion::static_safety, "unknown");
        }
    }

    void modified_life() {
        const std::optional<double> Lm_h = modified_ ? modified_->Lm_h : found_.L10_h;
        if (!Lm_h || part_.family == Family::crossed_roller_table)
            return margins_.miss(Criterion::modified_life, "none");
        found_.Lnm_h = conditions_.a1 * *Lm_h;
        margins_.at_least(Criterion::modified_life, *found_.Lnm_h, *required_.Lnm_h);
    }

    const Variant& variant_;
    const Part& part_;
    const Conditions& conditions_;
    const Requirements& required_;
    Assessment& found_;
    Margins& margins_;
    std::optional<ModifiedLife> modified_;
};

RollingKind rolling_kind_of(const Part& part) {
    if (part.family == Family::deep_groove) return RollingKind::deep_groove;
    if (part.family == Family::cylindrical_roller) return RollingKind::cylindrical;
    return part.family == Family::angular_contact && part.contact_angle_deg < 45
               ? RollingKind::angular
               : RollingKind::thrust;
}

}  // namespace

Fields requirement_fields() {
    return {
        number_field("L10_h", Unit::hours, 0, 1e12), number_field("fs", Unit::none, 0, 1e6),
        choice_field("rotating_ring", {"inner", "outer"}).only_for({Family::crossed_roller_ring}),
        number_field("Lnm_h", Unit::hours, 0, 1e12).only_for(rotary_families()).advanced(),
        number_field("axial_stiffness_N_um", Unit::N_um, 0, 1e6)
            .labelled("field.least_stiffness")
            .only_for({Family::angular_contact, Family::thrust_angular_contact,
                       Family::ball_screw_support})
            .advanced()};
}

Requirements read_requirements(const Node& require, const Conditions& conditions, Result& result) {
    Requirements requirements{optional_number(require["L10_h"]), optional_number(require["Lnm_h"]),
                              optional_number(require["fs"]),
                              optional_number(require["axial_stiffness_N_um"])};
    if (const Node* side = require.find("rotating_ring")) {
        requirements.rotating_ring = side->text == "inner" ? RingSide::inner : RingSide::outer;
    }
    for (const std::string life : {"L10_h", "Lnm_h"}) {
        if (require[life].number > 0 && !conditions.most.moves)
            result.refuse("require." + life, message("input.no_motion"));
    }
    return requirements;
}

Ring ring_of(const Part& part) { return {part.C_N, part.C0_N, part.pitch_mm}; }

LinearTable table_of(const Part& part) {
    return {part.C_N,
            part.C0_N,
            {part.row.number("MA_Nm"), part.row.number("MB_Nm"), part.row.number("MC_Nm")}};
}

double fatigue_limit_N(const Part& part, Contact contact, double C0_N) {
    const auto entered = part.maker.empty() ? part.row.figure("Cu_N") : std::nullopt;
    return entered ? *entered : estimated_fatigue_limit_N(contact, C0_N, part.pitch_mm);
}

RollingBearing rolling_of(const Variant& variant, const Conditions& conditions) {
    const Part& part = *variant.part;
    RollingBearing bearing{.kind = rolling_kind_of(part),
                           .C_N = part.C_N,
                           .C0_N = part.C0_N,
                           .f0 = part.f0,
                           .angle_deg = part.contact_angle_deg,
                           .pitch_mm = part.pitch_mm,
                           .rows = variant.arrangement->rows,
                           .preload_N = set_preload(variant).preload_N};
    RowCount& rows = bearing.rows;
    if (part.family == Family::ball_screw_support) {
        // No C0 is printed. The limiting axial load is at most C0, so it stands in safely.
        const int printed_for = variant.is_unit() ? rows.loaded : 1;
        bearing.C_N /= set_rating_factor(printed_for);
        bearing.C0_N = part.permissible_axial_N * 10 / 7 / printed_for;
    }
    if (conditions.reversing_thrust && rows.opposed()) {
        rows = {rows.opposing, bearing.preloaded() ? rows.loaded : rows.opposing};
    }
    if (bearing.f0 == 0 && bearing.angle_deg < 18) {
        const bool sized = part.bore_mm > 0 && part.outside_mm > 0;
        bearing.f0 =
            sized ? estimated_f0(part.bore_mm, part.outside_mm, bearing.angle_deg) : typical_f0;
    }
    if (conditions.factors.lubrication)
        bearing.Cu_N = fatigue_limit_N(part, bearing.contact(), bearing.C0_N);
    return bearing;
}

const char* uncovered_load(const Variant& variant, const Conditions& conditions) {
    const Demands& most = conditions.most;
    const Family family = variant.part->family;
    if (family == Family::crossed_roller_table)
        return most.rpm > 0 || most.built ? "rotation" : nullptr;
    if (most.stroke_mm > 0 || most.table_moments) return "stroke";
    if (family == Family::crossed_roller_ring) return nullptr;
    if (most.load.M_Nm > 0) return variant.arrangement->rows.opposed() ? "set_moment" : "moment";
    if (family == Family::thrust_angular_contact) return most.load.Fr_N > 0 ? "radial" : nullptr;
    if (most.load.Fa_N == 0 || family == Family::deep_groove) return nullptr;
    if (family == Family::rod_end || family == Family::cylindrical_roller) return "thrust";
    return conditions.reversing_thrust && !variant.arrangement->rows.opposed() ? "one_way"
                                                                               : nullptr;
}

Assessment assess(const Variant& variant, const Conditions& conditions,
                  const Requirements& requirements) {
    Assessment assessment;
    if (const char* reason = uncovered_load(variant, conditions)) {
        assessment.margins.miss(Criterion::load_kind, reason);
        return assessment;
    }
    Assessor assessor(variant, conditions, requirements, assessment);
    switch (variant.part->family) {
        case Family::crossed_roller_ring: assessor.ring(); break;
        case Family::crossed_roller_table: assessor.table(); break;
        case Family::rod_end: assessor.rod_end(); break;
        default: assessor.rolling();
    }
    assessor.stiffness_and_temperature();
    return assessment;
}

}  // namespace raceway
