#include "methods/rating/speed_report.hpp"

#include "base/locale.hpp"
#include "bearing/part_data.hpp"
#include "catalogue/facts.hpp"
#include "methods/rating/report.hpp"

namespace raceway {
namespace {

void add_cage_speed_note(const Part& part, Result& result) {
    const Bearing bearing{&part};
    const std::string& own = fact_text(bearing, "cage_speed_note");
    if (!own.empty()) return result.note(own);
    result.note("cage_speed_limit", {exact(part.traits.polyamide_cage_dmn)});
}

}  // namespace

void present_speed_limit(const Part& part, const SpeedLimit& limit, bool oil,
                         std::string_view group, Result& result) {
    const std::string printed =
        oil && part.speed_oil_rpm > 0 ? "speed_limit_oil_rpm" : "speed_limit_grease_rpm";
    const Text rpm = quantity(limit.rpm(), Unit::rpm);
    result
        .add(group, "speed_limit_rpm", rpm,
             limit.estimated ? Origin::estimated : origin_of(part.row, printed))
        .label = message(oil ? "value.speed_limit.oil" : "value.speed_limit.grease");
    add_remarks(part.row, {printed}, result);
    const Text source = message("source.nsk.speed");
    if (std::isfinite(limit.cage_rpm)) {
        const std::string dmn =
            format_number(part.traits.polyamide_cage_dmn / 1e6, 0) + " × 10^{6}";
        result.step("speed_limit_cage",
                    "n_{max} = min(n_{table} f_{m} f_{set}, " + dmn + " / d_{m})",
                    "min({0} × {1} × {2}, " + dmn + " / {3})",
                    {limit.printed_rpm, limit.material_factor, limit.set_factor, part.pitch_mm},
                    rpm, source);
    } else {
        result.step("speed_limit", "n_{max} = n_{table} f_{m} f_{set}", "{0} × {1} × {2}",
                    {limit.printed_rpm, limit.material_factor, limit.set_factor}, rpm, source);
    }
    if (limit.rpm() == limit.cage_rpm) add_cage_speed_note(part, result);
    const bool borrowed = part.pack && !part.traits.set_speed_factors;
    if (limit.estimated)
        result.note(borrowed ? "speed_factor_borrowed" : "speed_factor",
                    {exact(limit.set_factor), maker_or_author(part, "author.nsk")});
}

void report_speed_limit(const Variant& variant, bool oil, std::string_view group, Result& result) {
    if (const auto limit = speed_limit(variant, oil))
        present_speed_limit(*variant.part, *limit, oil, group, result);
}

}  // namespace raceway
