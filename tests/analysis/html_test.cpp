#include "present/html.hpp"

#include <doctest/doctest.h>

#include "api/run_case.hpp"
#include "base/asset.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

/// Whether every element is closed, in the right order.
bool is_balanced(std::string_view html) {
    std::vector<std::string_view> open;
    for (auto at = html.find('<'); at != std::string_view::npos; at = html.find('<', at + 1)) {
        const std::string_view tag = html.substr(at + 1, html.find('>', at) - at - 1);
        if (tag.starts_with('/')) {
            if (open.empty() || open.back() != tag.substr(1)) return false;
            open.pop_back();
        } else if (!tag.ends_with('/')) {
            open.push_back(tag.substr(0, tag.find(' ')));
        }
    }
    return open.empty();
}

Result with_rows(std::size_t count, std::string_view name) {
    Result result;
    result.tables.push_back({"candidates", {column("designation"), column("mass_kg", Unit::kg)}});
    result.tables[0].offers_bearings = true;
    result.tables[0].rows.assign(count, {literal(name), exact(2.5, Unit::kg)});
    return result;
}

TEST_CASE("escaped text is safe as content and in attributes") {
    CHECK(escaped(R"(<a b="c">&'µ)") == "&#60;a b=&#34;c&#34;&#62;&#38;&#39;µ");
    CHECK(escaped("a\x01\n\x7F\u0085\uFFFFz") == "az");
    CHECK(escaped("a\xFFz") == "a\uFFFDz");
}

TEST_CASE("marks become balanced subscripts and superscripts") {
    CHECK(rich_html(english().rich(formula("F_{r} < 10^{a_{1}}"))) ==
          "F<sub>r</sub> &#60; 10<sup>a<sub>1</sub></sup>");
    CHECK(rich_html("\x03x\x01y") == "x<sub>y</sub>");
}

TEST_CASE("a figure is a standalone SVG") {
    const Figure figure{"section", {}, [](double width, const Locale&) {
                            Scene scene{width, 50};
                            scene.line({{0, 1.234}, {width, 2}}, {Ink::fail, 2, true});
                            scene.dot({5, 6}, 8, Ink::second, 0.5);
                            scene.label({1, 2}, "F\x01r\x03 <", Align::right);
                            scene.spots.push_back({{5, 6}, "<tip>", "RB1"});
                            return scene;
                        }};
    const std::string svg = figure_svg(figure, 300, english(), "A & B");
    CHECK(svg.starts_with(R"(<svg xmlns="http://www.w3.org/2000/svg" role="img")"));
    CHECK(contains(svg, R"(viewBox="0 0 300 50")"));
    CHECK(contains(svg, "<title>A &#38; B</title>"));
    CHECK(contains(svg,
                   R"(d="M 0 1.23 300 2" class="stroke-fail" stroke="#be2b22" stroke-width="2")"));
    CHECK(contains(svg, R"(r="4" class="fill-second" fill="#7b3fb8" opacity="0.5")"));
    CHECK(contains(svg,
                   R"(<tspan dy="3" font-size="9">r</tspan><tspan dy="-3" font-size="12"> &#60;)"));
    CHECK(contains(svg, R"(data-bearing="RB1"><title>&#60;tip&#62;</title>)"));
    CHECK(is_balanced(svg));
}

TEST_CASE("only an interactive table has buttons and is cut") {
    const std::string page = result_html(with_rows(20, "RB1"), english(), true, 2);
    CHECK(
        contains(page, R"(<tr hidden><th scope="row"><button type="button" data-bearing="RB1">)"));
    CHECK(contains(page, "Show all 20"));
    CHECK_FALSE(contains(result_html(with_rows(14, "RB1"), english(), true, 2), "hidden"));
    const std::string print = result_html(with_rows(20, "RB1"), english(), false, 3);
    CHECK(contains(print, "<h3>"));
    CHECK_FALSE(contains(print, "hidden"));
    CHECK_FALSE(contains(print, "<button"));
}

TEST_CASE("users' text stays text in a result") {
    Result refused;
    refused.errors.push_back({"\"><img>", literal("<img> $ {ui.more}")});
    refused.suggestions = {"<img>"};
    for (const bool interactive : {false, true}) {
        CHECK_FALSE(
            contains(result_html(with_rows(1, "\"><img>"), english(), interactive, 2), "<img"));
        const std::string html = result_html(refused, english(), interactive, 2);
        CHECK_FALSE(contains(html, "<img"));
        CHECK(contains(html, "&#60;img&#62; $ {ui.more}"));
    }
}

TEST_CASE("every example's result is complete, well-formed markup") {
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("examples/")) continue;
        CAPTURE(file.name);
        const Result result = run_json(builtin_catalogue(), file.bytes).each.at(0);
        const std::string html = result_html(result, Locale("en", UnitSystem::inch), false, 2);
        CHECK(is_balanced(html));
        CHECK(is_balanced(result_html(result, english(), true, 2)));
        for (const char* wrong : {"⟦", "style=", "<details", "null"})
            CHECK_FALSE(contains(html, wrong));
        for (const Step& step : result.steps)
            CHECK(contains(html, rich_html(english().rich(step.equation()))));
        for (const Note& note : result.notes)
            CHECK(contains(html, rich_html(Locale("en", UnitSystem::inch).rich(note.message))));
    }
}

}  // namespace
}  // namespace raceway::test
