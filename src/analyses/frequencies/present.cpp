#include <algorithm>
#include <array>

#include "analyses/frequencies/frequencies.hpp"
#include "drawing/plot.hpp"
#include "service/contact_geometry.hpp"

namespace raceway {
namespace {

struct SourceNames {
    const char* id = "";
    const char* symbol = "";
    const char* sideband_symbol = "";
};

SourceNames line_source_names(LineSource source) {
    switch (source) {
        case LineSource::outer: return {"outer", "f_{o}", "f_{r}"};
        case LineSource::inner: return {"inner", "f_{i}", "f_{r}"};
        case LineSource::element: return {"element", "2f_{b}", "f_{c}"};
        case LineSource::cage: return {"cage", "f_{c}"};
        case LineSource::shaft: return {"shaft", "f_{r}"};
        case LineSource::unequal_elements: return {"sizes", "|f_{r} − 2f_{c}|"};
    }
    return {};
}

Text spectral_line_name(const SpectralLine& line) {
    const SourceNames names = line_source_names(line.source);
    std::string name =
        (line.multiple > 1 ? std::to_string(line.multiple) + " × " : "") + names.symbol;
    if (line.sideband != 0) {
        const int order = std::abs(line.sideband);
        name.append(line.sideband > 0 ? " + " : " − ")
            .append(order > 1 ? std::to_string(order) : "")
            .append(names.sideband_symbol);
    }
    return formula(name);
}

Text spectral_line_meaning(const SpectralLine& line) {
    return message(std::string("peak.") + line_source_names(line.source).id);
}

void explain_peak(const std::vector<SpectralLine>& lines, double peak_Hz, double tolerance_pct,
                  Result& result) {
    const Text peak = exact(peak_Hz, Unit::Hz);
    if (lines.empty()) {
        result.check("peak", Status::pass,
                     message("check.peak.none", {peak, exact(tolerance_pct, Unit::percent)}));
    } else {
        result.check("peak", Status::caution,
                     message("check.peak", {peak, spectral_line_name(lines.front()),
                                            spectral_line_meaning(lines.front())}),
                     1);
    }
    Table table{"sources",
                {{"source"},
                 column("line"),
                 column("frequency_Hz", Unit::Hz),
                 column("off_pct", Unit::percent),
                 column("points_to")}};
    for (const SpectralLine& line : lines) {
        table.rows.push_back({literal(line_source_names(line.source).id), spectral_line_name(line),
                              quantity(line.Hz, Unit::Hz),
                              quantity(100 * line.peak_offset, Unit::percent, 2),
                              spectral_line_meaning(line)});
    }
    result.tables.push_back(std::move(table));
}

Figure spectrum_figure(const FrequenciesOutcome& outcome, std::optional<double> peak_Hz) {
    // Room for three multiples of the highest pass frequency, and for the peak.
    const double top_Hz =
        std::max(3.2 * outcome.frequencies.inner_pass_Hz, 1.1 * peak_Hz.value_or(0));
    return {
        "spectrum", message("figure.spectrum.caption"),
        [series = outcome.series, top_Hz, peak_Hz](double width, const Locale& locale) {
            Plot plot(width, locale, {message("column.frequency_Hz"), Unit::Hz, 0, top_Hz},
                      {message("figure.spectrum.order"), Unit::none, 0, 5});
            // The last series, that of unequal elements, is not drawn.
            constexpr std::array inks{Ink::accent, Ink::second, Ink::pass, Ink::caution,
                                      Ink::muted};
            for (std::size_t i = 0; i < inks.size(); ++i) {
                const LineSeries& one = series[i];
                const Text name = message(std::string("line.") + line_source_names(one.source).id);
                for (int multiple = 1; multiple <= one.multiples && multiple * one.Hz <= top_Hz;
                     ++multiple) {
                    const Point at{multiple * one.Hz, static_cast<double>(multiple)};
                    plot.curve({{at.x, 0}, at}, {inks.at(i), 1.5}, multiple == 1 ? name : Text{});
                    plot.marker(at, inks.at(i),
                                formula("{0} = {1}", {spectral_line_name({one.source, multiple}),
                                                      quantity(at.x, Unit::Hz)}),
                                6);
                }
            }
            if (peak_Hz)
                plot.curve({{*peak_Hz, 0}, {*peak_Hz, 5}}, {Ink::fail, 1.5, true},
                           message("field.peak_Hz"));
            return plot.finish();
        }};
}

void add_defect_frequencies(const FrequenciesOutcome& outcome, bool outer_turns, Result& result) {
    const RollingKinematics& inside = outcome.inside;
    const DefectFrequencies& f = outcome.frequencies;
    const Origin origin = inside.estimate ? Origin::estimated : Origin::own;
    const Text source = message("source.kinematics");
    result.step("element_ratio", "γ = D_{w} cos α / d_{m}", "{0} × cos {1}° / {2}",
                {inside.element_mm, inside.angle_deg, inside.pitch_mm},
                quantity(outcome.element_ratio), source);
    const auto add = [&](const std::string& name, double Hz, const std::string& symbols,
                         const std::string& numbers) {
        result.add("key", name + "_Hz", quantity(Hz, Unit::Hz), origin);
        result.add("orders", name + "_order", quantity(Hz / f.shaft_Hz), origin).label =
            message("value." + name + "_Hz");
        result.step(name, symbols, numbers,
                    {f.shaft_Hz, outcome.element_ratio, inside.elements, inside.pitch_mm,
                     inside.element_mm},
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
}

}  // namespace

void present(const FrequenciesInputs& inputs, const FrequenciesOutcome& outcome, Result& result) {
    if (inputs.bearing.is_entered()) result.subject = message("subject.geometry");
    if (outcome.inside.estimate) {
        report_geometry(*outcome.inside.estimate, result);
        result.check("estimated_frequencies", Status::caution,
                     message("check.estimated_frequencies",
                             {exact(outcome.inside.elements),
                              quantity(outcome.one_element_pct, Unit::percent, 2)}));
    }
    add_defect_frequencies(outcome, inputs.rotating_ring == RingSide::outer, result);
    if (inputs.peak_Hz)
        explain_peak(outcome.near_peak, *inputs.peak_Hz, inputs.tolerance_pct, result);
    result.figures.push_back(spectrum_figure(outcome, inputs.peak_Hz));
    if (outcome.mean_pitch) result.note("mean_pitch");
    result.note("frequencies");
}

}  // namespace raceway
