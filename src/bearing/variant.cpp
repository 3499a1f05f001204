#include "bearing/variant.hpp"

#include <algorithm>
#include <cmath>

#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/pack.hpp"
#include "core/envelope.hpp"

namespace raceway {
namespace {

const SetSpeedFactors& reference_speed_factors() {
    static const SetSpeedFactors factors =
        read_set_speed_factors(reference_table("set_speed_factors"));
    return factors;
}

/// A tandem takes the lightest preload's factor for as many rows, a set without a class that of a
/// light one, and three rows against one that of three rows, which is the lowest.
void apply_speed_factor(const Variant& variant, SpeedLimit& limit) {
    const RowCount rows = variant.arrangement->rows;
    if (rows.all() == 1) return;
    const SetSpeedFactors* own = variant.part->traits.set_speed_factors;
    const bool three_to_one = rows.loaded == 3 && rows.opposed();
    const std::size_t heaviness =
        variant.preload ? variant.preload->heaviness : (rows.opposed() ? 1 : 0);
    limit.set_factor = (own ? *own : reference_speed_factors())
                           .at(three_to_one ? 1 : static_cast<std::size_t>(rows.all() - 2))
                           .at(heaviness);
    limit.estimated = three_to_one || !variant.preload || !own;
}

}  // namespace

bool Variant::is_unit() const { return part->traits.housed || kind_of(*part).sets == Sets::paired; }

bool Variant::is_one_piece() const { return is_unit() && part->contact_angle_deg > 45; }

double Variant::width_mm() const {
    return part->width_mm * (is_unit() ? 1 : arrangement->rows.all());
}

double Variant::mass_kg() const {
    // A pair of two pieces has the width of the pair printed, but the mass of one bearing.
    const bool whole = is_one_piece();
    const int pieces = whole ? 1 : arrangement->rows.all();
    if (part->mass_kg > 0) return std::round(part->mass_kg * pieces * 1e6) / 1e6;
    return envelope_mass_kg({part->bore_mm, part->outside_mm, width_mm()},
                            whole ? 1 : bearing_fill_of_envelope);
}

Variant standard_variant(const Part& part) {
    Variant variant{&part, arrangements().data()};
    if (kind_of(part).sets == Sets::paired) variant.arrangement = &find_arrangement("DB");
    if (part.traits.housed) {
        variant.arrangement = &find_arrangement(part.row.text("arrangement"));
        variant.preload = part.preloads.empty() ? nullptr : part.preloads.data();
    }
    return variant;
}

Variant variant_of(const Bearing& bearing) {
    Variant variant = standard_variant(*bearing.part);
    if (!variant.is_unit()) variant.arrangement = &find_arrangement(bearing.option("arrangement"));
    for (const PreloadClass& preload : bearing.part->preloads) {
        if (preload.code == bearing.option("preload") && variant.arrangement->rows.opposed())
            variant.preload = &preload;
    }
    variant.ceramic_option = has_fact(bearing, "ceramic_option") && !bearing.part->ceramic;
    variant.sealed_option = !bearing.option("seal").empty();
    variant.polyamide_cage = has_fact(bearing, "polyamide_cage");
    variant.fast_cage = has_fact(bearing, "fast_cage");
    return variant;
}

SetPreload set_preload(const Variant& variant) {
    const PreloadClass* pair = variant.preload;
    if (!pair) return {};
    const RowCount rows = variant.arrangement->rows;
    if (rows.all() == 2 || variant.is_unit()) return {pair->preload_N, pair->axial_stiffness_N_um};
    if (kind_of(*variant.part).prints_larger_sets) {
        const std::string set =
            pair->code + (rows.all() == 3 ? "_DBD" : (rows.loaded == 2 ? "_DBB" : "_DBT"));
        if (const auto printed_N = pair->row.figure(set + "_N"))
            return {*printed_N, pair->row.number(set + "_N_um")};
    }
    const SetFactors factors = set_factors(rows);
    return {pair->preload_N * factors.preload, pair->axial_stiffness_N_um * factors.axial_stiffness,
            factors};
}

double SpeedLimit::rpm() const {
    return std::min(printed_rpm * material_factor * set_factor, cage_rpm);
}

bool takes_lubricant(const Variant& variant, bool oil) {
    const Part& part = *variant.part;
    if (part.speed_grease_rpm + part.speed_oil_rpm == 0) return true;
    if (!oil) return part.speed_grease_rpm > 0;
    return !variant.sealed_option && (part.speed_oil_rpm > 0 || kind_of(part).one_speed_limit);
}

std::optional<SpeedLimit> speed_limit(const Variant& variant, bool oil) {
    const Part& part = *variant.part;
    SpeedLimit limit{oil && !kind_of(part).one_speed_limit ? part.speed_oil_rpm
                                                           : part.speed_grease_rpm};
    if (limit.printed_rpm == 0 || !takes_lubricant(variant, oil)) return std::nullopt;
    const PartTraits& traits = part.traits;
    if (variant.polyamide_cage && traits.polyamide_cage_dmn > 0)
        limit.cage_rpm = traits.polyamide_cage_dmn / part.pitch_mm;
    if (variant.fast_cage) limit.material_factor *= traits.fast_cage_factor;
    if (variant.ceramic_option) limit.material_factor *= traits.ceramic_speed_factor;
    if (kind_of(part).speed_by_set) {
        apply_speed_factor(variant, limit);
    } else if (variant.preload) {
        limit.set_factor = variant.preload->speed_factor;
    }
    return limit;
}

std::optional<double> temperature_limit_C(const Part& part) {
    return part.traits.temperature_limit_C;
}

}  // namespace raceway
