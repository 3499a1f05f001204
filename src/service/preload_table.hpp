#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "bearing/variant.hpp"
#include "core/preload.hpp"

/// A part's printed preload classes, for one arrangement, and what lies between them.
namespace raceway {

struct ClassFigures {
    const PreloadClass* printed = nullptr;  ///< null between the classes
    double preload_N = 0;                   ///< of the whole set
    double axial_N_um = 0;
    double radial_N_um = 0;              ///< 0 for a contact angle that has no factor
    std::optional<double> clearance_um;  ///< as measured under the maker's gauging load
    std::optional<double> torque_Nm;     ///< to start, with grease
    SetFactors factors;
};

class PreloadTable {
public:
    /// The variant must have opposed rows, and its part a preload class.
    explicit PreloadTable(const Variant& variant);

    [[nodiscard]] const std::vector<ClassFigures>& classes() const { return classes_; }
    [[nodiscard]] const ClassFigures* find(std::string_view code) const;
    /// The class that is taken when none is given: the maker's usual one, or else the lightest.
    [[nodiscard]] const ClassFigures& usual() const;
    /// Interpolated; beyond the classes, by Hertz's law.
    [[nodiscard]] ClassFigures at(double preload_N) const;
    [[nodiscard]] const ClassFigures& nearest(double preload_N) const;
    [[nodiscard]] bool covers(double preload_N) const;
    /// Whether every class has a measured clearance.
    [[nodiscard]] bool has_clearances() const;
    /// Whether every class has a starting torque.
    [[nodiscard]] bool has_torques() const;
    /// For a table that has clearances. Absent if that leaves no preload, or far too much.
    [[nodiscard]] std::optional<ClassFigures> at_clearance(double clearance_um) const;
    /// The whole set's overlap: what must be ground off to raise the preload from nothing.
    [[nodiscard]] double overlap_um(const ClassFigures& figures) const;

private:
    RowCount rows_;
    std::vector<ClassFigures> classes_;
};

}  // namespace raceway
