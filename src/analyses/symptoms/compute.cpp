#include <algorithm>

#include "analyses/symptoms/symptoms.hpp"
#include "base/spelling.hpp"

namespace raceway {
namespace {

/// A symptom counts 1 for each of its causes, and shares this among them as well: one with few
/// causes says more about each. It is small, so as to order causes that explain equally many.
constexpr double shared_symptom_weight = 0.1;

void suspect_causes_of(const Row& symptom, std::vector<LikelyCause>& suspects) {
    const std::vector<std::string> causes = split(symptom.text("causes"));
    for (const std::string& cause : causes) {
        auto suspect = std::find_if(suspects.begin(), suspects.end(),
                                    [&](const LikelyCause& known) { return known.cause == cause; });
        if (suspect == suspects.end()) suspect = suspects.insert(suspect, {cause});
        suspect->symptoms.push_back(symptom.text("symptom"));
        suspect->weight += 1 + shared_symptom_weight / static_cast<double>(causes.size());
    }
}

}  // namespace

std::optional<SymptomsOutcome> compute(const SymptomsInputs& inputs, Context& context) {
    std::vector<LikelyCause> causes;
    // In the table's order, so that the order in which symptoms are given does not matter.
    for (const auto* given : {&inputs.running, &inputs.noise, &inputs.damage}) {
        for (const Row& row : reference_table("symptoms").rows()) {
            if (std::find(given->begin(), given->end(), row.text("symptom")) != given->end())
                suspect_causes_of(row, causes);
        }
    }
    if (causes.empty()) return context.refuse("running", message("input.no_symptoms"));
    std::stable_sort(causes.begin(), causes.end(), [](const LikelyCause& a, const LikelyCause& b) {
        return a.weight > b.weight;
    });
    const Status status = causes.front().cause == "normal" ? Status::pass : Status::caution;
    return SymptomsOutcome{std::move(causes), status};
}

}  // namespace raceway
