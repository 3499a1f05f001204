// The frequencies at which a damaged bearing is heard, and what a measured peak may come from.
#include "core/frequencies.hpp"

#include <algorithm>

#include "analyses/all.hpp"
#include "bearing/part_data.hpp"
#include "drawing/plot.hpp"
#include "service/bearing_input.hpp"
#include "service/contact_bearing.hpp"

namespace raceway {
namespace {

/// A series of lines in the spectrum: multiples of a frequency, with sidebands.
struct Source {
    const char* id;
    const char* symbol;
    double Hz;
    int multiples;
    double sideband_Hz = 0;
    const char* sideband_symbol = "";
};

struct Line {
    const Source* source;
    int multiple;
    int sideband;
    double Hz;
};

/// After NSK's table 2.1. A flaw is modulated as it passes through the load zone.
std::vector<Source> sources_of(const DefectFrequencies& f, bool outer_turns) {
    return {{"outer", "f_{o}", f.outer_pass_Hz, 5, outer_turns ? f.shaft_Hz : 0, "f_{r}"},
            {"inner", "f_{i}", f.inner_pass_Hz, 5, outer_turns ? 0 : f.shaft_Hz, "f_{r}"},
            {"element", "2f_{b}", 2 * f.element_spin_Hz, 4, f.cage_Hz, "f_{c}"},
            {"cage", "f_{c}", f.cage_Hz, 3},
            {"shaft", "f_{r}", f.shaft_Hz, 4},
            {"sizes", "|f_{r} − 2f_{c}|", std::abs(f.shaft_Hz - 2 * f.cage_Hz), 1}};
}

std::vector<Line> lines_near(const std::vector<Source>& sources, double peak_Hz, double tolerance) {
    std::vector<Line> lines;
    for (const Source& source : sources) {
        const int sidebands = source.sideband_Hz > 0 ? 2 : 0;
        for (int multiple = 1; multiple <= source.multiples; ++multiple) {
            for (int sideband = -sidebands; sideband <= sidebands; ++sideband) {
                const double Hz = multiple * source.Hz + sideband * source.sideband_Hz;
                if (std::abs(peak_Hz - Hz) <= tolerance * Hz)
                    lines.push_back({&source, multiple, sideband, Hz});
            }
        }
    }
    // The plainer line is the likelier, and then the nearer.
    const auto doubt = [&](const Line& line) {
        return line.multiple + 2 * std::abs(line.sideband) + std::abs(peak_Hz / line.Hz - 1);
    };
    std::sort(lines.begin(), lines.end(),
              [&](const Line& a, const Line& b) { return doubt(a) < doubt(b); });
    return lines;
}

Text line_name(const Line& line) {
    std::string name =
        (line.multiple > 1 ? std::to_string(line.multiple) + " × " : "") + line.source->symbol;
    if (line.sideband != 0)
        name.append(line.sideband > 0 ? " + " : " − ")
            .append(std::abs(line.sideband) > 1 ? "2" : "")
            .append(line.source->sideband_symbol);
    return formula(name);
}

void explain_peak(const std::vector<Source>& sources, double peak_Hz, double tolerance_pct,
                  Result& result) {
    Table table{"sources",
                {{"source"},
                 column("line"),
                 column("frequency_Hz", Unit::Hz),
                 column("off_pct", Unit::percent),
                 column("points_to")}};
    for (const Line& line : lines_near(sources, peak_Hz, tolerance_pct / 100)) {
        table.rows.push_back({literal(line.source->id), line_name(line),
                              quantity(line.Hz, Unit::Hz),
                              quantity(100 * (peak_Hz / line.Hz - 1), Unit::percent, 2),
                              message(std::string("peak.") + line.source->id)});
    }
    const Text peak = exact(peak_Hz, Unit::Hz);
    if (table.rows.empty()) {
        result.check("peak", Status::pass,
                     message("check.peak.none", {peak, exact(tolerance_pct, Unit::percent)}));
    } else {
        result.check("peak", Status::caution,
                     message("check.peak", {peak, table.rows[0][1], table.rows[0][4]}), 1);
    }
    result.tables.push_back(std::move(table));
}

Figure spectrum(const std::vector<Source>& sources, double peak_Hz) {
    return {
        "spectrum", message("figure.spectrum.caption"), [=](double width, const Locale& locale) {
            const double top_Hz = std::max(3.2 * sources[1].Hz, 1.1 * peak_Hz);
            Plot plot(width, locale, {message("column.frequency_Hz"), Unit::Hz, 0, top_Hz},
                      {message("figure.spectrum.order"), Unit::none, 0, 5});
            constexpr std::array inks{Ink::accent, Ink::second, Ink::pass, Ink::caution,
                                      Ink::muted};
            for (std::size_t i = 0; i < inks.size(); ++i) {
                const Source& source = sources[i];
                for (int multiple = 1;
                     multiple <= source.multiples && multiple * source.Hz <= top_Hz; ++multiple) {
                    const Point at{multiple * source.Hz, static_cast<double>(multiple)};
                    plot.curve({{at.x, 0}, at}, {inks.at(i), 1.5},
                               multiple == 1 ? message(std::string("line.") + source.id) : Text{});
                    plot.marker(at, inks.at(i),
                                formula("{0} = {1}",
                                        {line_name({&source, multiple}), quantity(at.x, Unit::Hz)}),
                                6);
                }
            }
            if (peak_Hz > 0)
                plot.curve({{peak_Hz, 0}, {peak_Hz, 5}}, {Ink::fail, 1.5, true},
                           message("field.peak_Hz"));
            return plot.finish();
        }};
}

/// A figure of the inner geometry: given beside the bearing, or within one entered by its ratings.
/// 0 if it is not known.
double known_figure(const Job& job, const char* name) {
    return job.bearing.part->row.figure(name).value_or(job.inputs[name].number);
}

void run_frequencies(const Job& job, Result& result) {
    const Part& part = *job.bearing.part;
    if (part.family == Family::rod_end || part.family == Family::crossed_roller_table)
        return result.refuse("bearing", message("input.not_rotary"));
    double Z = known_figure(job, "elements");
    double Dw = known_figure(job, "element_diameter_mm");
    double pitch_mm = part.pitch_mm;
    const Origin origin = Z > 0 && Dw > 0 ? Origin::own : Origin::estimated;
    if (origin == Origin::estimated && part.C_N * part.C0_N == 0 && job.bearing.is_entered()) {
        return require_entered(
            job.bearing,
            Z > 0 ? "element_diameter_mm" : (Dw > 0 ? "elements" : "elements element_diameter_mm"),
            result);
    }
    if (origin == Origin::estimated) {
        const auto geometry = read_geometry(job.bearing, "bearing", result, Z, Dw);
        if (!geometry) return;
        Z = geometry->row.elements;
        Dw = geometry->row.element_mm;
        pitch_mm = geometry->row.pitch_mm;
        report_geometry(*geometry, result);
        result.check("estimated_frequencies", Status::caution,
                     message("check.estimated_frequencies",
                             {exact(Z), quantity(100 / Z, Unit::percent, 2)}));
    }
    require_entered(
        job.bearing,
        part.family == Family::angular_contact ? "pitch_mm contact_angle_deg" : "pitch_mm", result);
    if (!result.ok()) return;
    const bool crossed = part.family == Family::crossed_roller_ring;
    const bool sized = part.bore_mm > 0 && part.outside_mm > 0;
    if (!elements_fit(crossed ? 2 * Z : Z, Dw, pitch_mm) ||
        (sized && 2 * Dw >= part.outside_mm - part.bore_mm)) {
        return result.refuse(
            job.bearing.is_entered() ? "bearing.element_diameter_mm" : "element_diameter_mm",
            message("input.elements_too_large"));
    }
    const double angle_deg = crossed ? 45 : part.contact_angle_deg;
    const bool outer_turns = job.inputs["rotating_ring"].text == "outer";
    const DefectFrequencies f =
        defect_frequencies(Z, Dw, pitch_mm, angle_deg, job.inputs["speed_rpm"].number, outer_turns);
    const double g = element_ratio(Dw, pitch_mm, angle_deg);
    const Text source = message("source.kinematics");
    result.subject = job.bearing.is_entered() ? message("subject.geometry") : bearing_subject(job);
    result.step("element_ratio", "γ = D_{w} cos α / d_{m}", "{0} × cos {1}° / {2}",
                {Dw, angle_deg, pitch_mm}, quantity(g), source);
    const auto add = [&](const char* name, double Hz, const std::string& symbols,
                         const std::string& numbers) {
        result.add("key", std::string(name) + "_Hz", quantity(Hz, Unit::Hz), origin);
        result.add("orders", std::string(name) + "_order", quantity(Hz / f.shaft_Hz), origin)
            .label = message("value." + std::string(name) + "_Hz");
        result.step(name, symbols, numbers, {f.shaft_Hz, g, Z, pitch_mm, Dw},
                    quantity(Hz, Unit::Hz), source);
    };
    const std::string sign = outer_turns ? "+" : "−";
    add("outer_pass", f.outer_pass_Hz, "f_{o} = f_{r} Z (1 − γ) / 2", "{0} × {2} × (1 − {1}) / 2");
    add("inner_pass", f.inner_pass_Hz, "f_{i} = f_{r} Z (1 + γ) / 2", "{0} × {2} × (1 + {1}) / 2");
    add("element_spin", f.element_spin_Hz, "f_{b} = f_{r} d_{m} (1 − γ^{2}) / (2 D_{w})",
        "{0} × {3} × (1 − {1}^{2}) / (2 × {4})");
    add("cage", f.cage_Hz, "f_{c} = f_{r} (1 " + sign + " γ) / 2",
        "{0} × (1 " + sign + " {1}) / 2");
    result.add("", "shaft_Hz", quantity(f.shaft_Hz, Unit::Hz));
    const std::vector<Source> sources = sources_of(f, outer_turns);
    const double peak_Hz = job.inputs["peak_Hz"].number;
    if (peak_Hz > 0) explain_peak(sources, peak_Hz, job.inputs["tolerance_pct"].number, result);
    result.figures.push_back(spectrum(sources, peak_Hz));
    if (!part.row.figure("pitch_mm") && pitch_mm == part.pitch_mm) result.note("mean_pitch");
    result.note("frequencies");
}

}  // namespace

Analysis frequencies_analysis() {
    const Fields geometry = bearing_field().members;
    return {"frequencies",
            {bearing_field(), Field(*find_field(geometry, "elements")).advanced(false),
             Field(*find_field(geometry, "element_diameter_mm")).advanced(false),
             number_field("speed_rpm", Unit::rpm, 0, 1e6).above_min().required().under("duty"),
             choice_field("rotating_ring", {"inner", "outer"}).or_else("inner"),
             number_field("peak_Hz", Unit::Hz, 0, 1e6).above_min().under("measurement"),
             number_field("tolerance_pct", Unit::percent, 0.1, 10).or_else(2)},
            run_frequencies};
}

}  // namespace raceway
