#include "engine/binding.hpp"

#include <stdexcept>

namespace raceway {

bool Reader<double>::takes(Field::Kind kind) {
    return kind == Field::Kind::number || kind == Field::Kind::integer;
}
double Reader<double>::read(const Field& /*field*/, const Node& value, const Job& /*job*/) {
    return value.number;
}

bool Reader<int>::takes(Field::Kind kind) { return kind == Field::Kind::integer; }
int Reader<int>::read(const Field& /*field*/, const Node& value, const Job& /*job*/) {
    return static_cast<int>(value.number);
}

bool Reader<bool>::takes(Field::Kind kind) { return kind == Field::Kind::flag; }
bool Reader<bool>::read(const Field& /*field*/, const Node& value, const Job& /*job*/) {
    return value.number != 0;
}

bool Reader<std::string>::takes(Field::Kind kind) { return kind == Field::Kind::choice; }
std::string Reader<std::string>::read(const Field& /*field*/, const Node& value,
                                      const Job& /*job*/) {
    return value.text;
}

bool Reader<std::vector<std::string>>::takes(Field::Kind kind) {
    return kind == Field::Kind::choices;
}
std::vector<std::string> Reader<std::vector<std::string>>::read(const Field& /*field*/,
                                                                const Node& value,
                                                                const Job& /*job*/) {
    std::vector<std::string> chosen;
    chosen.reserve(value.children.size());
    for (const Node& item : value.children) chosen.push_back(item.text);
    return chosen;
}

bool Reader<Range>::takes(Field::Kind kind) { return kind == Field::Kind::range; }
Range Reader<Range>::read(const Field& /*field*/, const Node& value, const Job& /*job*/) {
    const auto end = [&](std::size_t i) {
        const Node& given = value.children.at(i);
        return given.exists() ? std::optional(given.number) : std::nullopt;
    };
    return {end(0), end(1)};
}

bool Reader<Bearing>::takes(Field::Kind kind) { return kind == Field::Kind::bearing; }
Bearing Reader<Bearing>::read(const Field& /*field*/, const Node& /*value*/, const Job& job) {
    return job.bearing;
}

void UntypedForm::add(Field field, Read read, bool fits) {
    if (!fits) throw std::logic_error("the field " + field.name + " does not fit its member");
    if (find_field(fields_, field.name))
        throw std::logic_error("two fields are named " + field.name);
    fields_.push_back(std::move(field));
    reads_.push_back(std::move(read));
}

void UntypedForm::add_all(const UntypedForm& other, const std::function<void*(void*)>& place) {
    for (std::size_t i = 0; i < other.fields_.size(); ++i) {
        Read read = other.reads_[i];
        if (read && place) {
            read = [place, own = std::move(read)](const Field& field, const Node& value,
                                                  const Job& job, void* inputs) {
                own(field, value, job, place(inputs));
            };
        }
        add(other.fields_[i], std::move(read), true);
    }
}

void UntypedForm::read_into(const Node& object, const Job& job, void* inputs) const {
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        if (!reads_[i]) continue;
        const Field& field = fields_[i];
        const Node* given = object.find(field.name);
        const Node& value = given ? *given : field.default_value;
        // The job holds the case's own bearing, and an object has defaults of its own.
        const bool always = field.kind == Field::Kind::object ||
                            (field.kind == Field::Kind::bearing && &object == &job.inputs);
        if (value.exists() || always) reads_[i](field, value, job, inputs);
    }
}

}  // namespace raceway
