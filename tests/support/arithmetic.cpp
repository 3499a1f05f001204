#include "support/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <numbers>
#include <string>

#include "base/locale.hpp"

namespace raceway::test {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr double half_turn = std::numbers::pi;
constexpr int operand_digits = 5;
constexpr int unrounded_digits = 10;

Interval exactly(double value) { return {value, value}; }
Interval hull(std::initializer_list<double> ends) { return {std::min(ends), std::max(ends)}; }
bool spans_zero(Interval x) { return x.overlaps(exactly(0)); }

Interval operator-(Interval x) { return {-x.high, -x.low}; }
Interval operator+(Interval a, Interval b) { return {a.low + b.low, a.high + b.high}; }
Interval operator*(Interval a, Interval b) {
    return hull({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
}

Interval magnitude_of(Interval x) {
    const Interval ends = hull({std::abs(x.low), std::abs(x.high)});
    return {spans_zero(x) ? 0 : ends.low, ends.high};
}

Interval cosine_of(Interval x) {
    const Interval ends = hull({std::cos(x.low), std::cos(x.high)});
    const double nearest_turn = std::round(x.low / half_turn) * half_turn;
    const bool turns = x.overlaps(exactly(nearest_turn));
    return turns ? hull({ends.low, ends.high, std::cos(nearest_turn)}) : ends;
}

/// A number as it is written.
struct Numeral {
    double value = 0;
    int digits = 0;  ///< from the first that is not zero
    bool has_point = false;

    /// To half a unit in that many significant digits.
    [[nodiscard]] Interval rounded_to(int significant) const {
        if (value == 0 || value == endless) return exactly(value);
        const double half = 0.5 * std::pow(10, std::floor(std::log10(value)) + 1 - significant);
        return {value - half, value + half};
    }
};

/// Recursive descent over intervals, with a function for each level of precedence.
class WorkingReader {
public:
    WorkingReader(std::string_view rich, RangeEnd end) : rest_(rich), end_(end) {}

    std::optional<Interval> whole() {
        const Interval value = sum();
        return sound_ && rest_.empty() ? std::optional(value) : std::nullopt;
    }

    std::optional<Interval> printed(int digits) {
        take("≈");
        const bool negative = take("−");
        const Numeral number = numeral();
        if (number.has_point && digits > 0) digits = number.digits;
        Interval value = number.rounded_to(digits > 0 ? digits : unrounded_digits);
        if (take("\u00a0kN")) value = value * exactly(1000);
        if (rest_ == "°") value = value * exactly(half_turn / 180);
        return sound_ ? std::optional(negative ? -value : value) : std::nullopt;
    }

private:
    bool take(std::string_view token) {
        while (rest_.starts_with(' ')) rest_.remove_prefix(1);
        if (!rest_.starts_with(token)) return false;
        rest_.remove_prefix(token.size());
        return true;
    }
    bool take(char token) { return take({&token, 1}); }
    void require(bool condition) { sound_ = sound_ && condition; }
    [[nodiscard]] bool digit_at(std::size_t i) const {
        return i < rest_.size() && rest_[i] >= '0' && rest_[i] <= '9';
    }

    Interval sum() {
        Interval value = product();
        for (bool plus = false; (plus = take('+')) || take("−");) {
            value = value + (plus ? product() : -product());
        }
        return value;
    }

    Interval product() {
        Interval value = factor();
        while (sound_) {
            if (take("×") || rest_.starts_with("π")) {
                value = value * factor();
            } else if (take('/')) {
                value = value * reciprocal(factor());
            } else {
                break;
            }
        }
        return value;
    }

    Interval factor() {
        if (take("−")) return -factor();
        Interval value = primary();
        if (take(mark::superscript)) value = power(value, closed_by(mark::end));
        return take("°") ? value * exactly(half_turn / 180) : value;
    }

    Interval primary() {
        if (take('(')) return bracket();
        if (take('[')) return closed_by(']');
        if (take('|')) return magnitude_of(closed_by('|'));
        if (take("π")) return exactly(half_turn);
        if (take("√")) return power(primary(), exactly(0.5));
        if (take("cos")) return cosine_of(factor());
        if (take("tan")) return rising([](double x) { return std::tan(x); });
        if (take("atan")) return rising([](double x) { return std::atan(x); });
        if (take("ln")) return rising([](double x) { return std::log(x); });
        if (take("min(")) return extreme([](double a, double b) { return std::min(a, b); });
        if (take("max(")) return extreme([](double a, double b) { return std::max(a, b); });
        const Numeral number = numeral();
        return number.rounded_to(number.digits < operand_digits ? unrounded_digits
                                                                : operand_digits);
    }

    Interval closed_by(char closing) {
        const Interval value = sum();
        require(take(closing));
        return value;
    }

    Interval bracket() {
        const Interval lower = sum();
        const Interval upper = take("…") ? sum() : lower;
        require(take(')'));
        return end_ == RangeEnd::lower ? lower : upper;
    }

    Interval rising(double (*function)(double)) {
        const Interval x = factor();
        const Interval value{function(x.low), function(x.high)};
        require(value.low <= value.high);
        return value;
    }

    Interval extreme(double (*pick)(double, double)) {
        Interval value = sum();
        while (take(',')) {
            const Interval next = sum();
            value = {pick(value.low, next.low), pick(value.high, next.high)};
        }
        require(take(')'));
        return value;
    }

    /// A divisor that may be either side of zero would allow any result.
    Interval reciprocal(Interval x) {
        require(x.low >= 0 || x.high < 0);
        return {1 / x.high, 1 / x.low};
    }

    /// Only a square takes a negative base. Any other base may pass zero by its rounding alone.
    Interval power(Interval base, Interval exponent) {
        if (exponent.overlaps(exactly(2))) base = magnitude_of(base);
        require(base.high >= 0);
        const double low = std::max(base.low, 0.0);
        return hull({std::pow(low, exponent.low), std::pow(low, exponent.high),
                     std::pow(base.high, exponent.low), std::pow(base.high, exponent.high)});
    }

    Numeral numeral() {
        if (take("∞")) return {endless};
        require(digit_at(0));
        std::string text;
        while (digit_at(0) || (digit_at(1) && (rest_[0] == '.' || rest_[0] == ','))) {
            if (rest_[0] != ',') text += rest_[0];
            rest_.remove_prefix(1);
        }
        Numeral number{.has_point = text.find('.') != std::string::npos};
        for (const char c : text) number.digits += c != '.' && (c != '0' || number.digits > 0);
        // Spaces that do not break make one number of "2.6198 × 10^8".
        if (take("\u00a0×\u00a010")) {
            require(take(mark::superscript));
            text += take("−") ? "e-" : "e";
            for (; digit_at(0); rest_.remove_prefix(1)) text += rest_[0];
            // A power of such a number needs brackets, or it reads as a longer exponent.
            require(take(mark::end) && !take(mark::superscript));
        }
        number.value = std::strtod(text.c_str(), nullptr);
        return number;
    }

    std::string_view rest_;
    RangeEnd end_;
    bool sound_ = true;
};

}  // namespace

std::optional<Interval> evaluate_working(std::string_view rich, RangeEnd end) {
    return WorkingReader(rich, end).whole();
}

std::optional<Interval> read_printed(std::string_view rich, int digits) {
    return WorkingReader(rich, RangeEnd::lower).printed(digits);
}

}  // namespace raceway::test
