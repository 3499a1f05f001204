#include "engine/result.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/locale.hpp"
#include "core/duty.hpp"

namespace raceway {
namespace {

Text keyed(std::string_view prefix, std::string_view name, std::vector<Text> arguments = {}) {
    return message(std::string(prefix).append(name), std::move(arguments));
}

/// Five digits, so that the working can be followed on a calculator, without padding zeros.
Text operand(double value) {
    const std::string rounded = format_number(value, 5);
    const std::string whole = format_number(value, 0);
    const std::string& digits =
        whole.size() < rounded.size() && std::abs(value) < 1e6 ? whole : rounded;
    return formula(value < 0 ? "(" + digits + ")" : digits);
}

/// Brackets each operand in scientific notation that the pattern raises to a power, which would
/// otherwise read as a power of its exponent. A negative operand has its brackets already.
std::string with_bracketed_bases(std::string pattern, const std::vector<Text>& operands) {
    for (std::size_t i = 0; i < operands.size(); ++i) {
        if (!operands[i].text.ends_with(mark::end)) continue;
        const std::string slot = "{" + std::to_string(i) + "}";
        const std::string raised = slot + "^";
        for (auto at = pattern.find(raised); at != std::string::npos;
             at = pattern.find(raised, at + 1)) {
            const bool subscript = at > 0 && pattern[at - 1] == '_';
            if (!subscript) pattern.replace(at, slot.size(), "(" + slot + ")");
        }
    }
    return pattern;
}

}  // namespace

std::string_view status_name(Status status) {
    constexpr std::array names{"pass", "caution", "fail"};
    return names.at(static_cast<std::size_t>(status));
}

std::string_view origin_name(Origin origin) {
    constexpr std::array names{"own", "estimated", "derived", "corrected", "flagged"};
    return names.at(static_cast<std::size_t>(origin));
}

Text status_label(Status status) { return keyed("verdict.", status_name(status)); }

Text origin_label(Origin origin) {
    return origin == Origin::own ? Text{} : keyed("origin.", origin_name(origin));
}

Text Step::equation() const {
    if (substituted.empty()) return raceway::formula("{0} = {1}", {formula, result});
    return raceway::formula("{0} = {1} = {2}", {formula, substituted, result});
}

Table Table::turned() const {
    Table shown{name, {{"property", Unit::none, literal("")}}};
    for (const std::vector<Text>& row : rows) {
        shown.columns.push_back({std::to_string(shown.columns.size()), Unit::none, row.front()});
    }
    for (std::size_t i = 1; i < columns.size(); ++i) {
        std::vector<Text> line{columns[i].label};
        for (const std::vector<Text>& row : rows) line.push_back(row[i]);
        const bool blank = std::all_of(line.begin() + 1, line.end(),
                                       [](const Text& cell) { return cell.empty(); });
        if (!blank && !line.front().empty()) shown.rows.push_back(std::move(line));
    }
    return shown;
}

bool Table::is_numeric(std::size_t column) const {
    return std::any_of(rows.begin(), rows.end(), [&](const std::vector<Text>& row) {
        return row[column].kind == Text::Kind::quantity || row[column].kind == Text::Kind::range;
    });
}

std::string Table::cell_text(std::size_t row, std::size_t column, const Locale& locale) const {
    const Text& cell = rows[row][column];
    const Unit unit = columns[column].unit;
    if (cell.empty()) return "–";
    return unit == Unit::none ? locale.rich(cell) : locale.bare(cell, locale.form(unit));
}

Column column(std::string_view name, Unit unit) {
    return {std::string(name), unit, keyed("column.", name)};
}

const Check* Result::governing() const {
    const auto worst = std::min_element(checks.begin(), checks.end(), [](auto& a, auto& b) {
        if (a.status != b.status) return a.status > b.status;
        return a.margin.value_or(unbounded) < b.margin.value_or(unbounded);
    });
    return worst == checks.end() ? nullptr : &*worst;
}

Status Result::verdict() const { return checks.empty() ? Status::pass : governing()->status; }

const Value* Result::find(std::string_view name) const {
    for (const Value& value : values) {
        if (value.name == name) return &value;
    }
    return nullptr;
}

std::vector<std::string> Result::groups() const {
    std::vector<std::string> found;
    for (const Value& value : values) {
        const bool known = std::find(found.begin(), found.end(), value.group) != found.end();
        if (!known && !value.group.empty()) found.push_back(value.group);
    }
    return found;
}

Value& Result::add(std::string_view group, std::string_view name, Text value, Origin origin) {
    values.push_back(
        {std::string(name), std::move(value), keyed("value.", name), std::string(group), origin});
    return values.back();
}

void Result::check(std::string_view id, Status status, Text message, std::optional<double> margin) {
    checks.push_back({std::string(id), status, std::move(message), margin});
}

void Result::note(std::string_view id, std::initializer_list<Text> arguments) {
    note(id, std::vector<Text>(arguments));
}

void Result::note(std::string_view id, std::vector<Text> arguments) {
    notes.push_back({std::string(id), keyed("note.", id, std::move(arguments))});
}

void Result::step(std::string_view key, std::string_view formula, std::string_view substituted,
                  const std::vector<double>& numbers, Text result, Text source) {
    std::vector<Text> operands;
    operands.reserve(numbers.size());
    for (const double number : numbers) operands.push_back(operand(number));
    const std::string pattern = with_bracketed_bases(std::string(substituted), operands);
    steps.push_back({keyed("step.", key), raceway::formula(formula),
                     substituted.empty() ? Text{} : raceway::formula(pattern, operands),
                     std::move(result), std::move(source)});
}

void Result::step(std::string_view key, std::string_view formula, std::string_view substituted,
                  std::initializer_list<double> numbers, const Text& result, const Text& source) {
    step(key, formula, substituted, std::vector<double>(numbers), result, source);
}

void Result::refuse(const std::string& path, const Text& problem) {
    const std::string last = path.substr(path.rfind('.') + 1);
    errors.push_back(field_error(path, keyed("field.", last.substr(0, last.find('['))), problem));
}

}  // namespace raceway
