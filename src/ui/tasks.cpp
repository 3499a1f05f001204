#include "ui/tasks.hpp"

#include "service/conditions.hpp"

namespace raceway::ui {

namespace {

std::vector<Task> make_tasks() {
    const std::vector sets{Family::angular_contact, Family::thrust_angular_contact,
                           Family::ball_screw_support};
    const std::vector radial{Family::crossed_roller_ring, Family::cylindrical_roller,
                             Family::deep_groove};
    const std::vector spindles{Family::angular_contact, Family::cylindrical_roller,
                               Family::thrust_angular_contact, Family::ball_screw_support,
                               Family::deep_groove};
    std::vector<Family> all_families = rotary_families();
    all_families.insert(all_families.end(), {Family::crossed_roller_table, Family::rod_end});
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
          {"taper_spacer", {"taper-spacer"}, {Family::cylindrical_roller}},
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
