#include "ui/case_state.hpp"

#include "cases/case.hpp"
#include "engine/draft.hpp"
#include "engine/sweep.hpp"

namespace raceway::ui {

const Analysis& CaseState::analysis() const {
    return *find_analysis(page->id == "browse" ? "lookup" : page->id);
}

Node as_typed(Node node) {
    if (node.is(Node::Kind::string)) node.kind = Node::Kind::typed;
    for (Node& child : node.children) child = as_typed(std::move(child));
    return node;
}

Node shown_case(const CaseState& state) {
    const Analysis& analysis = state.analysis();
    const Node inputs = plain_inputs_of(analysis.fields, state.draft);
    Node named;
    if (!state.draft["@name"].text.empty())
        named.set("name", Node::of_string(state.draft["@name"].text));
    for (const Node& member : inputs.children) named.set(member.key, member);
    const Node& sweep = state.draft["sweep"];
    if (state.sweeps())
        named.set("sweep", plain_inputs_of(sweep_fields(analysis, inputs, {}, sweep), sweep));
    return make_case(analysis, named);
}

Node stored_case(const CaseState& state) {
    Node stored = shown_case(state);
    const Fields& fields = state.analysis().fields;
    std::vector<std::string> lost;
    const Node reopened = as_typed(draft_of(fields, plain_inputs_of(fields, state.draft), lost));
    Node form;
    Node& inputs = form.set("inputs", Node::object());
    for (const Node& member : state.draft.children) {
        if (!(as_typed(member) == reopened[member.key])) inputs.set(member.key, member);
    }
    form.set("page", Node::of_string(state.page->id));
    for (const Task& task : tasks()) {
        for (const Page& page : task.pages) {
            if (state.furnished.contains(&page))
                form.make("visited").push(Node::of_string(page.id));
        }
    }
    if (state.shelved.exists()) form.set("before_example", state.shelved);
    if (state.shelved.exists() && state.stand_in_edited)
        form.set("example_edited", Node::of_flag(true));
    stored.set("form", std::move(form));
    return stored;
}

void restore_form(const Node& form, CaseState& state) {
    if (!form["inputs"].is(Node::Kind::object)) return;
    const Fields& fields = state.analysis().fields;
    const auto is_own = [&](const std::string& key) {
        return find_field(fields, key) || key == "@name" || key == "@sweep" ||
               (key == "sweep" && state.sweeps());
    };
    const Node wanted = shown_case(state);
    std::erase_if(state.draft.children, [&](const Node& member) { return !is_own(member.key); });
    CaseState whole = state;
    for (const Node& member : form["inputs"].children) {
        whole.draft.set(member.key, as_typed(member));
        if (!is_own(member.key)) state.draft.set(member.key, as_typed(member));
    }
    // Where the case was edited by hand, the form is out of date.
    if (shown_case(whole) == wanted) state.draft = std::move(whole.draft);
    state.furnished = {state.page};
    for (const Task& task : tasks()) {
        for (const Page& page : task.pages) {
            for (const Node& visited : form["visited"].children) {
                if (visited.text == page.id) state.furnished.insert(&page);
            }
            if (page.id == "browse" && form["page"].text == page.id && state.page->id == "lookup")
                state.page = &page;
        }
    }
    if (form["before_example"].is(Node::Kind::object))
        state.shelved = as_typed(form["before_example"]);
    state.stand_in_edited = form["example_edited"].number != 0;
}

}  // namespace raceway::ui
