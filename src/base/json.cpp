// The only file that includes the JSON library, which is slow to compile.
#include "base/json.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace raceway {
namespace {

using Json = nlohmann::json;

/// Receives the library's parse events.
class TreeBuilder {
public:
    explicit TreeBuilder(std::string_view text) : text_(text) {}

    bool null() { return add({}); }
    bool boolean(bool value) { return add(Node::of_flag(value)); }
    bool number_integer(Json::number_integer_t value) { return number(static_cast<double>(value)); }
    bool number_unsigned(Json::number_unsigned_t value) {
        return number(static_cast<double>(value));
    }
    bool number_float(double value, const std::string& /*digits*/) { return number(value); }
    bool string(const std::string& value) { return add(Node::of_string(value)); }
    static bool binary(const Json::binary_t& /*bytes*/) { return false; }
    bool start_object(std::size_t /*size*/) { return open(Node::object()); }
    bool start_array(std::size_t /*size*/) { return open(Node::array()); }
    bool key(const std::string& name) {
        key_ = name;
        return true;
    }
    bool end_array() {
        open_.pop_back();
        return true;
    }
    bool end_object() {
        names_.clear();
        for (const Node& member : open_.back()->children) names_.emplace_back(member.key);
        std::sort(names_.begin(), names_.end());
        const auto twice = std::adjacent_find(names_.begin(), names_.end());
        if (twice == names_.end()) return end_array();
        key_ = *twice;
        return fail(message("json.duplicate", {literal(key_)}));
    }
    bool parse_error(std::size_t position, const std::string& token, const Json::exception& error) {
        constexpr int number_overflow = 406;
        if (error.id == number_overflow) return fail(message("json.overflow", {literal(token)}));
        const std::string_view read = text_.substr(0, position > 0 ? position - 1 : 0);
        const auto line = 1 + std::count(read.begin(), read.end(), '\n');
        const std::size_t column = read.size() - (read.rfind('\n') + 1) + 1;
        return fail(message("json.syntax",
                            {literal(std::to_string(line)), literal(std::to_string(column))}));
    }

    ParsedJson take() { return std::move(parsed_); }

private:
    bool number(double value) { return add(Node::of_number(value)); }

    bool add(Node node) {
        node.key = std::exchange(key_, {});
        if (open_.empty()) {
            parsed_.root = std::move(node);
        } else {
            open_.back()->children.push_back(std::move(node));
        }
        return true;
    }

    bool open(Node node) {
        if (open_.size() >= max_json_depth) {
            parsed_.error = message("json.depth", {exact(max_json_depth)});
            return false;
        }
        add(std::move(node));
        open_.push_back(open_.empty() ? &parsed_.root : &open_.back()->children.back());
        return true;
    }

    bool fail(Text error) {
        std::string& path = parsed_.field;
        for (std::size_t i = 1; i < open_.size(); ++i) {
            const Node& parent = *open_[i - 1];
            path = parent.is(Node::Kind::array) ? item_path(path, parent.children.size() - 1)
                                                : member_path(path, open_[i]->key);
        }
        if (!key_.empty()) path = member_path(path, key_);
        parsed_.error = std::move(error);
        return false;
    }

    std::string_view text_;
    ParsedJson parsed_;
    std::vector<Node*> open_;
    std::vector<std::string_view> names_;
    std::string key_;
};

void write_string(const std::string& text, std::string& out) {
    const bool plain = std::all_of(text.begin(), text.end(), [](char c) {
        return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
    });
    if (plain) {
        out.append(1, '"').append(text).push_back('"');
    } else {
        out += Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
    }
}

void write_number(double value, std::string& out) {
    // From here on a number is written with an exponent, where fmt would spell out 16 digits.
    constexpr double large = 1e15;
    if (std::isnan(value)) {
        out += R"("NaN")";
    } else if (std::isinf(value)) {
        out += value > 0 ? "null" : R"("-Infinity")";
    } else if (std::abs(value) >= large) {
        out += Json(value).dump();
    } else if (value == std::trunc(value)) {
        const fmt::format_int whole(static_cast<long long>(value));
        out.append(whole.data(), whole.size());
    } else {
        std::array<char, 32> digits{};  // a double takes 24 at most
        out.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value));
    }
}

/// `depth` is negative for one line. Arrays of plain values stay on one line either way.
void write(const Node& node, int depth, std::string& out) {
    const bool object = node.is(Node::Kind::object);
    if (!object && !node.is(Node::Kind::array)) {
        if (node.is(Node::Kind::null)) out += "null";
        if (node.is(Node::Kind::flag)) out += node.number != 0 ? "true" : "false";
        if (node.is(Node::Kind::number)) write_number(node.number, out);
        if (node.is(Node::Kind::string) || node.is(Node::Kind::typed)) write_string(node.text, out);
        return;
    }
    const bool lines =
        depth >= 0 && !node.children.empty() && (object || !node.children.front().children.empty());
    const auto new_line = [&](int level) {
        if (lines) out.append("\n").append(2 * static_cast<std::size_t>(level), ' ');
    };
    out += object ? '{' : '[';
    for (const Node& child : node.children) {
        if (&child != node.children.data()) out += depth >= 0 && !lines ? ", " : ",";
        new_line(depth + 1);
        if (object) {
            write_string(child.key, out);
            out += depth >= 0 ? ": " : ":";
        }
        write(child, depth < 0 ? depth : depth + 1, out);
    }
    new_line(depth);
    out += object ? '}' : ']';
}

/// With a space for each comma that ends a list, so that lines and columns stay as they were.
std::string without_trailing_commas(std::string_view text) {
    std::string cleaned(text);
    std::size_t comma = std::string::npos;
    char before = '[';
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (text.substr(i, 2) == "//" || text.substr(i, 2) == "/*") {
            i = text[i + 1] == '/' ? std::min(text.find('\n', i), text.size())
                                   : std::min(text.find("*/", i + 2), text.size()) + 1;
        } else if (c != ' ' && c != '\t' && c != '\r' && c != '\n') {
            if ((c == ']' || c == '}') && comma != std::string::npos) cleaned[comma] = ' ';
            comma = c == ',' && before != '[' && before != '{' ? i : std::string::npos;
            before = c;
            for (i += c == '"' ? 1 : 0; c == '"' && i < text.size() && text[i] != '"';)
                i += text[i] == '\\' ? 2 : 1;
        }
    }
    return cleaned;
}

ParsedJson parse_strictly(std::string_view text) {
    TreeBuilder builder(text);
    Json::sax_parse(text.begin(), text.end(), &builder, Json::input_format_t::json,
                    /*strict=*/true, /*ignore_comments=*/true);
    return builder.take();
}

}  // namespace

bool looks_like_json(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    return text.starts_with('{') || text.starts_with('[') || text.starts_with("//") ||
           text.starts_with("/*");
}

ParsedJson parse_json(std::string_view text) {
    ParsedJson parsed = parse_strictly(text);
    if (parsed.error.text == "json.syntax") return parse_strictly(without_trailing_commas(text));
    return parsed;
}

Node parse_embedded_json(std::string_view name, std::string_view text) {
    ParsedJson parsed = parse_json(text);
    if (!parsed.error.empty()) {
        throw std::logic_error(std::string(name) + ": " + parsed.error.text + " " + parsed.field);
    }
    return std::move(parsed.root);
}

std::string write_json(const Node& node, bool indented) {
    std::string out;
    write(node, indented ? 0 : -1, out);
    return out;
}

}  // namespace raceway
