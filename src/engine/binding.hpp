#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "engine/analysis.hpp"

/// Binds fields to the members of a struct, so that a field's name is written once and a slip in a
/// member's does not compile:
///
///     const Form<GreaseInputs> grease_form{
///         input(&GreaseInputs::bearing, bearing_field()),
///         input(&GreaseInputs::speed_rpm, number_field("speed_rpm", Unit::rpm, 0, 1e6))};
///
/// | Field            | Member                                                              |
/// |------------------|---------------------------------------------------------------------|
/// | number, integer  | double; int for an integer                                          |
/// | flag             | bool                                                                |
/// | choice           | std::string, or an enum whose values are in the order of the options |
/// | choices          | std::vector<std::string>                                            |
/// | range            | Range                                                               |
/// | bearing          | Bearing for the case's own; DecodedBearing for one within a list    |
/// | object, list     | a struct, or a std::vector of them, through `nested`                |
///
/// Any member may be a std::optional, to tell whether it was given. An input that is absent takes
/// its field's default, or else leaves the member as it was initialised. A field and a member that
/// do not go together throw std::logic_error when the form is made.
namespace raceway {

/// An open end is absent.
struct Range {
    std::optional<double> min;
    std::optional<double> max;
};

/// How a type of member is read from a validated value. Another type needs only a specialisation.
template <typename Member>
struct Reader {
    static_assert(std::is_enum_v<Member>, "this type of member has no Reader");
    static bool takes(Field::Kind kind) { return kind == Field::Kind::choice; }
    static Member read(const Field& field, const Node& value, const Job& /*job*/) {
        std::size_t index = 0;
        while (field.options.at(index) != value.text) ++index;
        return static_cast<Member>(index);
    }
};

template <>
struct Reader<double> {
    static bool takes(Field::Kind kind);
    static double read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<int> {
    static bool takes(Field::Kind kind);
    static int read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<bool> {
    static bool takes(Field::Kind kind);
    static bool read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<std::string> {
    static bool takes(Field::Kind kind);
    static std::string read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<std::vector<std::string>> {
    static bool takes(Field::Kind kind);
    static std::vector<std::string> read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<Range> {
    static bool takes(Field::Kind kind);
    static Range read(const Field& field, const Node& value, const Job& job);
};

template <>
struct Reader<Bearing> {
    static bool takes(Field::Kind kind);
    static Bearing read(const Field& field, const Node& value, const Job& job);
};

template <typename Member>
struct Reader<std::optional<Member>> : Reader<Member> {};

/// Fields and how each is read, with the type of the struct taken away. Use Form.
class UntypedForm {
public:
    [[nodiscard]] const Fields& fields() const { return fields_; }

protected:
    using Read = std::function<void(const Field&, const Node& value, const Job&, void* inputs)>;

    /// Throws std::logic_error unless the field `fits` its member.
    void add(Field field, Read read, bool fits);
    /// `place` finds the other form's struct within this one's.
    void add_all(const UntypedForm& other, const std::function<void*(void*)>& place = {});
    void read_into(const Node& object, const Job& job, void* inputs) const;

    Fields fields_;
    std::vector<Read> reads_;  ///< one for each field; empty for a selector
};

/// The fields of a struct of inputs, in the order of the schema, the flags and the forms.
template <typename Inputs>
class Form : public UntypedForm {
public:
    Form() = default;
    Form(std::initializer_list<Form> parts) {
        for (const Form& part : parts) add_all(part);
    }
    /// A selector, which has no member: what it selects is given or absent.
    Form(const Field& selector) {  // NOLINT(google-explicit-constructor)
        add(selector, {}, selector.kind == Field::Kind::selector);
    }
    /// For `input` and `nested`.
    template <typename ReadMember>
    Form(Field field, bool fits, ReadMember read) {
        add(
            std::move(field),
            [read](const Field& own, const Node& value, const Job& job, void* inputs) {
                read(own, value, job, *static_cast<Inputs*>(inputs));
            },
            fits);
    }
    /// For `embedded`.
    template <typename Part>
    Form(Part Inputs::*member, const Form<Part>& part) {
        add_all(part, [member](void* inputs) { return &(static_cast<Inputs*>(inputs)->*member); });
    }

    Form& append(const Form& more) {
        add_all(more);
        return *this;
    }

    /// To change how shared fields are shown or limited. Their names and kinds must stay.
    template <typename Change>
    Form& adjust(Change change) {
        for (Field& field : fields_) change(field);
        return *this;
    }

    /// `object` has passed validation.
    [[nodiscard]] Inputs read(const Node& object, const Job& job) const {
        Inputs inputs{};
        read_into(object, job, &inputs);
        return inputs;
    }
    [[nodiscard]] Inputs read(const Job& job) const { return read(job.inputs, job); }
};

template <typename Inputs, typename Member>
[[nodiscard]] Form<Inputs> input(Member Inputs::*member, const Field& field) {
    return Form<Inputs>(
        field, Reader<Member>::takes(field.kind),
        [member](const Field& own, const Node& value, const Job& job, Inputs& inputs) {
            inputs.*member = Reader<Member>::read(own, value, job);
        });
}

/// An object, or a list of objects, whose members are the fields of `form`.
template <typename Inputs, typename Member, typename Item>
[[nodiscard]] Form<Inputs> nested(Member Inputs::*member, Field field, const Form<Item>& form) {
    constexpr bool is_list = std::is_same_v<Member, std::vector<Item>>;
    const bool fits = field.kind == (is_list ? Field::Kind::list : Field::Kind::object);
    field.members = form.fields();
    // An object that is absent still has the defaults of its members, unless it is optional.
    return Form<Inputs>(
        std::move(field), fits,
        [member, form](const Field&, const Node& value, const Job& job, Inputs& inputs) {
            if constexpr (is_list) {
                (inputs.*member).reserve(value.children.size());
                for (const Node& item : value.children)
                    (inputs.*member).push_back(form.read(item, job));
            } else if (value.exists() || std::is_same_v<Member, Item>) {
                inputs.*member = form.read(value, job);
            }
        });
}

/// The fields of another form, side by side with this one's, read into one member.
template <typename Inputs, typename Part>
[[nodiscard]] Form<Inputs> embedded(Part Inputs::*member, const Form<Part>& form) {
    return Form<Inputs>(member, form);
}

/// The analysis of a form, for whose inputs there are these two functions:
///
///     std::optional<Outcome> compute(const Inputs&, Context&);  // absent if refused or paused
///     void present(const Inputs&, const Outcome&, Result&);
template <auto make_form>
[[nodiscard]] Analysis make_analysis(std::string name) {
    static const auto form = make_form();
    return {std::move(name), form.fields(), [](const Job& job, Result& result) {
                const auto inputs = form.read(job);
                Context context = context_of(job, result);
                const auto outcome = compute(inputs, context);
                if (outcome && context.ok()) present(inputs, *outcome, result);
            }};
}

}  // namespace raceway
