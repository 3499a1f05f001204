#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

/// Reads the working as someone with a calculator would. It shares no code with the formulas.
namespace raceway::test {

/// What a number can have been before it was rounded, or a result of such numbers.
struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool overlaps(const Interval& other) const {
        return low <= other.high && other.low <= high;
    }
};

/// Which end to take of a range such as "(0.5 … 1.2)".
enum class RangeEnd : std::uint8_t { lower, upper };

/// The value of rich text such as "(1 + 0.20623) × cos 15°", with angles in radians. Nothing if it
/// holds anything but arithmetic. The working rounds to five digits, and drops zeros only from a
/// number that is right to ten: so 0.20623 is taken as ±0.000005, and 15 as all but exact.
[[nodiscard]] std::optional<Interval> evaluate_working(std::string_view rich,
                                                       RangeEnd end = RangeEnd::lower);

/// A printed result, such as "10.87 kN", to half its last digit. Kilonewtons become newtons and
/// degrees radians. `digits` tells how many of those in "26,200" count; with 0 it is not rounded.
[[nodiscard]] std::optional<Interval> read_printed(std::string_view rich, int digits);

}  // namespace raceway::test
