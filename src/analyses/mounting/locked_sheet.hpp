#pragma once

#include <optional>
#include <string>

#include "catalogue/part.hpp"
#include "engine/result.hpp"

/// Form tolerances, shoulders, spacers, gauges and the order of assembly of a bearing that a nut
/// and a cover hold.
namespace raceway {

/// A row is empty where the maker prints none.
struct LockedSheet {
    bool tapered_bore = false;
    Row shaft_form;
    Row housing_form;
    std::string form_note;  ///< may be empty
    Row shoulders;
    Row chamfers;
    Row spacers;
    Row sealed_spacer;
    std::optional<std::string> ring_gauge;  ///< its number up to the diameter, which may be empty
    Row taper_gauges;
    std::string assembly;  ///< the steps, separated by spaces
};

[[nodiscard]] LockedSheet locked_sheet(const Bearing& bearing);
void present_locked_sheet(const Part& part, const LockedSheet& sheet, const Text& maker,
                          Result& result);

}  // namespace raceway
