#include "engine/validate.hpp"

#include <algorithm>
#include <cmath>

#include "base/json.hpp"
#include "base/spelling.hpp"
#include "base/typed_number.hpp"

namespace raceway {
namespace {

using NodeKind = Node::Kind;

constexpr std::size_t max_errors = 100;

Text shown(const Node& node) {
    return literal(excerpt(node.is(NodeKind::typed) ? node.text : write_json(node)));
}

Text check_number(const Field& field, Node& node) {
    if (node.is(NodeKind::typed)) {
        const TypedNumber typed = read_typed_number(node.text, field.unit);
        if (!typed.error.empty()) return typed.error;
        node.assign(Node::of_number(typed.value));
    }
    if (!node.is(NodeKind::number)) return message("input.not_number", {shown(node)});
    const double value = node.number;
    if (!std::isfinite(value)) return message("number.not_finite");
    const auto beyond = [&](const char* key, double limit) {
        return message(key, {exact(limit, field.unit), exact(value, field.unit)});
    };
    if (field.min_excluded && value <= field.min) return beyond("input.not_above", field.min);
    if (value < field.min) {
        return beyond(field.min == 0 ? "input.negative" : "input.too_small", field.min);
    }
    if (value > field.max) return beyond("input.too_large", field.max);
    // Powers of such a number would underflow, and a tiny load would pass for none.
    if (value != 0 && std::abs(value) < 1e-30) return message("input.tiny");
    if (field.kind == Field::Kind::integer && value != std::trunc(value)) {
        return message("input.not_whole", {exact(value)});
    }
    return {};
}

/// Where letter case tells options apart, as it does the shaft h7 from the hole H7.
bool minds_case(const Field& field) {
    return std::any_of(field.options.begin(), field.options.end(), [&](const std::string& option) {
        const std::string capitals = upper_case(option);
        return capitals != option &&
               std::count(field.options.begin(), field.options.end(), capitals) > 0;
    });
}

Text check_choice(const Field& field, Node& node) {
    const bool any_case = node.is(NodeKind::typed) && !minds_case(field);
    for (const std::string& option : field.options) {
        const bool match = node.is(NodeKind::typed)
                               ? (any_case ? upper_case(trimmed(node.text)) == upper_case(option)
                                           : trimmed(node.text) == option)
                               : node.is(NodeKind::string) && node.text == option;
        if (!match) continue;
        node.assign(Node::of_string(option));
        return {};
    }
    return message("input.not_option", {shown(node), literal_list(field.options)});
}

Text check_flag(Node& node) {
    const std::string word = node.is(NodeKind::typed) ? upper_case(trimmed(node.text)) : "";
    if (word == "TRUE" || word == "YES" || word == "1") node.assign(Node::of_flag(true));
    if (word == "FALSE" || word == "NO" || word == "0") node.assign(Node::of_flag(false));
    return node.is(NodeKind::flag) ? Text{} : message("input.not_flag", {shown(node)});
}

class Validator {
public:
    std::vector<FieldError> errors;

    void object(const Fields& fields, Node& node, const std::string& path) {
        for (const Node& member : node.children) {
            const Field* field = find_field(fields, member.key);
            if (!field || (field->kind == Field::Kind::selector && !member.is(NodeKind::typed))) {
                unknown(fields, member.key, path);
            }
        }
        check_members(fields, node, path);
    }

private:
    void report(const Field& field, const std::string& path, const Text& problem) {
        if (!problem.empty() && errors.size() < max_errors) {
            errors.push_back(field_error(path, field.label(), problem));
        }
    }

    void unknown(const Fields& fields, const std::string& key, const std::string& path) {
        if (errors.size() >= max_errors) return;
        std::vector<std::string> names;
        for (const Field& field : fields) {
            if (field.kind != Field::Kind::selector) names.push_back(field.name);
        }
        errors.push_back(
            {member_path(path, excerpt(key, 64)),
             message("input.unknown", {literal(excerpt(key)), literal(nearest(key, names))})});
    }

    void check_members(const Fields& fields, Node& node, const std::string& path) {
        std::vector<const Field*> absent;
        for (const Field& field : fields) {
            if (field.kind == Field::Kind::selector) continue;
            Node* member = node.find(field.name);
            if (!member && !field.is_required && !field.default_value.exists()) continue;
            if (!applies(fields, field, node)) {
                if (member) conflict(fields, field, node, path);
            } else if (member) {
                value(field, *member, member_path(path, field.name));
            } else if (field.is_required) {
                report(field, member_path(path, field.name), message("input.missing"));
            } else {
                absent.push_back(&field);
            }
        }
        // Last, so that a default cannot sway a selector.
        for (const Field* field : absent) node.set(field->name, field->default_value);
    }

    void conflict(const Fields& fields, const Field& field, const Node& node,
                  const std::string& path) {
        std::vector<std::string> others;
        for (const Field& other : fields) {
            if (other.selector == field.selector && node.find(other.name) &&
                applies(fields, other, node)) {
                others.push_back(other.name);
            }
        }
        report(field, member_path(path, field.name),
               message("input.conflict", {literal_list(others)}));
    }

    void range(const Field& field, Node& node, const std::string& path) {
        if (!node.is(NodeKind::array) || node.children.size() != 2) {
            return report(field, path, message("input.not_range", {shown(node)}));
        }
        for (std::size_t i = 0; i < 2; ++i) {
            Node& end = node.children[i];
            if (end.exists()) report(field, item_path(path, i), check_number(field, end));
        }
        const Node& low = node.children[0];
        const Node& high = node.children[1];
        if (low.is(NodeKind::number) && high.is(NodeKind::number) && low.number > high.number) {
            report(field, path, message("input.reversed"));
        }
    }

    void items(const Field& field, Node& node, const std::string& path) {
        if (!node.is(NodeKind::array)) return report(field, path, message("input.not_list"));
        const auto count = static_cast<double>(node.children.size());
        const bool objects = field.kind == Field::Kind::list;
        if (count < (objects ? field.min : 1)) {
            return report(field, path, message("input.too_few", {exact(objects ? field.min : 1)}));
        }
        if (objects && count > field.max) {
            return report(field, path, message("input.too_many", {exact(field.max), exact(count)}));
        }
        for (std::size_t i = 0; i < node.children.size() && errors.size() < max_errors; ++i) {
            if (objects) {
                members(field, node.children[i], item_path(path, i));
            } else {
                report(field, item_path(path, i), check_choice(field, node.children[i]));
            }
        }
    }

    void members(const Field& field, Node& node, const std::string& path) {
        if (!node.is(NodeKind::object)) return report(field, path, message("input.not_object"));
        object(field.members, node, path);
    }

    void value(const Field& field, Node& node, const std::string& path) {
        switch (field.kind) {
            case Field::Kind::number:
            case Field::Kind::integer: return report(field, path, check_number(field, node));
            case Field::Kind::range: return range(field, node, path);
            case Field::Kind::flag: return report(field, path, check_flag(node));
            case Field::Kind::choice:
            case Field::Kind::selector: return report(field, path, check_choice(field, node));
            case Field::Kind::bearing:
                if (node.is(NodeKind::string) || node.is(NodeKind::typed)) return;
                if (node.is(NodeKind::object) && !field.members.empty())
                    return members(field, node, path);
                return report(field, path, message("input.not_designation"));
            case Field::Kind::object: return members(field, node, path);
            case Field::Kind::choices:
            case Field::Kind::list: return items(field, node, path);
        }
    }
};

}  // namespace

std::vector<FieldError> validate(const Fields& fields, Node& object) {
    Validator validator;
    validator.object(fields, object, "");
    return std::move(validator.errors);
}

FieldError field_error(std::string path, const Text& label, const Text& problem) {
    return {std::move(path), message("input.problem", {label, problem})};
}

}  // namespace raceway
