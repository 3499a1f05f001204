#include "core/spectrum.hpp"

#include "support/expect.hpp"

namespace raceway::test {
namespace {

// Nine elements with g = 0.2 at 10 Hz: the cage turns at 4 Hz, and the passes are 36 and 54 Hz.
std::vector<LineSeries> nine_elements(bool outer_turns) {
    return line_series(defect_frequencies(9, 10, 50, 0, 600, outer_turns), outer_turns);
}

TEST_CASE("only a flaw on the turning ring has sidebands of the shaft's frequency") {
    const std::vector<SpectralLine> lines = lines_near(nine_elements(false), 54 + 10, 1e-6);
    REQUIRE(lines.size() == 1);
    CHECK(lines[0].source == LineSource::inner);
    CHECK(lines[0].multiple == 1);
    CHECK(lines[0].sideband == 1);
    CHECK(lines_near(nine_elements(true), 54 + 10, 1e-6).empty());
}

TEST_CASE("of the lines near a peak, the plainer comes before the nearer") {
    // The inner pass at 54 Hz, and twice the spin of 24 Hz with a sideband of the cage, at 52 Hz.
    const std::vector<SpectralLine> lines = lines_near(nine_elements(false), 52.5, 0.03);
    REQUIRE(lines.size() == 2);
    CHECK(lines[0].Hz == near(54));
    CHECK(lines[0].peak_offset == near(-1.5 / 54));
    CHECK(lines[1].Hz == near(52));
}

}  // namespace
}  // namespace raceway::test
