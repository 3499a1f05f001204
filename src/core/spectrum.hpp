#pragma once

#include <cstdint>
#include <vector>

#include "core/frequencies.hpp"

/// The lines that a bearing's faults put in a spectrum of vibration.
namespace raceway {

enum class LineSource : std::uint8_t { outer, inner, element, cage, shaft, unequal_elements };

/// The multiples of a frequency, with sidebands.
struct LineSeries {
    LineSource source = LineSource::outer;
    double Hz = 0;
    int multiples = 1;
    double sideband_Hz = 0;  ///< 0 if it has none
};

struct SpectralLine {
    LineSource source = LineSource::outer;
    int multiple = 1;
    int sideband = 0;
    double Hz = 0;
    double peak_offset = 0;  ///< the measured peak over this line, less one
};

/// A series for each source, in their order.
///   f = k f_source + j f_sideband
/// A flaw is modulated as it passes through the load zone: one on the turning ring by the shaft's
/// frequency, and one on an element by the cage's. An element's flaw strikes twice in a spin.
/// Source: after NSK Super Precision Bearings, part 6, table 2.1.
[[nodiscard]] std::vector<LineSeries> line_series(const DefectFrequencies& f, bool outer_turns);

/// The lines from which a peak is off by no more than that share of their frequency. The plainer
/// line is the likelier and comes first, and then the nearer.
[[nodiscard]] std::vector<SpectralLine> lines_near(const std::vector<LineSeries>& series,
                                                   double peak_Hz, double tolerance);

}  // namespace raceway
