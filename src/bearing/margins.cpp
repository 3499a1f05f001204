#include "bearing/margins.hpp"

namespace raceway {
namespace {

struct Wording {
    std::string_view id;
    Unit unit;
    int actual_digits;  ///< 0 for a figure that was entered or printed
    int limit_digits;
};

// In the order of Criterion.
constexpr std::array<Wording, 14> wordings{{{"load_kind"},
                                            {"lubrication"},
                                            {"life", Unit::hours, 4},
                                            {"modified_life", Unit::hours, 4},
                                            {"static_safety", Unit::none, 3},
                                            {"dynamic_capacity", Unit::N, 4, 4},
                                            {"axial_load", Unit::N, 4, 3},
                                            {"stiffness", Unit::N_um, 3},
                                            {"speed", Unit::rpm, 4, 4},
                                            {"stroke", Unit::mm},
                                            {"tilt", Unit::deg},
                                            {"temperature", Unit::celsius},
                                            {"grease_temperature", Unit::celsius},
                                            {"rotating_ring"}}};

}  // namespace

std::string_view criterion_id(Criterion criterion) {
    return wordings.at(static_cast<std::size_t>(criterion)).id;
}

const Margin* Margins::find(Criterion criterion) const {
    for (const Margin& margin : *this) {
        if (margin.criterion == criterion) return &margin;
    }
    return nullptr;
}

const Margin* Margins::governing() const {
    const Margin* least = nullptr;
    for (const Margin& margin : *this) {
        if (margin.has_ratio && (!least || margin.ratio < least->ratio)) least = &margin;
    }
    return least;
}

Text describe(const Margin& margin) {
    const Wording& wording = wordings.at(static_cast<std::size_t>(margin.criterion));
    const char* outcome = margin.met ? "met" : "missed";
    return message(
        "check." + std::string(wording.id) + "." + (margin.reason ? margin.reason : outcome),
        {quantity(margin.actual, wording.unit, wording.actual_digits),
         quantity(margin.limit, wording.unit, wording.limit_digits)});
}

}  // namespace raceway
