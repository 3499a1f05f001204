#include "io/sheet.hpp"

#include <algorithm>
#include <cmath>

#include "base/spelling.hpp"
#include "base/typed_number.hpp"

namespace raceway {
namespace {

constexpr int most_title_rows = 30;
constexpr std::size_t most_columns = 200;

bool is_numeric(const Heading& heading) {
    return heading.slot && (heading.slot->field->kind == Field::Kind::number ||
                            heading.slot->field->kind == Field::Kind::integer);
}

/// The first run of digits and marks.
std::string_view digits_of(std::string_view cell) {
    cell.remove_prefix(std::min(cell.find_first_of("0123456789.,"), cell.size()));
    return trimmed(cell.substr(0, cell.find_first_not_of("0123456789.,' ")));
}

/// Such as 1,500 or 12.345: a decimal fraction, or a whole number with its thousands marked.
bool reads_both_ways(std::string_view digits) {
    const std::size_t mark = digits.find_first_not_of("0123456789");
    return mark >= 1 && mark <= 3 && digits.size() == mark + 4 && digits[0] != '0' &&
           (digits[mark] == '.' || digits[mark] == ',') &&
           digits.find_first_not_of("0123456789", mark + 1) == std::string_view::npos;
}

/// The decimal mark that a cell proves, or 0.
char mark_shown_by(std::string_view cell) {
    const std::string_view digits = digits_of(cell);
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string_view::npos || reads_both_ways(digits)) return 0;
    const bool repeated = digits.find(digits[last]) != last;
    return (digits[last] == ',') != repeated ? ',' : '.';
}

}  // namespace

Sheet::Sheet(std::string_view text, const std::vector<Slot>& slots) : reader_("", ',') {
    find_headings(text, slots);
    if (headings_.empty()) {
        std::vector<std::string> names;
        for (std::size_t i = 0; i < std::min<std::size_t>(slots.size(), 4); ++i)
            names.push_back(slots[i].name);
        errors_.push_back({"", message("sheet.no_headings", {literal_list(names)})});
    }
    for (const Heading& heading : headings_) {
        const auto same = [&](const Heading& other) { return other.slot == heading.slot; };
        const bool twice =
            heading.slot && &*std::find_if(headings_.begin(), headings_.end(), same) != &heading;
        const Text problem =
            twice ? message("json.duplicate", {literal(heading.slot->name)}) : heading.error;
        if (problem.empty() || heading.text.empty()) continue;
        errors_.push_back({heading.text, message("sheet.at", {literal(std::to_string(row())),
                                                              literal(heading.text), problem})});
    }
    if (errors_.empty()) {
        find_decimal_mark();
        return;
    }
    reader_ = CsvReader("", ',');
}

// The headings are the row, of the first few, in which some delimiter shows the most known names.
void Sheet::find_headings(std::string_view text, const std::vector<Slot>& slots) {
    std::ptrdiff_t most_known = 0;
    for (const char delimiter : {'\t', ';', ','}) {
        CsvReader reader(text, delimiter);
        for (int i = 0; i < most_title_rows && reader.next(cells_) && cells_.size() <= most_columns;
             ++i) {
            std::vector<Heading> headings;
            for (const std::string& cell : cells_) {
                const bool number = !cell.empty() && cell[0] >= '0' && cell[0] <= '9';
                headings.push_back(
                    number ? Heading{cell, nullptr, {}, false, message("sheet.number_heading")}
                           : read_heading(cell, slots));
            }
            const auto known = std::count_if(headings.begin(), headings.end(),
                                             [](const Heading& heading) { return heading.slot; });
            if (known <= most_known) continue;
            most_known = known;
            headings_ = std::move(headings);
            reader_ = reader;
            delimiter_ = delimiter;
            if (known > 1) break;
        }
    }
}

void Sheet::find_decimal_mark() {
    for (CsvReader reader = reader_; reader.next(cells_);) {
        for (std::size_t i = 0; i < std::min(cells_.size(), headings_.size()); ++i) {
            const char mark =
                is_numeric(headings_[i]) ? mark_shown_by(fold_width(cells_[i])) : '\0';
            if (mark == 0) continue;
            marks_conflict_ = marks_conflict_ || (decimal_mark_ != 0 && mark != decimal_mark_);
            decimal_mark_ = mark;
        }
    }
    if (marks_conflict_) decimal_mark_ = 0;
}

bool Sheet::has_column(std::string_view name) const {
    return std::any_of(headings_.begin(), headings_.end(), [&](const Heading& heading) {
        return heading.slot && heading.slot->name == name;
    });
}

Text Sheet::read_number(const Heading& heading, std::string cell, Node& into) const {
    cell = fold_width(cell);
    if (cell.starts_with('\'')) cell.erase(0, 1);
    const Field& field = *heading.slot->field;
    // A date, a range or "(5)" must not pass for a sum.
    const std::size_t operation = cell.find_first_of("-+/*(", 1);
    const bool arithmetic = operation != std::string::npos && (cell[operation - 1] | 0x20) != 'e' &&
                            std::isdigit(static_cast<unsigned char>(cell[operation - 1])) != 0 &&
                            cell.find_first_of("0123456789", operation) != std::string::npos;
    if (arithmetic || cell.starts_with('('))
        return message("number.malformed", {literal(excerpt(cell))});
    if (const std::string_view digits = digits_of(cell); reads_both_ways(digits)) {
        const std::size_t at = cell.find_first_of(".,");
        // Where commas part the cells, a point is a decimal mark unless some cell shows otherwise.
        const bool by_default = decimal_mark_ == 0 && !marks_conflict_ && cell[at] == '.' &&
                                (delimiter_ == ',' || headings_.size() == 1);
        const std::string whole = cell.substr(0, at) + cell.substr(at + 1);
        const std::string fraction = cell.substr(0, at) + "." + cell.substr(at + 1);
        if (decimal_mark_ == 0 && !by_default)
            return message("sheet.ambiguous", {literal(excerpt(cell)), literal(excerpt(whole)),
                                               literal(excerpt(fraction))});
        cell = by_default || cell[at] == decimal_mark_ ? fraction : whole;
    }
    if (field.name == "share" && cell.ends_with('%')) cell.pop_back();
    // A unit in the cell goes before that of the heading.
    const TypedNumber bare = read_typed_number(cell, Unit::none);
    const TypedNumber read = bare.error.empty() ? TypedNumber{heading.form.held(bare.value)}
                                                : read_typed_number(cell, field.unit);
    // 2.3 kN is 2300 N, and not one bit less.
    const double rounded = std::round(read.value * 1e6) / 1e6;
    into.assign(Node::of_number(
        std::abs(rounded - read.value) <= 4e-16 * std::abs(read.value) ? rounded : read.value));
    return read.error;
}

bool Sheet::next(Node& inputs, std::vector<FieldError>& errors) {
    if (!reader_.next(cells_)) return false;
    inputs = Node::object();
    if (reader_.unclosed()) errors.push_back(located({"", message("sheet.unclosed")}));
    for (std::size_t i = 0; i < cells_.size() && !reader_.unclosed(); ++i) {
        if (cells_[i].empty() ||
            (i < headings_.size() && headings_[i].ignored && !headings_[i].slot))
            continue;
        if (i >= headings_.size() || !headings_[i].slot) {
            errors.push_back(
                located({"", message("sheet.extra_cell", {literal(excerpt(cells_[i]))})}));
            break;
        }
        const Heading& heading = headings_[i];
        Node& value = inputs.make(heading.slot->path);
        const Text problem = is_numeric(heading) ? read_number(heading, cells_[i], value) : Text{};
        if (!is_numeric(heading)) value.assign(Node::of_typed(cells_[i]));
        if (!problem.empty()) errors.push_back(located({heading.slot->path, problem}));
    }
    return true;
}

FieldError Sheet::located(const FieldError& error) const {
    const Text number = literal(std::to_string(row()));
    for (const Heading& heading : headings_) {
        if (heading.slot && heading.slot->path == error.field)
            return {error.field,
                    message("sheet.at", {number, literal(heading.text), error.message})};
    }
    return {error.field, message("sheet.in_row", {number, error.message})};
}

}  // namespace raceway
