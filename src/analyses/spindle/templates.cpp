#include "analyses/spindle/templates.hpp"

#include <algorithm>

#include "bearing/variant.hpp"
#include "catalogue/designation.hpp"

namespace raceway {
namespace {

/// A place in an arrangement: the tables to choose from, and the set to make.
struct Role {
    const char* tables = nullptr;
    const char* set = "";
};

struct Layout {
    const char* name;
    std::array<Role, 2> front;
    Role rear;
    double grease_dmn;  ///< NSK's guidance, in mm/min. Source: Super Precision Bearings, part 3
    double oil_dmn;
};

constexpr const char* balls = "angular.BNR10";
constexpr const char* rollers = "roller.N10.robust";
constexpr std::array<Layout, 7> layouts{
    {{"I", {{{balls, "DT"}}}, {balls, "DT"}, 2e6, 3.5e6},
     {"II", {{{balls, "DB"}}}, {rollers}, 1.5e6, 2.5e6},
     {"III", {{{balls, "DBB"}}}, {rollers}, 1.3e6, 2.2e6},
     {"IV", {{{rollers}, {balls, "DB"}}}, {rollers}, 1.3e6, 2.2e6},
     {"V", {{{balls, "DBD"}}}, {rollers}, 1.2e6, 1.8e6},
     {"VI", {{{"roller.NN30"}, {"thrust.BAR10"}}}, {"roller.NN30"}, 0.8e6, 1e6},
     {"ball_screw", {{{"support.TAC-B", "DF"}}}, {"support.TAC-B", "DF"}, 0, 0}}};

/// A light preload, as is usual for a spindle's rollers.
constexpr double roller_clearance_um = -2;

double limit_rpm(const Bearing& bearing, bool oil) {
    const auto limit = speed_limit(variant_of(bearing), oil);
    return limit ? limit->rpm() : 0;
}

/// Of that bore: the first in the catalogue, and in the stiffer of the two light classes, that is
/// fast enough; or else the fastest.
Bearing choose(const Catalogue& catalogue, const Role& role, double bore_mm, double rpm, bool oil) {
    Bearing fastest;
    for (const char* code : {"L", "EL"}) {
        for (const Part& part : catalogue.parts()) {
            if (part.bore_mm != bore_mm || part.row.table().id() != role.tables) continue;
            Bearing bearing{&part};
            bearing.set_option("arrangement", role.set);
            if (variant_of(bearing).arrangement->rows.opposed())
                bearing.set_option("preload", part.family == Family::ball_screw_support
                                                  ? part.preloads.back().code
                                                  : code);
            if (limit_rpm(bearing, oil) >= rpm) return bearing;
            if (!fastest.part || limit_rpm(bearing, oil) > limit_rpm(fastest, oil))
                fastest = bearing;
        }
    }
    return fastest;
}

std::vector<double> bores_of(const Catalogue& catalogue, const Role& role) {
    std::vector<double> bores_mm;
    for (const Row& row : catalogue.table(role.tables).rows()) {
        const auto place =
            std::lower_bound(bores_mm.begin(), bores_mm.end(), row.number("bore_mm"));
        if (catalogue.find(row.text("designation")) &&
            (place == bores_mm.end() || *place != row.number("bore_mm")))
            bores_mm.insert(place, row.number("bore_mm"));
    }
    return bores_mm;
}

class Builder {
public:
    Builder(const Catalogue& catalogue, double hollow_mm)
        : catalogue_(catalogue), hollow_mm_(hollow_mm) {}

    /// Ends the shaft so far at `x_mm`.
    void section_to(double x_mm, double outside_mm) {
        Node& section = design.make("sections").push({});
        section.set("length_mm", Node::of_number(std::round(x_mm) - end_mm_));
        section.set("outside_mm", Node::of_number(std::round(outside_mm)));
        section.set("bore_mm", Node::of_number(hollow_mm_));
        end_mm_ = std::round(x_mm);
    }

    /// Puts it with its face at `x_mm`, and moves that on to its other face.
    Node& place(const Bearing& bearing, double& x_mm) {
        const double width_mm = variant_of(bearing).width_mm();
        Node& support = design.make("supports").push({});
        support.set("x_mm", Node::of_number(std::round(x_mm) + width_mm / 2));
        support.set("bearing", Node::of_string(compose(catalogue_, bearing)));
        if (bearing.part->family == Family::cylindrical_roller)
            support.set("clearance_um", Node::of_number(roller_clearance_um));
        x_mm = std::round(x_mm) + width_mm;
        return support;
    }

    Node design;

private:
    const Catalogue& catalogue_;
    double hollow_mm_;
    double end_mm_ = 0;
};

/// A screw twenty bores long, located at the driven end. Its root is as thick as its journals.
Node ball_screw(const Catalogue& catalogue, const Bearing& bearing) {
    const double d = bearing.part->bore_mm;
    Builder built(catalogue, 0);
    built.section_to(1.5 * d, 0.8 * d);
    double x_mm = 2 * d;
    built.place(bearing, x_mm);
    x_mm += 20 * d;
    built.place(bearing, x_mm).set("seat", Node::of_string("floating"));
    built.section_to(x_mm + d / 2, d);
    return std::move(built.design);
}

/// The proportions are Raceway's own: a flange half a bore long, and a span of about three and a
/// half.
Node spindle(const Catalogue& catalogue, const std::vector<Bearing>& front, const Bearing& rear) {
    const double d = front[0].part->bore_mm;
    Builder built(catalogue, std::round(0.4 * d));
    double x_mm = d / 2;
    built.section_to(x_mm, 1.3 * d);
    for (const Bearing& bearing : front) {
        built.place(bearing, x_mm);
        x_mm += 5;
    }
    const double step_mm = x_mm + 1.5 * d;
    built.section_to(step_mm, d);
    x_mm = step_mm + 1.2 * d;
    Node& support = built.place(rear, x_mm);
    if (rear.part->family == Family::angular_contact) {
        support.set("reversed", Node::of_flag(true));
        support.set("spring_N", Node::of_number(2 * front[0].part->preloads.back().preload_N));
    }
    built.section_to(x_mm + 0.8 * d, rear.part->bore_mm);
    return std::move(built.design);
}

}  // namespace

Field template_field() {
    std::vector<std::string> names;
    names.reserve(layouts.size());
    for (const Layout& layout : layouts) names.emplace_back(layout.name);
    return object_field(
               "template",
               {choice_field("arrangement", names).required().with_option_keys("template."),
                number_field("bore_mm", Unit::mm, 1, 1000).required().labelled("field.nose_bore")})
        .required();
}

Node expand_template(const Catalogue& catalogue, const Node& inputs, double top_rpm,
                     Result& result) {
    const Layout& layout = *std::find_if(layouts.begin(), layouts.end(), [&](const Layout& known) {
        return inputs.at("template.arrangement").text == known.name;
    });
    const double bore_mm = inputs.at("template.bore_mm").number;
    const bool oil = inputs.at("lubrication.kind").text == "oil";
    std::vector<Bearing> front;
    std::vector<double> offered_mm = bores_of(catalogue, layout.front[0]);
    for (const Role& role : layout.front) {
        if (!role.tables) continue;
        front.push_back(choose(catalogue, role, bore_mm, top_rpm, oil));
        const std::vector<double> own_mm = bores_of(catalogue, role);
        std::erase_if(offered_mm, [&](double size_mm) {
            return std::count(own_mm.begin(), own_mm.end(), size_mm) == 0;
        });
    }
    // The rear bearing is the largest that is a size below, or the smallest there is.
    const std::vector<double> rear_mm = bores_of(catalogue, layout.rear);
    std::erase_if(offered_mm,
                  [&](double size_mm) { return rear_mm.empty() || size_mm < rear_mm.front(); });
    if (std::count(offered_mm.begin(), offered_mm.end(), bore_mm) == 0) {
        std::vector<Text> sizes;
        sizes.reserve(offered_mm.size());
        for (const double size_mm : offered_mm) sizes.push_back(exact(size_mm));
        result.refuse("template.bore_mm", sizes.empty()
                                              ? message("input.template_not_offered")
                                              : message("input.template_bores", {list(sizes)}));
        return {};
    }
    if (layout.oil_dmn == 0) return ball_screw(catalogue, front[0]);
    const double dmn = front[0].part->pitch_mm * top_rpm;
    const double guide = oil ? layout.oil_dmn : layout.grease_dmn;
    result.check("guidance", dmn <= guide ? Status::pass : Status::caution,
                 message(dmn <= guide ? "check.guidance.met" : "check.guidance.missed",
                         {quantity(dmn, Unit::none, 3), literal(layout.name),
                          exact(layout.grease_dmn), exact(layout.oil_dmn)}),
                 ratio(guide, dmn));
    const double rear_bore_mm =
        *(std::upper_bound(rear_mm.begin() + 1, rear_mm.end(), 0.9 * bore_mm) - 1);
    return spindle(catalogue, front, choose(catalogue, layout.rear, rear_bore_mm, top_rpm, oil));
}

}  // namespace raceway
