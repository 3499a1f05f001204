#include "ui/plain/plain_form.hpp"

#include <algorithm>

#include "engine/entry.hpp"

namespace raceway::ui {
namespace {

using FieldKind = Field::Kind;

/// The key of a message that goes with a field's label, such as its "hint".
std::string key_beside(const char* prefix, const Field& field) {
    return prefix + field.label_key.substr(field.label_key.find('.'));
}

/// Whether the error is that of the field, or of one end of it as a range.
bool is_about(const FieldError& error, std::string_view path) {
    const std::string_view field = error.field;
    return field == path ||
           (field.starts_with(path) && field.size() == path.size() + 3 && field.back() == ']');
}

const char* checked_if(bool on) { return on ? " checked" : ""; }

}  // namespace

void PlainForm::describe(std::string_view path) { put_(R"( aria-describedby="about:@">)", {path}); }

void PlainForm::remarks(std::string_view path, std::string_view hint_key) {
    put_(R"(<div class="about" id="about:@">)", {path});
    for (const FieldError& error : rules_.errors) {
        if (is_about(error, path))
            put_(R"(<p class="error" data-of="@">$</p>)", {error.field, error.message});
    }
    if (put_.locale.has(hint_key)) put_(R"(<p class="hint">{*}</p>)", {hint_key});
    put_("</div>");
}

void PlainForm::object(const Fields& fields, const std::string& path) {
    const Node& node = given(path);
    std::vector<const Field*> folded;
    for (const Field& field : fields) {
        const bool relevant = rules_.is_relevant(field, path);
        if (!field.section_key.empty()) {
            more(folded, path);
            if (relevant) put_("<h3>{*}</h3>", {field.section_key});
        }
        if (!relevant || !applies(fields, field, node)) continue;
        if (field.is_advanced) {
            folded.push_back(&field);
        } else {
            member(field, member_path(path, field.name),
                   field.kind == FieldKind::selector ? selected_option(fields, field, node) : "");
        }
    }
    more(folded, path);
}

void PlainForm::more(std::vector<const Field*>& folded, const std::string& path) {
    if (folded.empty()) return;
    const std::string id = member_path(path, "more." + folded.front()->name);
    std::vector<Text> hidden;
    for (const Field* field : folded) {
        if (rules_.model.view(id) != 0 || rules_.matters(*field, path)) {
            member(*field, member_path(path, field->name));
        } else {
            hidden.push_back(field->label());
        }
    }
    folded.clear();
    if (hidden.empty()) return;
    put_(R"(<button id="@" data-do="view" data-number="1" data-icon="down" title="@">)"
         "{ui.more}</button>",
         {id, raceway::list(std::move(hidden))});
}

void PlainForm::member(const Field& field, const std::string& path, std::string_view selected) {
    if (path == "bearing") return entered_part(field);  // a designation goes in the box on top
    if (field.kind == FieldKind::list) return list(field, path);
    const Text label = field.label();
    const std::string hint_key = key_beside("hint", field);
    const bool single = field.kind != FieldKind::object && field.kind != FieldKind::range &&
                        field.kind != FieldKind::choices && field.kind != FieldKind::selector;
    if (single) {
        put_(R"(<div class="row" id="field:@"><label for="@">$)", {path, path, label});
    } else {
        put_(R"(<div class="^" id="field:@" role="^" aria-label="@")",
             {field.kind == FieldKind::range ? "row" : "set", path,
              field.kind == FieldKind::selector ? "radiogroup" : "group", label});
        describe(path);
    }
    if (field.kind == FieldKind::object) {
        remarks(path, hint_key);
        object(field.members, path);
        if (path == "template" && rules_.model.result().expansion.exists())
            put_(R"(<button id="expand" data-do="expand">{ui.expand}</button>)");
        return put_("</div>");
    }
    const std::string_view unit = put_.locale.entry_form(field.unit).symbol;
    if (single) put_(R"( <small>$</small></label>)", {unit});
    if (field.kind == FieldKind::range) {
        put_(R"(<span>$ <small>$</small></span><span class="ends">)", {label, unit});
        number(field, path, "ui.min");
        number(field, path, "ui.max");
        put_("</span>");
    } else if (field.kind == FieldKind::flag) {
        put_(R"(<input type="checkbox" id="@" data-do="flag"^)",
             {path, checked_if(given(path).number != 0)});
        describe(path);
    } else if (field.kind == FieldKind::choice) {
        choice(field, path);
    } else if (single) {
        number(field, path);
    } else {
        options(field, path, selected);
    }
    remarks(path, hint_key);
    put_("</div>");
}

void PlainForm::entered_part(const Field& field) {
    const bool entered = given("bearing").is(Node::Kind::object);
    if (field.members.empty() || (rules_.model.settings().compact && !entered)) return;
    put_(R"(<div class="row" id="field:own_part"><label for="own_part">{ui.own_part}</label>)"
         R"(<input type="checkbox" id="own_part" data-do="own_part"^></div>)",
         {checked_if(entered)});
    if (entered) object(field.members, "bearing");
}

void PlainForm::list(const Field& field, const std::string& path) {
    const std::size_t count = given(path).children.size();
    const bool whole = fits_grid(field, count);
    const std::size_t shown =
        std::min(static_cast<std::size_t>(rules_.model.view(path)), count - 1);
    for (std::size_t i = 0; i < count; ++i) {
        if (!whole && i != shown) continue;
        const auto index = static_cast<double>(i);
        const Text title = message("ui.item_of", {message("item." + field.name), exact(index + 1),
                                                  exact(static_cast<double>(count))});
        put_(R"(<div class="^" id="item:@#" role="group" aria-label="@" data-list="@" )"
             R"(data-index="#" data-count="#">)",
             {whole ? "item" : "page", path, whole ? index : 0, title, path, index,
              static_cast<double>(count)});
        object(field.members, item_path(path, i));
        put_("</div>");
    }
    remarks(path);
    if (static_cast<double>(count) >= field.max) return;
    put_(R"(<button id="@.add" data-do="add" data-target="@" data-number="#" data-icon="plus")",
         {path, path, whole || count == 0 ? -1 : static_cast<double>(shown)});
    describe(path);
    put_("{add.*}</button>", {field.name});
}

/// `end` is the key that names one end of a range.
void PlainForm::number(const Field& field, const std::string& path, std::string_view end) {
    const std::string id = end.empty() ? path : item_path(path, end == "ui.max" ? 1 : 0);
    const Locale& locale = put_.locale;
    put_(R"(<input id="@" data-do="number" data-number="#" value="@"^)",
         {id, static_cast<double>(field.unit), entry_text(given(id), field.unit, locale),
          field.is_required ? R"( aria-required="true")" : ""});
    if (end.empty()) {
        put_(R"( placeholder="@")", {entry_text(field.default_value, field.unit, locale)});
    } else {
        put_(R"( placeholder="{*}" aria-label="@ @, {*}")",
             {end, field.label(), locale.entry_form(field.unit).symbol, end});
    }
    describe(path);
}

void PlainForm::choice(const Field& field, const std::string& path) {
    const std::string& text = given(path).text;
    const std::string& current = text.empty() ? field.default_value.text : text;
    const bool listed =
        std::find(field.options.begin(), field.options.end(), current) != field.options.end();
    put_(R"(<select id="@" data-do="^")", {path, path == "sweep.input" ? "sweep" : "choice"});
    describe(path);
    if (!field.default_value.exists() && !field.is_required) {
        const std::string none = key_beside("none", field);
        put_(R"(<option value="">{*}</option>)", {put_.locale.has(none) ? none : "ui.any"});
    }
    // What a case gave is shown even if it is no option. A series of another family does not count.
    if (!listed && (field.is_required || !current.empty()) && path != "filter.series")
        put_(R"(<option value="@" selected>@</option>)", {current, current});
    for (const std::string& option : field.options) {
        put_(R"(<option value="@"^>@</option>)",
             {option, option == current ? " selected" : "", field.option_label(option)});
    }
    put_("</select>");
}

/// A selector's radio buttons, or a box to tick for each of several choices.
void PlainForm::options(const Field& field, const std::string& path, std::string_view selected) {
    const bool one = field.kind == FieldKind::selector;
    put_(one ? R"(<div class="segments">)" : R"(<b>$</b><div class="ticks">)", {field.label()});
    for (const std::string& option : field.options) {
        bool on = option == selected;
        for (const Node& item : given(path).children) on = on || item.text == option;
        if (!on && field.name == "families" && !rules_.model.offers(option)) continue;
        put_(R"(<label id="option:@.@"><input id="@.@" name="@" data-target="@" value="@" ^^>)"
             "<span>$</span></label>",
             {path, option, path, option, path, path, option,
              one ? R"(type="radio" data-do="text")" : R"(type="checkbox" data-do="toggle")",
              checked_if(on), field.option_label(option)});
    }
    put_("</div>");
}

}  // namespace raceway::ui
