#include "catalogue/designation.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/spelling.hpp"
#include "catalogue/typed_code.hpp"

namespace raceway {
namespace {

constexpr std::size_t max_designation_bytes = 200;

/// One way to read the typed code.
struct Parse {
    Bearing bearing;
    std::size_t read = 0;  ///< characters accounted for
    int broken_codes = 0;  ///< separators typed in the middle of an option code
    int out_of_order = 0;  ///< options typed before one that the maker writes first
    int assumed = 0;       ///< standard codes that were not typed
    bool other_part = false;
    std::vector<std::string> superseded;
    std::vector<Text> refusals;
    std::vector<Text> cautions;

    /// Lower is likelier. A user's own part comes before any maker's.
    [[nodiscard]] auto doubt() const {
        const Pack* pack = bearing.part->pack;
        return std::tuple(pack ? pack->rank() : 0, other_part, broken_codes, refusals.size(),
                          assumed, out_of_order);
    }
};

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Finds every way to go on from a part number by taking codes of fields not yet used.
struct OptionReader {
    const TypedCode& typed;
    std::vector<OptionField> fields;
    std::vector<Parse>& found;

    void extend(const Parse& parse, std::size_t last_field) const {
        if (may_stop(parse)) found.push_back(parse);
        for (std::size_t i = 0; i < fields.size(); ++i) {
            if (!parse.bearing.option(fields[i].name).empty()) continue;
            const auto take = [&](const std::string& written, const std::string& code, bool old) {
                const std::string key = code_key(written);
                if (key.empty() || typed.key.compare(parse.read, key.size(), key) != 0) return;
                Parse longer = parse;
                longer.bearing.set_option(fields[i].name, code);
                longer.broken_codes += typed.breaks_within(parse.read, key.size());
                longer.out_of_order += i < last_field ? 1 : 0;
                longer.read += key.size();
                if (old) longer.superseded.push_back(written);
                extend(longer, i);
            };
            for (const OptionCode& option : fields[i].codes) {
                const std::string code =
                    option.code +
                    (option.numbered ? figure_at(parse.read + option.code.size()) : "");
                take(code, code, false);
            }
            for (const auto& [before, now] : fields[i].superseded) take(before, now, true);
        }
    }

    [[nodiscard]] std::string figure_at(std::size_t first) const {
        std::string figure;
        for (std::size_t i = first; i < typed.key.size() && i < first + 3; ++i) {
            if (!is_digit(typed.key[i])) break;
            figure += typed.key[i];
        }
        return figure;
    }

    [[nodiscard]] bool may_stop(const Parse& parse) const {
        if (parse.read == typed.key.size() || typed.breaks[parse.read]) return true;
        // A number must not be cut short: RB250250 is no RB25025, and P45 no P4.
        if (is_digit(typed.shown[parse.read])) return false;
        // Where reading stops inside a word of letters, its first letter was no code either.
        const auto& options = parse.bearing.options;
        return options.empty() || options.back().second.size() > 1;
    }
};

/// Fills in the standard codes, and collects what the maker says of each option.
void judge(const Catalogue& catalogue, Parse& parse) {
    for (const OptionField& field : option_fields(catalogue, parse.bearing)) {
        if (parse.bearing.option(field.name).empty() && !field.standard.empty()) {
            parse.bearing.set_option(field.name, field.standard);
            ++parse.assumed;
        }
        const OptionCode* option = field.find(parse.bearing.option(field.name));
        if (!option) continue;
        if (option->other_part) parse.other_part = true;
        if (!option->refusal.empty()) parse.refusals.push_back(option->refusal);
        if (!option->caution.empty()) parse.cautions.push_back(option->caution);
    }
}

bool is_of_brand(const Part& part, const TypedCode& typed) {
    return upper_case(part.maker) == typed.brand;
}

/// If a maker was named and has such a number, no other's counts.
void keep_named_maker(const TypedCode& typed, std::vector<Parse>& parses) {
    const auto of_another = [&](const Parse& parse) {
        return !is_of_brand(*parse.bearing.part, typed);
    };
    if (!typed.brand.empty() && !std::all_of(parses.begin(), parses.end(), of_another))
        std::erase_if(parses, of_another);
}

/// The readings that get furthest, likeliest first. Among equals the shorter number comes first.
std::vector<Parse> parses_of(const Catalogue& catalogue, const TypedCode& typed) {
    std::vector<Parse> found;
    for (const auto& [key, part, kind] : catalogue.spellings()) {
        if (kind == Spelling::Kind::printed || !typed.key.starts_with(key)) continue;
        Parse start{.bearing = {part}, .read = key.size()};
        if (kind == Spelling::Kind::superseded) start.superseded.push_back(key);
        // "RA5008 CC0" does not split the C off its code, as "RA5008C C0" shows.
        const bool lone_letter = typed.breaks[key.size() - 1] && key.size() < typed.key.size() &&
                                 !typed.breaks[key.size()];
        start.broken_codes = lone_letter ? 1 : 0;
        OptionReader{typed, option_fields(catalogue, start.bearing), found}.extend(start, 0);
    }
    keep_named_maker(typed, found);
    std::size_t furthest = 0;
    for (const Parse& parse : found) furthest = std::max(furthest, parse.read);
    std::erase_if(found, [&](const Parse& parse) { return parse.read < furthest; });
    for (Parse& parse : found) judge(catalogue, parse);
    std::stable_sort(found.begin(), found.end(), [](const Parse& a, const Parse& b) {
        return std::pair(a.doubt(), a.bearing.part->designation.size()) <
               std::pair(b.doubt(), b.bearing.part->designation.size());
    });
    return found;
}

std::string join_codes(const Catalogue& catalogue, const Bearing& bearing, std::string_view gap) {
    const Part& part = *bearing.part;
    std::string text = (part.shadowed ? part.maker + " " : "") + part_number(part);
    for (const OptionField& field : option_fields(catalogue, bearing)) {
        const std::string_view code = field.code_of(bearing);
        if (field.written && !code.empty()) text.append(gap).append(code);
    }
    return text;
}

/// Twice the edits that turn the typed code into a spelling, or `limit` if that is no fewer.
std::size_t distance(std::string_view typed, std::string_view key, std::size_t limit) {
    const std::size_t at = key.find(typed);
    if (at != std::string_view::npos) return at == 0 ? 0 : 2;
    std::size_t cost = limit;
    const std::size_t gap = std::max(typed.size(), key.size()) - std::min(typed.size(), key.size());
    if (2 * gap < limit) cost = 2 * edit_distance(typed, key);
    // Options may follow the number, so its start alone is compared too, at a small cost.
    if (typed.size() > key.size()) {
        cost = std::min(cost, 2 * edit_distance(typed.substr(0, key.size()), key) + 1);
    }
    return cost;
}

std::vector<std::string> near_matches(const Catalogue& catalogue, const TypedCode& typed) {
    std::vector<std::pair<std::size_t, const Part*>> ranked;
    std::string_view last_key;
    for (const auto& [key, part, kind] : catalogue.spellings()) {
        if (kind == Spelling::Kind::superseded || std::exchange(last_key, key) == key) continue;
        const std::size_t limit = std::min<std::size_t>(key.size(), 7);
        const std::size_t cost = distance(typed.key, key, limit);
        if (cost < limit) ranked.emplace_back(cost, part);
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<std::string> names;
    for (const auto& [cost, part] : ranked) {
        if (names.size() == 5) break;
        const std::string name = unique_designation(*part);
        if (std::count(names.begin(), names.end(), name) == 0) names.push_back(name);
    }
    return names;
}

Reading unknown_part(const Catalogue& catalogue, std::string_view text, const TypedCode& typed) {
    Reading reading{.alternatives = near_matches(catalogue, typed)};
    const Text quoted = literal(excerpt(trimmed(text)));
    reading.errors.push_back(
        reading.alternatives.empty()
            ? message("designation.unknown", {quoted})
            : message("designation.unknown_near", {quoted, literal_list(reading.alternatives)}));
    return reading;
}

}  // namespace

Reading decode(const Catalogue& catalogue, std::string_view text) {
    if (text.size() > max_designation_bytes) return {.errors = {message("designation.long")}};
    const TypedCode typed = read_typed_code(text, catalogue.words());
    if (typed.key.empty()) return {.errors = {message("designation.empty")}};
    const std::vector<Parse> parses = parses_of(catalogue, typed);
    if (parses.empty()) return unknown_part(catalogue, text, typed);

    const Parse& best = parses.front();
    if (!best.refusals.empty()) return {.errors = best.refusals};
    Reading reading{.bearing = best.bearing, .cautions = best.cautions};
    const auto taken = [&] { return literal(join_codes(catalogue, best.bearing, " ")); };
    if (!typed.brand.empty() && best.bearing.part->pack &&
        !is_of_brand(*best.bearing.part, typed)) {
        reading.cautions.push_back(message(
            "designation.other_maker", {literal(typed.brand), literal(best.bearing.part->maker)}));
    }
    if (!best.superseded.empty()) {
        reading.cautions.push_back(
            message("designation.superseded",
                    {literal_list(best.superseded), taken(), literal(best.bearing.part->maker)}));
    }
    if (best.read < typed.key.size()) {
        reading.cautions.push_back(message(
            "designation.trailing", {literal(excerpt(typed.shown.substr(best.read))), taken()}));
    }
    for (const Parse& other : parses) {
        if (other.doubt() != best.doubt() || other.bearing.part == best.bearing.part) continue;
        reading.alternatives.push_back(join_codes(catalogue, other.bearing, " "));
        reading.cautions.push_back(
            message(best.assumed > 0 ? "designation.cage_taken" : "designation.ambiguous",
                    {taken(), literal(reading.alternatives.back())}));
    }
    return reading;
}

std::string compose(const Catalogue& catalogue, const Bearing& bearing) {
    std::string compact = join_codes(catalogue, bearing, "");
    if (bearing.options.empty() || bearing.is_entered()) return compact;
    const std::vector<Parse> parses =
        parses_of(catalogue, read_typed_code(compact, catalogue.words()));
    const bool misread = !parses.empty() && parses.front().bearing.part != bearing.part;
    return misread ? join_codes(catalogue, bearing, " ") : compact;
}

std::vector<const Part*> complete(const Catalogue& catalogue, std::string_view text,
                                  std::size_t limit) {
    const TypedCode code =
        read_typed_code(text.substr(0, max_designation_bytes), catalogue.words());
    const std::string& typed = code.key;
    std::vector<const Part*> starting;
    std::vector<const Part*> containing;
    if (typed.empty()) return starting;
    for (const auto& [key, part, kind] : catalogue.spellings()) {
        const std::size_t at =
            kind == Spelling::Kind::printed ? key.find(typed) : std::string::npos;
        if (at != std::string::npos) (at == 0 ? starting : containing).push_back(part);
    }
    starting.insert(starting.end(), containing.begin(), containing.end());
    std::stable_partition(starting.begin(), starting.end(), [&](const Part* part) {
        return code.brand.empty() || is_of_brand(*part, code);
    });
    starting.resize(std::min(starting.size(), limit));
    return starting;
}

}  // namespace raceway
