#pragma once

#include <optional>
#include <vector>

#include "bearing/part_geometry.hpp"
#include "catalogue/rings.hpp"
#include "core/spectrum.hpp"
#include "engine/binding.hpp"

/// The frequencies at which a damaged bearing is heard, and what a measured peak may come from.
namespace raceway {

struct FrequenciesInputs {
    Bearing bearing;
    std::optional<double> elements;  ///< like the next, unless the part has its own
    std::optional<double> element_diameter_mm;
    double speed_rpm = 0;
    RingSide rotating_ring = RingSide::inner;
    std::optional<double> peak_Hz;
    double tolerance_pct = 2;
};

/// What the frequencies follow from.
struct RollingKinematics {
    double elements = 0;  ///< on one raceway
    double element_mm = 0;
    double pitch_mm = 0;
    double angle_deg = 0;
    std::optional<PartGeometry> estimate;  ///< if the elements' number or size is not known
};

struct FrequenciesOutcome {
    RollingKinematics inside;
    bool mean_pitch = false;     ///< the pitch diameter is (d + D) / 2, for want of a better one
    double one_element_pct = 0;  ///< how far one element more or fewer moves the pass frequencies
    double element_ratio = 0;
    DefectFrequencies frequencies;
    std::vector<LineSeries> series;
    std::vector<SpectralLine> near_peak;  ///< the likeliest first
};

[[nodiscard]] std::optional<FrequenciesOutcome> compute(const FrequenciesInputs& inputs,
                                                        Context& context);
void present(const FrequenciesInputs& inputs, const FrequenciesOutcome& outcome, Result& result);

}  // namespace raceway
