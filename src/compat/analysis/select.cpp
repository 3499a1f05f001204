#include "compat/analysis/select.hpp"

#include "analyses/select/select.hpp"

namespace raceway {

Found search(const Catalogue& catalogue, const Conditions& conditions,
             const Requirements& requirements, const Scope& scope, Pause* pause) {
    std::optional<Selection> found =
        search_catalogue(catalogue, conditions, requirements, scope, pause);
    if (!found) return {};
    return {found->searched, std::move(found->matches), explain_misses(found->misses)};
}

void add_comparison(const Job& job, const Conditions& conditions, const Requirements& requirements,
                    Result& result) {
    const std::vector<Node>& given = job.inputs["compare"].children;
    std::vector<Bearing> bearings;  // each may own its part, which the table reads
    std::vector<Compared> compared;
    for (std::size_t i = 0; i < given.size(); ++i) {
        const std::string path = member_path(item_path("compare", i), "bearing");
        const Bearing& bearing =
            bearings.emplace_back(read_bearing(job.catalogue, given[i]["bearing"], path, result));
        if (bearing.part)
            compared.push_back(compare_bearing(job.catalogue, bearing, conditions, requirements));
    }
    if (!compared.empty()) result.tables.push_back(comparison_table(compared));
}

}  // namespace raceway
