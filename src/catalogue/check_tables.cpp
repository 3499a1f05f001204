// In assets/schema/tables.json, a column such as "{preload}_N" stands for one column for each code
// of that field. The columns of a "together" group are given all or none.
#include <algorithm>
#include <map>
#include <set>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "catalogue/pack_check.hpp"
#include "catalogue/pack_schema.hpp"

namespace raceway {
namespace {

struct ColumnRule {
    Node::Kind kind = Node::Kind::number;
    bool required = false;
    bool may_be_null = true;
};

/// A form's columns, for the codes of one pack.
struct FormRules {
    std::map<std::string, ColumnRule> columns;
    std::vector<std::vector<std::string>> together;
};

/// The words of a group, once for each code of the field that they name.
std::vector<std::vector<std::string>> for_each_code(const std::vector<std::string>& words,
                                                    const Node& definition) {
    const std::size_t open = words.front().find('{');
    if (open == std::string::npos) return {words};
    const std::string mark = words.front().substr(open, words.front().find('}') + 1 - open);
    std::vector<std::vector<std::string>> groups;
    for (const std::string& code : known_codes(definition, mark.substr(1, mark.size() - 2))) {
        if (code.empty()) continue;
        for (std::string& word : groups.emplace_back(words))
            word.replace(word.find(mark), mark.size(), code);
    }
    return groups;
}

FormRules form_rules(const Node& form, const Node& definition) {
    FormRules rules;
    for (const bool required : {true, false}) {
        for (const Node& entry : form[required ? "required" : "optional"].children) {
            const ColumnSpec spec = read_column_spec(entry.text);
            for (const auto& name : for_each_code({std::string(spec.name)}, definition))
                rules.columns[name.front()] = {spec.kind, required, spec.may_be_null || !required};
        }
    }
    for (const Node& group : form["together"].children) {
        std::vector<std::string> words;
        for (const Node& word : group.children) words.push_back(word.text);
        for (auto& one : for_each_code(words, definition)) rules.together.push_back(std::move(one));
    }
    return rules;
}

void require_columns_of(Family family, FormRules& rules) {
    for (const std::string& entry : split("series " + std::string(family_columns(family)))) {
        const ColumnSpec spec = read_column_spec(entry);
        ColumnRule& rule = rules.columns[std::string(spec.name)];
        rule.required = true;
        rule.may_be_null = spec.may_be_null;
    }
}

/// The column of a range's upper end, if this is that of its lower one.
std::string upper_end_of(std::string column) {
    if (column == "over_mm") return "up_to_mm";
    if (column == "lower_um") return "upper_um";
    const std::size_t at = column.find("min_");
    return at == std::string::npos ? "" : column.replace(at, 3, "max");
}

class TableCheck {
public:
    TableCheck(const Node& table, Problems& problems) : table_(table), problems_(problems) {}

    void report(const std::string& problem) {
        problems_.push_back(table_["id"].text + ": " + problem);
    }

    void against(const FormRules& rules) {
        const std::size_t known_problems = problems_.size();
        check_columns(rules);
        check_row_lengths();
        if (problems_.size() > known_problems) return;
        check_cells(rules);
        check_pairs(rules);
        check_bands();
        check_remarks();
    }

private:
    [[nodiscard]] const std::vector<Node>& columns() const { return table_["columns"].children; }
    [[nodiscard]] const std::vector<Node>& rows() const { return table_["rows"].children; }
    [[nodiscard]] bool has(const std::string& column) const { return given_.contains(column); }

    [[nodiscard]] static std::string name_of(const Node& cell) {
        return cell.is(Node::Kind::string) ? cell.text : write_json(cell);
    }

    void check_columns(const FormRules& rules) {
        const auto take = [&](const std::string& name) {
            if (!given_.insert(name).second) report("the column \"" + name + "\" is given twice");
            if (rules.columns.contains(name)) return;
            std::vector<std::string> known;
            for (const auto& column : rules.columns) known.push_back(column.first);
            report(unknown_name("column", name, known));
        };
        for (const Node& column : columns()) take(column.text);
        for (const Node& common : table_["common"].children) take(common.key);
        const auto require = [&](const std::string& name) {
            if (!has(name)) report("the column \"" + name + "\" is missing");
        };
        for (const auto& [name, rule] : rules.columns) {
            if (rule.required) require(name);
        }
        for (const std::vector<std::string>& group : rules.together) {
            if (std::any_of(group.begin(), group.end(), [&](auto& name) { return has(name); }))
                std::for_each(group.begin(), group.end(), require);
        }
    }

    void check_row_lengths() {
        if (columns().empty() || rows().empty()) return report("has no columns or no rows");
        for (const Node& row : rows()) {
            if (!row.is(Node::Kind::array) || row.children.size() != columns().size())
                report("a row does not fit the columns: " + excerpt(write_json(row), 80));
        }
    }

    /// Empty if the cell is as it should be.
    [[nodiscard]] static std::string_view fault_of(const Node& cell, const ColumnRule& rule,
                                                   bool positive) {
        if (!cell.exists()) return rule.may_be_null ? "" : " must not be null";
        if (cell.is(Node::Kind::number) && positive && cell.number <= 0) return " must be above 0";
        if (cell.is(rule.kind)) return "";
        if (rule.kind == Node::Kind::flag) return " must be true or false";
        return rule.kind == Node::Kind::string ? " must be text" : " must be a number";
    }

    void check_cells(const FormRules& rules) {
        // A part's figure of 0 would be read as one that is not printed.
        const auto positive = [&](const std::string& name) {
            return table_.find("family") && name != "contact_angle_deg" &&
                   (rules.columns.at(name).required || name.ends_with("_kN") ||
                    name.ends_with("_rpm"));
        };
        for (const Node& common : table_["common"].children) {
            const auto fault = fault_of(common, rules.columns.at(common.key), positive(common.key));
            if (!fault.empty()) report(common.key + std::string(fault));
        }
        for (std::size_t i = 0; i < columns().size(); ++i) {
            const std::string& name = columns()[i].text;
            const ColumnRule& rule = rules.columns.at(name);
            const bool above_zero = positive(name);
            for (const Node& row : rows()) {
                const auto fault = fault_of(row.children[i], rule, above_zero);
                if (!fault.empty())
                    report(name_of(row.children.front()) + ", " + name + std::string(fault));
            }
        }
    }

    [[nodiscard]] std::optional<std::size_t> place_of(const std::string& name) const {
        for (std::size_t i = 0; i < columns().size(); ++i) {
            if (columns()[i].text == name) return i;
        }
        return std::nullopt;
    }

    /// Columns that go together are filled together, and a range does not run backwards.
    void check_pairs(const FormRules& rules) {
        for (const std::vector<std::string>& pair : rules.together) {
            const auto first = place_of(pair.front());
            const auto second = place_of(pair.back());
            if (!first || !second || pair.front() == "over_mm") continue;  // a band may be open
            for (const Node& row : rows()) {
                if (row.children[*first].exists() != row.children[*second].exists())
                    report(name_of(row.children.front()) + " has only one of " + pair.front() +
                           " and " + pair.back());
            }
        }
        for (std::size_t low = 0; low < columns().size(); ++low) {
            const std::string upper = upper_end_of(columns()[low].text);
            const auto high = upper.empty() ? std::nullopt : place_of(upper);
            for (std::size_t i = 0; high && i < rows().size(); ++i) {
                const std::vector<Node>& cells = rows()[i].children;
                if (cells[low].exists() && cells[*high].exists() &&
                    cells[low].number > cells[*high].number)
                    report(name_of(cells.front()) + ", " + columns()[low].text + " is above " +
                           upper);
            }
        }
    }

    void check_bands() {
        const bool banded = columns().front().text == "over_mm";
        if (!banded && table_.find("by"))
            report("only a table that starts with over_mm has \"by\"");
        if (!banded) return;
        if (!table_.find("by")) report("\"by\" is missing");
        for (const Node& row : rows()) {
            if (!row.children.front().exists()) report("over_mm must not be null");
        }
    }

    void check_remarks() {
        for (const char* list : {"corrections", "flags", "derived"}) {
            for (const Node& remark : table_[list].children) {
                const std::string row = name_of(remark["row"]);
                const bool listed = std::any_of(rows().begin(), rows().end(), [&](const Node& one) {
                    return name_of(one.children.front()) == row;
                });
                if (!listed || !has(remark["column"].text))
                    report("there is no cell " + row + ", " + remark["column"].text);
            }
        }
    }

    const Node& table_;
    Problems& problems_;
    std::set<std::string> given_;
};

std::vector<std::string> member_names(const Node& object) {
    std::vector<std::string> names;
    for (const Node& member : object.children) names.push_back(member.key);
    return names;
}

}  // namespace

Problems table_problems(const Node& definition) {
    Problems problems;
    std::vector<std::string> sources;
    for (const Node& source : definition["sources"].children) sources.push_back(source["id"].text);
    std::map<std::string, FormRules> forms;
    std::set<std::string> ids;
    for (const Node& table : definition["tables"].children) {
        TableCheck check(table, problems);
        const std::string& form = table["form"].text;
        const auto family = find_family(table["family"].text);
        if (!ids.insert(table["id"].text).second) check.report("the id is given twice");
        if (std::count(sources.begin(), sources.end(), table["source"].text) == 0)
            check.report(unknown_name("source", table["source"].text, sources));

        if (!table_forms().find(form)) {
            check.report(unknown_name("form", form, member_names(table_forms())));
        } else if (table.find("family") && !family) {
            check.report(unknown_name("family", table["family"].text, family_names()));
        } else if (family && form != "parts") {
            check.report("only the form \"parts\" has a family");
        } else {
            const auto [known, is_new] = forms.try_emplace(form + " " + table["family"].text);
            if (is_new) known->second = form_rules(table_forms()[form], definition);
            if (is_new && family) require_columns_of(*family, known->second);
            check.against(known->second);
        }
    }
    return problems;
}

}  // namespace raceway
