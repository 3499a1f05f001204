#pragma once

#include "engine/analysis.hpp"

namespace raceway {

[[nodiscard]] Analysis lookup_analysis();
[[nodiscard]] Analysis rating_analysis();
[[nodiscard]] Analysis select_analysis();
[[nodiscard]] Analysis loads_analysis();
[[nodiscard]] Analysis system_analysis();
[[nodiscard]] Analysis contact_analysis();

[[nodiscard]] Analysis preload_analysis();
[[nodiscard]] Analysis running_preload_analysis();
[[nodiscard]] Analysis preload_check_analysis();

[[nodiscard]] Analysis fit_analysis();
[[nodiscard]] Analysis clearance_analysis();
[[nodiscard]] Analysis fit_search_analysis();
[[nodiscard]] Analysis taper_spacer_analysis();

[[nodiscard]] Analysis mounting_analysis();
[[nodiscard]] Analysis grease_analysis();
[[nodiscard]] Analysis running_in_analysis();

[[nodiscard]] Analysis frequencies_analysis();
[[nodiscard]] Analysis symptoms_analysis();

[[nodiscard]] Analysis spindle_analysis();

}  // namespace raceway
