// The engine alone, as web/engine.js calls it.

#include "api/engine.hpp"
#include "base/locale.hpp"
#include "platform/common/exported.hpp"

using raceway::platform::hand_over;

RACEWAY_EXPORT const char* calc(const char* case_json, const char* language) {
    return hand_over(raceway::calc_json(case_json, language));
}

RACEWAY_EXPORT bool add_messages(const char* language, const char* json, std::size_t size) {
    return raceway::install_messages(language, {json, size});
}

RACEWAY_EXPORT const char* schema() { return hand_over(raceway::schema_json()); }
