#pragma once

#include <memory>
#include <optional>

#include "bearing/conditions.hpp"
#include "bearing/margins.hpp"
#include "bearing/variant.hpp"
#include "engine/result.hpp"

/// A way of rating a part. A kind names one of methods/rating/methods.hpp, or defines its own.
namespace raceway {

struct Kind;

/// Whether a part does the job. Rating and selection both judge by this, so they cannot disagree.
struct Assessment {
    std::optional<double> L10_h;
    std::optional<double> Lnm_h;  ///< only worked out where it is required
    std::optional<double> fs;
    bool needs_partner = false;  ///< a one-way bearing that something else must hold together
    bool lifts_off = false;
    Margins margins;
};

/// A bearing that has been assessed, and whose kind covers the loads.
struct RatedBearing {
    const Bearing& bearing;
    const Variant& variant;
    const Conditions& conditions;
    const Assessment& assessment;

    [[nodiscard]] const Part& part() const { return *variant.part; }
};

/// All that a method found of one bearing. Each method derives a struct of plain figures from it.
struct MethodOutcome {
    virtual ~MethodOutcome() = default;

    /// The assessment's margins and the method's cautions.
    virtual void present_checks(const RatedBearing& rated, Result& result) const = 0;
    /// Values, notes, working, tables and figures.
    virtual void present_details(const RatedBearing& rated, Result& result) const = 0;
};

/// `assess` and `compute` are called only for loads and motions that the part's kind covers.
struct RatingMethod {
    /// Fills in the lives, the safety and their margins; methods/rating/criteria.hpp has the usual
    /// ones. A search calls it for every part, so it makes no text and allocates nothing.
    void (*assess)(const Variant&, const Conditions&, const Requirements&, Assessment&) = nullptr;
    std::unique_ptr<const MethodOutcome> (*compute)(const RatedBearing&) = nullptr;
    /// Whether it has a formula for every load and motion that a kind claims. The list of kinds
    /// refuses one for which it has not, as such a load would be left out and the part could pass.
    bool (*covers)(const Kind&) = nullptr;
};

}  // namespace raceway
