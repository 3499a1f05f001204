#include "base/typed_number.hpp"
#include "cases/case.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

double typed(std::string_view text, Unit unit = Unit::N) {
    const TypedNumber number = read_typed_number(text, unit);
    REQUIRE_MESSAGE(number.error.empty(), text);
    return number.value;
}

std::string why_not(std::string_view text) {
    return english().plain(read_typed_number(text, Unit::N).error);
}

TEST_CASE("fields take units, arithmetic and full-width digits") {
    CHECK(typed("2.5 kN") == 2500);
    CHECK(typed("250 kgf") == near(2451.6625));
    CHECK(typed("3*9.81") == near(29.43));
    CHECK(typed("(1 + 2) / 4 kn") == 750);
    CHECK(typed("１２．５") == 12.5);
    CHECK(typed("−2e3") == -2000);
    CHECK(typed(".5") == 0.5);
    CHECK(typed("636420 N.mm", Unit::Nm) == near(636.42));
    CHECK(typed("1 lbf·ft", Unit::Nm) == printed("1.355818"));
    CHECK(typed("212 °F", Unit::celsius) == near(100));
    CHECK(typed("30/min", Unit::per_min) == 30);
    CHECK(typed("1 rad/s", Unit::rpm) == printed("9.5493"));
}

TEST_CASE("commas are read where they can mean only one thing") {
    CHECK(typed("2,5") == 2.5);
    CHECK(typed("0,125") == 0.125);
    CHECK(typed("1234,567") == 1234.567);
    CHECK(typed("1,500.5") == 1500.5);
    CHECK(typed("1.500,5") == 1500.5);
    CHECK(typed("1,500,000") == 1.5e6);
    CHECK(typed("1 500") == 1500);
    CHECK(contains(why_not("1,500"), "1500 or 1.500"));
}

TEST_CASE("what is not a number is refused") {
    for (const char* text : {"", "abc", "nan", "inf", "1.2.3", "1 2", "12,34,5", "3*", "(1", "1)",
                             ".", "5O0", "0x10"}) {
        CHECK_MESSAGE(!why_not(text).empty(), text);
    }
    CHECK(contains(why_not("1/0"), "finite"));
    CHECK(contains(why_not("1e999"), "finite"));
    CHECK(contains(why_not("5 kg"), "not a unit"));
}

TEST_CASE("numbers are shown to three or four significant digits") {
    const auto shown = [](const Text& text) { return english().plain(text); };
    CHECK(shown(quantity(7474.7, Unit::N)) == "7475 N");
    CHECK(shown(quantity(10866, Unit::N)) == "10.87 kN");
    CHECK(shown(quantity(9999.7, Unit::N)) == "10.00 kN");
    CHECK(shown(quantity(795512, Unit::hours)) == "795,500 h");
    CHECK(shown(quantity(999990, Unit::hours)) == "1.00 × 10^6 h");
    CHECK(shown(quantity(9.1168e8)) == "9.12 × 10^8");
    CHECK(shown(quantity(-0.04)) == "−0.04000");
    CHECK(shown(exact(277.5, Unit::mm)) == "277.5 mm");
    CHECK(shown(range(exact(-8, Unit::um), exact(0, Unit::um))) == "−8 to 0 µm");
    CHECK(shown(literal("F_{r} {0}\x01\x1b")) == "F_{r} {0}  ");
}

void require_labels(const Fields& fields) {
    for (const Field& field : fields) {
        CHECK_MESSAGE(english().has(field.label_key), field.label_key);
        if (field.kind == Field::Kind::list) CHECK(english().has("add." + field.name));
        if (!field.section_key.empty()) CHECK(english().has(field.section_key));
        for (const std::string& option : field.options) {
            CHECK_MESSAGE(!contains(english().plain(field.option_label(option)), "⟦"), option);
        }
        require_labels(field.members);
    }
}

TEST_CASE("every declared input has its labels") {
    for (const Analysis& analysis : analyses()) {
        CHECK(english().has("command." + analysis.name));
        require_labels(analysis.fields);
    }
}

}  // namespace
}  // namespace raceway::test
