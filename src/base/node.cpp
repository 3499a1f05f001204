#include "base/node.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

namespace raceway {
namespace {

const Node& null_node() {
    static const Node node;
    return node;
}

Node of(Node::Kind kind, double number, std::string_view text) {
    Node node;
    node.kind = kind;
    node.number = number;
    node.text = text;
    return node;
}

struct PathStep {
    std::string_view name;
    std::optional<std::size_t> index;
};

PathStep take_step(std::string_view& path) {
    if (path.front() == '[') {
        const std::size_t end = std::min(path.find(']'), path.size() - 1);
        std::size_t index = 0;
        std::from_chars(path.data() + 1, path.data() + path.size(), index);
        path.remove_prefix(end + 1);
        return {{}, index};
    }
    if (path.front() == '.') path.remove_prefix(1);
    const std::string_view name = path.substr(0, path.find_first_of(".["));
    path.remove_prefix(name.size());
    return {name, {}};
}

}  // namespace

Node::Node(const Node&) = default;
Node::Node(Node&&) noexcept = default;
Node& Node::operator=(const Node&) = default;
Node& Node::operator=(Node&&) noexcept = default;
Node::~Node() = default;

Node Node::of_flag(bool value) { return of(Kind::flag, value ? 1 : 0, {}); }
Node Node::of_number(double value) { return of(Kind::number, value, {}); }
Node Node::of_string(std::string_view value) { return of(Kind::string, 0, value); }
Node Node::of_typed(std::string_view value) { return of(Kind::typed, 0, value); }
Node Node::array() { return of(Kind::array, 0, {}); }
Node Node::object() { return of(Kind::object, 0, {}); }

const Node* Node::find(std::string_view name) const {
    if (kind != Kind::object) return nullptr;
    for (const Node& child : children) {
        if (child.key == name) return &child;
    }
    return nullptr;
}

Node* Node::find(std::string_view name) {
    const Node* found = std::as_const(*this).find(name);
    return found ? &children[static_cast<std::size_t>(found - children.data())] : nullptr;
}

const Node& Node::operator[](std::string_view name) const {
    const Node* found = find(name);
    return found ? *found : null_node();
}

const Node& Node::at(std::string_view path) const {
    if (path.empty()) return *this;
    const PathStep step = take_step(path);
    if (!step.index) return (*this)[step.name].at(path);
    const bool there = kind == Kind::array && *step.index < children.size();
    return there ? children[*step.index].at(path) : null_node();
}

Node& Node::make(std::string_view path) {
    if (path.empty()) return *this;
    const PathStep step = take_step(path);
    if (!step.index) {
        Node* member = find(step.name);
        return (member ? *member : set(step.name, {})).make(path);
    }
    if (kind != Kind::array) assign(array());
    if (children.size() <= *step.index) children.resize(*step.index + 1);
    return children[*step.index].make(path);
}

Node& Node::set(std::string_view name, Node value) {
    if (kind != Kind::object) assign(object());
    value.key = name;
    if (Node* member = find(name)) return *member = std::move(value);
    return children.emplace_back(std::move(value));
}

Node& Node::push(Node value) {
    if (kind != Kind::array) assign(array());
    value.key.clear();
    return children.emplace_back(std::move(value));
}

void Node::assign(Node value) {
    value.key = std::move(key);
    *this = std::move(value);
}

void Node::erase(std::string_view name) {
    std::erase_if(children, [&](const Node& child) { return child.key == name; });
}

bool Node::operator==(const Node& other) const {
    return kind == other.kind && number == other.number && text == other.text &&
           std::equal(children.begin(), children.end(), other.children.begin(),
                      other.children.end(),
                      [](const Node& a, const Node& b) { return a.key == b.key && a == b; });
}

std::string member_path(std::string_view parent, std::string_view name) {
    return std::string(parent).append(parent.empty() ? "" : ".").append(name);
}

std::string item_path(std::string_view parent, std::size_t index) {
    return std::string(parent).append("[").append(std::to_string(index)).append("]");
}

}  // namespace raceway
