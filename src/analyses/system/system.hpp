#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analyses/rating/rating.hpp"
#include "core/bearing_set.hpp"
#include "service/bearing_input.hpp"

/// The life of a machine that stops when the first of its bearings fails.
namespace raceway {

struct SystemInputs {
    /// A bearing with its speed and loads, or else a life that is known.
    struct Member {
        std::optional<DecodedBearing> bearing;
        double speed_rpm = 0;
        double Fr_N = 0;
        double Fa_N = 0;
        double M_Nm = 0;
        double L10_h = 0;
        double count = 1;
    };
    struct Require {
        std::optional<double> L10_h;
    };

    std::vector<Member> bearings;
    double load_factor = 1;
    Require require;
};

struct SystemOutcome {
    struct Member {
        CountedLife life;  ///< in hours
        double failure_share = 0;
        std::string designation;  ///< of a bearing, like its rating
        std::optional<RatingOutcome> rating;
    };
    struct Verdict {
        double required_h = 0;
        bool met = false;
        double margin = 0;
    };

    std::vector<Member> members;  ///< in the order of the inputs
    double L10_h = 0;
    std::optional<Verdict> verdict;
};

[[nodiscard]] std::optional<SystemOutcome> compute(const SystemInputs& inputs, Context& context);
void present(const SystemInputs& inputs, const SystemOutcome& outcome, Result& result);

}  // namespace raceway
