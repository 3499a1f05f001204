#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/clearance.hpp"
#include "engine/binding.hpp"
#include "service/contact_geometry.hpp"

/// A bearing of a case, made ready for the contact solver.
namespace raceway {

/// How a bearing is set. What is absent follows its designation.
struct SettingInputs {
    std::optional<double> preload_N;
    std::optional<double> spring_N;
    double spacer_mm = 0;
    std::optional<double> clearance_um;
};

[[nodiscard]] Form<SettingInputs> setting_form();

/// What was taken where neither the inputs nor the designation give a figure.
struct AssumedSetting {
    enum class Clearance : std::uint8_t {
        none,
        zero,
        class_middle,
        unknown_preload,  ///< zero, for a class that is negative by no printed amount
    };

    bool snug = false;  ///< a set with neither preload nor play
    Clearance clearance = Clearance::none;
    std::string clearance_class;  ///< for class_middle, with its range
    Span class_um;
};

struct ContactBearing {
    Variant variant;
    PartGeometry geometry;
    BearingModel model;
    double preload_N = 0;
    AssumedSetting assumed;

    /// Of whatever is worked out from its geometry.
    [[nodiscard]] Origin origin() const {
        return geometry.estimated ? Origin::estimated : Origin::own;
    }
};

/// For `compute`. The setting lies at `parent` in the case, beside its "bearing".
[[nodiscard]] std::optional<ContactBearing> resolve_contact_bearing(const Bearing& bearing,
                                                                    const SettingInputs& setting,
                                                                    const std::string& parent,
                                                                    Context& context);

/// For `present`: a note on each thing that was assumed.
void add_setting_notes(const ContactBearing& bearing, Result& result);

/// A contact stress against the one that defines the static rating.
struct StressVerdict {
    double stress_MPa = 0;
    double limit_MPa = 0;
    Status status = Status::pass;
    double margin = 0;
};

[[nodiscard]] StressVerdict judge_stress(const InnerGeometry& row, double stress_MPa);
[[nodiscard]] Check stress_check(const StressVerdict& verdict);

/// How far up its groove a ball's contact reaches, and where the shoulder may begin.
struct ShoulderReach {
    double edge_deg = 0;
    double shoulder_deg = 0;
};

/// Absent for rollers, and for a contact that stays clear of the shoulder.
[[nodiscard]] std::optional<ShoulderReach> shoulder_reached(const PartGeometry& geometry,
                                                            double edge_deg);
[[nodiscard]] Check shoulder_check(const ShoulderReach& reach);

}  // namespace raceway
