#pragma once

#include "catalogue/catalogue.hpp"
#include "engine/field.hpp"
#include "engine/result.hpp"

/// The `bearing` input: a designation, or the figures of a part outside the catalogue.
namespace raceway {

[[nodiscard]] Field bearing_field();
/// For a list of bearings, where only designations are taken.
[[nodiscard]] Field designation_field();

/// Reads the validated input at `path`. Adds its errors and cautions to the result; after an
/// error the bearing has no part.
[[nodiscard]] Bearing read_bearing(const Catalogue& catalogue, const Node& given,
                                   const std::string& path, Result& result);

/// Refuses each of the space-separated members that a part entered at "bearing" lacks.
/// "pitch_mm" may also follow from the bore and the outside diameter.
void require_entered(const Bearing& bearing, std::string_view names, Result& result);

}  // namespace raceway
