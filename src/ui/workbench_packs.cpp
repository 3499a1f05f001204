// The makers' packs, where the platform fetches them, and the work that waits for one.
#include "ui/workbench.hpp"

namespace raceway::ui {

bool Workbench::use_index(std::string text) {
    auto index = CatalogueIndex::read(std::move(text));
    if (!index) return false;
    change().use_index(std::move(index));
    return true;
}

void Workbench::order_packs() {
    for (const std::string& file : model_.shelf().order(model_.awaited()))
        platform_.fetch_pack(file);
}

bool Workbench::receive_pack(std::string_view file, std::string_view bytes) {
    record_edits();
    if (!change().receive_pack(file, bytes)) {
        if (model_.is_waiting() && model_.pack_status().failed)
            platform_.report_problem(model_.locale().plain(model_.pack_status().text));
        return false;
    }
    if (!model_.is_held()) {
        held_case_.clear();
        for (const auto& again : std::exchange(held_, {})) again();
    }
    model_.finish_case();
    return true;
}

std::string Workbench::hold(std::function<std::string()> again) {
    held_.emplace_back([this, again = std::move(again)] {
        if (const std::string problem = again(); !problem.empty())
            platform_.report_problem(problem);
    });
    changed_ = true;
    return {};
}

}  // namespace raceway::ui
