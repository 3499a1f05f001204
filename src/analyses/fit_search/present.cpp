#include "analyses/fit_search/fit_search.hpp"
#include "service/clearance_charts.hpp"

namespace raceway {
namespace {

Text seat_choice_text(const SeatChoice& choice) {
    return choice.fit_class.empty() ? span_text(choice.limits_um) : literal(choice.fit_class);
}

Table fit_choices_table(const FitSearchOutcome& outcome) {
    const bool found = outcome.matches > 0;
    Table table{found ? "fits" : "nearest_fits",
                {column("clearance_class"), column("shaft"), column("housing"),
                 column("operating_um", Unit::um),
                 found ? column("verdict") : column("miss_um", Unit::um)}};
    for (const FitChoice& choice : outcome.best) {
        const std::string& code = choice.clearance.code;
        table.rows.push_back({code.empty() ? Text{} : literal(code),
                              outcome.installed.driven ? Text{} : seat_choice_text(choice.shaft),
                              seat_choice_text(choice.housing), span_text(choice.operating_um),
                              found ? status_label(choice.status) : micrometres(choice.miss_um)});
    }
    return table;
}

void present_best_fit(const FitSearchOutcome& outcome, Result& result) {
    const FitChoice& first = outcome.best.front();
    const Text matches = exact(static_cast<double>(outcome.matches));
    if (!first.clearance.code.empty()) {
        result.add("key", "clearance_class", literal(first.clearance.code));
        result.add("", "designation", literal(outcome.designation));
    }
    if (!outcome.installed.driven)
        result.add("key", "shaft_fit", seat_choice_text(first.shaft)).label =
            message("field.shaft");
    result.add("key", "housing_fit", seat_choice_text(first.housing)).label =
        message("field.housing");
    result.add("key", "operating_um", span_text(first.operating_um));
    result.add("", "matches", matches);
    const bool found = outcome.matches > 0;
    result.check("wanted", found ? Status::pass : Status::fail,
                 message(found ? "check.fit_search.met" : "check.fit_search.missed",
                         {matches, exact(static_cast<double>(outcome.tried)),
                          span_text(first.operating_um)}),
                 found ? 1 : 0);
}

}  // namespace

void present(const FitSearchInputs& /*inputs*/, const FitSearchOutcome& outcome, Result& result) {
    const InstalledBearing& installed = outcome.installed;
    const ClearanceBudget& budget = outcome.budget;
    present_installation(installed, result);
    present_best_fit(outcome, result);
    present_fit_checks(installed, outcome.fits, result);
    result.note("fit_ranking");
    note_assumed_sizes(installed, result);
    result.tables.push_back(fit_choices_table(outcome));
    add_clearance_working(installed.installation, budget, result);
    result.figures = {clearance_waterfall(budget.model, budget.middle, budget.ranges),
                      tolerance_zones(installed)};
}

}  // namespace raceway
