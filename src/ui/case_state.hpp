#pragma once

#include <set>

#include "engine/analysis.hpp"
#include "ui/tasks.hpp"

namespace raceway::ui {

/// One case of a project, as the user left it.
struct CaseState {
    const Task* task = nullptr;
    const Page* page = nullptr;
    /// The inputs of all tasks in one, so the bearing and the duty follow from task to task.
    /// "@name" is the case's name, and "@sweep" the page on which "sweep" is switched on.
    Node draft;
    Node shelved;  ///< the draft from before an example stood in
    Node starter_duty;
    bool stand_in_edited = false;
    bool touched = false;  ///< by the user, since the start
    std::set<const Page*> furnished;
    /// A starter duty, and the filling in of the page, wait until the bearing's pack is there.
    bool awaits_duty = false;
    bool awaits_furnishing = false;

    /// That of the page; the list of all parts looks up the chosen one.
    [[nodiscard]] const Analysis& analysis() const;
    [[nodiscard]] bool is_unfinished() const { return awaits_duty || awaits_furnishing; }
    [[nodiscard]] bool sweeps() const { return draft["@sweep"].text == page->id; }
};

/// The case on show, with its name and its sweep.
[[nodiscard]] Node shown_case(const CaseState& state);
/// The same with "form": what was typed on other pages, and how the numbers were written.
[[nodiscard]] Node stored_case(const CaseState& state);
/// Adds a "form" to a case that was just opened. It never changes what the case itself says.
void restore_form(const Node& form, CaseState& state);

/// With every string as typed text, as a draft holds them.
[[nodiscard]] Node as_typed(Node node);

}  // namespace raceway::ui
