#include "analyses/symptoms/symptoms.hpp"

namespace raceway {
namespace {

Table likely_causes_table(const std::vector<LikelyCause>& causes) {
    Table table{"causes",
                {{"id"}, column("cause"), column("explains"), column("remedy"), {"symptoms"}}};
    for (const LikelyCause& likely : causes) {
        std::vector<Text> symptoms;
        symptoms.reserve(likely.symptoms.size());
        for (const std::string& symptom : likely.symptoms)
            symptoms.push_back(message("symptom." + symptom));
        table.rows.push_back({literal(likely.cause), message("cause." + likely.cause),
                              exact(static_cast<double>(symptoms.size())),
                              message("remedy." + likely.cause), list(symptoms)});
    }
    return table;
}

}  // namespace

void present(const SymptomsInputs& /*inputs*/, const SymptomsOutcome& outcome, Result& result) {
    const std::string& likeliest = outcome.causes.front().cause;
    result.subject = message("subject.symptoms");
    result.add("", "likeliest_cause", literal(likeliest));
    result.check("diagnosis", outcome.status,
                 message("check.diagnosis",
                         {message("cause." + likeliest), message("remedy." + likeliest)}));
    result.tables.push_back(likely_causes_table(outcome.causes));
    result.note("symptoms");
}

}  // namespace raceway
