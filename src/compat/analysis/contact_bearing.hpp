#pragma once

#include "service/contact_bearing.hpp"

/// A bearing for the contact solver, read straight into a Result, as release 0.1 had it.
namespace raceway {

/// `preload_N`, `spring_N`, `clearance_um` and `spacer_mm`.
[[nodiscard]] Fields setting_fields();

/// As resolve_geometry.
[[nodiscard]] std::optional<PartGeometry> read_geometry(const Bearing& bearing,
                                                        const std::string& path, Result& result,
                                                        double elements = 0, double element_mm = 0);

/// As resolve_contact_bearing and add_setting_notes, with the setting fields of `given`.
[[nodiscard]] std::optional<ContactBearing> read_contact_bearing(const Catalogue& catalogue,
                                                                 const Bearing& bearing,
                                                                 const Node& given,
                                                                 const std::string& parent,
                                                                 Result& result);

[[nodiscard]] Check stress_check(const InnerGeometry& row, double stress_MPa);

}  // namespace raceway
