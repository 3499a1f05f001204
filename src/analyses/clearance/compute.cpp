#include <algorithm>

#include "analyses/clearance/clearance.hpp"
#include "bearing/kind.hpp"
#include "catalogue/facts.hpp"
#include "core/taper.hpp"

namespace raceway {
namespace {

WantedVerdict judge_wanted(const Span& wanted, const Span& operating,
                           const std::vector<double>& sample) {
    const double outside = sample_share_outside(sample, wanted);
    if (operating.min >= wanted.min && operating.max <= wanted.max) return {Status::pass, outside};
    // Only the worst case is outside while 99.73 % of the bearings are within.
    return {outside <= share_beyond_3_sigma ? Status::caution : Status::fail, outside};
}

/// A preload that the class, the setting or the wanted range asks for is no surprise.
OperatingPreload judge_operating_preload(const ClearanceInputs& inputs,
                                         const ClearanceRanges& ranges) {
    if (ranges.operating_um.min >= 0) return OperatingPreload::none;
    const double meant_um =
        std::min({ranges.initial_um.min, inputs.installation.target_clearance_um.value_or(0),
                  inputs.wanted_um.value_or(Range{}).min.value_or(0)});
    return ranges.operating_um.min >= meant_um ? OperatingPreload::meant
                                               : OperatingPreload::unmeant;
}

void sample_clearance(const ClearanceInputs& inputs, ClearanceOutcome& outcome) {
    const Sampling sampling{static_cast<std::uint64_t>(inputs.seed),
                            inputs.distribution == SizeDistribution::uniform};
    outcome.sample_um =
        sample_operating_um(outcome.budget.model, outcome.installed.tolerances, sampling);
    outcome.scatter_um = scatter_of(outcome.sample_um);
    outcome.share_preloaded = sample_share_below(outcome.sample_um, 0);
    if (inputs.wanted_um)
        outcome.wanted = judge_wanted(wanted_span(*inputs.wanted_um),
                                      outcome.budget.ranges.operating_um, outcome.sample_um);
}

std::string clamping_note_of(const Bearing& bearing) {
    if (kind_of(*bearing.part).fixing != Fixing::flanges) return "";
    const std::string& own = fact_text(bearing, "clamping_note");
    return own.empty() ? "clamped_ring_clearance" : own;
}

}  // namespace

std::optional<ClearanceOutcome> compute(const ClearanceInputs& inputs, Context& context) {
    const Bearing& bearing = inputs.bearing;
    const InstalledBearing installed =
        resolve_installation(bearing, inputs.installation, OpenChoices::none, context);
    if (!context.ok()) return std::nullopt;

    const Installation& in = installed.installation;
    ClearanceOutcome outcome{installed, clearance_budget(installed, ClearanceModel(in))};
    const ClearanceRanges& ranges = outcome.budget.ranges;
    outcome.fits = judge_fits(installed, ranges);
    outcome.shaft_pressure_MPa = fit_stress(in.inner, outcome.fits.shaft.tightest_um).pressure_MPa;
    outcome.housing_pressure_MPa =
        fit_stress(in.outer, outcome.fits.housing.tightest_um).pressure_MPa;
    if (in.set_um)
        outcome.total_drive_up_mm = Span{taper_travel_mm(ranges.shaft_um.min + in.smoothing_um),
                                         taper_travel_mm(ranges.shaft_um.max + in.smoothing_um)};
    sample_clearance(inputs, outcome);
    outcome.preload = judge_operating_preload(inputs, ranges);
    outcome.clamping_note = clamping_note_of(bearing);
    outcome.angular = bearing.part->contact_angle_deg > 0 &&
                      kind_of(*bearing.part).elements != ElementKind::crossed;
    outcome.life =
        compute_clearance_life(context.catalogue, bearing,
                               {inputs.load, in.speed_rpm, in.outer_rotates, ranges.operating_um});
    return outcome;
}

}  // namespace raceway
