#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include "cases/calculation.hpp"
#include "ui/case_state.hpp"
#include "ui/pack_shelf.hpp"
#include "ui/settings.hpp"
#include "ui/tasks.hpp"

namespace raceway::ui {

/// Something to tell the user that belongs to no field.
struct Notice {
    Text text;
    Status status = Status::pass;
};

/// Everything the interface shows. Views read it, and change it only through actions.
class Model {
public:
    Model();

    /// The parts on offer whose packs are at hand, and the own parts.
    [[nodiscard]] const Catalogue& catalogue() const {
        return offered_ ? *offered_ : shelf_.catalogue();
    }
    /// All parts on offer, to list or complete but never to calculate with.
    [[nodiscard]] const Catalogue& listing() const;
    [[nodiscard]] const PackShelf& shelf() const { return shelf_; }
    /// The makers without whose packs there is no result.
    [[nodiscard]] const MakerNames& awaited() const { return awaited_; }
    [[nodiscard]] bool is_waiting() const { return !awaited_.empty(); }
    /// Only while it is waiting.
    [[nodiscard]] PackStatus pack_status() const { return shelf_.status(awaited_); }
    /// Whether the packs that the bearing's designation needs are at hand.
    [[nodiscard]] bool can_read_bearing() const;
    /// See hold_for_names_of.
    [[nodiscard]] bool is_held() const { return !held_for_.empty(); }
    [[nodiscard]] const Settings& settings() const { return settings_; }
    [[nodiscard]] const Locale& locale() const { return locale_; }
    [[nodiscard]] bool offers(std::string_view family) const;
    /// Whether the page is of use for any family on offer.
    [[nodiscard]] bool offers(const Page& page) const;
    [[nodiscard]] bool offers(const Task& task) const;
    /// Whether the example's bearings are on offer.
    [[nodiscard]] bool offers_example(std::string_view name) const;
    [[nodiscard]] const Task& task() const { return *state_.task; }
    [[nodiscard]] const Page& page() const { return *state_.page; }
    [[nodiscard]] const Analysis& analysis() const { return state_.analysis(); }
    [[nodiscard]] const CaseState& state() const { return state_; }
    /// The user's and the host's own parts.
    [[nodiscard]] const Node& parts() const { return parts_; }
    /// Counts the edits of the draft.
    [[nodiscard]] unsigned edits() const { return edits_; }
    [[nodiscard]] const Node& draft() const { return state_.draft; }
    [[nodiscard]] const Result& result() const { return result_; }
    [[nodiscard]] bool has_result() const {
        return !stale_ && !is_waiting() && !calculation_ && result_.ok();
    }
    [[nodiscard]] bool is_calculating() const { return calculation_ && !cancelled_; }
    [[nodiscard]] bool was_cancelled() const { return calculation_ && cancelled_; }
    [[nodiscard]] double progress() const { return calculation_ ? calculation_->progress() : 1; }
    /// Empty without a result.
    [[nodiscard]] const Fields& sweep_fields() const { return sweep_fields_; }
    [[nodiscard]] const std::vector<FieldError>& sweep_errors() const { return sweep_errors_; }
    /// Without a part while the designation cannot be read, or its pack is missing.
    [[nodiscard]] const Bearing& bearing() const { return bearing_; }
    /// Whether the bearing on show is that of the page's example, in place of the user's.
    [[nodiscard]] bool has_stand_in() const { return state_.shelved.exists(); }
    /// Whether the duty is one made up for the bearing, as the user has entered none.
    [[nodiscard]] bool has_starter_duty() const;
    /// Changes whenever the result does, or how it is shown.
    [[nodiscard]] unsigned revision() const { return revision_; }
    /// What is unfolded, which step is shown, and the like; 0 until set.
    [[nodiscard]] int view(const std::string& key) const;

    /// Shows a task or one of its pages. False if there is none of that name.
    bool show(std::string_view id);
    /// See Settings::set.
    bool set_setting(std::string_view name, std::string_view value);
    /// Limits the catalogue to some families; none stands for all.
    void offer(std::vector<Family> families);
    /// Takes a list that was checked.
    void set_parts(Node parts);
    void restore(CaseState state);
    void set_cancelled(bool cancelled) { cancelled_ = cancelled; }
    /// Switches the sweep on, over a range around the input's value; with no path, a likely one.
    void sweep_over(std::string path);
    /// Puts the inputs that the template on show stands for in its place, to be edited.
    void expand_template();
    void set_view(const std::string& key, int value) { views_[key] = value; }
    /// The draft, to be changed.
    [[nodiscard]] Node& edit();
    void set_bearing(std::string_view designation);
    /// Whether the page has nothing to do with the box on top, as with a spindle's own bearings.
    [[nodiscard]] bool ignores_bearing() const;
    /// What the box on top holds: nothing, where it would be taken for the page's subject.
    [[nodiscard]] std::string boxed_designation() const;
    /// Typing there leads on to Check, if this page would ignore it.
    void type_designation(std::string_view designation);
    /// Changes between a designation and a part entered by its ratings, and keeps the other.
    void swap_bearing();
    /// Replaces the inputs of the case's analysis and shows it, or says why not and changes
    /// nothing.
    [[nodiscard]] Text open(Node a_case);

    /// Does without the packs that are compiled in, and waits for those of the index.
    void use_index(std::unique_ptr<const CatalogueIndex> index);
    [[nodiscard]] PackShelf& shelf() { return shelf_; }
    /// See PackShelf::receive.
    bool receive_pack(std::string_view file, std::string_view bytes);
    /// An own part must not have a maker's number. True if packs are missing to tell that of these
    /// parts; there is then no result until they arrive.
    [[nodiscard]] bool hold_for_names_of(const Node& parts);
    /// Does what waited for the bearing's pack, if that is there.
    void finish_case();

    /// Calculates for about this long, if anything changed. True if that gave a new result.
    bool update(double seconds = 0.1);

    Notice notice;
    std::string focus;  ///< the path of a field that is to take the keyboard

private:
    void rebuild_catalogue();
    /// With the own parts and the families on offer; null if that changes nothing.
    [[nodiscard]] std::shared_ptr<const Catalogue> offer_of(const Catalogue& whole) const;
    [[nodiscard]] MakerNames missing_for_case(const Node& inputs) const;
    void start_calculation();
    void suit_duty_to_bearing();
    bool turn_to(std::string_view id);
    /// Fills in what the page would otherwise open without.
    void furnish_page(bool may_stand_in);
    void dismiss_stand_in();

    Settings settings_;
    Locale locale_;
    std::vector<Family> families_;
    PackShelf shelf_;
    MakerNames awaited_;
    MakerNames held_for_;
    std::shared_ptr<const Catalogue> offered_;
    mutable std::shared_ptr<const Catalogue> offered_listing_;  ///< made on first use
    std::set<std::string_view> hidden_examples_;
    Node parts_ = Node::array();
    CaseState state_;
    Node first_duty_;
    unsigned edits_ = 0;
    std::unique_ptr<Calculation> calculation_;  ///< until it is done
    bool cancelled_ = false;
    Fields sweep_fields_;
    std::vector<FieldError> sweep_errors_;
    Bearing bearing_;
    Result result_;
    bool stale_ = true;
    unsigned revision_ = 0;
    std::map<std::string, int> views_;
};

using Action = std::function<void(Model&)>;

}  // namespace raceway::ui
