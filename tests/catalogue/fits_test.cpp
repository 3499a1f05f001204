#include "catalogue/fits.hpp"

#include "catalogue/designation.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

struct Cell {
    const char* fit_class;
    double over_mm;
    double up_to_mm;
    double lower_um;
    double upper_um;
};

void check_both_ends(const std::vector<Cell>& cells) {
    for (const Cell& cell : cells) {
        for (const double size_mm : {cell.over_mm + 1e-6, cell.up_to_mm}) {
            INFO(std::string(cell.fit_class), " at ", size_mm);
            const auto limits = fit_limits(cell.fit_class, size_mm);
            REQUIRE(limits.has_value());
            CHECK(limits->lower_um == cell.lower_um);
            CHECK(limits->upper_um == cell.upper_um);
        }
    }
}

std::optional<RecommendedFit> advice(const char* designation, Seat seat, const FitDuty& duty = {}) {
    const Reading reading = decode(builtin_catalogue(), designation);
    REQUIRE(reading.ok());
    return recommended_fit(reading.bearing, seat, duty);
}

std::string classes(const char* designation, const FitDuty& duty = {}) {
    return advice(designation, Seat::shaft, duty).value().fit_class + "/" +
           advice(designation, Seat::housing, duty).value().fit_class;
}

TEST_CASE("a cell of every class in NSK's appendix reads as printed") {
    check_both_ends(
        {{"d6", 18, 30, -78, -65},     {"e6", 315, 400, -161, -125}, {"f6", 1600, 2000, -212, -120},
         {"g5", 3, 6, -9, -4},         {"g6", 630, 800, -74, -24},   {"h5", 10, 18, -8, 0},
         {"h6", 250, 315, -32, 0},     {"h7", 1250, 1600, -125, 0},  {"h8", 50, 80, -46, 0},
         {"h9", 500, 630, -175, 0},    {"h10", 6, 10, -58, 0},       {"js5", 180, 250, -10, 10},
         {"js6", 1000, 1250, -33, 33}, {"j5", 140, 160, -11, 7},     {"j6", 315, 355, -18, 18},
         {"j7", 18, 30, -8, 13},       {"k5", 140, 160, 3, 21},      {"k6", 630, 710, 0, 50},
         {"k7", 1400, 1600, 0, 125},   {"m5", 140, 160, 15, 33},     {"m6", 160, 180, 15, 40},
         {"n6", 355, 400, 37, 73},     {"p6", 800, 900, 100, 156},   {"r6", 1800, 2000, 400, 492},
         {"r7", 65, 80, 43, 73},       {"E6", 315, 400, 125, 161},   {"F6", 1600, 2000, 120, 212},
         {"F7", 120, 180, 43, 83},     {"G6", 800, 1000, 26, 82},    {"G7", 30, 50, 9, 34},
         {"H6", 400, 500, 0, 40},      {"H7", 2000, 2500, 0, 175},   {"H8", 180, 250, 0, 72},
         {"J6", 80, 120, -6, 16},      {"J7", 18, 30, -9, 12},       {"JS6", 500, 630, -22, 22},
         {"JS7", 10, 18, -9, 9},       {"K5", 30, 50, -9, 2},        {"K6", 1250, 1600, -78, 0},
         {"K7", 80, 120, -25, 10},     {"M5", 50, 80, -19, -6},      {"M6", 18, 30, -17, -4},
         {"M7", 315, 400, -57, 0},     {"N5", 80, 120, -33, -18},    {"N6", 120, 180, -45, -20},
         {"N7", 800, 1000, -146, -56}, {"P6", 30, 50, -37, -21},     {"P7", 400, 500, -108, -45},
         {"M6", 250, 315, -41, -9},    {"M6", 500, 630, -70, -26}});
}

TEST_CASE("limits are right on both sides of every size boundary") {
    check_both_ends({{"r6", 3, 6, 15, 23},          {"r6", 6, 10, 19, 28},
                     {"r6", 10, 18, 23, 34},        {"r6", 18, 30, 28, 41},
                     {"r6", 30, 50, 34, 50},        {"r6", 50, 65, 41, 60},
                     {"r6", 65, 80, 43, 62},        {"r6", 80, 100, 51, 73},
                     {"r6", 100, 120, 54, 76},      {"r6", 120, 140, 63, 88},
                     {"r6", 140, 160, 65, 90},      {"r6", 160, 180, 68, 93},
                     {"r6", 180, 200, 77, 106},     {"r6", 200, 225, 80, 109},
                     {"r6", 225, 250, 84, 113},     {"r6", 250, 280, 94, 126},
                     {"r6", 280, 315, 98, 130},     {"r6", 315, 355, 108, 144},
                     {"r6", 355, 400, 114, 150},    {"r6", 400, 450, 126, 166},
                     {"r6", 450, 500, 132, 172},    {"r6", 500, 560, 150, 194},
                     {"r6", 560, 630, 155, 199},    {"r6", 630, 710, 175, 225},
                     {"r6", 710, 800, 185, 235},    {"r6", 800, 900, 210, 266},
                     {"r6", 900, 1000, 220, 276},   {"r6", 1000, 1120, 250, 316},
                     {"r6", 1120, 1250, 260, 326},  {"r6", 1250, 1400, 300, 378},
                     {"r6", 1400, 1600, 330, 408},  {"r6", 1600, 1800, 370, 462},
                     {"r6", 1800, 2000, 400, 492},  {"N7", 10, 18, -23, -5},
                     {"N7", 18, 30, -28, -7},       {"N7", 30, 50, -33, -8},
                     {"N7", 50, 80, -39, -9},       {"N7", 80, 120, -45, -10},
                     {"N7", 120, 180, -52, -12},    {"N7", 180, 250, -60, -14},
                     {"N7", 250, 315, -66, -14},    {"N7", 315, 400, -73, -16},
                     {"N7", 400, 500, -80, -17},    {"N7", 500, 630, -114, -44},
                     {"N7", 630, 800, -130, -50},   {"N7", 800, 1000, -146, -56},
                     {"N7", 1000, 1250, -171, -66}, {"N7", 1250, 1600, -203, -78},
                     {"N7", 1600, 2000, -242, -92}, {"N7", 2000, 2500, -285, -110}});
}

TEST_CASE("a class has no limits where the appendix prints a dash, or ends") {
    for (const char* name : {"m5", "js5", "j6", "J7", "K5"}) CHECK_FALSE(fit_limits(name, 500.001));
    CHECK_FALSE(fit_limits("h6", 2000.001));
    CHECK_FALSE(fit_limits("H7", 2500.001));
    for (const char* name : {"", "h", "H11", "z6"}) CHECK_FALSE(fit_limits(name, 50));
}

TEST_CASE("the makers' recommended fits") {
    CHECK(classes("RU124") == "h7/H7");
    CHECK(advice("RB60040", Seat::shaft).value().deviation.lower_um == -32);  // h5, from IT5
    CHECK(classes("RA5008C") == "g5/H7");
    CHECK(classes("RB10016CC0", {.outer_rotates = true}) == "g5/H7");
    CHECK(classes("RE10016C0", {.outer_rotates = true}) == "g5/Js7");
    CHECK(classes("RB10016C1") == "j5/H7");
    CHECK(classes("RB10016C1", {.shock = true}) == "k5/Js7");
    CHECK(classes("RE10016C1", {true, true}) == "h5/K7");
    CHECK(classes("RB10020CC0USP") == "h5/J7");
    CHECK(classes("PB10", {.shock = true}) == "n6/H7");
    CHECK(advice("7014C", Seat::shaft).value().deviation.lower_um == -5);
    CHECK(advice("7014C", Seat::housing, {.floating = true}).value().deviation.upper_um == 6);
    CHECK(advice("NN3020MBKR", Seat::housing).value().deviation.lower_um == -9);
    CHECK(advice("6208", Seat::shaft).value().extrapolated);
    CHECK_FALSE(advice("NN3020MBKR", Seat::shaft));
    CHECK_FALSE(advice("PHS10", Seat::housing));
}

}  // namespace
}  // namespace raceway::test
