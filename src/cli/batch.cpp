#include "cli/batch.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <ostream>

#include "api/result_json.hpp"
#include "base/json.hpp"
#include "cli/print.hpp"
#include "io/csv.hpp"
#include "io/encoding.hpp"
#include "io/imports.hpp"

namespace raceway::cli {
namespace {

constexpr std::array value_columns{"L10_h", "Lnm_h", "fs", "P_N", "speed_limit_rpm"};

std::string csv_line(const BatchRow& row, const Locale& locale) {
    const Result& result = row.result;
    std::string line = std::to_string(row.row) + "," + csv_text(result.name, ',') + "," +
                       csv_text(row.bearing, ',') + ",";
    line += result.ok() ? status_name(result.verdict()) : "refused";
    for (const char* name : value_columns) {
        const Value* value = result.find(name);
        line +=
            "," + (value ? (std::isinf(value->value.number) ? "inf"
                                                            : editable_number(value->value.number))
                         : "");
    }
    const Text why = result.ok() ? result.governing()->message : result.errors.front().message;
    return line + "," + csv_text(locale.plain(why), ',') + "\n";
}

}  // namespace

int write_batch(const Catalogue& catalogue, std::string_view bytes, const Output& output,
                const Streams& streams) {
    const Locale locale = output.locale();
    const DecodedText text = decode_text(bytes);
    const auto lines =
        static_cast<double>(std::count(text.utf8.begin(), text.utf8.end(), '\n') + 1);
    auto last_shown = std::chrono::steady_clock::now();
    int status = 0;
    std::size_t written = 0;
    const auto write_row = [&](const BatchRow& row) {
        if (written++ == 0 && !output.json) {
            streams.out << "row,name,bearing,verdict";
            for (const char* name : value_columns) streams.out << ',' << name;
            streams.out << ",message\n";
        }
        if (output.json) {
            Node node = result_node(row.result, locale);
            node.set("row", Node::of_number(static_cast<double>(row.row)));
            streams.out << (written == 1 ? "[\n" : ",\n") << write_json(node);
        } else {
            streams.out << csv_line(row, locale);
            for (const FieldError& error : row.result.errors)
                streams.err << "raceway: " << locale.plain(error.message) << '\n';
        }
        status = std::max(status, output.status_of(row.result));
        if (streams.err_is_terminal &&
            std::chrono::steady_clock::now() - last_shown > std::chrono::seconds(1)) {
            last_shown = std::chrono::steady_clock::now();
            streams.err << locale.plain(message(
                               "ui.calculating",
                               {exact(std::floor(100 * static_cast<double>(row.row) / lines),
                                      Unit::percent)}))
                        << '\r' << std::flush;
        }
    };
    Result refused;
    refused.errors = text.error.empty() ? run_batch(catalogue, text.utf8, write_row)
                                        : std::vector<FieldError>{{"", text.error}};
    if (output.json)
        streams.out << (refused.ok() ? "\n]" : write_json(result_node(refused, locale), true))
                    << '\n';
    if (!output.json) {
        for (const FieldError& error : refused.errors)
            streams.err << "raceway: " << locale.plain(error.message) << '\n';
    }
    return refused.ok() ? status : 2;
}

}  // namespace raceway::cli
