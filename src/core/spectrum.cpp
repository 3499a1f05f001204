#include "core/spectrum.hpp"

#include <algorithm>
#include <cmath>

namespace raceway {
namespace {

/// On each side. With more, the lines lie so close that some would match any peak.
constexpr int most_sidebands = 2;

/// A sideband counts as two multiples. The offset is below 1, so it only settles ties.
double line_doubt(const SpectralLine& line) {
    return line.multiple + 2 * std::abs(line.sideband) + std::abs(line.peak_offset);
}

}  // namespace

std::vector<LineSeries> line_series(const DefectFrequencies& f, bool outer_turns) {
    return {{LineSource::outer, f.outer_pass_Hz, 5, outer_turns ? f.shaft_Hz : 0},
            {LineSource::inner, f.inner_pass_Hz, 5, outer_turns ? 0 : f.shaft_Hz},
            {LineSource::element, 2 * f.element_spin_Hz, 4, f.cage_Hz},
            {LineSource::cage, f.cage_Hz, 3},
            {LineSource::shaft, f.shaft_Hz, 4},
            {LineSource::unequal_elements, std::abs(f.shaft_Hz - 2 * f.cage_Hz), 1}};
}

std::vector<SpectralLine> lines_near(const std::vector<LineSeries>& series, double peak_Hz,
                                     double tolerance) {
    std::vector<SpectralLine> lines;
    for (const LineSeries& one : series) {
        const int sidebands = one.sideband_Hz > 0 ? most_sidebands : 0;
        for (int multiple = 1; multiple <= one.multiples; ++multiple) {
            for (int sideband = -sidebands; sideband <= sidebands; ++sideband) {
                const double Hz = multiple * one.Hz + sideband * one.sideband_Hz;
                if (std::abs(peak_Hz - Hz) <= tolerance * Hz)
                    lines.push_back({one.source, multiple, sideband, Hz, peak_Hz / Hz - 1});
            }
        }
    }
    std::stable_sort(lines.begin(), lines.end(), [](const SpectralLine& a, const SpectralLine& b) {
        return line_doubt(a) < line_doubt(b);
    });
    return lines;
}

}  // namespace raceway
