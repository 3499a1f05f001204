#include "present/report.hpp"

#include "cases/case.hpp"
#include "io/document.hpp"
#include "io/link.hpp"
#include "present/html.hpp"

namespace raceway {
namespace {

using FieldKind = Field::Kind;

constexpr std::size_t most_items = 50;

constexpr std::string_view style =
    "@page{size:A4;margin:16mm}"
    "body{font:10pt/1.45 "
    "Inter,system-ui,sans-serif;color:#1c2430;background:#fff;max-width:178mm;margin:2em "
    "auto;padding:0 1em;overflow-wrap:anywhere}"
    "@media print{body{margin:0;padding:0}article+article{break-before:page}}"
    "header{display:flex;justify-content:space-between;border-bottom:2px solid "
    "#1f5fa8;color:#1f5fa8;padding-bottom:.3em;font-weight:600}"
    "h1{font-size:17pt;margin:.7em 0 .4em}h2{font-size:11.5pt;margin:1.4em 0 "
    ".4em;break-after:avoid}"
    "p,dl,dd,figure{margin:0}ul,ol{margin:0;padding-left:2.2em}sub,sup{line-height:0}"
    "small,dt,figcaption,footer,.source,.subject{color:#566173}small,figcaption,footer,.source{"
    "font-size:8.5pt}"
    ".pass{--c:#1a7f4b}.caution,.origin{--c:#9a6200}.fail{--c:#c0322b}.origin,.verdict h2,.checks "
    "b{color:var(--c)}"
    ".verdict{border-left:4px solid var(--c,#1f5fa8);padding:.1em .9em .3em;margin:1em 0}.verdict "
    "h2{margin:.2em 0}"
    ".keys,.figures,.groups{display:grid;gap:0 "
    "2em;grid-template-columns:repeat(auto-fit,minmax(75mm,1fr))}"
    ".keys{grid-template-columns:repeat(auto-fit,minmax(30mm,1fr));gap:1em}.keys "
    "dd{font-size:13pt;font-weight:600}"
    ".group dl>div{display:flex;justify-content:space-between;gap:1em}.group "
    "dd,.number{text-align:right}"
    ".inputs{columns:75mm 2;column-gap:2em}.inputs "
    "h3{font-size:10pt;margin:0;padding-top:.6em;break-after:avoid}"
    "table{border-collapse:collapse;width:100%;font-size:8.5pt;overflow-wrap:normal}th{text-align:"
    "left;font-weight:600}"
    "td,th,.group dl>div{border-bottom:1px solid #dde2ea;padding:.2em .3em}"
    "tr,li,dl>div,.figure,.groups>*,.verdict{break-inside:avoid}.working li{margin-bottom:.5em}"
    ".wide{grid-column:1/-1}svg{max-width:100%;height:auto}footer{margin-top:2em;border-top:1px "
    "solid "
    "#dde2ea;padding-top:.5em}";

Text input_text(const Field& field, const Node& given) {
    std::vector<Text> items;
    switch (field.kind) {
        case FieldKind::flag: return literal("✓");
        case FieldKind::bearing: return literal(given.text);
        case FieldKind::choice: return field.option_label(given.text);
        case FieldKind::choices:
            for (const Node& option : given.children)
                items.push_back(field.option_label(option.text));
            return list(std::move(items));
        case FieldKind::range:
            for (const Node& end : given.children)
                items.push_back(end.exists() ? exact(end.number, field.unit) : message("ui.any"));
            return formula("{0} … {1}", std::move(items));
        default: return exact(given.number, field.unit);
    }
}

/// `inputs` have their defaults filled in, and `given` are as the case has them.
void put_inputs(Markup& put, const Fields& fields, const Node& inputs, const Node& given) {
    put("<dl>");
    for (const Field& field : fields) {
        const Node& value = inputs[field.name];
        const bool nested = value.is(Node::Kind::object) || field.kind == FieldKind::list;
        const bool idle =
            value.is(Node::Kind::flag)
                ? value.number == 0
                : value.is(Node::Kind::number) && value.number == 0 && !given.find(field.name);
        if (!value.exists() || nested || idle || field.kind == FieldKind::selector) continue;
        put(given.find(field.name)
                ? "<div><dt>$</dt><dd>$</dd></div>"
                : "<div><dt>$</dt><dd>$ <small>{report.default}</small></dd></div>",
            {field.label(), input_text(field, value)});
    }
    put("</dl>");
    for (const Field& field : fields) {
        const Node& value = inputs[field.name];
        if (value.is(Node::Kind::object) && !value.children.empty()) {
            put("<h3>$</h3>", {field.label()});
            put_inputs(put, field.members, value, given[field.name]);
        }
        if (field.kind != FieldKind::list) continue;
        const std::size_t count = value.children.size();
        for (std::size_t i = 0; i < std::min(count, most_items); ++i) {
            put("<h3>$</h3>", {message("ui.item_of", {message("item." + field.name),
                                                      exact(static_cast<double>(i + 1)),
                                                      exact(static_cast<double>(count))})});
            put_inputs(put, field.members, value.children[i], given.at(item_path(field.name, i)));
        }
        if (count > most_items)
            put("<p>$</p>",
                {message("report.more", {exact(static_cast<double>(count - most_items))})});
    }
}

void put_case(Markup& put, const Reported& reported) {
    const OpenedCase opened = open_case(reported.a_case);
    const Result& result = *reported.result;
    put("<article><header><span>Raceway</span><span>{report.title}</span></header><h1>$</h1>",
        {result.name.empty() && opened.analysis ? message("analysis." + opened.analysis->name)
                                                : literal(result.name)});
    if (result.ok()) {
        Node inputs = opened.inputs;
        (void)validate(opened.analysis->fields, inputs);
        put(R"(<h2>{report.inputs}</h2><section class="group inputs">)");
        put_inputs(put, opened.analysis->fields, inputs, opened.inputs);
        put("</section><h2>{ui.to_results}</h2>");
    }
    put("^</article>",
        {result_html(result, put.locale, false, 2, result.figures.size() == 1 ? 640 : 340)});
}

}  // namespace

std::string report_html(const std::vector<Reported>& cases, const Locale& locale) {
    Markup put(locale);
    const std::string name = cases.size() == 1 ? cases.front().result->name : "";
    put(R"(<!doctype html><html lang="@"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">)"
        R"(<meta http-equiv="Content-Security-Policy" content="default-src 'none';style-src 'unsafe-inline'">)"
        "<title>@</title><style>^</style></head><body><main>",
        {locale.language(), name.empty() ? message("report.title") : literal(name), style});
    std::vector<Node> all;
    for (const Reported& reported : cases) {
        put_case(put, reported);
        all.push_back(reported.a_case);
    }
    const Node kept = all.size() == 1 ? all.front() : project_node(all, Node::array(), 0);
    put(R"(</main><footer><p>$</p><p data-case="^">{report.reopen}</p></footer></body></html>)"
        "\n",
        {message("report.made", {literal(RACEWAY_VERSION)}), link_fragment(kept)});
    return std::move(put.out);
}

std::string figure_file(const Figure& figure, std::string_view case_name, const Locale& locale) {
    const Text title = message("figure." + figure.name);
    return figure_svg(
               figure, 640, locale,
               locale.plain(case_name.empty() ? title
                                              : formula("{0}: {1}", {literal(case_name), title}))) +
           "\n";
}

}  // namespace raceway
