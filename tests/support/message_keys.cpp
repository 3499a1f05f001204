#include "support/message_keys.hpp"

#include "base/asset.hpp"
#include "base/json.hpp"

namespace raceway::test {

MessageKeys keys_of_messages(std::string_view prefix) {
    MessageKeys keys;
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("messages/en/")) continue;
        const Node messages = parse_embedded_json(file.name, file.bytes);
        for (const Node& entry : messages.children) {
            if (entry.key.starts_with(prefix)) keys.insert(entry.key.substr(prefix.size()));
        }
    }
    return keys;
}

MessageKeys keys_in(const Text& text, std::string_view prefix) {
    MessageKeys keys;
    if (text.kind == Text::Kind::message && text.text.starts_with(prefix))
        keys.insert(text.text.substr(prefix.size()));
    for (const Text& argument : text.arguments) keys.merge(keys_in(argument, prefix));
    return keys;
}

std::string keys_lacking(const MessageKeys& wanted, const MessageKeys& found) {
    std::string lacking;
    for (const std::string& key : wanted) {
        if (!found.contains(key)) lacking += key + " ";
    }
    return lacking;
}

}  // namespace raceway::test
