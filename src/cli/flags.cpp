#include "cli/flags.hpp"

#include <algorithm>

#include "base/json.hpp"
#include "base/locale.hpp"
#include "base/spelling.hpp"

namespace raceway::cli {
namespace {

using FieldKind = Field::Kind;

void collect(const Fields& fields, const std::string& parent, std::vector<Flag>& flags) {
    for (const Field& field : fields) {
        const std::string path = member_path(parent, field.name);
        if (field.kind == FieldKind::object) {
            collect(field.members, path, flags);
        } else if (field.name == "duty") {
            collect(field.members, item_path(path, 0), flags);
        } else if (field.kind != FieldKind::selector && field.name != "share") {
            flags.push_back({&field, path, field.name == "kind" ? parent : field.name});
        }
    }
}

std::string joined(const std::vector<std::string>& words, const char* between) {
    std::string text;
    for (const std::string& word : words) text.append(text.empty() ? "" : between).append(word);
    return text;
}

std::vector<std::string> member_names(const Field& field) {
    std::vector<std::string> names;
    for (const Field& member : field.members) {
        if (member.kind != FieldKind::selector) names.push_back(member.name);
    }
    return names;
}

/// The pieces between colons, empty ones too.
std::vector<Node> pieces(const std::string& text) {
    std::vector<Node> found;
    for (std::size_t from = 0; from <= text.size();) {
        const std::size_t to = std::min(text.find(':', from), text.size());
        found.push_back(to > from ? Node::of_typed(text.substr(from, to - from)) : Node{});
        from = to + 1;
    }
    return found;
}

void put(const Flag& flag, const std::string& text, Node& node, std::vector<FieldError>& errors) {
    const Field& field = *flag.field;
    if (field.kind == FieldKind::choices) {
        for (const std::string& option : split(text, ',')) node.push(Node::of_typed(option));
    } else if (field.kind == FieldKind::range) {
        for (const Node& end : pieces(text)) node.push(end);
        if (node.children.size() == 1) node.push(node.children.front());
    } else if (field.kind == FieldKind::list) {
        const std::vector<std::string> names = member_names(field);
        const std::vector<Node> values = pieces(text);
        if (values.size() > names.size()) {
            errors.push_back(field_error(flag.path, field.label(),
                                         message("input.too_many_values", {literal_list(names)})));
        }
        Node& item = node.push(Node::object());
        for (std::size_t i = 0; i < std::min(values.size(), names.size()); ++i) {
            if (values[i].exists()) item.set(names[i], values[i]);
        }
    } else {
        node.assign(Node::of_typed(text));
    }
}

}  // namespace

std::string Flag::spellings() const {
    std::string dashed = name;
    std::replace(dashed.begin(), dashed.end(), '_', '-');
    return "--" + name + (dashed == name ? "" : ",--" + dashed);
}

std::string Flag::value_name() const {
    switch (field->kind) {
        case FieldKind::range: return "MIN:MAX";
        case FieldKind::list: return joined(member_names(*field), ":");
        case FieldKind::choice:
            return field->options.size() > 6 ? "NAME" : joined(field->options, "|");
        case FieldKind::choices: return "NAME,...";
        default: return field->kind == FieldKind::bearing ? "TEXT" : "NUMBER";
    }
}

std::string Flag::help() const {
    const Locale& locale = english();
    std::string text = locale.plain(field->label());
    if (field->unit != Unit::none) text.append(", ").append(held_form(field->unit).symbol);
    if (field->default_value.exists()) text += " (" + write_json(field->default_value) + ")";
    const bool listed = field->kind == FieldKind::choices || value_name() == "NAME";
    if (listed) text += ": " + joined(field->options, ", ");
    if (field->kind == FieldKind::list) text += "; repeat the flag for each";
    const std::string hint = "hint." + field->name;
    return locale.has(hint) ? text + ". " + locale.plain(message(hint)) : text;
}

std::vector<Flag> flags_of(const Analysis& analysis) {
    std::vector<Flag> flags;
    collect(analysis.fields, "", flags);
    for (Flag& flag : flags) {
        const auto same = [&](const Flag& other) { return other.field->name == flag.field->name; };
        if (std::count_if(flags.begin(), flags.end(), same) == 1) continue;
        flag.name = flag.path.starts_with("duty[0].") ? flag.path.substr(8) : flag.path;
    }
    if (const Field* bearing = find_field(analysis.fields, "bearing")) {
        for (const Field& member : bearing->members) {
            flags.push_back({&member, "bearing." + member.name, "bearing." + member.name});
        }
    }
    return flags;
}

Node inputs_of(const std::vector<Flag>& flags, std::vector<FieldError>& errors) {
    Node inputs = Node::object();
    for (const Flag& flag : flags) {
        if (flag.given.empty()) continue;
        if (flag.field->kind == FieldKind::bearing) {
            inputs.make(flag.path).assign(Node::of_typed(joined(flag.given, " ")));
            continue;
        }
        if (flag.path.starts_with("bearing.") && inputs["bearing"].is(Node::Kind::typed)) {
            errors.push_back(
                field_error(flag.path, flag.field->label(),
                            message("input.conflict", {literal(inputs["bearing"].text)})));
            continue;
        }
        for (const std::string& text : flag.given) put(flag, text, inputs.make(flag.path), errors);
    }
    return inputs;
}

}  // namespace raceway::cli
