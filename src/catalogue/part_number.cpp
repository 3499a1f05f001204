#include "catalogue/part_number.hpp"

#include <algorithm>

#include "base/spelling.hpp"
#include "catalogue/facts.hpp"
#include "catalogue/pack.hpp"

namespace raceway {
namespace {

/// The number, and the options taken off it if `bearing` wants them.
std::string_view strip_options(const Part& part, Bearing* bearing) {
    std::string_view number = part.designation;
    if (!part.pack) return number;
    for (const Node& printed : part.pack->head()["numbers"]["printed_codes"].children) {
        const std::string& code = printed["code"].text;
        if (!number.ends_with(code) || number == code) continue;
        number.remove_suffix(code.size());
        if (bearing) bearing->set_option(printed["field"].text, code);
    }
    return number;
}

/// The nth run of digits, counted from 1.
std::string_view run_of_digits(std::string_view number, int nth) {
    constexpr std::string_view digits = "0123456789";
    std::string_view run;
    for (int i = 0; i < nth; ++i) {
        number.remove_prefix(std::min(number.size(), number.find_first_of(digits)));
        run = number.substr(0, number.find_first_not_of(digits));
        number.remove_prefix(run.size());
    }
    return run;
}

std::string_view piece_of_number(const Node& rule, std::string_view number) {
    if (const Node* code = rule.find("code")) return code->text;
    if (const Node* nth = rule.find("digits"))
        return run_of_digits(number, static_cast<int>(nth->number));
    const auto within = [&](double count) {
        return static_cast<std::size_t>(std::clamp(count, 0.0, static_cast<double>(number.size())));
    };
    return number.substr(within(rule["from"].number),
                         rule.find("length") ? within(rule["length"].number) : number.size());
}

}  // namespace

std::string part_number(const Part& part) { return std::string(strip_options(part, nullptr)); }

Bearing as_printed(const Part& part) {
    Bearing bearing{&part};
    strip_options(part, &bearing);
    if (part.traits.housed) {
        bearing.set_option("arrangement", part.row.text("arrangement"));
        if (!part.preloads.empty()) bearing.set_option("preload", part.preloads.front().code);
    }
    return bearing;
}

std::vector<NumberField> number_fields(const Part& part) {
    if (!part.pack) return {};
    const Node& numbers = part.pack->head()["numbers"];
    const std::string number = part_number(part);
    const Node* prefix = numbers.find("series_meanings");
    std::vector<NumberField> fields{
        {"part", number,
         message(prefix ? prefix->text + part.series : "family." + family_name(part.family))}};
    for (const Node& rule : numbers["fields"].children) {
        const std::string& name = rule["name"].text;
        if (fields.back().name == name || !rule_applies(rule, {&part})) continue;
        std::vector<Text> figures;
        if (const Node* column = rule.find("figure"))
            figures.push_back(
                exact(part.row.cell(column->text).number, unit_of_column(column->text)));
        fields.push_back({name, std::string(piece_of_number(rule, number)),
                          pack_words(rule["meaning"], std::move(figures))});
    }
    return fields;
}

void add_spellings(const Part& part, const CodeWords& words, std::vector<Spelling>& spellings) {
    using Kind = Spelling::Kind;
    if (!part.pack) {  // a user's own, written in any way
        for (const Kind kind : {Kind::printed, Kind::number})
            spellings.push_back({read_typed_code(part.designation, words).key, &part, kind});
        return;
    }
    const std::string number = code_key(upper_case(strip_options(part, nullptr)));
    spellings.push_back({code_key(upper_case(part.designation)), &part, Kind::printed});
    spellings.push_back({number, &part, Kind::number});
    const auto respell = [&](const std::string& ending, const std::string& other, Kind kind) {
        if (ending.empty() || !number.ends_with(ending) || number == ending) return;
        spellings.push_back({number.substr(0, number.size() - ending.size()) + other, &part, kind});
    };
    const Node& numbers = part.pack->head()["numbers"];
    respell(by_rules(numbers["optional_endings"], {&part}).text, "", Kind::number);
    for (const Node& succession : numbers["successions"].children)
        respell(succession["now"].text, succession["before"].text, Kind::superseded);
}

}  // namespace raceway
