#include "api/schema.hpp"

#include "base/locale.hpp"
#include "cases/case.hpp"
#include "engine/sweep.hpp"
#include "io/headings.hpp"
#include "io/own_parts.hpp"

namespace raceway {
namespace {

Node of_type(std::string_view type) {
    Node schema;
    schema.set("type", Node::of_string(type));
    return schema;
}

Node number_schema(const Field& field) {
    Node schema = of_type(field.kind == Field::Kind::integer ? "integer" : "number");
    schema.set(field.min_excluded ? "exclusiveMinimum" : "minimum", Node::of_number(field.min));
    schema.set("maximum", Node::of_number(field.max));
    return schema;
}

Node choice_schema(const Field& field) {
    Node schema;
    for (const std::string& option : field.options)
        schema.make("enum").push(Node::of_string(option));
    return schema;
}

Node array_schema(Node items, double min, double max) {
    Node schema = of_type("array");
    schema.set("items", std::move(items));
    schema.set("minItems", Node::of_number(min));
    if (max > 0) schema.set("maxItems", Node::of_number(max));
    return schema;
}

Node field_schema(const Field& field);

Node object_schema(const Fields& fields) {
    Node schema = of_type("object");
    schema.set("additionalProperties", Node::of_flag(false));
    for (const Field& field : fields) {
        if (field.kind == Field::Kind::selector) continue;
        Node& property = schema.make("properties").set(field.name, field_schema(field));
        property.set("title", Node::of_string(english().plain(field.label())));
        if (field.default_value.exists()) property.set("default", field.default_value);
        if (field.is_required && field.selector.empty()) {
            schema.make("required").push(Node::of_string(field.name));
        }
    }
    return schema;
}

Node either(Node a, Node b) {
    Node schema;
    schema.make("anyOf").push(std::move(a));
    schema.make("anyOf").push(std::move(b));
    return schema;
}

Node field_schema(const Field& field) {
    switch (field.kind) {
        case Field::Kind::range:
            return array_schema(either(number_schema(field), of_type("null")), 2, 2);
        case Field::Kind::flag: return of_type("boolean");
        case Field::Kind::choice: return choice_schema(field);
        case Field::Kind::choices: return array_schema(choice_schema(field), 1, 0);
        case Field::Kind::bearing:
            return field.members.empty() ? of_type("string")
                                         : either(of_type("string"), object_schema(field.members));
        case Field::Kind::object: return object_schema(field.members);
        case Field::Kind::list:
            return array_schema(object_schema(field.members), field.min, field.max);
        default: return number_schema(field);
    }
}

}  // namespace

Node case_schema() {
    Node schema;
    schema.set("$schema", Node::of_string("https://json-schema.org/draft/2020-12/schema"));
    schema.set("title", Node::of_string("Raceway case"));
    schema.make("$defs").set("parts", field_schema(parts_field()));
    Fields sweep = sweep_fields({}, {}, {}, {});
    for (Field& field : sweep) {
        if (field.kind == Field::Kind::choice) field = text_field(field.name).required();
    }
    schema.make("$defs").set("sweep", object_schema(sweep));
    for (const Analysis& analysis : analyses()) {
        Node& variant = schema.make("oneOf").push(object_schema(analysis.fields));
        variant.set("title", Node::of_string(analysis.name));
        variant.make("properties.format.const").assign(Node::of_number(case_format));
        variant.make("properties.analysis.const").assign(Node::of_string(analysis.name));
        variant.make("required").push(Node::of_string("analysis"));
        variant.make("properties.name").assign(of_type("string"));
        variant.make("properties.form").assign(of_type("object"));
        for (const std::string extra : {"parts", "sweep"})
            variant.make("properties." + extra).set("$ref", Node::of_string("#/$defs/" + extra));
    }
    return schema;
}

}  // namespace raceway
