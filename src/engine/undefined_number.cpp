#include "engine/undefined_number.hpp"

#include <algorithm>
#include <limits>

#include "base/locale.hpp"

namespace raceway {
namespace {

using Limits = std::numeric_limits<double>;

bool is_undefined(double number) { return !(number >= Limits::lowest()); }

bool holds_undefined(const Text& text);

bool any_undefined(const std::vector<Text>& texts) {
    return std::any_of(texts.begin(), texts.end(),
                       [](const Text& text) { return holds_undefined(text); });
}

bool holds_undefined(const Text& text) {
    return is_undefined(text.number) || (!text.arguments.empty() && any_undefined(text.arguments));
}

bool holds_undefined(const Node& node) {
    return is_undefined(node.number) ||
           std::any_of(node.children.begin(), node.children.end(),
                       [](const Node& child) { return holds_undefined(child); });
}

/// A step keeps its operands as they are printed, a negative one in brackets.
bool is_undefined_operand(const Text& operand) {
    static const std::string nan = format_number(Limits::quiet_NaN(), 0);
    static const std::string minus_infinity = "(" + format_number(-Limits::infinity(), 0) + ")";
    return operand.text == nan || operand.text == minus_infinity;
}

bool holds_undefined(const Step& step) {
    const std::vector<Text>& operands = step.substituted.arguments;
    return holds_undefined(step.title) || holds_undefined(step.formula) ||
           holds_undefined(step.substituted) || holds_undefined(step.result) ||
           holds_undefined(step.source) ||
           std::any_of(operands.begin(), operands.end(), is_undefined_operand);
}

bool holds_undefined(const Table& table) {
    return std::any_of(table.rows.begin(), table.rows.end(), any_undefined) ||
           std::any_of(table.columns.begin(), table.columns.end(),
                       [](const Column& column) { return holds_undefined(column.label); });
}

/// The first place that holds one, named as in the result's JSON.
std::optional<std::string> place_of_undefined(const Result& result) {
    for (const Value& value : result.values) {
        if (holds_undefined(value.value) || holds_undefined(value.label))
            return member_path("values", value.name);
    }
    for (const Check& check : result.checks) {
        if (is_undefined(check.margin.value_or(0)) || holds_undefined(check.message))
            return member_path("checks", check.id);
    }
    for (const Note& note : result.notes) {
        if (holds_undefined(note.message)) return member_path("notes", note.id);
    }
    for (std::size_t i = 0; i < result.steps.size(); ++i) {
        if (holds_undefined(result.steps[i])) return item_path("steps", i);
    }
    for (const Table& table : result.tables) {
        if (holds_undefined(table)) return member_path("tables", table.name);
    }
    if (holds_undefined(result.subject)) return "subject";
    if (holds_undefined(result.expansion)) return "expansion";
    return std::nullopt;
}

}  // namespace

std::optional<Result> refusal_if_undefined(const Result& result) {
    const std::optional<std::string> place =
        result.ok() ? place_of_undefined(result) : std::nullopt;
    if (!place) return std::nullopt;
    return Result{.errors = {{"", message("input.undefined_result", {literal(*place)})}},
                  .name = result.name};
}

}  // namespace raceway
