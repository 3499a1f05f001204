// From what is seen, heard and felt to its likely causes, and what to do about them.
#include <algorithm>

#include "analyses/all.hpp"
#include "base/spelling.hpp"

namespace raceway {
namespace {

constexpr std::array groups{"running", "noise", "damage"};

struct Suspect {
    std::string cause;
    std::vector<Text> symptoms;
    double weight = 0;  ///< a symptom with few causes says more about each
};

void run_symptoms(const Job& job, Result& result) {
    std::vector<Suspect> suspects;
    for (const char* group : groups) {
        for (const Row& row : job.catalogue.table("nsk.symptoms").rows()) {
            const std::vector<Node>& given = job.inputs[group].children;
            if (std::none_of(given.begin(), given.end(),
                             [&](const Node& item) { return item.text == row.text("symptom"); }))
                continue;
            const std::vector<std::string> causes = split(row.text("causes"));
            for (const std::string& cause : causes) {
                auto suspect =
                    std::find_if(suspects.begin(), suspects.end(),
                                 [&](const Suspect& known) { return known.cause == cause; });
                if (suspect == suspects.end()) suspect = suspects.insert(suspect, {cause});
                suspect->symptoms.push_back(message("symptom." + row.text("symptom")));
                suspect->weight += 1 + 0.1 / static_cast<double>(causes.size());
            }
        }
    }
    if (suspects.empty()) return result.refuse("running", message("input.no_symptoms"));
    Table table{"causes",
                {{"id"}, column("cause"), column("explains"), column("remedy"), {"symptoms"}}};
    while (!suspects.empty()) {
        const auto likeliest = std::max_element(
            suspects.begin(), suspects.end(),
            [](const Suspect& a, const Suspect& b) { return a.weight < b.weight; });
        table.rows.push_back({literal(likeliest->cause), message("cause." + likeliest->cause),
                              exact(static_cast<double>(likeliest->symptoms.size())),
                              message("remedy." + likeliest->cause), list(likeliest->symptoms)});
        suspects.erase(likeliest);
    }
    const std::vector<Text>& first = table.rows.front();
    result.subject = message("subject.symptoms");
    result.add("", "likeliest_cause", first[0]);
    result.check("diagnosis", first[0].text == "normal" ? Status::pass : Status::caution,
                 message("check.diagnosis", {first[1], first[3]}));
    result.tables.push_back(std::move(table));
    result.note("symptoms");
}

}  // namespace

Analysis symptoms_analysis() {
    Fields fields;
    for (const char* group : groups) {
        std::vector<std::string> symptoms;
        for (const Row& row : builtin_catalogue().table("nsk.symptoms").rows()) {
            if (row.text("group") == group) symptoms.push_back(row.text("symptom"));
        }
        fields.push_back(choices_field(group, symptoms).with_option_keys("symptom."));
    }
    return {"symptoms", fields, run_symptoms};
}

}  // namespace raceway
