#pragma once

#include "cases/case.hpp"
#include "io/imports.hpp"
#include "ui/history.hpp"
#include "ui/model.hpp"
#include "ui/platform.hpp"

namespace raceway::ui {

/// The user's work and its ways in and out, apart from any view of it. It needs no ImGui.
class Workbench {
public:
    explicit Workbench(Platform& platform);

    [[nodiscard]] Platform& platform() const { return platform_; }
    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const History& history() const { return history_; }
    /// To be changed; the views then need another frame.
    [[nodiscard]] Model& change();
    /// Whether anything changed since the last call to update, or a calculation goes on.
    [[nodiscard]] bool has_changes() const { return changed_ || model_.is_calculating(); }
    /// Calculates for a moment if the result is out of date, and publishes it once it is done.
    void update();

    /// For a platform that fetches the makers' packs, before anything else. False if it is damaged.
    /// What comes in with own parts may then have to wait for a pack. It counts as taken, and any
    /// problem with it is told later.
    [[nodiscard]] bool use_index(std::string text);
    /// See PackShelf::receive.
    bool receive_pack(std::string_view file, std::string_view bytes);

    /// Sets "bearing", "task", "families" (names with spaces or commas between; empty for all) or
    /// one of the Settings. False for an unknown name or value.
    bool set_option(std::string_view name, std::string_view value);
    /// Adds the host's own parts, from CSV or JSON. Returns why it could not, or nothing.
    [[nodiscard]] std::string set_host_parts(std::string_view bytes);
    /// Replaces the inputs on show. Returns why it could not, or nothing.
    [[nodiscard]] std::string open_case(std::string_view case_json);
    [[nodiscard]] std::string case_json() const;

    /// Takes a project, a case, a link, a report, a duty or a list of parts, and tells the user
    /// what came of it. What cannot be read changes nothing. True if it was taken.
    bool open_file(const NamedBytes& file);
    /// Carries on from an autosave, as if the work had never been away.
    bool resume(std::string_view project_json);
    [[nodiscard]] std::string project_json(bool indented = false);

    /// What the menus offer, by id: "open", "save", "report", "link", "undo", "redo", "new",
    /// "copy", "delete", "case.N", "recent.N", "forget_parts" and "retry". False for any other.
    bool run(std::string_view command);
    void export_table(const Table& table, bool to_clipboard);
    void export_figure(const Figure& figure);
    /// "Case 2" unless it has a name.
    [[nodiscard]] Text case_name(std::size_t index) const;
    /// A file name from the case's name.
    [[nodiscard]] std::string file_name(std::string_view ending) const;

private:
    void record_edits();
    void order_packs();
    /// Leaves something to be done again once the model is no longer held. Returns no problem.
    std::string hold(std::function<std::string()> again);
    [[nodiscard]] Text take_file(const NamedBytes& file);
    /// Shows the history's present state.
    void show_project(bool changed = true);
    void advance(Project next);
    void edit_cases(std::string_view command);
    [[nodiscard]] Text open_document(std::string_view bytes, bool resuming);
    [[nodiscard]] Text take_parts(const Imported& parts);
    [[nodiscard]] Text take_duty(const Imported& duty);
    /// The case on show, with the own parts that it needs.
    [[nodiscard]] Node portable_case() const;
    void copy_link();
    void save_report();

    Platform& platform_;
    Model model_;
    CaseState first_case_;
    History history_;
    Node host_parts_ = Node::array();
    std::vector<std::function<void()>> held_;
    std::string held_case_;  ///< the last that open_case left among them
    unsigned recorded_edits_;
    bool changed_ = true;
};

/// Up to three errors in one sentence, each with its field unless it names a row.
[[nodiscard]] Text summary_of(const std::vector<FieldError>& errors);
/// The parts of both lists; where they share a designation, that of the second.
[[nodiscard]] Node merged_parts(Node first, const Node& second, const CodeWords& words);

}  // namespace raceway::ui
