#include "base/units.hpp"

#include <cmath>
#include <numbers>
#include <string>

#include "base/spelling.hpp"

namespace raceway {
namespace {

constexpr double kgf_N = 9.80665;
constexpr double lb_kg = 0.45359237;
constexpr double lbf_N = lb_kg * kgf_N;
constexpr double inch_mm = 25.4;
constexpr double rad_s_rpm = 30 / std::numbers::pi;

struct Spelling {
    Unit unit;
    UnitForm form;
    UnitSystem shown_in = UnitSystem::si;  ///< if another, that system shows the unit this way
};

constexpr UnitSystem kgf = UnitSystem::kgf;
constexpr UnitSystem inch = UnitSystem::inch;

// The first spelling of each unit is the one it is held in.
// NOLINTNEXTLINE(modernize-avoid-c-arrays): sized by its rows
constexpr Spelling spellings[] = {
    {Unit::none, {""}},
    {Unit::N, {"N"}},
    {Unit::N, {"kN", 1000}},
    {Unit::N, {"daN", 10}},
    {Unit::N, {"kgf", kgf_N}, kgf},
    {Unit::N, {"lbf", lbf_N}, inch},
    {Unit::Nm, {"N·m"}},
    {Unit::Nm, {"kN·m", 1000}},
    {Unit::Nm, {"N·mm", 0.001}},
    {Unit::Nm, {"N·cm", 0.01}},
    {Unit::Nm, {"kgf·m", kgf_N}, kgf},
    {Unit::Nm, {"kgf·cm", kgf_N / 100}},
    {Unit::Nm, {"lbf·in", lbf_N* inch_mm / 1000}, inch},
    {Unit::Nm, {"lbf·ft", lbf_N* inch_mm * 0.012}},
    {Unit::mm, {"mm"}},
    {Unit::mm, {"µm", 0.001}},
    {Unit::mm, {"cm", 10}},
    {Unit::mm, {"m", 1000}},
    {Unit::mm, {"in", inch_mm}, inch},
    {Unit::um, {"µm"}},
    {Unit::um, {"mm", 1000}},
    {Unit::um, {"in", 1000 * inch_mm}},
    {Unit::kg, {"kg"}},
    {Unit::kg, {"g", 0.001}},
    {Unit::kg, {"t", 1000}},
    {Unit::kg, {"lb", lb_kg}, inch},
    {Unit::deg, {"°"}},
    {Unit::deg, {"deg"}},
    {Unit::deg, {"rad", 180 / std::numbers::pi}},
    {Unit::rpm, {"rpm"}},
    {Unit::rpm, {"min-1"}},
    {Unit::rpm, {"r/min"}},
    {Unit::rpm, {"rad/s", rad_s_rpm}},
    {Unit::per_min, {"/min"}},
    {Unit::per_min, {"min-1"}},
    {Unit::per_min, {"Hz", 60}},
    {Unit::rad_s, {"rad/s"}},
    {Unit::rad_s, {"rpm", 1 / rad_s_rpm}},
    {Unit::rad_s2, {"rad/s²"}},
    {Unit::m_s2, {"m/s²"}},
    {Unit::celsius, {"°C"}},
    {Unit::celsius, {"C"}},
    {Unit::celsius, {"°F", 5.0 / 9, -160.0 / 9}, inch},
    {Unit::celsius, {"F", 5.0 / 9, -160.0 / 9}},
    {Unit::hours, {"h"}},
    {Unit::rev, {"rev"}},
    {Unit::percent, {"%"}},
    {Unit::km, {"km"}},
    {Unit::m_s, {"m/s"}},
    {Unit::mm2_s, {"mm²/s"}},
    {Unit::mm2_s, {"cSt"}},
    {Unit::N_um, {"N/µm"}},
    {Unit::N_um, {"kN/mm"}},
    {Unit::N_um, {"N/mm", 0.001}},
    {Unit::N_um, {"kgf/µm", kgf_N}, kgf},
    {Unit::MPa, {"MPa"}},
    {Unit::MPa, {"N/mm²"}},
    {Unit::MPa, {"GPa", 1000}},
    {Unit::cc, {"cm³"}},
    {Unit::cc, {"cc"}},
    {Unit::g, {"g"}},
    {Unit::Hz, {"Hz"}},
    {Unit::Hz, {"kHz", 1000}},
    {Unit::mrad, {"mrad"}},
    {Unit::Nm_mrad, {"N·m/mrad"}},
    {Unit::kg_m3, {"kg/m³"}},
    {Unit::kelvin, {"K"}},
    {Unit::minutes, {"min"}},
    {Unit::um, {"mil", inch_mm}, inch},
    {Unit::km, {"mi", 1.609344}, inch},
    {Unit::m_s, {"ft/s", 0.3048}, inch},
    {Unit::m_s2, {"ft/s²", 0.3048}, inch},
    {Unit::N_um, {"lbf/mil", lbf_N / inch_mm}, inch},
    {Unit::MPa, {"kgf/mm²", kgf_N}, kgf},
    {Unit::MPa, {"ksi", 1000 * lbf_N / (inch_mm * inch_mm)}, inch},
    {Unit::MPa, {"psi", lbf_N / (inch_mm * inch_mm)}},
    {Unit::cc, {"in³", 16.387064}, inch},
    {Unit::g, {"oz", 1000 * lb_kg / 16}, inch},
    {Unit::Nm_mrad, {"kgf·m/mrad", kgf_N}, kgf},
    {Unit::Nm_mrad, {"lbf·in/mrad", lbf_N* inch_mm / 1000}, inch},
    {Unit::kg_m3, {"lb/in³", lb_kg / 16.387064e-6}, inch},
    {Unit::kelvin, {"°F", 5.0 / 9}, inch},
};

Unit held_unit(Unit unit) { return unit == Unit::kN ? Unit::N : unit; }

/// "kN·m", "knm" and "kN m" are one spelling.
std::string plain_symbol(std::string_view symbol) {
    std::string plain;
    while (!symbol.empty()) {
        char32_t c = take_character(symbol);
        if (c == U'µ' || c == U'μ') c = 'u';
        if (c == U'²') c = '2';
        if (c == U'℃') plain += "°C";
        if (std::u32string_view(U" .*-^·・･℃").find(c) == std::u32string_view::npos) {
            append_character(plain, c);
        }
    }
    return upper_case(plain);
}

}  // namespace

UnitForm held_form(Unit unit) {
    for (const Spelling& spelling : spellings) {
        if (spelling.unit == held_unit(unit)) return spelling.form;
    }
    return {};
}

std::optional<UnitSystem> find_unit_system(std::string_view name) {
    for (std::size_t i = 0; i < unit_system_names.size(); ++i) {
        if (upper_case(name) == upper_case(unit_system_names.at(i)))
            return static_cast<UnitSystem>(i);
    }
    return std::nullopt;
}

UnitForm shown_form(Unit unit, double size, UnitSystem system) {
    for (const Spelling& spelling : spellings) {
        if (system == UnitSystem::si) break;
        if (spelling.unit == held_unit(unit) && spelling.shown_in == system) return spelling.form;
    }
    const bool large = std::abs(size) >= 9999.5;
    if (unit == Unit::kN || (unit == Unit::N && large)) return {"kN", 1000};
    if (unit == Unit::Nm && large) return {"kN·m", 1000};
    return held_form(unit);
}

std::optional<UnitForm> typed_form(Unit unit, std::string_view symbol) {
    const std::string wanted = plain_symbol(symbol);
    for (const Spelling& spelling : spellings) {
        if (spelling.unit == held_unit(unit) && plain_symbol(spelling.form.symbol) == wanted) {
            return spelling.form;
        }
    }
    return std::nullopt;
}

}  // namespace raceway
