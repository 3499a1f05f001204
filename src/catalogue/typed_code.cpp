#include "catalogue/typed_code.hpp"

#include <algorithm>

#include "base/spelling.hpp"

namespace raceway {
namespace {

bool is_separator(char c) {
    return (c < '0' || c > '9') && (c < 'A' || c > 'Z') &&
           std::string_view(" \t\r\n-+_/,;:()[]\"'").find(c) != std::string_view::npos;
}

bool is_count(std::string_view word) {
    return !word.empty() && word.size() <= 4 &&
           word.find_first_not_of("0123456789") == std::string_view::npos;
}

bool is_count_word(std::string_view word) {
    for (const std::string_view known : {"PCS", "PC", "PIECES", "EA", "SETS", "SET", "個", "개"}) {
        if (word == known || (word.ends_with('.') && word.substr(0, word.size() - 1) == known)) {
            return true;
        }
    }
    return false;
}

bool is_times(std::string_view word) { return word == "X" || word == "×" || word == "*"; }

/// "4x", "x4", "2pcs" and "qty2", with or without a space.
bool is_quantity(const std::string& a, const std::string& b) {
    return (is_count(a) && a.size() <= 3 && (is_times(b) || is_count_word(b))) ||
           ((is_times(a) || a == "QTY") && is_count(b));
}

bool is_quantity(const std::string& word) {
    for (std::size_t cut = 1; cut < word.size(); ++cut) {
        if (is_quantity(word.substr(0, cut), word.substr(cut))) return true;
    }
    return false;
}

bool awaits_number(std::string_view word, const CodeWords& known) {
    return std::any_of(known.letters_before_x.begin(), known.letters_before_x.end(),
                       [&](const std::string& letters) { return word.ends_with(letters); });
}

/// Drops a brand or a quantity from one end. False if neither end has one.
bool drop_extra(std::vector<std::string>& words, const CodeWords& known, std::string& brand) {
    const auto takes_brand = [&](const std::string& word) {
        if (std::count(known.brands.begin(), known.brands.end(), word) == 0) return false;
        brand = word;
        return true;
    };
    const std::size_t n = words.size();
    if (n < 2) return false;
    // "RU 124X" and "70BNR 10X" end in a code, and "RU 124UU 2X" in a quantity.
    const bool ends_in_option = words.back().ends_with('X') && awaits_number(words[n - 2], known);
    if (takes_brand(words.front()) || is_quantity(words.front())) {
        words.erase(words.begin());
    } else if (n > 2 && is_quantity(words[0], words[1])) {
        words.erase(words.begin(), words.begin() + 2);
    } else if (takes_brand(words.back()) || (is_quantity(words.back()) && !ends_in_option)) {
        words.pop_back();
    } else if (n > 2 && is_quantity(words[n - 2], words[n - 1]) && words[n - 1] != "X") {
        words.resize(n - 2);
    } else {
        return false;
    }
    return true;
}

}  // namespace

int TypedCode::breaks_within(std::size_t first, std::size_t size) const {
    int count = 0;
    for (std::size_t i = first + 1; i < first + size; ++i) count += breaks[i] ? 1 : 0;
    return count;
}

TypedCode read_typed_code(std::string_view text, const CodeWords& known) {
    std::string spaced = upper_case(fold_width(text));
    std::replace_if(spaced.begin(), spaced.end(), is_separator, ' ');
    std::vector<std::string> words = split(spaced);
    TypedCode code;
    while (drop_extra(words, known, code.brand)) {
    }
    for (const std::string& brand : known.brands) {
        if (words.empty() || words[0].size() <= brand.size() || !words[0].starts_with(brand))
            continue;
        words[0].erase(0, brand.size());
        code.brand = brand;
        break;
    }
    for (const std::string& word : words) {
        code.breaks.push_back(true);
        code.shown += word;
        code.breaks.resize(code.shown.size(), false);
    }
    code.key = code_key(code.shown);
    return code;
}

std::string code_key(std::string_view printed) {
    std::string key;
    for (const char c : printed) {
        if (!is_separator(c)) key += c == 'O' ? '0' : c;
    }
    return key;
}

}  // namespace raceway
