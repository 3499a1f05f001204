#include "base/decimal.hpp"

#include <cmath>

#include "base/json.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("a decimal number is read to the nearest double") {
    CHECK(read_decimal("12") == 12.0);
    CHECK(read_decimal("-0.1") == -0.1);
    CHECK(read_decimal(".5") == 0.5);
    CHECK(read_decimal("2.5E3") == 2500.0);
    // 2^53 + 1 lies halfway between two doubles, so the last digit decides.
    CHECK(read_decimal("9007199254740993") == 0x1p53);
    CHECK(read_decimal("9007199254740993.0000000001") == 0x1p53 + 2);
}

TEST_CASE("nothing but one finite number is a decimal") {
    for (const char* text :
         {"", "-", ".", "+1", " 1", "1 ", "1,5", "1e", "0x10", "inf", "-inf", "nan", "1e999"}) {
        CHECK_MESSAGE(!read_decimal(text), text);
    }
}

TEST_CASE("a decimal can be taken from the front of a text") {
    std::string_view thread = "12x1.5";
    CHECK(take_decimal(thread) == 12.0);
    CHECK(!take_decimal(thread));
    CHECK(thread == "x1.5");
    std::string_view huge = "1e999";
    CHECK(take_decimal(huge) == HUGE_VAL);
}

TEST_CASE("JSON has each number in the shortest form that reads back") {
    const auto written = [](double number) { return write_json(Node::of_number(number)); };
    CHECK(written(-0.0) == "0");
    CHECK(written(0.1 + 0.2) == "0.30000000000000004");
    CHECK(written(0.0001) == "0.0001");
    CHECK(written(-0.000015) == "-1.5e-05");
    CHECK(written(999999999999999) == "999999999999999");
    CHECK(written(1e15) == "1e+15");
}

}  // namespace
}  // namespace raceway::test
