#include "engine/sweep.hpp"

#include <algorithm>

#include "core/duty.hpp"
#include "drawing/plot.hpp"
#include "engine/undefined_number.hpp"

namespace raceway {
namespace {

using FieldKind = Field::Kind;

/// Of a longer list, only the first items and the one that is already chosen are offered.
constexpr std::size_t most_items = 12;

struct Number {
    const Field* field;
    std::string path;
    Text label;
};

void collect(const Fields& fields, const Node& object, const std::string& parent, const Text& place,
             const std::string& chosen, std::vector<Number>& numbers) {
    for (const Field& field : fields) {
        if (!applies(fields, field, object)) continue;
        const std::string path = member_path(parent, field.name);
        const Node& given = object[field.name];
        const auto within = [&](const Text& label) {
            return place.empty() ? label : formula("{0}: {1}", {place, label});
        };
        if (field.kind == FieldKind::number || field.kind == FieldKind::integer) {
            if (given.exists() || field.families.empty() || field.families.size() > 2 ||
                path == chosen)
                numbers.push_back({&field, path, within(field.label())});
        } else if (field.kind == FieldKind::object || given.is(Node::Kind::object)) {
            collect(field.members, given, path,
                    field.name == "loads" ? place : within(field.label()), chosen, numbers);
        }
        for (std::size_t i = 0; field.kind == FieldKind::list && i < given.children.size(); ++i) {
            if (i >= most_items && !chosen.starts_with(item_path(path, i))) continue;
            const Text item = within(formula(
                "{0} {1}", {message("item." + field.name), exact(static_cast<double>(i + 1))}));
            collect(field.members, given.children[i], item_path(path, i),
                    given.children.size() > 1 ? item : place, chosen, numbers);
        }
    }
}

Text end_of(const Text& value, std::size_t end) {
    return value.kind == Text::Kind::range ? value.arguments[end] : value;
}

Scene draw_sweep(const std::vector<SweepPoint>& points, const Axis& x, Axis y, double width,
                 const Locale& locale) {
    y.min = unbounded;
    y.max = -unbounded;
    const auto drawable = [](const SweepPoint& point) {
        return !point.output.empty() && std::abs(point.output.size()) < 1e100;
    };
    for (const SweepPoint& point : points) {
        if (!drawable(point)) continue;
        y.min = std::min(y.min, end_of(point.output, 0).number);
        y.max = std::max(y.max, point.output.size());
    }
    if (y.min > y.max) y = {y.label, y.unit};
    y.logarithmic = y.min > 0 && y.max > 50 * y.min && y.unit != Unit::celsius;
    Plot plot(width, locale, x, y);
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t end = 0;
             drawable(points[i]) && end < (points[i].output.kind == Text::Kind::range ? 2U : 1U);
             ++end) {
            const Point at{points[i].input, end_of(points[i].output, end).number};
            if (i + 1 < points.size() && drawable(points[i + 1]))
                plot.curve({at, {points[i + 1].input, end_of(points[i + 1].output, end).number}},
                           {Ink::accent, 1.8});
            plot.marker(at, points[i].fails ? Ink::fail : Ink::accent,
                        formula("{0}: {1}", {quantity(at.x, x.unit), points[i].output}), 5);
        }
    }
    if (std::any_of(points.begin(), points.end(),
                    [](const SweepPoint& point) { return point.fails; }))
        plot.legend_marker(Ink::fail, message("figure.sweep.fails"));
    return plot.finish();
}

}  // namespace

Fields sweep_fields(const Analysis& analysis, const Node& inputs, const Result& result,
                    const Node& sweep) {
    std::vector<Number> numbers;
    collect(analysis.fields, inputs, "", {}, sweep["input"].text, numbers);
    Field input = choice_field("input", {}).required();
    Field from = number_field("from", Unit::none, -1e12, 1e12).required();
    for (const Number& number : numbers) {
        input.options.push_back(number.path);
        input.option_labels.push_back(number.label);
        if (number.path != sweep["input"].text) continue;
        from = number_field("from", number.field->unit, number.field->min, number.field->max)
                   .required();
        from.kind = number.field->kind;
        from.min_excluded = number.field->min_excluded;
    }
    Field to = from;
    to.name = "to";
    to.labelled("field.to");
    Field output = choice_field("output", {}).required();
    for (const Value& value : result.values) {
        if (value.value.kind != Text::Kind::quantity && value.value.kind != Text::Kind::range)
            continue;
        output.options.push_back(value.name);
        output.option_labels.push_back(value.label);
    }
    return {input,
            from,
            to,
            output,
            integer_field("points", 2, 200).or_else(21),
            flag_field("logarithmic")};
}

std::vector<SweepPoint> sweep_points(const Fields& fields, const Node& sweep) {
    const double from = sweep["from"].number;
    const double to = sweep["to"].number;
    const auto count = static_cast<int>(sweep["points"].number);
    std::vector<SweepPoint> points;
    for (int i = 0; i < count; ++i) {
        const double part = static_cast<double>(i) / (count - 1);
        double input = sweep["logarithmic"].number != 0 ? from * std::pow(to / from, part)
                                                        : from + (to - from) * part;
        if (i == count - 1) input = to;
        if (find_field(fields, "from")->kind == FieldKind::integer) input = std::round(input);
        if (points.empty() || points.back().input != input) points.push_back({input});
    }
    return points;
}

void record_point(const Node& sweep, const Result& result, SweepPoint& point) {
    if (const auto refusal = refusal_if_undefined(result))
        return record_point(sweep, *refusal, point);
    if (const Value* value = result.find(sweep["output"].text)) point.output = value->value;
    point.verdict = result.ok() ? status_label(result.verdict()) : result.errors.front().message;
    point.fails = result.ok() && result.verdict() == Status::fail;
}

void report_sweep(const Fields& fields, const Node& sweep, const std::vector<SweepPoint>& points,
                  Result& result) {
    const Value& value = *result.find(sweep["output"].text);
    const double from = sweep["from"].number;
    const double to = sweep["to"].number;
    const Unit unit = find_field(fields, "from")->unit;
    const Axis x{fields.front().option_label(sweep["input"].text), unit, std::min(from, to),
                 std::max(from, to), sweep["logarithmic"].number != 0 && unit != Unit::celsius};
    const Axis y{value.label, value.value.unit};
    Table table{"sweep",
                {{"input", x.unit, x.label}, {"output", y.unit, y.label}, column("verdict")}};
    for (const SweepPoint& point : points)
        table.rows.push_back({quantity(point.input, x.unit), point.output, point.verdict});
    result.tables.push_back(std::move(table));
    result.figures.push_back({"sweep", {}, [=](double width, const Locale& locale) {
                                  return draw_sweep(points, x, y, width, locale);
                              }});
}

}  // namespace raceway
