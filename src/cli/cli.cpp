#include "cli/cli.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <list>

#include "api/engine.hpp"
#include "api/result_json.hpp"
#include "api/run_case.hpp"
#include "base/json.hpp"
#include "base/spelling.hpp"
#include "cli/batch.hpp"
#include "cli/flags.hpp"
#include "cli/print.hpp"
#include "files/files.hpp"
#include "io/csv.hpp"
#include "io/document.hpp"
#include "io/encoding.hpp"
#include "io/own_parts.hpp"
#include "present/report.hpp"

namespace raceway::cli {
namespace {

/// An analysis as a command with flags.
struct Command {
    const Analysis* analysis;
    std::vector<Flag> flags;
    CLI::App* parser;
};

struct Paths {
    std::string file;
    std::string duty;
    std::string parts;
    std::string report = "-";
};

void add_common_flags(CLI::App& parser, Output& output, Paths& paths) {
    parser.add_option("--parts", paths.parts, "Your own parts, as CSV or JSON")->type_name("FILE");
    parser.add_flag("--strict", output.strict, "Exit with 1 if a check fails")->group("Output");
    parser.add_option("--lang", output.language, "The language of the messages")
        ->check(CLI::IsMember(std::vector<std::string>(languages.begin(), languages.end())))
        ->group("Output");
    parser.add_option("--units", output.units, "The units of readable output")
        ->check(CLI::IsMember(
            std::vector<std::string>(unit_system_names.begin(), unit_system_names.end())))
        ->group("Output");
    if (parser.get_name() == "report") return;
    parser.add_flag("--json", output.json, "Write the result as JSON")->group("Output");
    if (parser.get_name() == "batch") return;
    parser.add_flag("--working", output.working, "Show each formula with its numbers")
        ->group("Output");
    parser.add_option("--csv", output.csv, "Write one table as CSV")
        ->type_name("TABLE")
        ->group("Output");
    parser.add_option("--svg", output.svg, "Write one figure as SVG")
        ->type_name("FIGURE")
        ->group("Output");
}

void add_flag(CLI::App& parser, Flag& flag) {
    const Field::Kind kind = flag.field->kind;
    if (kind == Field::Kind::flag) {
        parser.add_flag_callback(
            flag.spellings(), [&flag] { flag.given = {"true"}; }, flag.help());
    } else if (kind == Field::Kind::bearing) {
        parser.add_option("bearing,--bearing", flag.given, "A designation; it may have spaces");
    } else {
        CLI::Option* option = parser.add_option(flag.spellings(), flag.given, flag.help());
        option->type_name(flag.value_name())->allow_extra_args(false);
        if (flag.path.starts_with("bearing.")) option->group("A part outside the catalogue");
        if (kind != Field::Kind::list) option->expected(1);
    }
}

/// "-" is standard input.
FileBytes read_input(const std::string& path, std::istream& in) {
    if (path != "-") return read_file(path, max_file_bytes);
    std::string bytes(max_file_bytes + 1, '\0');
    in.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return {std::move(bytes)};
}

Imported import_file(const std::string& path, std::istream& in,
                     Imported (*import)(std::string_view)) {
    const FileBytes file = read_input(path, in);
    const DecodedText text =
        file.error.empty() ? decode_text(file.bytes) : DecodedText{.error = file.error};
    return text.error.empty() ? import(text.utf8) : Imported{.errors = {{"", text.error}}};
}

Results refusal(std::vector<FieldError> errors) { return {{Result{.errors = std::move(errors)}}}; }

Results calc_flags(const Catalogue& catalogue, Command& command, const std::string& duty_path,
                   std::istream& in) {
    std::vector<FieldError> errors;
    for (const std::string& extra : command.parser->remaining()) {
        Flag& first = command.flags.front();
        if (extra == "-N" && first.field->kind == Field::Kind::bearing) {
            first.given.push_back(extra);  // THK's code for grease nipples, and no flag
            continue;
        }
        if (!extra.starts_with("--") && !errors.empty()) continue;  // an unknown flag's value
        std::vector<std::string> names =
            split("--json --working --strict --parts --lang --units --csv --svg");
        for (const Flag& flag : command.flags) names.push_back("--" + flag.name);
        const std::string name = extra.substr(0, extra.find('='));
        errors.push_back(
            {name, message("input.unknown", {literal(name), literal(nearest(name, names))})});
    }
    if (!errors.empty()) return refusal(errors);
    Node inputs = inputs_of(command.flags, errors);
    const Field* duty = find_field(command.analysis->fields, "duty");
    if (!duty_path.empty()) {
        Imported steps = import_file(duty_path, in, import_duty);
        if (inputs.find("duty"))
            errors.push_back(
                field_error("duty", duty->label(), message("input.conflict", {literal("--duty")})));
        errors.insert(errors.end(), steps.errors.begin(), steps.errors.end());
        inputs.set("duty", std::move(steps.items));
    } else if (duty && duty->is_required && !inputs.find("duty")) {
        errors.push_back(field_error("duty", duty->label(), message("input.no_duty_flags")));
    }
    if (!errors.empty()) return refusal(errors);
    return {{run_analysis(catalogue, *command.analysis, std::move(inputs))}};
}

/// Writes the table or the figure that was asked for. False if the result has none of that name.
bool write_piece(const Result& result, const Output& output, const Streams& streams) {
    std::vector<std::string> names;
    for (const Table& table : result.tables) {
        if (!output.csv.empty()) names.push_back(table.name);
        if (table.name == output.csv) return bool(streams.out << table_csv(table, output.locale()));
    }
    for (const Figure& figure : result.figures) {
        if (output.csv.empty()) names.push_back(figure.name);
        if (figure.name == output.svg)
            return bool(streams.out << figure_file(figure, result.name, output.locale()));
    }
    streams.err << "raceway: "
                << output.locale().plain(message(
                       "input.not_option", {literal(output.csv + output.svg), literal_list(names)}))
                << '\n';
    return false;
}

int write_results(const Results& results, const Output& output, const Streams& streams) {
    const Locale locale = output.locale();
    if (output.json) streams.out << write_json(results_node(results, locale), true) << '\n';
    int status = 0;
    for (std::size_t i = 0; i < results.each.size(); ++i) {
        const Result& result = results.each[i];
        status = std::max(status, output.status_of(result));
        if (output.json) continue;
        std::string prefix = results.is_array ? "case " + std::to_string(i + 1) + ": " : "";
        if (!result.name.empty()) prefix = locale.plain(literal(result.name)) + ": ";
        print_errors(result, locale, prefix, streams.err);
        if (!result.ok()) continue;
        if (!output.csv.empty() || !output.svg.empty()) {
            if (!write_piece(result, output, streams)) status = 2;
            continue;
        }
        streams.out << (i > 0 ? "\n" : "") << prefix;
        print_result(result, locale, output.working, streams.out);
    }
    return status;
}

/// Cases that are refused are named, and the others still get their report.
int write_report(const Catalogue& catalogue, std::string_view bytes, const Node& parts,
                 const std::string& path, const Output& output, const Streams& streams) {
    const Document document = read_document(bytes);
    const Results results = run_json(catalogue, bytes);
    std::vector<Reported> reported;
    int status = 0;
    for (std::size_t i = 0; i < results.each.size(); ++i) {
        const Result& result = results.each[i];
        status = std::max(status, output.status_of(result));
        print_errors(result, output.locale(),
                     results.is_array ? "case " + std::to_string(i + 1) + ": " : "", streams.err);
        if (!result.ok()) continue;
        Node& a_case = reported.emplace_back(Reported{document.cases[i], &result}).a_case;
        a_case.erase("form");
        for (const Node* list : {&document.parts, &parts}) {
            for (const Node& part : list->children) a_case.make("parts").push(part);
        }
    }
    if (reported.empty()) return 2;
    const std::string html = report_html(reported, output.locale());
    if (path == "-") streams.out << html;
    const Text problem = path == "-" ? Text{} : write_file(path, html);
    return problem.empty() ? status : write_results(refusal({{"", problem}}), output, streams);
}

}  // namespace

int run(std::vector<std::string> arguments, const Streams& streams) {
    CLI::App app("Raceway: a precision-bearing calculator", "raceway");
    app.set_version_flag("--version", RACEWAY_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(40);
    Output output;
    Paths paths;

    const auto add_file_command = [&](const char* name, const char* purpose) {
        CLI::App* parser = app.add_subcommand(name, purpose);
        parser->add_option("FILE", paths.file, "The file, or - for standard input")->required();
        add_common_flags(*parser, output, paths);
        return parser;
    };
    add_file_command("calc", "Run a case, an array of cases, a project, a link or a report");
    const CLI::App* batch = add_file_command("batch", "Rate each row of a CSV file");
    CLI::App* report = add_file_command("report", "Write the HTML report of a case or a project");
    report->add_option("-o,--output", paths.report,
                       "The file to write, in place of standard output");

    std::list<Command> commands;
    for (const Analysis& analysis : analyses()) {
        CLI::App* parser = app.add_subcommand(analysis.name == "rating" ? "check" : analysis.name,
                                              english()("command." + analysis.name));
        parser->allow_extras();
        commands.push_back({&analysis, flags_of(analysis), parser});
        for (Flag& flag : commands.back().flags) add_flag(*parser, flag);
        if (find_field(analysis.fields, "duty"))
            parser->add_option("--duty", paths.duty, "The duty's steps, as CSV")->type_name("FILE");
        add_common_flags(*parser, output, paths);
    }
    const CLI::App* schema = app.add_subcommand("schema", "Write the JSON Schema of a case");

    try {
        std::reverse(arguments.begin(), arguments.end());
        app.parse(arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error, streams.out, streams.err) == 0 ? 0 : 2;
    }
    if (output.language.empty() && !output.json) output.language = streams.language;
    if (app.get_subcommands().empty() || schema->parsed()) {
        schema->parsed() ? streams.out << schema_json() << '\n' : streams.err << app.help();
        return schema->parsed() ? 0 : 2;
    }
    const Imported parts =
        paths.parts.empty() ? Imported{} : import_file(paths.parts, streams.in, import_parts);
    if (!parts.errors.empty()) return write_results(refusal(parts.errors), output, streams);
    const auto extended =
        paths.parts.empty()
            ? nullptr
            : with_parts(builtin_catalogue(), builtin_catalogue().parts(), parts.items);
    const Catalogue& catalogue = extended ? *extended : builtin_catalogue();
    for (Command& command : commands) {
        if (command.parser->parsed())
            return write_results(calc_flags(catalogue, command, paths.duty, streams.in), output,
                                 streams);
    }
    const FileBytes file = read_input(paths.file, streams.in);
    if (!file.error.empty()) return write_results(refusal({{"", file.error}}), output, streams);
    if (batch->parsed()) return write_batch(catalogue, file.bytes, output, streams);
    if (report->parsed())
        return write_report(catalogue, file.bytes, parts.items, paths.report, output, streams);
    return write_results(run_json(catalogue, file.bytes), output, streams);
}

}  // namespace raceway::cli
