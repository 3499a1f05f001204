#include "base/typed_number.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/decimal.hpp"
#include "base/spelling.hpp"
#include "base/units.hpp"

namespace raceway {
namespace {

constexpr std::size_t max_typed_bytes = 200;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Whether `digits` is written in groups of three, such as 12,345,678.
bool is_grouped(std::string_view digits, char separator) {
    const std::size_t first = digits.find(separator);
    if (first == 0 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) {
        return false;
    }
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const bool at_mark = i >= first && (i - first) % 4 == 0;
        if (at_mark ? digits[i] != separator : !is_digit(digits[i])) return false;
    }
    return true;
}

/// Sums, products and brackets, by recursive descent. After an error the values mean nothing.
class Expression {
public:
    explicit Expression(std::string_view text) : rest_(text) {}

    double sum() {
        double value = product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("-")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    [[nodiscard]] std::string_view rest() const { return trimmed(rest_); }

    bool malformed = false;
    Text ambiguity;

private:
    bool take(std::string_view sign) {
        rest_ = trimmed(rest_);
        // In "30/min" the slash belongs to the unit.
        if (!rest_.starts_with(sign) || rest_.starts_with("/min")) return false;
        rest_.remove_prefix(sign.size());
        return true;
    }

    double product() {
        double value = factor();
        while (true) {
            if (take("*") || take("×")) {
                value *= factor();
            } else if (take("/")) {
                value /= factor();
            } else {
                return value;
            }
        }
    }

    double factor() {
        if (take("-")) return -factor();
        if (take("+")) return factor();
        if (!take("(")) return number();
        const double value = sum();
        if (!take(")")) malformed = true;
        return value;
    }

    /// The digits with a point for the decimal mark and nothing between thousands.
    std::optional<std::string> normalised(std::string digits) {
        const std::size_t last = digits.find_last_of(".,");
        const bool decimal =
            last != std::string::npos && digits.find(digits[last]) == last;  // it stands once
        const std::string whole = decimal ? digits.substr(0, last) : digits;
        const std::size_t group = whole.find_first_of("., '");
        if (group != std::string::npos && !is_grouped(whole, whole[group])) return std::nullopt;
        if (decimal && digits[last] == ',' && is_grouped(digits, ',')) {
            ambiguity = message("number.ambiguous",
                                {literal(digits), literal(whole + digits.substr(last + 1)),
                                 literal(whole + "." + digits.substr(last + 1))});
        }
        std::string plain;
        std::copy_if(whole.begin(), whole.end(), std::back_inserter(plain), is_digit);
        return decimal ? plain + "." + digits.substr(last + 1) : plain;
    }

    double number() {
        const std::string_view run = rest_.substr(0, rest_.find_first_not_of("0123456789., '"));
        const std::string_view digits = trimmed(run);
        const auto plain = digits.empty() ? std::nullopt : normalised(std::string(digits));
        if (!plain) {
            malformed = true;
            return 0;
        }
        rest_.remove_prefix(digits.size());
        const std::string_view exponent =
            rest_.substr(0, rest_.find_first_not_of("eE+-0123456789"));
        const std::string text = *plain + std::string(exponent);
        std::string_view unread = text;
        const std::optional<double> value = take_decimal(unread);
        if (!value || unread.size() > exponent.size()) {
            malformed = true;
            return 0;
        }
        rest_.remove_prefix(exponent.size() - unread.size());
        return *value;
    }

    std::string_view rest_;
};

}  // namespace

TypedNumber read_typed_number(std::string_view text, Unit unit) {
    const Text quoted = literal(excerpt(trimmed(text)));
    if (text.size() > max_typed_bytes) return {.error = message("number.malformed", {quoted})};
    const std::string folded = fold_width(text);
    Expression expression(folded);
    double value = expression.sum();
    const std::string_view symbol = expression.rest();
    if (expression.malformed) return {.error = message("number.malformed", {quoted})};
    if (!expression.ambiguity.empty()) return {.error = expression.ambiguity};
    if (!symbol.empty()) {
        const auto form = typed_form(unit, symbol);
        if (!form || form->symbol.empty()) {
            const bool is_word = unit != Unit::none &&
                                 symbol.find_first_of("0123456789.,()") == std::string_view::npos;
            return {.error = is_word ? message("number.unit", {literal(excerpt(symbol)),
                                                               literal(held_form(unit).symbol)})
                                     : message("number.malformed", {quoted})};
        }
        value = form->held(value);
    }
    if (!std::isfinite(value)) return {.error = message("number.not_finite")};
    return {value};
}

}  // namespace raceway
