#include "ui/model.hpp"

#include <algorithm>

#include "bearing/kind.hpp"
#include "cases/case.hpp"
#include "engine/draft.hpp"
#include "service/bearing_input.hpp"
#include "service/duty_input.hpp"
#include "ui/starter_duty.hpp"

namespace raceway::ui {
namespace {

/// The load builder has no page of its own: it opens as the one step of a rating.
void wrap_loads(OpenedCase& opened, const Node& bearing) {
    Node inputs;
    inputs.set("bearing", bearing);
    Node& step = inputs.make("duty[0]");
    for (const Node& member : opened.inputs.children) {
        const Field* field = find_field(opened.analysis->fields, member.key);
        (field && field->selector == "@motion" ? step : step.make("loads")).set(member.key, member);
    }
    opened = {find_analysis("rating"), inputs, {}, opened.extras};
}

Bearing chosen_bearing(const Catalogue& catalogue, const Node& draft) {
    Result ignored;
    return read_bearing(catalogue, plain_inputs_of({bearing_field()}, draft)["bearing"], "bearing",
                        ignored);
}

/// A designation that cannot be read suits every page, so that its error is shown.
bool suits(const Page& page, const Field& field, const Bearing& bearing) {
    if (!bearing.part) return true;
    if (bearing.is_entered() && field.members.empty()) return false;
    return std::find(page.families.begin(), page.families.end(), bearing.part->family) !=
           page.families.end();
}

/// A spindle's top speed is not that of the bearing in the other tasks, though both have one name.
void exchange_speeds(const Page* from, const Page* to, Node& draft) {
    if (!from || (from->id == "spindle") == (to->id == "spindle")) return;
    const Node other = draft["@speed"];
    draft.set("@speed", draft["speed_rpm"]);
    draft.set("speed_rpm", other);
    for (const char* name : {"@speed", "speed_rpm"}) {
        if (!draft[name].exists()) draft.erase(name);
    }
}

}  // namespace

Model::Model() {
    (void)open(example_case("turntable"));
    state_.touched = false;
    first_duty_ = state_.draft["duty"];
    state_.furnished.insert(&tasks().front().pages.front());  // selection starts from the same duty
}

bool Model::has_starter_duty() const {
    return state_.starter_duty.exists() && state_.draft["duty"] == state_.starter_duty;
}

int Model::view(const std::string& key) const {
    const auto found = views_.find(key);
    return found == views_.end() ? 0 : found->second;
}

bool Model::show(std::string_view id) {
    const Page* before = state_.page;
    if (!turn_to(id)) return false;
    if (state_.page == before) return true;
    if (has_stand_in() && !state_.stand_in_edited) state_.furnished.erase(before);
    dismiss_stand_in();
    exchange_speeds(before, state_.page, state_.draft);
    state_.awaits_furnishing = state_.touched && !can_read_bearing();
    if (!state_.awaits_furnishing) furnish_page(true);
    return true;
}

void Model::dismiss_stand_in() {
    if (!has_stand_in()) return;
    if (state_.stand_in_edited) {
        state_.draft.set("bearing", state_.shelved["bearing"]);
    } else {
        state_.draft = state_.shelved;
    }
    state_.shelved = {};
}

void Model::furnish_page(bool may_stand_in) {
    const auto first = std::find_if(state_.page->examples.begin(), state_.page->examples.end(),
                                    [&](std::string_view name) { return offers_example(name); });
    if (state_.page->examples.empty()) return;
    const Fields& fields = analysis().fields;
    std::vector<std::string> lost;
    const Node example = draft_of(
        fields,
        open_case(example_case(first == state_.page->examples.end() ? state_.page->examples.front()
                                                                    : *first))
            .inputs,
        lost);
    const Field* bearing = find_field(fields, "bearing");
    if (may_stand_in && first != state_.page->examples.end() && bearing &&
        !state_.page->families.empty() &&
        (!state_.touched ||
         !suits(*state_.page, *bearing, chosen_bearing(catalogue(), state_.draft)))) {
        state_.shelved = state_.draft;
        state_.stand_in_edited = false;
        state_.draft.set("bearing", example["bearing"]);
    }
    if (!state_.furnished.insert(state_.page).second) return;
    const bool whole = has_stand_in() || !bearing;
    const Fields step_fields = duty_field().members;
    const Node step = state_.draft.at("duty[0]");
    for (const Field& field : fields) {
        if (&field == bearing || (is_filled(state_.draft[field.name]) && !has_stand_in())) continue;
        const bool needed = whole || field.is_required || field.kind == Field::Kind::selector;
        if (!whole && is_filled(step[field.name]) &&
            applies(step_fields, *find_field(step_fields, field.name), step)) {
            state_.draft.set(field.name, step[field.name]);  // the duty follows the user
        } else if (needed && example.find(field.name) &&
                   (has_stand_in() || !state_.draft.find(field.name))) {
            state_.draft.set(field.name, example[field.name]);
        }
    }
}

bool Model::turn_to(std::string_view id) {
    for (const Task& task : tasks()) {
        for (const Page& page : task.pages) {
            if ((task.id != id && page.id != id) || !offers(page)) continue;
            state_.task = &task;
            state_.page = &page;
            stale_ = true;
            return true;
        }
    }
    return false;
}

Node& Model::edit() {
    ++edits_;
    stale_ = state_.touched = state_.stand_in_edited = true;
    return state_.draft;
}

void Model::swap_bearing() {
    const bool entered = state_.draft["bearing"].is(Node::Kind::object);
    Node other = state_.draft["@bearing"];
    if (!other.exists() || other.is(Node::Kind::object) == entered)
        other = entered ? Node::of_typed("") : Node::object();
    edit().set("@bearing", state_.draft["bearing"]);
    edit().set("bearing", std::move(other));
}

void Model::set_bearing(std::string_view designation) {
    if (std::exchange(state_.awaits_furnishing, false)) furnish_page(false);
    if (has_stand_in() && !state_.stand_in_edited) {
        // The example's other inputs belong to its bearing, and go with it.
        dismiss_stand_in();
        state_.furnished.erase(state_.page);
        furnish_page(false);
    }
    state_.shelved = {};
    if (state_.draft["bearing"].is(Node::Kind::object)) swap_bearing();
    edit().set("bearing", Node::of_typed(designation));
    // Selection keeps the duty that it searched for.
    state_.awaits_duty = state_.page->id != "select";
    finish_case();
}

void Model::suit_duty_to_bearing() {
    const Bearing chosen = chosen_bearing(catalogue(), state_.draft);
    if (!chosen.part || !(has_starter_duty() || state_.draft["duty"] == first_duty_)) return;
    // The turntable suits only a large ring.
    const Kind& kind = kind_of(*chosen.part);
    const bool large_ring = kind.movement == Movement::turning && kind.carries_moment &&
                            chosen.part->C_N * chosen.part->pitch_mm > 1.2e7;
    state_.starter_duty = large_ring ? Node{} : starter_duty(chosen);
    state_.draft.set("duty", state_.starter_duty.exists() ? state_.starter_duty : first_duty_);
}

Text Model::open(Node a_case) {
    OpenedCase opened = open_case(std::move(a_case));
    if (!opened.analysis) return opened.errors.front().message;
    if (opened.analysis->name == "loads")
        wrap_loads(opened, Node::of_string(state_.draft["bearing"].text));
    const Fields& fields = opened.analysis->fields;
    std::vector<std::string> lost;
    const Node draft = draft_of(fields, opened.inputs, lost);
    for (const Node& member : opened.extras["sweep"].children) {
        if (!find_field(raceway::sweep_fields({}, {}, {}, {}), member.key))
            return formula("sweep.{0}: {1}", {literal(member.key), message("case.bad_sweep")});
    }
    if (!lost.empty()) {
        for (const FieldError& error : validate(fields, opened.inputs)) {
            if (!error.field.starts_with(lost.front())) continue;
            return formula("{0}: {1}", {literal(error.field), error.message});
        }
        return literal(lost.front());
    }
    dismiss_stand_in();
    state_.awaits_duty = state_.awaits_furnishing = false;
    const Page* before = state_.page;
    turn_to(opened.analysis->name);
    exchange_speeds(before, state_.page, state_.draft);
    for (const Field& field : fields) edit().erase(field.name);
    for (const Node& member : draft.children) edit().set(member.key, member);
    state_.furnished.insert(state_.page);
    const Node& extras = opened.extras;
    if (extras.find("name")) state_.draft.set("@name", as_typed(extras["name"]));
    state_.draft.erase("@sweep");
    if (extras.find("sweep")) {
        state_.draft.set("sweep", as_typed(extras["sweep"]));
        state_.draft.set("@sweep", Node::of_typed(state_.page->id));
    }
    restore_form(extras["form"], state_);
    return {};
}

void Model::expand_template() {
    if (state_.draft["@design"].text != "template" || !result_.expansion.exists()) return;
    std::vector<std::string> lost;
    const Node expanded = draft_of(analysis().fields, result_.expansion, lost);
    for (const Node& member : expanded.children) edit().set(member.key, member);
}

void Model::restore(CaseState state) {
    state_ = std::move(state);
    stale_ = true;
    finish_case();
}

bool Model::ignores_bearing() const {
    return page().id != "select" && page().id != "browse" &&
           !find_field(analysis().fields, "bearing");
}

std::string Model::boxed_designation() const {
    return ignores_bearing() ? "" : state_.draft["bearing"].text;
}

void Model::type_designation(std::string_view designation) {
    if (ignores_bearing() && !designation.empty()) show("rating");
    if (!ignores_bearing()) set_bearing(designation);
}

void Model::sweep_over(std::string path) {
    if (sweep_fields_.empty()) return;
    Node inputs = inputs_of(analysis().fields, state_.draft);
    (void)validate(analysis().fields, inputs);
    const std::vector<std::string>& paths = sweep_fields_.front().options;
    const auto given = std::find_if(paths.begin(), paths.end(), [&](const std::string& known) {
        // A template exists in a few bores only, and a section's size must match its bearings.
        const bool fixed = known.starts_with("template") || known.starts_with("sections");
        return inputs.at(known).number != 0 && !fixed;
    });
    if (path.empty()) path = given == paths.end() ? paths.front() : *given;
    Node& sweep = edit().make("sweep");
    sweep.set("input", Node::of_typed(path));
    const Fields fields = raceway::sweep_fields(analysis(), inputs, result_, sweep);
    const Field& ends = *find_field(fields, "from");
    const double value = inputs.at(path).number;
    const double low = std::max(std::min(value / 2, value * 2),
                                ends.min + (ends.min_excluded && value == 0 ? 1 : 0));
    const double high = std::min(value == 0 ? low + 100 : std::max(value / 2, value * 2), ends.max);
    sweep.set("from", Node::of_number(ends.kind == Field::Kind::integer ? std::ceil(low) : low));
    sweep.set("to", Node::of_number(high));
    const std::vector<std::string>& outputs = find_field(fields, "output")->options;
    if (!result_.find(sweep["output"].text) && !outputs.empty())
        sweep.set("output", Node::of_typed(outputs.front()));
    state_.draft.set("@sweep", Node::of_typed(state_.page->id));
}

void Model::start_calculation() {
    calculation_.reset();
    cancelled_ = false;
    result_ = {};
    sweep_errors_.clear();
    ++revision_;
    bearing_ = can_read_bearing() ? chosen_bearing(catalogue(), state_.draft) : Bearing{};
    Node inputs = inputs_of(analysis().fields, state_.draft);
    awaited_ = missing_for_case(inputs);
    if (is_waiting()) return;
    const Node& typed = state_.draft["sweep"];
    Node sweep = state_.sweeps()
                     ? inputs_of(raceway::sweep_fields(analysis(), inputs, {}, typed), typed)
                     : Node{};
    calculation_ =
        std::make_unique<Calculation>(catalogue(), analysis(), std::move(inputs), std::move(sweep));
}

bool Model::update(double seconds) {
    if (std::exchange(stale_, false)) start_calculation();
    if (!is_calculating() || !calculation_->advance(seconds)) return false;
    result_ = std::move(calculation_->result());
    result_.name = state_.draft["@name"].text;
    sweep_fields_ = calculation_->fields_of_sweep();
    sweep_errors_ = calculation_->sweep_errors();
    calculation_.reset();
    ++revision_;
    return true;
}

}  // namespace raceway::ui
