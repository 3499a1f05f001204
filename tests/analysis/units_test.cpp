#include "base/typed_number.hpp"
#include "engine/entry.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("quantities are shown in kgf or inch-pound units") {
    const Locale kgf("en", UnitSystem::kgf);
    const Locale inch("en", UnitSystem::inch);
    CHECK(kgf.plain(quantity(9806.65, Unit::kN)) == "1000 kgf");
    CHECK(kgf.plain(exact(70, Unit::mm)) == "70 mm");
    CHECK(inch.plain(exact(25.4, Unit::mm)) == "1.0000 in");
    CHECK(inch.plain(exact(100, Unit::celsius)) == "212.0 °F");
    CHECK(inch.plain(quantity(4.4482216, Unit::N)) == "1.000 lbf");
    CHECK(inch.plain(quantity(6.894757, Unit::MPa)) == "1.000 ksi");
    CHECK(inch.plain(quantity(175.1268, Unit::N_um)) == "1000 lbf/mil");
}

TEST_CASE("every unit that is shown can be typed back") {
    for (const UnitSystem system : {UnitSystem::si, UnitSystem::kgf, UnitSystem::inch}) {
        for (int unit = 1; unit <= static_cast<int>(Unit::minutes); ++unit) {
            const UnitForm form = shown_form(static_cast<Unit>(unit), 0, system);
            CHECK(
                read_typed_number("3 " + std::string(form.symbol), static_cast<Unit>(unit)).value ==
                form.held(3));
        }
    }
}

TEST_CASE("a field reads bare numbers in the unit it shows, and changing units alters nothing") {
    const Locale kgf("en", UnitSystem::kgf);
    const Node typed = entered_number("2*50", Unit::N, kgf);
    CHECK(read_typed_number(typed.text, Unit::N).value == near(980.665));
    CHECK(entry_text(typed, Unit::N, kgf) == "2*50");
    CHECK(entry_text(typed, Unit::N, english()) == "980.665");
    CHECK(entry_text(Node::of_typed("980.665"), Unit::N, kgf) == "100");
    CHECK(entry_text(Node::of_number(40), Unit::celsius, Locale("en", UnitSystem::inch)) == "104");
    for (const char* text : {"2 kN", "abc", ""})
        CHECK(entry_text(entered_number(text, Unit::N, kgf), Unit::N, kgf) == text);
}

}  // namespace
}  // namespace raceway::test
