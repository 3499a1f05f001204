#include "ui/plain/plain_view.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "catalogue/designation.hpp"
#include "ui/plain/plain_form.hpp"
#include "ui/theme.hpp"

namespace raceway::ui {
namespace {

constexpr std::size_t most_offered = 8;

void put_designation(Markup& put, const Model& model) {
    const std::string text = model.boxed_designation();
    PlainForm form(put, {model, model.result().errors});
    put(R"(<div class="header"><div class="designation" data-icon="search"><input id="bearing" )"
        R"(data-do="bearing" list="completions" aria-label="{plain.designation}" )"
        R"(placeholder="{*}" value="@"^)",
        {model.bearing().is_entered() ? "ui.own_part_hint" : "ui.designation_hint", text,
         model.bearing().part ? " data-known" : ""});
    form.describe("bearing");
    put(R"(<datalist id="completions">)");
    for (const Part* part : complete(model.listing(), text, most_offered)) {
        const std::string designation = unique_designation(*part);
        if (designation != text) put(R"(<option value="@"></option>)", {designation});
    }
    put("</datalist>");
    form.remarks("bearing");
    put("</div></div>");
    if (model.notice.text.empty()) return;
    put(R"(<div id="notice" class="^"><p>$</p></div>)",
        {status_name(model.notice.status), model.notice.text});
}

/// `kind` is "task" or "page".
void put_link(Markup& put, const char* kind, std::string_view id, bool current) {
    put(R"(<button id="^.@" data-do="task" value="@"^>{*.*}</button>)",
        {kind, id, id, current ? R"( aria-current="true")" : "", kind, id});
}

void put_tasks(Markup& put, const Model& model) {
    put(R"(<nav id="tasks" aria-label="{plain.tasks}">)");
    for (const Task& task : tasks()) {
        if (model.offers(task)) put_link(put, "task", task.id, &task == &model.task());
    }
    put(R"(</nav><section id="inputs" aria-label="{plain.inputs}"><h2>{task.*}</h2>)",
        {model.task().id});
}

void put_pages(Markup& put, const Model& model) {
    put(R"(<nav id="pages" class="segments" aria-label="{plain.pages}">)");
    for (const Page& page : model.task().pages) {
        if (model.offers(page)) put_link(put, "page", page.id, &page == &model.page());
    }
    put(R"(</nav><details id="examples"><summary>{ui.examples}</summary>)");
    for (const std::string_view name : model.page().examples) {
        if (model.offers_example(name))
            put(R"(<button data-do="example" value="@">{example.*}</button>)", {name, name});
    }
    put("</details>");
}

void put_order_code(Markup& put, const Model& model) {
    const Bearing& bearing = model.bearing();
    put("<h3>{ui.order_code}</h3>");
    if (!bearing.part) return put(R"(<p class="hint">{ui.order_code_none}</p>)");
    put(R"(<p id="order_code">@</p>)", {compose(model.catalogue(), bearing)});
    for (const OptionField& field : option_fields(model.catalogue(), bearing)) {
        const auto offered = [](const OptionCode& option) { return option.refusal.empty(); };
        if (std::count_if(field.codes.begin(), field.codes.end(), offered) < 2) continue;
        put(R"(<label class="code" id="field:code.@"><span>{code.*}</span>)"
            R"(<select id="code.@" data-do="code" data-target="@">)",
            {field.name, field.name, field.name, field.name});
        for (const OptionCode& option : field.codes) {
            put(R"(<option value="@" title="@"^^>@^@</option>)",
                {option.code, option.refusal, offered(option) ? "" : " disabled",
                 option.code == field.code_of(bearing) ? " selected" : "", option.code,
                 option.code.empty() ? "" : " · ", option.meaning});
        }
        put("</select></label>");
    }
}

void put_sweep(Markup& put, const Model& model, std::string_view editing) {
    Fields fields = model.sweep_fields();
    if (fields.empty() || fields.front().options.empty()) return;
    put(R"(<div class="row" id="field:sweep"><label for="sweep">{ui.sweep}</label><input type="checkbox" id="sweep" data-do="sweep"^></div>)",
        {model.state().sweeps() ? " checked" : ""});
    if (model.state().sweeps())
        PlainForm(put, {model, model.sweep_errors(), editing}).object(fields, "sweep");
}

void put_pack_status(Markup& put, const PackStatus& status) {
    if (!status.failed) {
        return put(R"(<section id="packs"><p id="packs.progress">$</p>)"
                   R"(<progress aria-labelledby="packs.progress" value="#"></progress></section>)",
                   {status.text, status.progress});
    }
    put(R"(<section id="packs" class="caution"><h3>{browser.pack_failed}</h3>)"
        R"(<p id="packs.failure">$</p><button id="packs.retry" class="primary" data-do="command" value="retry">)"
        "{browser.try_again}</button></section>",
        {status.text});
}

}  // namespace

void PlainView::put_cases(Markup& put) const {
    const History& history = workbench_.history();
    const Project& project = history.now();
    put(R"(<div class="row" id="field:name"><label for="name">{ui.case_name}</label><input id="name" data-do="text" data-target="@" value="@"></div>)",
        {"@name", workbench_.model().draft()["@name"].text});
    put(R"(<div id="commands" hidden>)");
    const auto command = [&](const std::string& id, const Text& label, bool possible) {
        put(R"(<button data-do="command" value="@"^>$</button>)",
            {id, possible ? "" : " disabled", label});
    };
    for (const std::string& id :
         split("open save report link undo redo new copy delete forget_parts")) {
        if (id == "forget_parts" && project.parts->children.empty()) continue;
        command(id, message("ui." + id),
                id == "undo" ? history.can_undo() : id != "redo" || history.can_redo());
    }
    const std::vector<std::string> recent = workbench_.platform().recent_files();
    for (std::size_t i = 0; i < recent.size(); ++i)
        command("recent." + std::to_string(i),
                formula("{0}: {1}", {message("ui.recent"), literal(recent[i])}), true);
    put("</div>");
    if (project.cases.size() < 2) return;
    put(R"(<div class="row" id="field:cases"><label for="cases">{ui.cases}</label><select id="cases" data-do="command">)");
    for (std::size_t i = 0; i < project.cases.size(); ++i)
        put(R"(<option value="case.#"^>@</option>)",
            {static_cast<double>(i), i == project.current ? " selected" : "",
             workbench_.case_name(i)});
    put("</select></div>");
}

void PlainView::put_inputs(Markup& put, std::string_view editing) const {
    const Model& model = workbench_.model();
    const Fields& fields = model.analysis().fields;
    if (model.page().id == "lookup") return put_order_code(put, model);
    if (model.page().id == "browse") {
        put(R"(<h3>{ui.filter}</h3><div class="row"><label for="filter.text">{ui.filter_text})"
            R"(</label><input id="filter.text" data-do="text" value="@"></div>)",
            {model.draft().at("filter.text").text});
        return PlainForm(put, {model, list_.errors(), editing}).object(list_.fields(), "");
    }
    if (model.has_stand_in() || (model.has_starter_duty() && find_field(fields, "duty"))) {
        put(R"(<p id="stand_in" class="hint">{*}</p>)",
            {model.has_stand_in() ? "ui.stand_in" : "ui.starter_duty"});
    }
    PlainForm(put, {model, model.result().errors, editing}).object(fields, "");
}

void PlainView::put_results(Markup& put, double width) const {
    const Model& model = workbench_.model();
    const bool listing = model.page().id == "browse";
    if (model.is_waiting() && !listing) return put_pack_status(put, model.pack_status());
    // The list needs no pack, and must not jump when one arrives.
    if (model.is_waiting() && model.pack_status().failed) put_pack_status(put, model.pack_status());
    if (model.is_calculating() || model.was_cancelled()) {
        return put(
            R"(<section class="progress"><p>$</p><button id="cancel" data-do="cancel">{*}</button></section>)",
            {message(model.is_calculating() ? "ui.calculating" : "ui.cancelled",
                     {exact(std::floor(100 * model.progress()), Unit::percent)}),
             model.is_calculating() ? "ui.cancel" : "ui.go_on"});
    }
    if (!listing) {
        // As the stylesheet lays them out: at most two abreast, each inside a card.
        const bool abreast = width >= 700 && model.result().figures.size() > 1;
        const double room = (abreast ? (width - 12) / 2 : width) - 34;
        return put("^", {result_html(model.result(), put.locale, true, 3, std::max(room, 240.0))});
    }
    const Table& parts = list_.parts();
    put(R"(<section class="table" data-name="parts"><h3>$</h3>)",
        {message("ui.parts", {exact(static_cast<double>(parts.rows.size())),
                              exact(static_cast<double>(model.listing().parts().size()))})});
    parts.rows.empty() ? put("<p>{ui.no_parts}</p>") : put_table(put, parts, true);
    put("</section>");
}

std::string PlainView::html(std::string_view editing, double results_width) {
    workbench_.update();
    const Model& model = workbench_.model();
    const Settings& settings = model.settings();
    if (model.page().id == "browse") list_.update(model);
    Markup put(model.locale());
    put(R"(<div lang="@" data-page="@" data-part="@" data-units="@" data-theme="#" )"
        R"(data-accents="# #"^^>)",
        {put.locale.language(), model.page().id,
         model.bearing().part ? unique_designation(*model.bearing().part) : "",
         unit_system_names.at(static_cast<std::size_t>(settings.units)),
         static_cast<double>(settings.theme),
         static_cast<double>(make_theme(false, settings.accent).accent),
         static_cast<double>(make_theme(true, settings.accent).accent),
         settings.compact ? " data-compact" : "", workbench_.has_changes() ? " data-busy" : ""});
    put_designation(put, model);
    put_tasks(put, model);
    if (!settings.compact) put_cases(put);
    put_pages(put, model);
    put_inputs(put, editing);
    if (!settings.compact && model.page().id != "browse") put_sweep(put, model, editing);
    put(R"(</section><section id="results" aria-label="{ui.to_results}" tabindex="0">)"
        "<h2>{ui.to_results}</h2>");
    put_results(put, results_width);
    put(R"(<p id="footer">{ui.footer}</p></section></div>)");
    return std::move(put.out);
}

}  // namespace raceway::ui
