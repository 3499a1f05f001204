#pragma once

#include <array>
#include <optional>

#include "base/text.hpp"
#include "core/duty.hpp"

namespace raceway {

enum class Criterion : std::uint8_t {
    load_kind,
    lubrication,
    life,
    modified_life,
    static_safety,
    dynamic_capacity,
    axial_load,
    stiffness,
    speed,
    stroke,
    tilt,
    temperature,
    grease_temperature,
    rotating_ring,
};

[[nodiscard]] std::string_view criterion_id(Criterion criterion);

/// How one criterion is met or missed. Not initialised, as selection makes thousands.
struct Margin {
    Criterion criterion;
    bool met;
    bool has_ratio;
    double actual;
    double limit;
    double ratio;        ///< what there is over what is needed
    const char* reason;  ///< for a miss that no figures describe: ends the message's key
};

class Margins {
public:
    Margins() {}  // NOLINT(modernize-use-equals-default): leaves the items as they are

    void at_least(Criterion criterion, double actual, double limit) {
        add({criterion, actual >= limit, true, actual, limit, ratio(actual, limit), nullptr});
    }
    void at_most(Criterion criterion, double actual, double limit) {
        add({criterion, actual <= limit, true, actual, limit, ratio(limit, actual), nullptr});
    }
    /// Where a ratio has no meaning.
    void judge(Criterion criterion, bool met, double actual = 0, double limit = 0) {
        add({criterion, met, false, actual, limit, 0, nullptr});
    }
    void miss(Criterion criterion, const char* reason) {
        add({criterion, false, false, 0, 0, 0, reason});
    }

    [[nodiscard]] const Margin* begin() const { return items_.data(); }
    [[nodiscard]] const Margin* end() const { return items_.data() + size_; }
    [[nodiscard]] bool all_met() const { return all_met_; }
    [[nodiscard]] const Margin* find(Criterion criterion) const;
    /// The one with the least ratio, if any has one.
    [[nodiscard]] const Margin* governing() const;

private:
    void add(const Margin& margin) {
        items_.at(size_++) = margin;
        all_met_ = all_met_ && margin.met;
    }

    std::array<Margin, 10> items_;
    std::size_t size_ = 0;
    bool all_met_ = true;
};

/// A sentence on how a criterion is met or missed.
[[nodiscard]] Text describe(const Margin& margin);

}  // namespace raceway
