#include "analyses/all.hpp"
#include "analyses/symptoms/symptoms.hpp"

namespace raceway {
namespace {

Field symptom_group_field(std::string_view group) {
    std::vector<std::string> symptoms;
    for (const Row& row : reference_table("symptoms").rows()) {
        if (row.text("group") == group) symptoms.push_back(row.text("symptom"));
    }
    return choices_field(group, symptoms).with_option_keys("symptom.");
}

Form<SymptomsInputs> symptoms_form() {
    return {input(&SymptomsInputs::running, symptom_group_field("running")),
            input(&SymptomsInputs::noise, symptom_group_field("noise")),
            input(&SymptomsInputs::damage, symptom_group_field("damage"))};
}

}  // namespace

Analysis symptoms_analysis() { return make_analysis<symptoms_form>("symptoms"); }

}  // namespace raceway
