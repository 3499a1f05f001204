#include "ui/part_list.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "bearing/kind.hpp"
#include "catalogue/designation.hpp"
#include "catalogue/typed_code.hpp"
#include "core/duty.hpp"
#include "engine/draft.hpp"
#include "methods/sheets/sheets.hpp"

namespace raceway::ui {
namespace {

/// The series on offer are those of the family chosen.
Fields filter_fields(const Model& model) {
    const std::string& family = model.draft().at("filter.family").text;
    std::vector<std::string> series;
    for (const Part& part : model.listing().parts()) {
        const bool wanted = family.empty() || family == family_name(part.family);
        if (wanted && !part.series.empty() &&
            std::find(series.begin(), series.end(), part.series) == series.end())
            series.push_back(part.series);
    }
    return {object_field(
        "filter",
        {choice_field("family", family_names())
             .labelled("value.family")
             .with_option_keys("family."),
         choice_field("series", series).with_option_keys(""),
         range_field("bore_mm", Unit::mm, 0, 1e6), range_field("outside_mm", Unit::mm, 0, 1e6),
         range_field("width_mm", Unit::mm, 0, 1e6), range_field("C_N", Unit::N, 0, 1e9)})};
}

/// A part that has no such figure, given as 0, is outside any range.
bool within_range(const Node& range, double value) {
    if (range.children.empty()) return true;
    const Node& least = range.children.front();
    const Node& most = range.children.back();
    if (!least.is(Node::Kind::number) && !most.is(Node::Kind::number)) return true;
    return value > 0 && value >= least.number &&
           (!most.is(Node::Kind::number) || value <= most.number);
}

bool passes(const Part& part, const Node& filter) {
    return (!filter.find("family") || filter["family"].text == family_name(part.family)) &&
           (!filter.find("series") || filter["series"].text == part.series) &&
           within_range(filter["bore_mm"], part.bore_mm) &&
           within_range(filter["outside_mm"], part.outside_mm) &&
           within_range(filter["width_mm"], part.width_mm) && within_range(filter["C_N"], part.C_N);
}

/// The columns of the dimension tables to list: a family's own, if the parts are all of one.
std::vector<std::string> listed_columns(const std::vector<const Part*>& parts) {
    // The parts are in the order of their families.
    if (parts.empty() || parts.front()->family != parts.back()->family)
        return split("bore_mm outside_mm width_mm C_kN C0_kN mass_kg");
    return split(kind_of(*parts.front()).listed_columns);
}

Text listed_cell(const Row& row, const std::string& name) {
    const auto figure = name.ends_with("_kN") ? row.newtons(name) : row.figure(name);
    if (figure) return exact(*figure);
    return row.text(name).empty() ? Text{} : literal(row.text(name));
}

/// The designations of the parts with a corrected, flagged or derived figure.
std::set<std::string> remarked_parts(const Catalogue& catalogue) {
    std::set<std::string> names;
    for (const DataTable& table : catalogue.tables()) {
        if (table.family().empty()) continue;
        for (const Remark& remark : table.remarks()) names.insert(remark.row);
    }
    return names;
}

}  // namespace

void PartList::update(const Model& model) {
    if (revision_ == model.revision()) return;
    revision_ = model.revision();
    if (remarked_.empty()) remarked_ = remarked_parts(model.listing());
    fields_ = filter_fields(model);
    Node inputs = inputs_of(fields_, model.draft());
    // A series left over from another family no longer counts.
    const std::vector<std::string>& series = find_field(fields_.front().members, "series")->options;
    if (std::count(series.begin(), series.end(), inputs.at("filter.series").text) == 0) {
        if (Node* filter = inputs.find("filter")) filter->erase("series");
    }
    errors_ = validate(fields_, inputs);

    const std::string typed =
        read_typed_code(model.draft().at("filter.text").text, model.catalogue().words()).key;
    std::vector<const Part*> parts;
    for (const auto& [key, part, kind] : model.listing().spellings()) {
        const bool named = kind == Spelling::Kind::printed && key.find(typed) != std::string::npos;
        if (named && errors_.empty() && passes(*part, inputs["filter"])) parts.push_back(part);
    }
    list(parts);
}

void PartList::list(const std::vector<const Part*>& parts) {
    const std::vector<std::string> names = listed_columns(parts);
    parts_ = {.name = "parts", .columns = {column("designation")}, .offers_bearings = true};
    for (const std::string& name : names) {
        const bool kN = name.ends_with("_kN");
        parts_.columns.push_back(
            column(kN ? name.substr(0, name.size() - 2) + "N" : name, unit_of_column(name)));
    }
    if (names.front() == "stroke_mm") parts_.columns[2].label = formula("W");
    parts_.columns.push_back(column("remarks"));
    for (const Part* part : parts) {
        std::vector<Text>& cells = parts_.rows.emplace_back();
        cells.reserve(parts_.columns.size());
        cells.push_back(literal(unique_designation(*part)));
        for (const std::string& name : names) cells.push_back(listed_cell(part->row, name));
        cells.push_back(part->series.empty()                    ? message("parts.own")
                        : remarked_.contains(part->designation) ? message("ui.remarks")
                                                                : literal(""));
    }
}

Bearing with_option(const Catalogue& catalogue, Bearing bearing, const OptionField& field,
                    const std::string& code) {
    if (const Part* other = field.find(code)->other_part) bearing.part = other;
    bearing.set_option(field.name, code);
    for (const OptionField& each : option_fields(catalogue, bearing)) {
        const OptionCode* option = each.find(bearing.option(each.name));
        if (option && !option->refusal.empty()) bearing.set_option(each.name, "");
    }
    return bearing;
}

}  // namespace raceway::ui
