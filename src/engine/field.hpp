#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/node.hpp"
#include "base/text.hpp"
#include "catalogue/part.hpp"

namespace raceway {

/// The one declaration of an input. Validation, the JSON Schema, the command line's flags and
/// the forms all come from it.
struct Field {
    enum class Kind : std::uint8_t {
        number,
        integer,
        range,  ///< [min, max]; null leaves an end open
        flag,
        choice,
        choices,  ///< any of the options
        bearing,
        object,
        list,      ///< of objects
        selector,  ///< picks among siblings that exclude each other; in forms only, never in JSON
    };

    Kind kind = Kind::number;
    std::string name;
    std::string label_key;
    Unit unit = Unit::none;
    double min = 0;  ///< for a list, of its length
    double max = 0;
    bool min_excluded = false;
    bool is_required = false;
    bool is_advanced = false;  ///< forms fold it away while it is empty
    Node default_value;
    std::vector<std::string> options;
    std::string option_prefix;  ///< of the options' message keys; without one, shown as they are
    std::vector<Text> option_labels;  ///< in place of those, for options made up as needed
    std::vector<Field> members;
    std::string selector;
    std::vector<std::string> selected_by;
    std::vector<Family> families;  ///< forms hide it for other families while it is empty
    std::string section_key;       ///< a heading that forms put above it

    Field() = default;
    Field(const Field&);
    Field(Field&&) noexcept;
    Field& operator=(const Field&);
    Field& operator=(Field&&) noexcept;
    ~Field();

    Field& required();
    Field& advanced(bool folded = true);
    /// Refuses the minimum itself.
    Field& above_min();
    Field& or_else(double value);
    Field& or_else(std::string_view option);
    Field& labelled(std::string_view key);
    Field& with_option_keys(std::string_view prefix);
    /// Applies only while the sibling selector is on one of the space-separated options.
    Field& when(std::string_view selector_name, std::string_view options_of_it);
    Field& only_for(std::vector<Family> some);
    Field& under(std::string_view section);

    [[nodiscard]] Text label() const { return message(label_key); }
    [[nodiscard]] Text option_label(std::string_view option) const;
};

using Fields = std::vector<Field>;

// The label is the message "field.NAME", and an option's is "option.NAME.OPTION".
[[nodiscard]] Field number_field(std::string_view name, Unit unit, double min, double max);
[[nodiscard]] Field integer_field(std::string_view name, double min, double max);
[[nodiscard]] Field range_field(std::string_view name, Unit unit, double min, double max);
[[nodiscard]] Field flag_field(std::string_view name);
[[nodiscard]] Field choice_field(std::string_view name, std::vector<std::string> options);
[[nodiscard]] Field choices_field(std::string_view name, std::vector<std::string> options);
[[nodiscard]] Field object_field(std::string_view name, Fields members);
[[nodiscard]] Field list_field(std::string_view name, Fields members, double min, double max);
/// Its name starts with "@", and its default is what a case means by giving none of the siblings.
[[nodiscard]] Field selector_field(std::string_view name, std::vector<std::string> options);

// The same from braced lists, which spares each call the code to build and destroy a vector.
using OptionNames = std::initializer_list<std::string_view>;
[[nodiscard]] Field choice_field(std::string_view name, OptionNames options);
[[nodiscard]] Field choices_field(std::string_view name, OptionNames options);
[[nodiscard]] Field selector_field(std::string_view name, OptionNames options);
[[nodiscard]] Field object_field(std::string_view name, std::initializer_list<Field> members);

[[nodiscard]] const Field* find_field(const Fields& fields, std::string_view name);

/// The option a selector is on: as a form set it, or else the first that fits what is given.
[[nodiscard]] std::string selected_option(const Fields& siblings, const Field& selector,
                                          const Node& object);
/// False for a field whose selector is on another option.
[[nodiscard]] bool applies(const Fields& siblings, const Field& field, const Node& object);

}  // namespace raceway
