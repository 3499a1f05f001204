#pragma once

#include <span>
#include <string_view>

#include "core/bearing_set.hpp"

/// The ways to match bearings into a set, by the codes that Raceway knows them by.
namespace raceway {

struct Arrangement {
    std::string_view code;  ///< empty for one bearing
    RowCount rows;
    bool face_to_face = false;
};

/// One bearing first, then the sets by their number of rows.
[[nodiscard]] std::span<const Arrangement> arrangements();
/// SU and an unknown code are one bearing; DU is taken as mounted back to back.
[[nodiscard]] const Arrangement& find_arrangement(std::string_view code);

}  // namespace raceway
