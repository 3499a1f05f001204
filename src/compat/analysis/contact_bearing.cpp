#include "compat/analysis/contact_bearing.hpp"

namespace raceway {

Fields setting_fields() { return setting_form().fields(); }

std::optional<PartGeometry> read_geometry(const Bearing& bearing, const std::string& path,
                                          Result& result, double elements, double element_mm) {
    Context context{builtin_catalogue(), result.errors};
    return resolve_geometry(bearing, path, context, elements, element_mm);
}

std::optional<ContactBearing> read_contact_bearing(const Catalogue& catalogue,
                                                   const Bearing& bearing, const Node& given,
                                                   const std::string& parent, Result& result) {
    Context context{catalogue, result.errors};
    const SettingInputs setting = setting_form().read(Job{catalogue, given});
    auto made = resolve_contact_bearing(bearing, setting, parent, context);
    if (made) add_setting_notes(*made, result);
    return made;
}

Check stress_check(const InnerGeometry& row, double stress_MPa) {
    return stress_check(judge_stress(row, stress_MPa));
}

}  // namespace raceway
