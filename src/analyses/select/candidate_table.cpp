#include "analyses/select/candidate_table.hpp"

#include <algorithm>
#include <array>

namespace raceway {
namespace {

// Cells are filled where they stand: building and moving them would take most of a search's time.
void put(Text& cell, Text::Kind kind, std::string_view text) {
    cell.kind = kind;
    cell.text = text;
}

void put(Text& cell, double number, Unit unit, std::uint8_t digits) {
    cell.kind = Text::Kind::quantity;
    cell.number = number;
    cell.unit = unit;
    cell.digits = digits;
}

class CandidateTable {
public:
    CandidateTable(const char* name, std::size_t rows, std::initializer_list<Column> more)
        : table_{.name = name, .offers_bearings = true} {
        struct Heading {
            std::string_view name;
            Unit unit = Unit::none;
            bool shown = true;
        };
        static constexpr std::array<Heading, 12> headings{{{"designation"},
                                                           {"bore_mm", Unit::mm},
                                                           {"outside_mm", Unit::mm},
                                                           {"width_mm", Unit::mm},
                                                           {"mass_kg", Unit::kg},
                                                           {"L10_h", Unit::hours},
                                                           {"Lnm_h", Unit::hours},
                                                           {"fs"},
                                                           {"speed_margin"},
                                                           {"family", Unit::none, false},
                                                           {"mass_origin", Unit::none, false},
                                                           {"source"}}};
        for (const Heading& heading : headings) {
            table_.columns.push_back(column(heading.name, heading.unit));
            if (!heading.shown) table_.columns.back().label = {};
        }
        for (const Column& further : more) table_.columns.push_back(further);
        table_.rows.reserve(rows);
    }

    /// Returns the row's further cells, to be filled.
    std::span<Text> add(const Candidate& candidate) {
        const Part& part = *candidate.variant.part;
        std::vector<Text>& row = table_.rows.emplace_back(table_.columns.size());
        put(row[0], Text::Kind::literal, candidate.designation);
        std::size_t i = 1;
        for (const double size_mm : {part.bore_mm, part.outside_mm, candidate.variant.width_mm()}) {
            if (size_mm > 0) put(row[i], size_mm, Unit::mm, 0);
            ++i;
        }
        const Text& mass = row[i++] = candidate.mass();
        for (const auto* figure :
             {&candidate.L10_h, &candidate.Lnm_h, &candidate.fs, &candidate.speed_margin}) {
            if (*figure) put(row[i], **figure, table_.columns[i].unit, 3);
            ++i;
        }
        put(row[i], Text::Kind::literal, family_name(part.family));
        if (mass.estimated) put(row[i + 1], Text::Kind::literal, "estimated");
        if (part.series.empty()) put(row[i + 2], Text::Kind::message, "parts.own");
        return std::span(row).subspan(i + 3);
    }

    Table finish() {
        for (std::size_t i = 0; i < table_.columns.size(); ++i) {
            const auto is_blank = [&](const std::vector<Text>& row) { return row[i].empty(); };
            if (std::all_of(table_.rows.begin(), table_.rows.end(), is_blank))
                table_.columns[i].label = {};
        }
        return std::move(table_);
    }

private:
    Table table_;
};

Text describe_size_miss(const SizeMiss& miss) {
    const char* key = miss.size_mm < miss.limit_mm ? "miss.too_small" : "miss.too_large";
    return message(miss.size_mm > 0 ? key : "miss.no_size",
                   {message(std::string("value.") + size_names.at(miss.which)),
                    exact(miss.size_mm, Unit::mm), exact(miss.limit_mm, Unit::mm)});
}

std::vector<Text> reasons_of_miss(const NearMiss& miss) {
    std::vector<Text> reasons;
    for (const Margin& margin : miss.margins) {
        if (!margin.met) reasons.push_back(describe(margin));
    }
    const ScopeMisses& outside = miss.outside;
    for (const SizeMiss& size : outside.sizes) reasons.push_back(describe_size_miss(size));
    if (outside.mounting_holes) reasons.push_back(message("miss.no_holes"));
    if (outside.accuracy_class > 0)
        reasons.push_back(message("miss.accuracy", {exact(outside.accuracy_class)}));
    return reasons;
}

}  // namespace

Table matches_table(std::span<const Candidate> matches) {
    CandidateTable table("candidates", matches.size(),
                         {column("margin"), column("governed_by"), {"governing"}});
    std::string key;
    for (const Candidate& match : matches) {
        const std::string_view id = criterion_id(match.governing->criterion);
        const std::span<Text> cells = table.add(match);
        put(cells[0], match.governing->ratio, Unit::none, 3);
        put(cells[1], Text::Kind::message, key.assign("criterion.").append(id));
        put(cells[2], Text::Kind::literal, id);
    }
    return table.finish();
}

std::vector<Miss> explain_misses(const std::vector<NearMiss>& misses) {
    std::vector<Miss> explained;
    explained.reserve(misses.size());
    for (const NearMiss& miss : misses)
        explained.push_back({miss.candidate, reasons_of_miss(miss)});
    return explained;
}

Table misses_table(const std::vector<Miss>& misses) {
    CandidateTable table("near_misses", misses.size(), {column("why")});
    for (const Miss& miss : misses) {
        Text why = miss.reasons.front();
        for (std::size_t r = 1; r < miss.reasons.size(); ++r)
            why = formula("{0} {1}", {why, miss.reasons[r]});
        table.add(miss.candidate)[0] = why;
    }
    return table.finish();
}

}  // namespace raceway
