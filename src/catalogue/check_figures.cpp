#include "catalogue/pack_check.hpp"
#include "core/load_factors.hpp"

namespace raceway {
namespace {

/// Of a rating over the pitch diameter times the width. The catalogues' parts stay below a third of
/// this, and a slip of N for kN is a thousand times.
constexpr double most_rating_MPa = 500;

const char* fault_of_size(const Part& part) {
    if (part.bore_mm == 0) return nullptr;
    if (part.outside_mm <= part.bore_mm) return "outside_mm must be above bore_mm";
    if (part.pitch_mm <= part.bore_mm || part.pitch_mm >= part.outside_mm)
        return "pitch_mm must lie between bore_mm and outside_mm";
    return nullptr;
}

const char* fault_of_ratings(const Part& part) {
    const std::string_view needed = family_columns(part.family);
    const auto needs = [&](std::string_view column) {
        return needed.find(column) != std::string_view::npos;
    };
    if (needs("speed_limit") && part.speed_grease_rpm + part.speed_oil_rpm == 0)
        return "needs a limiting speed with grease or with oil";
    if (needs("contact_angle_deg") && !has_load_factors(part.contact_angle_deg))
        return "there are no load factors for this contact_angle_deg";
    const double length_mm = part.pitch_mm > 0 ? part.pitch_mm : part.row.cell("length_mm").number;
    const double most_N = most_rating_MPa * length_mm * part.width_mm;
    if (part.C_N > most_N || part.C0_N > most_N || part.permissible_axial_N > most_N)
        return "a rating is far too large for its size; is it in kN?";
    return nullptr;
}

}  // namespace

Problems figure_problems(const Pack& pack) {
    Problems problems;
    for (const Part& part : pack.parts()) {
        const char* fault = fault_of_size(part);
        if (!fault) fault = fault_of_ratings(part);
        if (fault) problems.push_back(part.designation + ": " + fault);
    }
    return problems;
}

}  // namespace raceway
