#include "analyses/spindle/alternatives.hpp"

#include <algorithm>

#include "cases/case.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

constexpr std::array compared{"nose_stiffness_N_um", "axial_stiffness_N_um", "nose_deflection_um",
                              "critical_speed_rpm",  "speed_limit_rpm",      "L10r_h"};

void add_row(const Job& job, const std::string& name, Node inputs, Table& table) {
    inputs.erase("alternatives");
    inputs.erase("@design");
    const Result other = run_analysis(job.catalogue, *find_analysis("spindle"), std::move(inputs));
    if (!other.ok()) return;
    std::vector<Text>& cells = table.rows.emplace_back(1, literal(name));
    for (const char* value : compared)
        cells.push_back(other.find(value) ? other.find(value)->value : Text{});
    cells.push_back(status_label(other.verdict()));
}

/// The set keeps the face that is towards the nose where it is.
void add_other_set(const Job& job, Node inputs, const SpindleDesign& design, std::size_t index,
                   const char* option, const std::string& code, Table& table) {
    Bearing bearing = design.seatings[index].part;
    const double before_mm = variant_of(bearing).width_mm();
    bearing.set_option(option, code);
    Node& support = inputs.make(item_path("supports", index));
    support.set("bearing", Node::of_string(compose(job.catalogue, bearing)));
    support.make("x_mm").number += (variant_of(bearing).width_mm() - before_mm) / 2;
    if (option == std::string_view("preload")) {
        support.erase("preload_N");
        support.erase("spring_N");
    }
    add_row(job, code, std::move(inputs), table);
}

}  // namespace

void report_alternatives(const Job& job, const Node& inputs, const SpindleDesign& design,
                         Result& result) {
    Table table{.name = "alternatives",
                .columns = {{"alternative", Unit::none, literal("")}},
                .sideways = true};
    for (const std::string name : compared)
        table.columns.push_back({name, Unit::none, message("value." + name)});
    table.columns.push_back(column("verdict"));
    const auto set = std::find_if(
        design.seatings.begin(), design.seatings.end(), [](const SeatedSupport& seating) {
            return seating.bearing && !seating.part.part->preloads.empty() &&
                   seating.bearing->model.is_opposed();
        });
    const auto index = static_cast<std::size_t>(set - design.seatings.begin());
    const bool classes = job.inputs["alternatives"].text == "classes";
    if (!classes && job.inputs.find("template") &&
        job.inputs.at("template.arrangement").text != "ball_screw") {
        for (const char* name : {"I", "II", "III", "IV", "V", "VI"}) {
            Node other = job.inputs;
            other.make("template").set("arrangement", Node::of_string(name));
            add_row(job, name, std::move(other), table);
        }
    } else if (set != design.seatings.end() && classes) {
        for (const PreloadClass& printed : set->part.part->preloads)
            add_other_set(job, inputs, design, index, "preload", printed.code, table);
    } else if (set != design.seatings.end() && !set->bearing->variant.is_unit()) {
        for (const char* code : {"DB", "DF", "DBD", "DBB"})
            add_other_set(job, inputs, design, index, "arrangement", code, table);
    }
    result.note(table.rows.size() < 2 ? "no_alternatives" : "alternatives");
    result.tables.insert(result.tables.begin(), std::move(table));
}

}  // namespace raceway
