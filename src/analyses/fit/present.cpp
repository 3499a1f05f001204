// The ISO 286 limits of one class at one diameter.
#include <cmath>

#include "analyses/all.hpp"
#include "service/seats.hpp"

namespace raceway {
namespace {

void run_fit(const Job& job, Result& result) {
    const std::string& name = job.inputs["class"].text;
    const double size_mm = job.inputs["diameter_mm"].number;
    const Text size = exact(size_mm, Unit::mm);
    const auto limits = fit_limits(name, size_mm);
    if (!limits) return result.refuse("class", message("input.no_such_fit", {literal(name), size}));
    const bool hole = name.front() < 'a';
    const bool small = size_mm <= (hole ? 10 : 3);
    const bool large = size_mm > 500 && name.back() == '5';
    const Origin origin = small || large ? Origin::derived : Origin::own;
    result.subject = formula(
        "{0} {1} · {2}", {size, literal(name), message(hole ? "field.housing" : "field.shaft")});
    result.add("key", "upper_um", exact(limits->upper_um, Unit::um), origin);
    result.add("key", "lower_um", exact(limits->lower_um, Unit::um), origin);
    // To a tenth of a micrometre.
    const int digits = 5 + (size_mm >= 10 ? static_cast<int>(std::log10(size_mm)) : 0);
    result.add("key", "limits_mm",
               range(quantity(size_mm + limits->lower_um / 1000, Unit::mm, digits),
                     quantity(size_mm + limits->upper_um / 1000, Unit::mm, digits)),
               origin);
    const Row row = job.catalogue.table(name.front() == 'r' ? "iso286.r" : "iso286").band(size_mm);
    result.note("size_step",
                {exact(row.number("over_mm"), Unit::mm), exact(row.number("up_to_mm"), Unit::mm)});
    if (small) result.note("below_appendix");
    if (large) result.check("large_grade_5", Status::caution, message("check.large_grade_5"));
    result.step("tolerance_width", hole ? "IT = ES − EI" : "IT = es − ei", "{0} − {1}",
                {limits->upper_um, limits->lower_um},
                exact(limits->upper_um - limits->lower_um, Unit::um), message("source.iso286"));
}

}  // namespace

Analysis fit_analysis() {
    std::vector<std::string> classes;
    for (const Seat seat : {Seat::shaft, Seat::housing}) {
        const Field of_seat = seat_field(seat);
        for (const std::string& name : find_field(of_seat.members, "fit")->options)
            classes.push_back(name);
    }
    return {"fit",
            {number_field("diameter_mm", Unit::mm, 1, 2500).required().under("iso_fit"),
             choice_field("class", classes).with_option_keys("").required()},
            run_fit};
}

}  // namespace raceway
