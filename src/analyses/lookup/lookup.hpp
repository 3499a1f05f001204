#pragma once

#include <optional>
#include <vector>

#include "catalogue/part_number.hpp"
#include "engine/binding.hpp"

/// What a designation means, and everything the catalogue says of the part.
namespace raceway {

struct LookupInputs {
    Bearing bearing;
};

/// Another part with the same boundary dimensions. A change is in whole per cent, and is 0 where
/// the two figures cannot be compared.
struct SameSize {
    const Part* part = nullptr;
    double C_change_pct = 0;
    double C0_change_pct = 0;
    double Cs_change_pct = 0;
    double speed_change_pct = 0;
};

struct LookupOutcome {
    const Catalogue* catalogue = nullptr;  ///< from which the kind's data sheet is read
    std::string designation;
    std::vector<NumberField> fields;  ///< of the number and of its options
    std::vector<SameSize> same_size;
};

[[nodiscard]] std::optional<LookupOutcome> compute(const LookupInputs& inputs, Context& context);
void present(const LookupInputs& inputs, const LookupOutcome& outcome, Result& result);

/// The tables "designation" and "same_size".
[[nodiscard]] Table designation_table(const std::vector<NumberField>& fields);
[[nodiscard]] Table same_size_table(const Part& own, const std::vector<SameSize>& others);

}  // namespace raceway
