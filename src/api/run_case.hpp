#pragma once

#include <string_view>
#include <vector>

#include "cases/case.hpp"

/// Whole cases and files of them: an analysis with its name, its own parts and its sweep.
namespace raceway {

[[nodiscard]] Result run_case(const Catalogue& catalogue, Node a_case);

/// The results of JSON text that holds one case or an array of them.
struct Results {
    std::vector<Result> each;
    bool is_array = false;
};

[[nodiscard]] Results run_json(const Catalogue& catalogue, std::string_view text);

}  // namespace raceway
