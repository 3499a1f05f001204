#include "methods/sections/rolling_profile.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "bearing/kind.hpp"
#include "bearing/part_geometry.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/fits.hpp"

namespace raceway {
namespace {

using PieceKind = Piece::Kind;

/// The way each row of a set faces, from the top: 1 if it carries a downward thrust on the shaft.
std::vector<double> ways_of(std::string_view arrangement) {
    const Arrangement& set = find_arrangement(arrangement);
    std::vector<double> ways(static_cast<std::size_t>(set.rows.all()), 1);
    std::fill(ways.begin() + set.rows.loaded, ways.end(), -1);
    if (set.face_to_face) std::reverse(ways.begin(), ways.end());
    return ways;
}

/// Adds the rows of one bearing to a profile. All lengths are in mm; r is a radius.
class Rows {
public:
    Rows(Profile& profile, const Part& part, double row_width)
        : profile_(profile),
          part_(part),
          inner_r_(part.bore_mm / 2),
          outer_r_(part.outside_mm / 2),
          pitch_r_((inner_r_ + outer_r_) / 2),
          half_(row_width / 2) {
        const double share = has_fact({&part}, "small_balls") ? 0.23 : 0.29;
        ball_ = std::min(share * (outer_r_ - inner_r_), 0.66 * half_);
    }

    /// `way` is 1 if the outer ring's high shoulder is below the ball, -1 if above, 0 for both.
    void ball_row(double y, double way, bool sealed) const {
        const double land = 0.6 * ball_;
        const double relief = way == 0 ? land : 0.95 * ball_;
        const double down = way == 0 ? 1 : way;
        const double top = y - down * half_;
        const double bottom = y + down * half_;
        const double inner_relief = part_.contact_angle_deg > 35 ? relief : land;
        add(PieceKind::inner_ring, {{inner_r_, top},
                                    {pitch_r_ - land, top},
                                    {pitch_r_ - land, y},
                                    {pitch_r_ - inner_relief, y},
                                    {pitch_r_ - inner_relief, bottom},
                                    {inner_r_, bottom}});
        add(PieceKind::outer_ring, {{outer_r_, bottom},
                                    {pitch_r_ + land, bottom},
                                    {pitch_r_ + land, y},
                                    {pitch_r_ + relief, y},
                                    {pitch_r_ + relief, top},
                                    {outer_r_, top}});
        ball(y, way);
        for (const double face : {-half_, half_}) {
            if (!sealed) break;
            add(PieceKind::seal, rectangle({pitch_r_ - 0.9 * land, y + 0.92 * face},
                                           {pitch_r_ + relief, y + 0.8 * face}));
        }
    }

    /// Two inner rings and their spacer round one narrow outer ring.
    void double_direction() {
        const double C = part_.row.number("outer_width_mm") / 2;
        ball_ = std::min(ball_, 0.4 * C);
        const double y = C;
        const double seat = y - 0.5 * ball_;
        const double near = pitch_r_ - 0.95 * ball_;
        const double far = pitch_r_ + 0.95 * ball_;
        const double lip = pitch_r_ - 0.6 * ball_;
        add(PieceKind::outer_ring, {{outer_r_, -C},
                                    {far, -C},
                                    {far, -seat},
                                    {lip, -seat},
                                    {lip, seat},
                                    {far, seat},
                                    {far, C},
                                    {outer_r_, C}});
        add(PieceKind::outer_ring, rectangle({inner_r_, -0.5 * C}, {near - 0.2 * ball_, 0.5 * C}));
        for (const double side : {-1.0, 1.0}) {
            const double shoulder = side * (y + 0.5 * ball_);
            add(PieceKind::inner_ring, {{inner_r_, side * half_},
                                        {far, side * half_},
                                        {far, shoulder},
                                        {near, shoulder},
                                        {near, side * 0.5 * C},
                                        {inner_r_, side * 0.5 * C}});
            ball(side * y, -side);
        }
    }

    void roller_rows(const Bearing& bearing) const {
        const Row& row = part_.row;
        const double depth = outer_r_ - inner_r_;
        double r = 0.24 * depth;
        if (const auto Ew = row.figure("outer_raceway_mm")) r = *Ew / 2 - pitch_r_;
        const auto Fw = row.figure("inner_raceway_mm");
        if (Fw) r = pitch_r_ - *Fw / 2;
        const double centre = pitch_r_;
        // A taper of 1:12 on the diameter, from the small end at the top.
        const double taper = has_tapered_bore(bearing) ? half_ / 12 : 0;
        const double inner_land = centre - (Fw ? r : 0.55 * r);
        const double outer_land = centre + (Fw ? 0.55 * r : r);
        add(PieceKind::inner_ring, {{inner_r_, -half_},
                                    {inner_land, -half_},
                                    {inner_land, half_},
                                    {inner_r_ + taper, half_}});
        add(PieceKind::outer_ring, rectangle({outer_land, -half_}, {outer_r_, half_}));
        const bool two = row.figure("rows") == 2;
        const double length = two ? 0.29 * half_ : std::min(1.1 * r, 0.6 * half_);
        for (const double y : two ? std::vector{-0.44 * half_, 0.44 * half_} : std::vector{0.0}) {
            add(PieceKind::element, rectangle({centre - r, y - length}, {centre + r, y + length}));
        }
        if (bearing.option("oil_holes").empty()) return;
        add(PieceKind::hole, rectangle({outer_land, -0.08 * half_}, {outer_r_, 0.08 * half_}));
    }

    void crossed_rollers() const {
        add(PieceKind::inner_ring, rectangle({inner_r_, -half_}, {pitch_r_ - 0.2 * ball_, half_}));
        add(PieceKind::outer_ring, rectangle({pitch_r_ + 0.2 * ball_, -half_}, {outer_r_, half_}));
        add(PieceKind::element,
            {{pitch_r_ - ball_, 0}, {pitch_r_, -ball_}, {pitch_r_ + ball_, 0}, {pitch_r_, ball_}});
    }

    void set(const std::vector<double>& ways, bool sealed) const {
        double y = -(static_cast<double>(ways.size()) + 1) * half_;
        for (const double way : ways) ball_row(y += 2 * half_, way, sealed);
    }

private:
    void add(PieceKind kind, std::vector<Point> outline) const {
        profile_.pieces.push_back({kind, std::move(outline)});
    }

    /// With its contact line, unless `way` is 0.
    void ball(double y, double way) const {
        std::vector<Point> circle = arc({pitch_r_, y}, ball_, 0, 360);
        circle.pop_back();
        add(PieceKind::element, std::move(circle));
        if (way == 0) return;
        const double angle = part_.contact_angle_deg * std::numbers::pi / 180;
        const double reach =
            std::min(0.56 * (outer_r_ - inner_r_), half_ / std::max(std::sin(angle), 0.1));
        const double across = reach * std::cos(angle);
        const double along = way * reach * std::sin(angle);
        add(PieceKind::line, {{pitch_r_ - across, y - along}, {pitch_r_ + across, y + along}});
    }

    Profile& profile_;
    const Part& part_;
    double inner_r_;
    double outer_r_;
    double pitch_r_;
    double half_;
    double ball_;
};

Profile envelope_of(const Part& part) { return {part.bore_mm, part.outside_mm, part.width_mm}; }

bool has_seals(const Bearing& bearing) { return !bearing.option("seal").empty(); }

void add_unit(Profile& profile, const Part& unit) {
    const Row& row = unit.row;
    const Part& inner = inner_bearing(unit);
    const std::vector<double> ways = ways_of(row.text("arrangement"));
    const double half = unit.width_mm / 2;
    const double set = static_cast<double>(ways.size()) * inner.width_mm / 2;
    const double under = half - row.number("L1_mm");
    const double over = under - row.number("L2_mm");
    const double lip = (inner.bore_mm + inner.outside_mm) / 4;
    const double seat = inner.outside_mm / 2;
    const double cover = row.number("housing_D2_mm") / 2;
    const double spigot = unit.outside_mm / 2;
    profile.flange_mm = row.number("flange_mm");
    const double flange = profile.flange_mm / 2;
    profile.pieces.push_back({PieceKind::inner_ring,
                              {{lip, -half},
                               {cover, -half},
                               {cover, over},
                               {flange, over},
                               {flange, under},
                               {spigot, under},
                               {spigot, half},
                               {lip, half},
                               {lip, set},
                               {seat, set},
                               {seat, -set},
                               {lip, -set}}});
    Rows(profile, inner, inner.width_mm).set(ways, false);
}

}  // namespace

Profile deep_groove_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    Rows(profile, part, part.width_mm).ball_row(0, 0, has_seals(bearing));
    return profile;
}

Profile ball_set_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    const std::string_view given = bearing.option("arrangement");
    const auto ways = ways_of(given.empty() ? part.row.text("arrangement") : given);
    profile.bearings = static_cast<int>(ways.size());
    profile.width_mm *= profile.bearings;
    Rows(profile, part, part.width_mm).set(ways, has_seals(bearing));
    return profile;
}

Profile ball_pair_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    Rows(profile, part, part.width_mm / 2).set(ways_of("DB"), false);
    return profile;
}

Profile double_direction_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    Rows(profile, part, part.width_mm).double_direction();
    return profile;
}

Profile housed_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    add_unit(profile, part);
    return profile;
}

Profile roller_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    Rows(profile, part, part.width_mm).roller_rows(bearing);
    return profile;
}

Profile crossed_roller_profile(const Bearing& bearing) {
    const Part& part = *bearing.part;
    Profile profile = envelope_of(part);
    Rows(profile, part, part.width_mm).crossed_rollers();
    return profile;
}

Figure rolling_section(const Bearing& bearing, const Load& load) {
    const Part& part = *bearing.part;
    if (part.bore_mm <= 0 || part.outside_mm <= part.bore_mm || part.width_mm <= 0) return {};
    const bool overhangs = has_fact(bearing, "overhanging_outer_ring");
    return section_figure(kind_of(part).profile(bearing), load,
                          message(overhangs ? "figure.section.XE" : "figure.section.rolling"));
}

}  // namespace raceway
