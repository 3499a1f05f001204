#include "catalogue/catalogue.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/mounting.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("every shoulder, spacer and nozzle lies within its bearing's section") {
    const Catalogue& catalogue = builtin_catalogue();
    for (const Part& part : catalogue.parts()) {
        CAPTURE(part.designation);
        const auto within = [&](const Row& row, const char* column, double low, double high) {
            if (const auto mm = row.figure(column))
                CHECK_MESSAGE((*mm > low && *mm < high), std::string(column));
        };
        const Row shoulders = fact_row({&part}, "shoulder_table");
        const Row spacers = fact_row({&part}, "spacer_table");
        const bool tabled = part.maker == "NSK" && part.series != "BSA" &&
                            part.family != Family::ball_screw_support &&
                            part.family != Family::deep_groove;
        CHECK(static_cast<bool>(shoulders) == tabled);
        for (const char* inner : {"shaft_shoulder_min_mm", "taper_shoulder_min_mm"})
            within(shoulders, inner, part.bore_mm, part.pitch_mm);
        for (const char* outer :
             {"housing_shoulder_min_mm", "housing_shoulder_max_mm", "front_shoulder_max_mm"})
            within(shoulders, outer, part.pitch_mm, part.outside_mm);
        for (const char* inner : {"inner_spacer_bore_mm", "inner_spacer_outside_mm"})
            within(spacers, inner, part.bore_mm, part.pitch_mm);
        for (const char* outer : {"outer_spacer_bore_mm", "outer_spacer_outside_mm"})
            within(spacers, outer, part.pitch_mm, part.outside_mm);
        within(fact_row({&part}, "nozzle_table"), "nozzle_circle_mm", part.bore_mm,
               part.pitch_mm + 0.1);
        if (shoulders) CHECK(shoulders.number("corner_mm") <= part.row.number("fillet_mm"));
    }
}

TEST_CASE("fills, nut forces and form tolerances rise with size, or are flagged") {
    for (const DataTable& table : builtin_catalogue().tables()) {
        const std::string& id = table.id();
        if (!id.starts_with("nsk.fill.") && !id.starts_with("nsk.form.") && id != "nsk.nuts")
            continue;
        const std::vector<Row> rows = table.rows();
        for (std::size_t i = 1; i < rows.size(); ++i) {
            const bool flagged = !rows[i].remarks().empty() || !rows[i - 1].remarks().empty();
            for (const Node& column : table.columns()) {
                const bool rises = rows[i].number(column.text) >= rows[i - 1].number(column.text);
                CHECK_MESSAGE((rises || flagged), id, " row ", i);
            }
        }
    }
}

}  // namespace
}  // namespace raceway::test
