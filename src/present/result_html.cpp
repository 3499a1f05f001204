#include "present/html.hpp"

namespace raceway {
namespace {

constexpr std::size_t first_rows = 12;
constexpr const char* bearing_button = R"(<button type="button" data-bearing="@">@</button>)";

void put_cell(Markup& put, const Table& table, std::size_t row, std::size_t column, bool numeric,
              bool interactive) {
    const Text& cell = table.rows[row][column];
    if (column == 0) {
        put(R"(<th scope="row")");
    } else {
        put(numeric ? R"(<td class="number")" : "<td");
    }
    if (interactive && numeric && !cell.empty()) {
        put(R"( data-size="@")", {editable_number(cell.size())});
    }
    put(">");
    if (column == 0 && interactive && table.offers_bearings) {
        put(bearing_button, {cell.text, cell.text});
    } else {
        put("$", {table.cell_text(row, column, put.locale)});
    }
    put(column == 0 ? "</th>" : "</td>");
}

/// Hides the rows from `shown` on.
void put_rows(Markup& put, const Table& table, std::size_t shown, bool interactive) {
    std::string numeric;
    put("<thead><tr>");
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const Column& column = table.columns[i];
        numeric += static_cast<char>(table.is_numeric(i));
        if (column.label.empty()) continue;
        const std::string heading = put.locale.rich(column.label);
        put(heading.empty() ? "<td></td>" : R"(<th scope="col"^>$ <small>$</small></th>)",
            {i > 0 && numeric[i] != 0 ? R"( class="number")" : "", heading,
             put.locale.form(column.unit).symbol});
    }
    put("</tr></thead><tbody>");
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        put(row < shown ? "<tr>" : "<tr hidden>");
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            if (!table.columns[i].label.empty())
                put_cell(put, table, row, i, numeric[i] != 0, interactive);
        }
        put("</tr>");
    }
    put("</tbody>");
}

class ResultWriter {
public:
    ResultWriter(Markup& put, const Result& result, bool interactive, int heading_level)
        : put_(put), result_(result), interactive_(interactive), level_(heading_level) {}

    void verdict() {
        const Check* governing = result_.governing();
        if (!result_.ok()) {
            put_(R"(<section class="verdict fail"><h#>{ui.errors}</h#><ul>)", {level_, level_});
            for (const FieldError& error : result_.errors) {
                put_(interactive_ ? R"(<li><button type="button" data-field="@">$</button></li>)"
                                  : R"(<li data-field="@">$</li>)",
                     {error.field, error.message});
            }
            put_("</ul>");
            suggestions();
        } else if (governing) {
            const std::string_view status = status_name(governing->status);
            put_(
                R"(<section class="verdict ^"><h#>{verdict.*}</h#><p>$</p><p class="subject">$</p>)",
                {status, level_, status, level_, governing->message, result_.subject});
        } else if (result_.subject.empty()) {
            return;
        } else {
            put_(R"(<section class="verdict"><h#>$</h#>)", {level_, result_.subject, level_});
        }
        put_("</section>");
    }

    void values(const std::string& group) {
        put_(group == "key" ? R"(<dl class="keys">)" : "<dl>");
        for (const Value& value : result_.values) {
            if (value.group != group) continue;
            put_(R"(<div data-value="@"><dt>$</dt><dd>$)", {value.name, value.label, value.value});
            if (value.origin != Origin::own)
                put_(R"( <small class="origin">{origin.*}</small>)", {origin_name(value.origin)});
            put_("</dd></div>");
        }
        put_("</dl>");
    }

    void figures(double width) {
        if (result_.figures.empty()) return;
        put_(R"(<div class="figures">)");
        for (const Figure& figure : result_.figures) {
            open(figure.wide ? "figure wide" : "figure", "figure.", figure.name);
            put_("<figure>^",
                 {figure_svg(figure, figure.wide ? std::max(width, 640.0) : width, put_.locale)});
            if (!figure.caption.empty()) put_("<figcaption>$</figcaption>", {figure.caption});
            put_("</figure></section>");
        }
        put_("</div>");
    }

    void checks() {
        if (result_.checks.size() < 2) return;  // a single one is the verdict
        open("checks", "ui.", "checks");
        put_("<ul>");
        for (const Check& check : result_.checks) {
            const std::string_view status = status_name(check.status);
            put_(R"(<li class="^"><b>{verdict.*}</b> <span>$</span></li>)",
                 {status, status, check.message});
        }
        put_("</ul></section>");
    }

    void tables() {
        for (const Table& table : result_.tables) {
            if (table.rows.empty()) continue;
            open("table", "table.", table.name);
            put_table(put_, table, interactive_);
            put_("</section>");
        }
    }

    void groups(const std::vector<std::string>& names) {
        if (names.empty()) return;
        put_(R"(<div class="groups">)");
        for (const std::string& name : names) {
            open("group", "group.", name);
            values(name);
            put_("</section>");
        }
        put_("</div>");
    }

    void notes() {
        if (result_.notes.empty()) return;
        open("notes", "ui.", "notes");
        put_("<ul>");
        for (const Note& note : result_.notes) put_("<li>$</li>", {note.message});
        put_("</ul></section>");
    }

    void working() {
        if (result_.steps.empty()) return;
        if (interactive_) {
            put_(R"(<details class="working"><summary>{ui.working}</summary>)");
        } else {
            open("working", "ui.", "working");
        }
        put_("<ol>");
        const Locale si = put_.locale.in_si();
        for (const Step& step : result_.steps) {
            put_(R"(<li><b>$</b><p class="equation">$</p><p class="source">$</p></li>)",
                 {step.title, si.rich(step.equation()), step.source});
        }
        put_(interactive_ ? "</ol></details>" : "</ol></section>");
    }

private:
    /// Starts a section that is headed by the message PREFIX + NAME.
    void open(std::string_view kind, std::string_view prefix, std::string_view name) {
        put_(R"(<section class="^" data-name="@"><h#>{**}</h#>)",
             {kind, name, level_, prefix, name, level_});
    }

    void suggestions() {
        if (result_.suggestions.empty()) return;
        put_(R"(<p class="suggestions">{ui.suggestions})");
        for (const std::string& designation : result_.suggestions) {
            put_(" ");
            put_(interactive_ ? bearing_button : "<b>@</b>", {designation, designation});
        }
        put_("</p>");
    }

    Markup& put_;
    const Result& result_;
    bool interactive_;
    double level_;
};

}  // namespace

void put_table(Markup& put, const Table& table, bool interactive) {
    const std::size_t count = table.rows.size();
    const bool cut = interactive && !table.sideways && count > first_rows + 2;
    const Text name = message("table." + table.name);
    // What scrolls must be within reach of the keyboard.
    put(interactive ? R"(<div class="scroll" tabindex="0" role="group" aria-label="@">)"
                    : R"(<div class="scroll">)",
        {name});
    put(R"(<table aria-label="@">)", {name});
    if (table.sideways) {
        put_rows(put, table.turned(), table.columns.size(), false);
    } else {
        put_rows(put, table, cut ? first_rows : count, interactive);
    }
    put("</table></div>");
    if (!cut) return;
    put(R"(<button type="button" data-rest="@" aria-expanded="false">$</button>)",
        {table.name, message("ui.show_all", {exact(static_cast<double>(count))})});
}

std::string result_html(const Result& result, const Locale& locale, bool interactive,
                        int heading_level, double figure_width) {
    Markup put(locale);
    ResultWriter writer(put, result, interactive, heading_level);
    std::vector<std::string> groups = result.groups();
    writer.verdict();
    if (std::erase(groups, "key") > 0) writer.values("key");
    writer.figures(figure_width);
    writer.checks();
    writer.tables();
    writer.groups(groups);
    writer.notes();
    writer.working();
    return std::move(put.out);
}

}  // namespace raceway
