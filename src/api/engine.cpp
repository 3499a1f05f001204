#include "api/engine.hpp"

#include "api/result_json.hpp"
#include "api/run_case.hpp"
#include "api/schema.hpp"
#include "base/json.hpp"

namespace raceway {

std::string calc_json(std::string_view case_json, std::string_view language) {
    return write_json(results_node(run_json(builtin_catalogue(), case_json), Locale(language)));
}

std::string schema_json() { return write_json(case_schema(), true); }

}  // namespace raceway
