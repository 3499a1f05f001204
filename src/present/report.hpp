#pragma once

#include "engine/analysis.hpp"

namespace raceway {

struct Reported {
    Node a_case;
    const Result* result = nullptr;
};

/// One HTML file that needs nothing else and prints on A4: for each case its inputs, verdict,
/// figures, assumptions and working. It ends with the cases as a link, so Raceway can open it.
[[nodiscard]] std::string report_html(const std::vector<Reported>& cases, const Locale& locale);

/// A figure as an SVG file, titled with the case's name.
[[nodiscard]] std::string figure_file(const Figure& figure, std::string_view case_name,
                                      const Locale& locale);

}  // namespace raceway
