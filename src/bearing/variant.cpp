#include "bearing/variant.hpp"

#include <algorithm>

#include "core/linear_table.hpp"
#include "core/ring.hpp"
#include "core/rod_end.hpp"

namespace raceway {
namespace {

constexpr std::array<Arrangement, 12> all_arrangements{{{"", {1, 0}},
                                                        {"DT", {2, 0}},
                                                        {"DB", {1, 1}},
                                                        {"DF", {1, 1}, true},
                                                        {"DTD", {3, 0}},
                                                        {"DBD", {2, 1}},
                                                        {"DFD", {2, 1}, true},
                                                        {"DTT", {4, 0}},
                                                        {"DBB", {2, 2}},
                                                        {"DFF", {2, 2}, true},
                                                        {"DBT", {3, 1}},
                                                        {"DFT", {3, 1}, true}}};

bool is_support_unit(const Part& part) {
    return part.family == Family::ball_screw_support && part.series == "WBK";
}

/// Table 5.1. A tandem takes the lightest preload's factor for as many rows, a set without a
/// class that of L, and three rows against one that of DBD, which is the lowest.
void apply_speed_factor(const Variant& variant, SpeedLimit& limit) {
    const RowCount rows = variant.arrangement->rows;
    if (rows.all() == 1) return;
    constexpr std::array<std::array<double, 4>, 3> factors{
        {{0.85, 0.80, 0.65, 0.55}, {0.75, 0.70, 0.55, 0.40}, {0.80, 0.75, 0.60, 0.45}}};
    const bool three_to_one = rows.loaded == 3 && rows.opposed();
    std::size_t heaviness = rows.opposed() ? 1 : 0;
    if (variant.preload) heaviness = std::string_view("ELMH").find(variant.preload->code.front());
    limit.set_factor =
        factors.at(three_to_one ? 1 : static_cast<std::size_t>(rows.all() - 2)).at(heaviness);
    limit.estimated = three_to_one || !variant.preload;
}

}  // namespace

std::span<const Arrangement> arrangements() { return all_arrangements; }

const Arrangement& find_arrangement(std::string_view code) {
    for (const Arrangement& arrangement : all_arrangements) {
        if (arrangement.code == (code == "DU" ? "DB" : code)) return arrangement;
    }
    return all_arrangements.front();
}

bool Variant::is_unit() const {
    return part->family == Family::thrust_angular_contact || is_support_unit(*part);
}

double Variant::width_mm() const {
    return part->width_mm * (is_unit() ? 1 : arrangement->rows.all());
}

double Variant::mass_kg() const {
    // BAR and BTR have the width of the pair printed, but the mass of one bearing.
    const bool whole = is_unit() && part->contact_angle_deg > 45;
    const int pieces = whole ? 1 : arrangement->rows.all();
    if (part->mass_kg > 0) return std::round(part->mass_kg * pieces * 1e6) / 1e6;
    // The printed masses of the 72 series fill 0.7 of their envelope. A unit is solid steel.
    const double area_mm2 = std::numbers::pi / 4 *
                            (part->outside_mm * part->outside_mm - part->bore_mm * part->bore_mm);
    return (whole ? 1 : 0.7) * 7.83e-6 * area_mm2 * width_mm();
}

Variant standard_variant(const Part& part) {
    Variant variant{&part, all_arrangements.data()};
    if (part.family == Family::thrust_angular_contact)
        variant.arrangement = &find_arrangement("DB");
    if (is_support_unit(part)) {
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
    variant.ceramic_option = bearing.option("material") == "SN24" && !bearing.part->ceramic;
    variant.sealed_option = !bearing.option("seal").empty();
    variant.polyamide_cage = bearing.option("cage") == "TYN";
    variant.fast_cage = bearing.option("cage") == "TYA";
    return variant;
}

SetPreload set_preload(const Variant& variant) {
    const PreloadClass* pair = variant.preload;
    if (!pair) return {};
    const RowCount rows = variant.arrangement->rows;
    if (variant.is_unit() || rows.all() == 2) return {pair->preload_N, pair->axial_stiffness_N_um};
    if (variant.part->family == Family::ball_screw_support) {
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
    return !variant.sealed_option && (part.speed_oil_rpm > 0 || part.family == Family::deep_groove);
}

std::optional<SpeedLimit> speed_limit(const Variant& variant, bool oil) {
    const Part& part = *variant.part;
    SpeedLimit limit{oil && part.family != Family::deep_groove ? part.speed_oil_rpm
                                                               : part.speed_grease_rpm};
    if (limit.printed_rpm == 0 || !takes_lubricant(variant, oil)) return std::nullopt;
    if (variant.polyamide_cage) limit.cage_rpm = polyamide_dmn / part.pitch_mm;
    if (variant.fast_cage) limit.material_factor = 1.15;
    if (part.family == Family::angular_contact) {
        if (variant.ceramic_option) limit.material_factor = 1.25;
        apply_speed_factor(variant, limit);
    } else if (variant.preload) {
        if (variant.preload->code == "C9") limit.set_factor = 1.3;
        if (variant.preload->code == "L") limit.set_factor = 0.85;
    }
    return limit;
}

std::optional<double> temperature_limit_C(const Part& part) {
    if (part.maker.empty()) return std::nullopt;
    switch (part.family) {
        case Family::crossed_roller_ring: return ring_temperature_limit_C;
        case Family::crossed_roller_table: return table_temperature_limit_C;
        case Family::rod_end: return rod_end_temperature_limit_C;
        case Family::cylindrical_roller:
            // Heat-resistant rings, and the limit of their PEEK cage.
            return part.row.text("type").starts_with("RX") ? 240 : standard_temperature_limit_C;
        default: return standard_temperature_limit_C;
    }
}

}  // namespace raceway
