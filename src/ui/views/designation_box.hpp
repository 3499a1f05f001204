#pragma once

#include "ui/context.hpp"

namespace raceway::ui {

/// The box for a part number, with a list of completions while one types.
class DesignationBox {
public:
    void draw(Ui& ui, const Model& model);

private:
    /// Holds no part, as the catalogue may be replaced while the list is open.
    struct Completion {
        std::string designation;
        Text size;
    };

    void find_completions(const Catalogue& listing, std::string_view text);
    /// Returns the completion that was clicked, if any.
    const Completion* draw_completions(Ui& ui, ImVec2 at);

    std::vector<Completion> completions_;
    int highlighted_ = -1;
    bool list_hovered_ = false;
};

}  // namespace raceway::ui
