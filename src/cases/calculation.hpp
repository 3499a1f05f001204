#pragma once

#include "core/duty.hpp"
#include "engine/sweep.hpp"

namespace raceway {

/// An analysis and its sweep, which can be run a little at a time and so be cancelled.
class Calculation {
public:
    /// `sweep` is null for none. The catalogue must outlive it.
    Calculation(const Catalogue& catalogue, const Analysis& analysis, Node inputs, Node sweep);

    /// Works until it is done, or for about this long. True once it is done.
    bool advance(double seconds = unbounded);
    /// From 0 to 1.
    [[nodiscard]] double progress() const;
    /// Complete once it is done.
    [[nodiscard]] Result& result() { return result_; }
    /// A faulty sweep leaves the result as it would be without one.
    [[nodiscard]] const std::vector<FieldError>& sweep_errors() const { return sweep_errors_; }
    /// Empty until the analysis itself is done and has a result.
    [[nodiscard]] const Fields& fields_of_sweep() const { return sweep_fields_; }

private:
    void plan_sweep();

    const Catalogue& catalogue_;
    const Analysis& analysis_;
    Node inputs_;
    Node sweep_;
    Pause pause_;
    Result result_;
    Fields sweep_fields_;
    std::vector<FieldError> sweep_errors_;
    std::vector<SweepPoint> points_;
    std::size_t runs_done_ = 0;  ///< the analysis itself, and then the points
};

}  // namespace raceway
