#include "catalogue/pack.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "catalogue/facts.hpp"

namespace raceway {
namespace {

std::vector<PreloadClass> preload_classes(const DataTable& preloads, const Part& part) {
    const Row row = row_of_part(preloads, part);
    const DataTable* meanings = fact_table({&part}, "preload_class_table");
    std::vector<PreloadClass> classes;
    for (const Node& column : preloads.columns()) {
        if (!column.text.ends_with("_N")) continue;
        const std::string code = column.text.substr(0, column.text.size() - 2);
        const auto preload_N = row.figure(column.text);
        // Columns such as C10_DBD_N hold larger sets.
        if (!preload_N || code.find('_') != std::string::npos) continue;
        PreloadClass printed{code, *preload_N, row.figure(code + "_N_um").value_or(0), row};
        if (const Row meaning = meanings ? meanings->row(code) : Row{}) {
            printed.heaviness = static_cast<std::size_t>(meaning.number("heaviness"));
            printed.usual = meaning.number("usual") != 0;
            printed.speed_factor = meaning.number("speed_factor");
        }
        classes.push_back(std::move(printed));
    }
    return classes;
}

}  // namespace

Pack::Pack(Node definition) : head_(std::move(definition)) {
    for (Node& table : head_.make("tables").children) {
        const DataTable& added = tables_.emplace_back(std::move(table));
        tables_by_id_[added.id()] = &added;
    }
    head_.erase("tables");
    for (const Node& fact : head_["facts"].children) facts_[fact.key] = &fact;
    for (const DataTable& dimensions : tables_) {
        if (const auto family = find_family(dimensions.family())) add_parts(dimensions, *family);
    }
}

void Pack::add_parts(const DataTable& dimensions, Family family) {
    std::set<std::string> derived_masses;
    for (const Remark& remark : dimensions.remarks()) {
        if (remark.kind == Remark::Kind::derived && remark.column == "mass_kg")
            derived_masses.insert(remark.row);
    }
    for (const Row& row : dimensions.rows()) {
        Part& part = parts_.emplace_back(read_part(row, family));
        part.maker = maker();
        part.pack = this;
        part.mass_derived = derived_masses.contains(part.designation);
        part.traits = traits_of(part);
        const std::string& id = row.text("preload_table");
        if (const DataTable* preloads = id.empty() ? nullptr : table(id))
            part.preloads = preload_classes(*preloads, part);
    }
}

PartTraits Pack::traits_of(const Part& part) {
    const Bearing plain{&part};
    const std::string& split_ring = fact_text(plain, "split_ring");
    PartTraits traits{
        .housed = has_fact(plain, "housed"),
        .mounting_holes = has_fact(plain, "mounting_holes"),
        .inner_may_rotate = split_ring != "inner",
        .outer_may_rotate = split_ring != "outer",
        .temperature_limit_C = fact_number(plain, "temperature_limit_C"),
        .polyamide_cage_dmn = fact_number(plain, "polyamide_cage_dmn").value_or(0),
        .fast_cage_factor = fact_number(plain, "fast_cage_factor").value_or(1),
        .ceramic_speed_factor = fact_number(plain, "ceramic_speed_factor").value_or(1)};
    if (const DataTable* speeds = fact_table(plain, "set_speed_table")) {
        const auto [factors, is_new] = set_speed_factors_.try_emplace(speeds);
        if (is_new) factors->second = read_set_speed_factors(*speeds);
        traits.set_speed_factors = &factors->second;
    }
    return traits;
}

double Pack::rank() const {
    return head_.find("rank") ? head_["rank"].number : std::numeric_limits<double>::max();
}

const DataTable* Pack::table(std::string_view id) const {
    if (const auto own = tables_by_id_.find(id); own != tables_by_id_.end()) return own->second;
    return maker().empty() ? nullptr : reference_pack()->table(id);
}

const Part* Pack::find(std::string_view designation) const {
    const auto found = std::find_if(parts_.begin(), parts_.end(), [&](const Part& part) {
        return part.designation == designation;
    });
    return found == parts_.end() ? nullptr : &*found;
}

const Node* Pack::rules_of(std::string_view fact) const {
    const auto found = facts_.find(fact);
    return found == facts_.end() ? nullptr : found->second;
}

SetSpeedFactors read_set_speed_factors(const DataTable& table) {
    SetSpeedFactors factors{};
    for (std::size_t i = 0; i < factors.size(); ++i) {
        // A missing row leaves a speed of zero, which no check passes.
        const Row row = table.row(static_cast<double>(i + 2));
        const auto factor = [&](const char* column) { return row.figure(column).value_or(0); };
        factors.at(i) = {factor("extra_light"), factor("light"), factor("medium"), factor("heavy")};
    }
    return factors;
}

}  // namespace raceway
