#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/binding.hpp"

/// The `bearing` input: a designation, or the figures of a part outside the catalogue.
namespace raceway {

[[nodiscard]] Field bearing_field();
/// For a list of bearings, where only designations are taken.
[[nodiscard]] Field designation_field();

/// What a validated `bearing` was taken to mean, wherever in a case it stands.
struct DecodedBearing {
    struct Problem {
        std::string member;  ///< of an entered part; empty for the bearing as a whole
        Text why;
    };

    Bearing bearing;  ///< not to be used if there are problems
    std::vector<Problem> problems;
    std::vector<Text> cautions;
    std::vector<std::string> suggestions;
};

[[nodiscard]] DecodedBearing decode_bearing(const Catalogue& catalogue, const Node& given);

template <>
struct Reader<DecodedBearing> {
    static bool takes(Field::Kind kind) { return kind == Field::Kind::bearing; }
    static DecodedBearing read(const Field& /*field*/, const Node& value, const Job& job) {
        return decode_bearing(job.catalogue, value);
    }
};

/// For `compute`: refuses its problems at `path`, and says whether there were none.
bool accept_bearing(const DecodedBearing& decoded, const std::string& path, Context& context);
/// For `present`: a check for each caution on how the designation was read.
void add_designation_cautions(const DecodedBearing& decoded, Result& result);

/// All three for the input at `path`. After an error the bearing must not be used.
[[nodiscard]] Bearing read_bearing(const Catalogue& catalogue, const Node& given,
                                   const std::string& path, Result& result);

/// Refuses each of the space-separated members that a part entered at "bearing" lacks.
/// "pitch_mm" may also follow from the bore and the outside diameter.
void require_entered(const Bearing& bearing, std::string_view names, Context& context);

}  // namespace raceway
