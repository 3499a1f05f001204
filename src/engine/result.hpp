#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/scene.hpp"
#include "engine/validate.hpp"

namespace raceway {

enum class Status : std::uint8_t { pass, caution, fail };

[[nodiscard]] std::string_view status_name(Status status);
[[nodiscard]] Text status_label(Status status);

/// Whose figure it is. Anything but `own` is said wherever the figure is shown.
enum class Origin : std::uint8_t { own, estimated, derived, corrected, flagged };

[[nodiscard]] std::string_view origin_name(Origin origin);
/// Empty for the maker's own figure.
[[nodiscard]] Text origin_label(Origin origin);

struct Value {
    std::string name;
    Text value;  ///< a quantity, a range, a literal, or a list of them
    Text label;
    std::string group;  ///< "key" for the figures shown first; empty for those only for programs
    Origin origin = Origin::own;
};

struct Check {
    std::string id;
    Status status = Status::pass;
    Text message;
    std::optional<double> margin;  ///< what there is over what is needed
};

struct Note {
    std::string id;
    Text message;
};

/// One line of the working: result = formula = the formula with its numbers.
struct Step {
    Text title;
    Text formula;
    Text substituted;
    Text result;
    Text source;

    [[nodiscard]] Text equation() const;
};

struct Column {
    std::string name;
    Unit unit = Unit::none;
    Text label;  ///< empty for a column that is only for programs
};

struct Table {
    std::string name;
    std::vector<Column> columns;
    std::vector<std::vector<Text>> rows;
    bool offers_bearings = false;  ///< each row's first cell is a designation to pick
    bool sideways = false;  ///< shown with a column for each row; its cells carry their units

    /// The table as it is shown if it is sideways, without the lines that have no figure.
    [[nodiscard]] Table turned() const;

    [[nodiscard]] bool is_numeric(std::size_t column) const;
    /// Rich text; without the unit where the column's heading has it.
    [[nodiscard]] std::string cell_text(std::size_t row, std::size_t column,
                                        const Locale& locale) const;
};

/// A column headed by the message "column.NAME".
[[nodiscard]] Column column(std::string_view name, Unit unit = Unit::none);

/// What an analysis found, with its working. Views and reports only present it.
struct Result {
    std::vector<FieldError> errors;        ///< with any of these, there is nothing else
    std::vector<std::string> suggestions;  ///< designations that may have been meant
    Text subject;                          ///< what was analysed
    std::vector<Value> values;
    std::vector<Check> checks;
    std::vector<Note> notes;
    std::vector<Step> steps;
    std::vector<Table> tables;
    std::vector<Figure> figures;
    Node expansion;    ///< the inputs that a template in the case stands for
    std::string name;  ///< the case's, if it has one

    [[nodiscard]] bool ok() const { return errors.empty(); }
    /// The worst check; among equals, the one with the least margin.
    [[nodiscard]] const Check* governing() const;
    [[nodiscard]] Status verdict() const;
    [[nodiscard]] const Value* find(std::string_view name) const;

    /// The groups of values to show, in the order of their first values.
    [[nodiscard]] std::vector<std::string> groups() const;

    /// Labelled by the message "value.NAME".
    Value& add(std::string_view group, std::string_view name, Text value,
               Origin origin = Origin::own);
    void check(std::string_view id, Status status, Text message, std::optional<double> margin = {});
    /// Says the message "note.ID".
    void note(std::string_view id, std::initializer_list<Text> arguments = {});
    void note(std::string_view id, std::vector<Text> arguments);
    /// Titled by the message "step.KEY". The numbers go into `substituted` as {0}, {1}, ...
    void step(std::string_view key, std::string_view formula, std::string_view substituted,
              const std::vector<double>& numbers, Text result, Text source);
    void step(std::string_view key, std::string_view formula, std::string_view substituted,
              std::initializer_list<double> numbers, const Text& result, const Text& source);
    /// The field is labelled by the message "field.NAME", after the last name in its path.
    void refuse(const std::string& path, const Text& problem);
};

}  // namespace raceway
