#pragma once

#include <span>
#include <string>
#include <vector>

#include "analyses/select/scope.hpp"
#include "bearing/kind.hpp"

namespace raceway {

/// The forms that a search tries of each part: those of the scope's families, arrangements and
/// preload classes that an order code can name.
class FormList {
public:
    /// The scope must outlive it.
    explicit FormList(const Scope& scope) : scope_(scope) {}

    /// With the fewest rows and the lightest preload first. Valid until forms are next asked for.
    [[nodiscard]] std::span<const Variant> of(const Part& part);
    /// The same in two steps, so that a set can be passed over without listing its forms. Empty
    /// if the part has no form to try.
    [[nodiscard]] std::span<const Arrangement* const> sets_of(const Part& part);
    /// Of the part whose sets were last asked for.
    [[nodiscard]] std::span<const Variant> in_set(const Arrangement* set);

    /// What reads back as that form of that very part, without its accuracy class.
    [[nodiscard]] std::string designation(const Variant& form);

private:
    void turn_to_table_of(const Part& part);
    [[nodiscard]] std::span<const Arrangement* const> wanted_sets() const;
    void add_classes(const Arrangement* set);

    const Scope& scope_;
    Variant standard_;  ///< of the part in hand
    std::vector<Variant> forms_;

    // Worked out once for a table of dimensions, whose parts have one kind and one order code.
    const DataTable* table_ = nullptr;
    const Kind* kind_ = nullptr;
    bool family_wanted_ = false;
    std::vector<const Arrangement*> orderable_;
    std::vector<const Arrangement*> sets_to_try_;
};

}  // namespace raceway
