#pragma once

#include "bearing/variant.hpp"
#include "core/preload.hpp"
#include "engine/analysis.hpp"

/// A part's printed preload classes, for one arrangement, and what lies between them.
namespace raceway {

struct ClassFigures {
    const PreloadClass* printed = nullptr;  ///< null between the classes
    double preload_N = 0;                   ///< of the whole set
    double axial_N_um = 0;
    double radial_N_um = 0;              ///< 0 where NSK gives no factor
    std::optional<double> clearance_um;  ///< as measured under NSK's gauging load
    std::optional<double> torque_Nm;     ///< to start, with grease
    SetFactors factors;
};

class PreloadTable {
public:
    /// The variant must have opposed rows, and its part a preload class.
    explicit PreloadTable(const Variant& variant);

    [[nodiscard]] const std::vector<ClassFigures>& classes() const { return classes_; }
    [[nodiscard]] const ClassFigures* find(std::string_view code) const;
    /// Interpolated; beyond the classes, by Hertz's law.
    [[nodiscard]] ClassFigures at(double preload_N) const;
    [[nodiscard]] const ClassFigures& nearest(double preload_N) const;
    [[nodiscard]] bool covers(double preload_N) const;
    /// The whole set's overlap: what must be ground off to raise the preload from nothing.
    [[nodiscard]] double overlap_um(const ClassFigures& figures) const;

private:
    RowCount rows_;
    std::vector<ClassFigures> classes_;
};

/// The bearing as an opposed set: a single or universal bearing is taken as a pair, and says so.
/// Refuses a part without printed preloads, and a tandem.
[[nodiscard]] Variant read_opposed_set(const Job& job, Result& result);
/// The class of the designation, a special one by its clearance, or else the standard one.
[[nodiscard]] ClassFigures read_class(const Job& job, const Variant& set, const PreloadTable& table,
                                      Result& result);

/// Adds `spacer_change_um` and `spacer`: how much to grind off which, to go from one to the other.
void report_spacer_change(const Variant& set, const PreloadTable& table, const ClassFigures& from,
                          const ClassFigures& to, Result& result);

}  // namespace raceway
