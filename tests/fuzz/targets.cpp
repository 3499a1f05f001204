// libFuzzer targets for everything that reads what users type or save. RACEWAY_FUZZ names the one
// to run: designation, quantity, csv, case or link.
#include <cstdlib>

#include "api/run_case.hpp"
#include "base/json.hpp"
#include "base/typed_number.hpp"
#include "catalogue/designation.hpp"
#include "io/document.hpp"
#include "io/encoding.hpp"
#include "io/link.hpp"
#include "io/own_parts.hpp"
#include "service/duty_input.hpp"

namespace raceway {
namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void say(const std::vector<FieldError>& errors) {
    for (const FieldError& error : errors) require(!english().plain(error.message).empty());
}

void designation(std::string_view text) {
    const Catalogue& catalogue = builtin_catalogue();
    const Reading reading = decode(catalogue, text);
    (void)complete(catalogue, text, 8);
    for (const Text& error : reading.errors) require(!english().plain(error).empty());
    if (reading.ok())
        require(decode(catalogue, compose(catalogue, reading.bearing)).bearing.part ==
                reading.bearing.part);
}

void quantity_text(std::string_view text) {
    if (text.empty()) return;
    const auto unit = static_cast<Unit>(static_cast<unsigned char>(text[0]) %
                                        (static_cast<unsigned>(Unit::minutes) + 1));
    const TypedNumber read = read_typed_number(text.substr(1), unit);
    if (!read.error.empty()) return require(!english().plain(read.error).empty());
    require(std::isfinite(read.value) &&
            read_typed_number(editable_number(read.value), unit).value == read.value);
}

void csv(std::string_view bytes) {
    const std::string text = decode_text(bytes).utf8;
    Imported duty = import_duty(text);
    say(duty.errors);
    say(import_parts(text).errors);
    say(run_batch(builtin_catalogue(), text, [](const BatchRow& row) { say(row.result.errors); }));
    Node inputs;
    inputs.set("duty", duty.items);
    require(!duty.errors.empty() || validate({duty_field()}, inputs).empty());
}

void a_case(std::string_view bytes) {
    Document document = read_document(bytes);
    say(document.errors);
    for (Node& given : document.cases) {
        require(parse_json(write_json(given)).root == given);
        // A search or a sweep is thousands of the same calculation, and would starve the parser.
        if (given["analysis"].text == "select")
            given.make("require").set("families", parse_json(R"(["deep_groove"])").root);
        if (given.at("sweep.points").number > 3 || given.find("sweep"))
            given.make("sweep").set("points", Node::of_number(2));
        say(run_case(builtin_catalogue(), std::move(given)).errors);
    }
}

void link(std::string_view text) {
    say(read_document("#case=" + std::string(text)).errors);
    const Node parsed = parse_json(text).root;
    if (parsed.is(Node::Kind::object))
        require(linked_json(link_fragment(parsed)) == write_json(parsed));
}

}  // namespace
}  // namespace raceway

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    using namespace raceway;
    static const std::map<std::string, void (*)(std::string_view)> targets{
        {"designation", designation},
        {"quantity", quantity_text},
        {"csv", csv},
        {"case", a_case},
        {"link", link}};
    static const auto target = targets.at(std::getenv("RACEWAY_FUZZ"));
    target({reinterpret_cast<const char*>(bytes), size});
    return 0;
}
