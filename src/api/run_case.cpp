#include "api/run_case.hpp"

#include "cases/calculation.hpp"
#include "io/document.hpp"
#include "io/own_parts.hpp"

namespace raceway {
namespace {

/// Figures are drawn later, and may look at the parts of the catalogue that they were made with.
void keep_alive(const std::shared_ptr<const Catalogue>& catalogue, Result& result) {
    if (!catalogue) return;
    for (Figure& figure : result.figures) {
        figure.draw = [catalogue, draw = std::move(figure.draw)](
                          double width, const Locale& locale) { return draw(width, locale); };
    }
}

}  // namespace

Result run_case(const Catalogue& catalogue, Node a_case) {
    OpenedCase opened = open_case(std::move(a_case));
    if (!opened.analysis) return {.errors = std::move(opened.errors)};
    const Node& extras = opened.extras;
    const Imported parts = extras.find("parts") ? checked_parts(extras["parts"]) : Imported{};
    const auto extended = parts.items.children.empty()
                              ? nullptr
                              : with_parts(catalogue, catalogue.parts(), parts.items);
    Result result{.errors = parts.errors};
    if (result.ok() && !extras.find("sweep")) {
        result = run_analysis(extended ? *extended : catalogue, *opened.analysis,
                              std::move(opened.inputs));
    } else if (result.ok()) {
        Calculation calculation(extended ? *extended : catalogue, *opened.analysis,
                                std::move(opened.inputs), extras["sweep"]);
        calculation.advance();
        result = calculation.sweep_errors().empty() ? std::move(calculation.result())
                                                    : Result{.errors = calculation.sweep_errors()};
    }
    keep_alive(extended, result);
    result.name = extras["name"].text;
    return result;
}

Results run_json(const Catalogue& catalogue, std::string_view bytes) {
    Document document = read_document(bytes);
    if (!document.errors.empty()) return {{Result{.errors = std::move(document.errors)}}};
    const auto extended = document.parts.children.empty()
                              ? nullptr
                              : with_parts(catalogue, catalogue.parts(), document.parts);
    Results results{.is_array = document.kind != Document::Kind::one_case};
    for (Node& a_case : document.cases) {
        results.each.emplace_back(run_case(extended ? *extended : catalogue, std::move(a_case)));
        keep_alive(extended, results.each.back());
    }
    return results;
}

}  // namespace raceway
