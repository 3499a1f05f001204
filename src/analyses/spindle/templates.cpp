#include "analyses/spindle/templates.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/spelling.hpp"
#include "bearing/kind.hpp"
#include "catalogue/pack.hpp"

namespace raceway {
namespace {

/// A light preload, as is usual for a spindle's rollers.
constexpr double roller_clearance_um = -2;
/// A rear bearing whose bore is at most this of the front one's is a size below.
constexpr double size_below = 0.9;

const DataTable& template_table() { return reference_table("spindle_templates"); }

/// A place in an arrangement.
struct BearingRole {
    std::vector<const Part*> parts;  ///< to choose from, in the catalogue's order
    std::set<double> bores_mm;
    std::string set;
    std::vector<std::string> preload_classes;  ///< tried in turn; an empty one is the heaviest
};

BearingRole role_in(const Row& layout, const std::string& place, const Catalogue& catalogue) {
    BearingRole role{.set = layout.text(place + "_set"),
                     .preload_classes = split(layout.text("preload_classes"))};
    if (role.preload_classes.empty()) role.preload_classes.emplace_back();
    const std::string& maker = layout.text("maker");
    const std::string& table = layout.text(place + "_table");
    for (const Part& part : catalogue.parts()) {
        if (part.maker != maker || part.row.table().id() != table) continue;
        role.parts.push_back(&part);
        role.bores_mm.insert(part.bore_mm);
    }
    return role;
}

/// Of a bore that the role has: the first that is fast enough, in the first class that has one; or
/// else the fastest.
Bearing choose_for_role(const BearingRole& role, double bore_mm, double rpm, bool oil) {
    Bearing fastest;
    double fastest_rpm = 0;
    for (const std::string& code : role.preload_classes) {
        for (const Part* part : role.parts) {
            if (part->bore_mm != bore_mm) continue;
            Bearing bearing{part};
            bearing.set_option("arrangement", role.set);
            if (variant_of(bearing).arrangement->rows.opposed() && !part->preloads.empty())
                bearing.set_option("preload", code.empty() ? part->preloads.back().code : code);
            const auto limit = speed_limit(variant_of(bearing), oil);
            const double limit_rpm = limit ? limit->rpm() : 0;
            if (limit_rpm >= rpm) return bearing;
            if (fastest.part && limit_rpm <= fastest_rpm) continue;
            fastest = bearing;
            fastest_rpm = limit_rpm;
        }
    }
    return fastest;
}

/// Those that every front bearing comes in, and that some rear bearing does not exceed.
std::vector<double> offered_bores_mm(const std::vector<BearingRole>& front,
                                     const BearingRole& rear) {
    std::vector<double> offered;
    if (rear.bores_mm.empty()) return offered;
    for (const double bore_mm : front.front().bores_mm) {
        const auto has_it = [&](const BearingRole& role) {
            return role.bores_mm.contains(bore_mm);
        };
        if (bore_mm >= *rear.bores_mm.begin() && std::all_of(front.begin(), front.end(), has_it))
            offered.push_back(bore_mm);
    }
    return offered;
}

Text bores_on_offer(const std::vector<double>& bores_mm) {
    if (bores_mm.empty()) return message("input.template_not_offered");
    std::vector<Text> sizes;
    sizes.reserve(bores_mm.size());
    for (const double bore_mm : bores_mm) sizes.push_back(exact(bore_mm));
    return message("input.template_bores", {list(sizes)});
}

/// The largest that is a size below, or else the smallest there is.
double rear_bore_mm(const BearingRole& rear, double front_bore_mm) {
    const auto above = rear.bores_mm.upper_bound(size_below * front_bore_mm);
    return above == rear.bores_mm.begin() ? *above : *std::prev(above);
}

/// Lays a shaft out from its nose, in whole millimetres.
class LayoutBuilder {
public:
    LayoutBuilder(const Catalogue& catalogue, double hollow_mm)
        : catalogue_(catalogue), hollow_mm_(hollow_mm) {}

    /// Ends the shaft so far at `x_mm`.
    void section_to(double x_mm, double outside_mm) {
        layout.sections.push_back({std::round(x_mm) - end_mm_, std::round(outside_mm), hollow_mm_});
        end_mm_ = std::round(x_mm);
    }

    /// Puts it with its face at `x_mm`, and moves that on to its other face.
    SpindleSupport& place(const Bearing& bearing, double& x_mm) {
        const double width_mm = variant_of(bearing).width_mm();
        SpindleSupport& support = layout.supports.emplace_back();
        support.x_mm = std::round(x_mm) + width_mm / 2;
        support.bearing = order_bearing(catalogue_, bearing);
        if (kind_of(*bearing.part).elements == ElementKind::roller)
            support.setting.clearance_um = roller_clearance_um;
        x_mm = std::round(x_mm) + width_mm;
        return support;
    }

    SpindleLayout layout;

private:
    const Catalogue& catalogue_;
    double hollow_mm_;
    double end_mm_ = 0;
};

/// A screw twenty bores long, located at the driven end. Its root is as thick as its journals.
SpindleLayout lay_out_screw(const Catalogue& catalogue, const Bearing& bearing) {
    const double d = bearing.part->bore_mm;
    LayoutBuilder built(catalogue, 0);
    built.section_to(1.5 * d, 0.8 * d);
    double x_mm = 2 * d;
    built.place(bearing, x_mm);
    x_mm += 20 * d;
    built.place(bearing, x_mm).seat = SpindleSupport::Seat::floating;
    built.section_to(x_mm + d / 2, d);
    return std::move(built.layout);
}

/// The proportions are Raceway's own: a flange half a bore long, and a span of about three and a
/// half.
SpindleLayout lay_out_spindle(const Catalogue& catalogue, const std::vector<Bearing>& front,
                              const Bearing& rear) {
    const Part& first = *front.front().part;
    const double d = first.bore_mm;
    LayoutBuilder built(catalogue, std::round(0.4 * d));
    double x_mm = d / 2;
    built.section_to(x_mm, 1.3 * d);
    for (const Bearing& bearing : front) {
        built.place(bearing, x_mm);
        x_mm += 5;
    }
    const double step_mm = x_mm + 1.5 * d;
    built.section_to(step_mm, d);
    x_mm = step_mm + 1.2 * d;
    SpindleSupport& support = built.place(rear, x_mm);
    // A rear tandem is sprung against the front one, with the heaviest preload on each of two rows.
    if (kind_of(*rear.part).thrust == Thrust::one_way &&
        !variant_of(rear).arrangement->rows.opposed() && !first.preloads.empty()) {
        support.reversed = true;
        support.setting.spring_N = 2 * first.preloads.back().preload_N;
    }
    built.section_to(x_mm + 0.8 * d, rear.part->bore_mm);
    return std::move(built.layout);
}

std::optional<SpeedGuidance> guidance_of(const Row& layout, double dmn, bool oil) {
    const auto grease_dmn = layout.figure("grease_dmn");
    const auto oil_dmn = layout.figure("oil_dmn");
    if (!grease_dmn || !oil_dmn) return std::nullopt;
    const double guide = oil ? *oil_dmn : *grease_dmn;
    return SpeedGuidance{dmn, *grease_dmn, *oil_dmn, dmn <= guide ? Status::pass : Status::caution,
                         ratio(guide, dmn)};
}

}  // namespace

std::vector<std::string> spindle_template_names() {
    std::vector<std::string> names;
    for (const Row& layout : template_table().rows()) names.push_back(layout.text("name"));
    return names;
}

std::vector<std::string> comparable_templates(const std::string& name) {
    const std::string& shaft = template_table().row(name).text("shaft");
    std::vector<std::string> names;
    for (const Row& layout : template_table().rows()) {
        if (layout.text("shaft") == shaft) names.push_back(layout.text("name"));
    }
    return names;
}

std::optional<ExpandedTemplate> lay_out_template(const SpindleTemplate& wanted, double top_rpm,
                                                 bool oil, Context& context) {
    const Catalogue& catalogue = context.catalogue;
    const Row layout = template_table().row(wanted.arrangement);
    const bool screw = layout.text("shaft") == "screw";
    std::vector<BearingRole> front_roles{role_in(layout, "front", catalogue)};
    if (!layout.text("second_table").empty())
        front_roles.push_back(role_in(layout, "second", catalogue));
    const BearingRole rear_role = screw ? front_roles.front() : role_in(layout, "rear", catalogue);
    const std::vector<double> offered_mm = offered_bores_mm(front_roles, rear_role);
    if (std::count(offered_mm.begin(), offered_mm.end(), wanted.bore_mm) == 0)
        return context.refuse("template.bore_mm", bores_on_offer(offered_mm));

    std::vector<Bearing> front;
    front.reserve(front_roles.size());
    for (const BearingRole& role : front_roles)
        front.push_back(choose_for_role(role, wanted.bore_mm, top_rpm, oil));
    ExpandedTemplate expanded{
        .arrangement = wanted.arrangement,
        .maker = layout.text("maker"),
        .guidance = guidance_of(layout, front.front().part->pitch_mm * top_rpm, oil)};
    if (screw) {
        expanded.layout = lay_out_screw(catalogue, front.front());
    } else {
        const Bearing rear =
            choose_for_role(rear_role, rear_bore_mm(rear_role, wanted.bore_mm), top_rpm, oil);
        expanded.layout = lay_out_spindle(catalogue, front, rear);
    }
    return expanded;
}

}  // namespace raceway
