#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "bearing/variant.hpp"
#include "core/lubrication.hpp"
#include "engine/binding.hpp"

/// How much grease a bearing takes, how long it lasts, and when oil is needed instead.
namespace raceway {

struct GreaseInputs {
    Bearing bearing;
    double speed_rpm = 0;  ///< 0 if it is not known
    std::optional<double> temperature_C;
    std::optional<double> P_N;
    std::optional<double> speed_limit_rpm;  ///< in place of the catalogue's
};

struct GreaseTemperature {
    double given_C = 0;
    double limit_C = 0;
    bool met = false;
};

/// The life formula at a speed and temperature within its range.
struct GreaseLifeEstimate {
    GreaseLife life;
    double exponent = 0;      ///< of ten
    double most_load_N = 0;   ///< for which the formula holds; 0 without a load rating
    bool overloaded = false;  ///< so that the life must not be shown
    bool seizing = false;
    bool speed_raised = false;  ///< to where the formula starts, like the next
    bool temperature_raised = false;
};

/// The speed and temperature against what grease allows.
struct GreaseRunning {
    double limit_rpm = 0;
    double speed_ratio = 0;
    bool too_fast = false;
    bool too_hot = false;
    std::optional<GreaseLifeEstimate> estimate;  ///< absent if either is so
};

struct GreaseFill {
    Row row;
    Origin origin = Origin::own;
    std::string borrowed_note;  ///< empty if the fill is printed for this series
    double cc = 0;
    double g = 0;
    int bearings = 1;
    double set_cc = 0;
    double set_g = 0;
};

enum class GreaseSuits : std::uint8_t { yes, other_use, out_of_range };

struct ListedGrease {
    Row row;
    GreaseSuits suits = GreaseSuits::yes;
};

/// Where the speed lies in a method's DmnBand, unless the bearing itself rules the method out.
enum class MethodReach : std::uint8_t { low, middle, high, too_fast, not_made };

struct LubricationMethod {
    std::string_view name;
    MethodReach reach = MethodReach::low;
};

/// For a part that `is_lubricated_as_spindle`.
struct SpindleLubrication {
    Variant variant;
    bool takes_grease = false;
    bool takes_oil = false;
    bool prefilled = false;
    bool for_motors = false;  ///< its kind is, which changes the share of its space to fill
    std::optional<GreaseRunning> running;  ///< absent without a speed or its limit
    std::optional<GreaseFill> fill;
    std::vector<ListedGrease> greases;  ///< as printed; empty if there is none to choose
    double dmn_mm_min = 0;
    std::optional<SpeedLimit> oil_limit;
    std::vector<LubricationMethod> methods;  ///< empty without a speed or a size
    Row nozzle;
};

/// All that the maker of any other part says. Each is empty where it says nothing.
struct GreaseAdvice {
    std::string message_key;
    std::string note;
    bool runs_dry = false;
};

struct GreaseOutcome {
    std::optional<GreaseTemperature> temperature;
    std::variant<GreaseAdvice, SpindleLubrication> lubrication;
};

[[nodiscard]] std::optional<GreaseOutcome> compute(const GreaseInputs& inputs, Context& context);
void present(const GreaseInputs& inputs, const GreaseOutcome& outcome, Result& result);

}  // namespace raceway
