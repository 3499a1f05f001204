#include "catalogue/arrangement.hpp"

#include <array>

namespace raceway {
namespace {

constexpr std::array<Arrangement, 12> all_arrangements{{{"", {1, 0}},
                                                        {"DT", {2, 0}},
                                                        {"DB", {1, 1}},
                                                        {"DF", {1, 1}, true},
                                                        {"DTD", {3, 0}},
                                                        {"DBD", {2, 1}},
                                                        {"DFD", {2, 1}, true},
                                                        {"DTT", {4, 0}},
                                                        {"DBB", {2, 2}},
                                                        {"DFF", {2, 2}, true},
                                                        {"DBT", {3, 1}},
                                                        {"DFT", {3, 1}, true}}};

}  // namespace

std::span<const Arrangement> arrangements() { return all_arrangements; }

const Arrangement& find_arrangement(std::string_view code) {
    for (const Arrangement& arrangement : all_arrangements) {
        if (arrangement.code == (code == "DU" ? "DB" : code)) return arrangement;
    }
    return all_arrangements.front();
}

}  // namespace raceway
