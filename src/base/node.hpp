#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace raceway {

/// A tree of plain data: a case, a result, a catalogue file, or a form being filled in.
/// It is JSON with one more kind, `typed`: what someone typed where a number or a choice belongs,
/// not yet read. Members keep their order.
struct Node {
    enum class Kind : std::uint8_t { null, flag, number, string, typed, array, object };

    Kind kind = Kind::null;
    double number = 0;  ///< 1 or 0 for a flag
    std::string key;    ///< its name within an object
    std::string text;
    std::vector<Node> children;

    Node() = default;
    Node(const Node&);
    Node(Node&&) noexcept;
    Node& operator=(const Node&);
    Node& operator=(Node&&) noexcept;
    ~Node();

    [[nodiscard]] static Node of_flag(bool value);
    [[nodiscard]] static Node of_number(double value);
    [[nodiscard]] static Node of_string(std::string_view value);
    [[nodiscard]] static Node of_typed(std::string_view value);
    [[nodiscard]] static Node array();
    [[nodiscard]] static Node object();

    [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
    [[nodiscard]] bool exists() const { return kind != Kind::null; }

    [[nodiscard]] const Node* find(std::string_view name) const;
    [[nodiscard]] Node* find(std::string_view name);
    /// The member, or a null node.
    [[nodiscard]] const Node& operator[](std::string_view name) const;
    /// The node at a path such as "duty[0].Fr_N", or a null node.
    [[nodiscard]] const Node& at(std::string_view path) const;
    /// The node at a path, made along with its parents if need be.
    Node& make(std::string_view path);

    Node& set(std::string_view name, Node value);
    Node& push(Node value);
    /// Takes another node's content and keeps its own key.
    void assign(Node value);
    void erase(std::string_view name);

    /// Compares content; the nodes' own keys do not count.
    [[nodiscard]] bool operator==(const Node& other) const;
};

/// "duty[0]" and "Fr_N" give "duty[0].Fr_N".
[[nodiscard]] std::string member_path(std::string_view parent, std::string_view name);
[[nodiscard]] std::string item_path(std::string_view parent, std::size_t index);

}  // namespace raceway
