#pragma once

#include <optional>
#include <string_view>

#include "engine/analysis.hpp"
#include "service/preload_table.hpp"

/// A bearing as a set whose rows are preloaded against each other, and the class that it has.
namespace raceway {

struct OpposedSet {
    Variant variant;
    /// The arrangement that a single or universal bearing is taken in; empty for any other.
    std::string_view paired_as;
};

/// Refuses a part without printed preloads, and a tandem.
[[nodiscard]] std::optional<OpposedSet> resolve_opposed_set(const Bearing& bearing,
                                                            Context& context);
/// A note for each thing that was assumed.
void present_opposed_set(const OpposedSet& set, Result& result);

struct ChosenClass {
    ClassFigures figures;
    bool assumed = false;  ///< the designation names none
};

/// The class of the designation, a special one by its clearance, or else the usual one. After a
/// refusal it is the usual one too, so that the other inputs can still be judged.
[[nodiscard]] ChosenClass resolve_preload_class(const Bearing& bearing, const Variant& set,
                                                const PreloadTable& table, Context& context);
/// A caution if it was assumed.
void present_preload_class(const ChosenClass& chosen, Result& result);

/// The starting torque with this lubricant over the printed one, which is with grease. Absent if
/// the maker gives no such factor.
[[nodiscard]] std::optional<double> starting_torque_factor(const Bearing& bearing, bool oil);

/// The source of a figure that PreloadTable::at gave.
[[nodiscard]] Text between_classes_source(const Part& part);
/// The caution for a preload that the table does not cover.
void add_beyond_classes(double preload_N, Result& result);

}  // namespace raceway
