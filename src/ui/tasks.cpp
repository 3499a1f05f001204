#include "ui/tasks.hpp"

#include "bearing/kind.hpp"

namespace raceway::ui {

namespace {

std::vector<Task> make_tasks() {
    const auto sets =
        families_where([](const Kind& kind) { return kind.setting == Setting::preload; });
    const auto radial =
        families_where([](const Kind& kind) { return kind.setting == Setting::clearance; });
    const auto spindles =
        families_where([](const Kind& kind) { return kind.fixing == Fixing::nut_and_cover; });
    const auto tapered =
        families_where([](const Kind& kind) { return kind.may_have_tapered_bore; });
    const auto all_families = families_where([](const Kind&) { return true; });
    return {
        {"select", {{"select", {"select-ring", "select-spindle"}}}},
        {"check",
         {{"rating",
           {"turntable", "horizontal-axis", "robot-joint", "spindle-pair", "motor-bearing",
            "inspection-slide", "linkage"}},
          {"contact", {"contact-spindle", "contact-ring", "contact-roller"}, rotary_families()},
          {"system", {"gearbox"}}}},
        {"preload",
         {{"preload", {"preload-change", "preload-spring"}, sets},
          {"running_preload", {"preload-running"}, sets},
          {"preload_check", {"spindle-resonance"}, sets}}},
        {"clearance",
         {{"clearance",
           {"clearance-roller", "clearance-ring", "clearance-motor", "clearance-taper"},
           radial},
          {"fit_search", {"find-fits"}, radial},
          {"taper_spacer", {"taper-spacer"}, tapered},
          {"fit", {"iso-fit"}}}},
        {"mounting",
         {{"mounting", {"mount-spindle", "mount-ring", "mount-ball-screw"}, all_families},
          {"grease", {"grease-spindle"}, rotary_families()},
          {"running_in", {"run-in-spindle"}, spindles}}},
        {"diagnose",
         {{"frequencies", {"motor-peak"}, rotary_families()}, {"symptoms", {"hot-spindle"}}}},
        {"spindle",
         {{"spindle",
           {"spindle-milling", "spindle-lathe", "spindle-grinding", "spindle-ball-screw"}}}},
        {"catalogue", {{"browse"}, {"lookup"}}},
    };
}

}  // namespace

const std::vector<Task>& tasks() {
    static const std::vector<Task> all = make_tasks();
    return all;
}

}  // namespace raceway::ui
