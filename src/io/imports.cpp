#include "io/imports.hpp"

#include "cases/case.hpp"
#include "io/sheet.hpp"
#include "service/duty_input.hpp"

namespace raceway {
namespace {

constexpr std::size_t most_errors = 20;

/// In a table with columns for several motions, a zero means that a row has another.
void drop_idle_motions(Node& step) {
    for (const char* name : {"swing_deg", "stroke_mm"}) {
        if (step.find(name) && step[name].number == 0) step.erase(name);
    }
    const bool to_and_fro = step.find("swing_deg") || step.find("stroke_mm");
    const char* unused = to_and_fro ? "speed_rpm" : "cycles_per_min";
    if (step[unused].number == 0) step.erase(unused);
}

}  // namespace

Imported import_duty(std::string_view text) {
    const Fields fields = duty_field().members;
    const std::vector<Slot> slots = slots_of(fields);
    Sheet sheet(text, slots);
    Imported duty{.errors = sheet.errors()};
    const bool timed = sheet.has_column("share");
    for (Node step; duty.errors.size() < most_errors;) {
        const std::size_t known_errors = duty.errors.size();
        if (!sheet.next(step, duty.errors)) break;
        if (duty.errors.size() > known_errors || step.children.empty()) continue;
        if (static_cast<double>(duty.items.children.size()) == max_duty_steps)
            return {.errors = {{"duty", message("sheet.too_many", {exact(max_duty_steps)})}}};
        drop_idle_motions(step);
        // Beside shares in seconds or per cent, the default of 1 would be a guess.
        if (timed && !step.find("share"))
            duty.errors.push_back(sheet.located({"share", message("input.missing")}));
        Node checked = step;
        for (const FieldError& error : validate(fields, checked))
            duty.errors.push_back(sheet.located(error));
        duty.items.push(std::move(step));
    }
    if (duty.errors.empty() && duty.items.children.empty())
        duty.errors.push_back({"duty", message("sheet.no_rows")});
    if (!duty.errors.empty()) duty.items = Node::array();
    return duty;
}

std::vector<FieldError> run_batch(const Catalogue& catalogue, std::string_view text,
                                  const std::function<void(BatchRow)>& take) {
    const Analysis& rating = *find_analysis("rating");
    Fields fields = rating.fields;
    fields.push_back(text_field("name"));
    const std::vector<Slot> slots = slots_of(fields);
    Sheet sheet(text, slots);
    if (!sheet.errors().empty()) return sheet.errors();
    if (!sheet.has_column("bearing"))
        return {{"bearing", message("sheet.no_column", {literal("bearing")})}};
    bool any = false;
    for (Node inputs;; any = true) {
        Result result;
        if (!sheet.next(inputs, result.errors)) break;
        const std::string name = inputs["name"].text;
        const std::string bearing = inputs["bearing"].text;
        inputs.erase("name");
        if (Node* duty = inputs.find("duty")) drop_idle_motions(duty->children.front());
        if (result.ok()) {
            result = run_analysis(catalogue, rating, std::move(inputs));
            for (FieldError& error : result.errors) error = sheet.located(error);
        }
        result.name = name;
        take({sheet.row(), bearing, std::move(result)});
    }
    return any ? std::vector<FieldError>{}
               : std::vector<FieldError>{{"", message("sheet.no_rows")}};
}

}  // namespace raceway
