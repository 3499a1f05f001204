#include "analyses/mounting/wording.hpp"

#include "base/spelling.hpp"

namespace raceway {

Table assembly_table(std::string_view steps) {
    Table table{"assembly", {column("step"), column("action")}};
    for (const std::string& step : split(steps)) {
        table.rows.push_back(
            {exact(static_cast<double>(table.rows.size() + 1)), message("assembly." + step)});
    }
    return table;
}

Text maker_in_notes(const std::string& maker) {
    return maker.empty() ? message("mounting.no_maker") : literal(maker);
}

}  // namespace raceway
