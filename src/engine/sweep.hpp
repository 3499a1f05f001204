#pragma once

#include "engine/analysis.hpp"

/// Any number of a case, varied, against any number of its result.
namespace raceway {

/// The fields of "sweep", for these inputs and their result: `input` offers the paths of the
/// numbers, `output` the names of the values, and `from` and `to` have the chosen input's unit.
[[nodiscard]] Fields sweep_fields(const Analysis& analysis, const Node& inputs,
                                  const Result& result, const Node& sweep);

struct SweepPoint {
    double input = 0;
    Text output;   ///< empty if there is none at this input
    Text verdict;  ///< or why the case was refused
    bool fails = false;
};

/// The inputs to try, for a sweep that passed validation.
[[nodiscard]] std::vector<SweepPoint> sweep_points(const Fields& fields, const Node& sweep);
void record_point(const Node& sweep, const Result& result, SweepPoint& point);
/// Adds the table and the figure "sweep".
void report_sweep(const Fields& fields, const Node& sweep, const std::vector<SweepPoint>& points,
                  Result& result);

}  // namespace raceway
