#include "engine/draft.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "base/typed_number.hpp"

namespace raceway {
namespace {

using NodeKind = Node::Kind;

Node leaf(const Field& field, const Node& node, bool plain) {
    if (!is_filled(node)) return {};
    if (!plain || !node.is(NodeKind::typed)) return node;
    if (field.kind == Field::Kind::bearing || !field.options.empty()) {
        return Node::of_string(node.text);
    }
    const TypedNumber typed = read_typed_number(node.text, field.unit);
    return typed.error.empty() ? Node::of_number(typed.value) : Node::of_string(node.text);
}

Node project(const Fields& fields, const Node& draft, bool plain);

Node project_value(const Field& field, const Node& node, bool plain) {
    Node value;
    if (field.kind == Field::Kind::list) {
        for (const Node& item : node.children) value.push(project(field.members, item, plain));
    } else if (!is_filled(node)) {
        return field.is_required && (field.kind == Field::Kind::object || node.is(NodeKind::object))
                   ? project(field.members, node, plain)
                   : value;
    } else if (node.is(NodeKind::object)) {
        value = project(field.members, node, plain);
    } else if (field.kind == Field::Kind::range) {
        value.push(leaf(field, node.at("[0]"), plain));
        value.push(leaf(field, node.at("[1]"), plain));
    } else {
        value = leaf(field, node, plain);
    }
    return value;
}

Node project(const Fields& fields, const Node& draft, bool plain) {
    Node object = Node::object();
    for (const Field& field : fields) {
        if (field.kind == Field::Kind::selector) {
            if (!plain)
                object.set(field.name, Node::of_typed(selected_option(fields, field, draft)));
        } else if (applies(fields, field, draft)) {
            Node value = project_value(field, draft[field.name], plain);
            if (value.exists()) object.set(field.name, std::move(value));
        }
    }
    return object;
}

bool has_option(const Field& field, const Node& node) {
    return std::find(field.options.begin(), field.options.end(), node.text) != field.options.end();
}

/// Whether a form can show this value. Text in a numeric field can be shown, and corrected.
bool fits(const Field& field, const Node& node) {
    const auto numeric = [](const Node& n) {
        return n.is(NodeKind::number) || n.is(NodeKind::string);
    };
    const std::vector<Node>& items = node.children;
    switch (field.kind) {
        case Field::Kind::number:
        case Field::Kind::integer: return numeric(node);
        case Field::Kind::range:
            return node.is(NodeKind::array) && items.size() == 2 &&
                   std::all_of(items.begin(), items.end(),
                               [&](const Node& end) { return !end.exists() || numeric(end); });
        case Field::Kind::flag: return node.is(NodeKind::flag);
        case Field::Kind::choice: return has_option(field, node);
        case Field::Kind::choices:
            return node.is(NodeKind::array) &&
                   std::all_of(items.begin(), items.end(),
                               [&](const Node& item) { return has_option(field, item); });
        case Field::Kind::bearing:
            return node.is(NodeKind::string) ||
                   (node.is(NodeKind::object) && !field.members.empty());
        case Field::Kind::object: return node.is(NodeKind::object);
        case Field::Kind::list:
            return node.is(NodeKind::array) &&
                   std::all_of(items.begin(), items.end(),
                               [](const Node& item) { return item.is(NodeKind::object); });
        default: return false;
    }
}

void into_draft(const Fields& fields, Node& object, const std::string& path,
                std::vector<std::string>& lost) {
    for (Node& member : object.children) {
        const Field* field = find_field(fields, member.key);
        const std::string at = member_path(path, member.key);
        if (!field || !fits(*field, member) || !applies(fields, *field, object)) {
            lost.push_back(at);
        } else if (member.is(NodeKind::object)) {
            into_draft(field->members, member, at, lost);
        } else if (field->kind == Field::Kind::list) {
            for (std::size_t i = 0; i < member.children.size(); ++i) {
                into_draft(field->members, member.children[i], item_path(at, i), lost);
            }
        } else if (member.is(NodeKind::string) && field->options.empty()) {
            member.kind = NodeKind::typed;
        }
    }
    for (const Field& field : fields) {
        if (field.kind != Field::Kind::selector || object.find(field.name)) continue;
        object.set(field.name, Node::of_typed(selected_option(fields, field, object)));
    }
}

}  // namespace

bool is_filled(const Node& draft) {
    if (draft.key.starts_with('@')) return false;
    if (draft.is(NodeKind::array) || draft.is(NodeKind::object)) {
        return std::any_of(draft.children.begin(), draft.children.end(), is_filled);
    }
    if (draft.is(NodeKind::typed) || draft.is(NodeKind::string))
        return !trimmed(draft.text).empty();
    return draft.exists();
}

Node inputs_of(const Fields& fields, const Node& draft) { return project(fields, draft, false); }

Node plain_inputs_of(const Fields& fields, const Node& draft) {
    return project(fields, draft, true);
}

Node draft_of(const Fields& fields, const Node& inputs, std::vector<std::string>& lost) {
    Node draft = inputs;
    into_draft(fields, draft, "", lost);
    return draft;
}

}  // namespace raceway
