#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "catalogue/accuracy.hpp"
#include "catalogue/fits.hpp"
#include "catalogue/options.hpp"
#include "catalogue/rings.hpp"

/// The look-ups of release 0.1 that took a catalogue or named a maker. A part leads to its pack.
namespace raceway {

struct NskAccuracy {
    RingAccuracy inner;
    RingAccuracy outer;
    std::optional<Deviation> width;
};

inline constexpr double polyamide_dmn = 1.4e6;

[[nodiscard]] std::string_view nsk_accuracy_class(const Bearing& bearing);
[[nodiscard]] NskAccuracy nsk_accuracy(const Catalogue& catalogue, const Bearing& bearing,
                                       std::string_view accuracy_class);
[[nodiscard]] Row roller_clearance_row(const Catalogue& catalogue, const Bearing& bearing);
[[nodiscard]] std::vector<OptionField> nsk_option_fields(const Catalogue& catalogue,
                                                         const Bearing& bearing);
[[nodiscard]] std::optional<std::string> nsk_accuracy_code(const Part& part, int iso_class);

[[nodiscard]] bool ring_has_holes(const Part& part);
[[nodiscard]] Row ring_row(const Catalogue& catalogue, const Bearing& bearing);
[[nodiscard]] std::string ring_accuracy_class(const Bearing& bearing);
[[nodiscard]] std::optional<Runout> ring_runout(const Catalogue& catalogue, const Bearing& bearing,
                                                RingSide side);
/// Throws std::bad_optional_access where the maker prints none.
[[nodiscard]] RingTolerances ring_tolerances(const Catalogue& catalogue, const Bearing& bearing);
[[nodiscard]] Row ring_clearance_row(const Catalogue& catalogue, const Bearing& bearing);
[[nodiscard]] std::vector<OptionField> ring_option_fields(const Catalogue& catalogue,
                                                          const Bearing& bearing);
[[nodiscard]] std::optional<std::string> ring_accuracy_code(const Catalogue& catalogue,
                                                            const Part& part, int iso_class);

[[nodiscard]] std::optional<Deviation> fit_limits(const Catalogue& catalogue,
                                                  std::string_view fit_class, double diameter_mm);
[[nodiscard]] RingLimits ring_limits(const Catalogue& catalogue, const Bearing& bearing, Seat seat);
[[nodiscard]] std::optional<RecommendedFit> recommended_fit(const Catalogue& catalogue,
                                                            const Bearing& bearing, Seat seat,
                                                            const FitDuty& duty);

[[nodiscard]] Row shoulder_row(const Catalogue& catalogue, const Part& part);
[[nodiscard]] Row chamfer_row(const Catalogue& catalogue, const Part& part);
[[nodiscard]] Row spacer_row(const Catalogue& catalogue, const Part& part);
[[nodiscard]] Row sealed_spacer_row(const Catalogue& catalogue, const Part& part);
[[nodiscard]] Row nut_row(const Catalogue& catalogue, double bore_mm);
[[nodiscard]] Row nozzle_row(const Catalogue& catalogue, const Part& part);
[[nodiscard]] Row grease_fill_row(const Catalogue& catalogue, const Part& part);

[[nodiscard]] TypedCode read_typed_code(std::string_view text);
void add_spellings(const Part& part, std::vector<Spelling>& spellings);

}  // namespace raceway
