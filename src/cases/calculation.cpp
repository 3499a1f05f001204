#include "cases/calculation.hpp"

#include "cases/case.hpp"

#include <chrono>

namespace raceway {

Calculation::Calculation(const Catalogue& catalogue, const Analysis& analysis, Node inputs,
                         Node sweep)
    : catalogue_(catalogue),
      analysis_(analysis),
      inputs_(std::move(inputs)),
      sweep_(std::move(sweep)) {}

void Calculation::plan_sweep() {
    if (!result_.ok()) return;
    sweep_fields_ = sweep_fields(analysis_, inputs_, result_, sweep_);
    if (!sweep_.exists()) return;
    Node holder;
    holder.set("sweep", sweep_);
    sweep_errors_ = validate({object_field("sweep", sweep_fields_)}, holder);
    sweep_ = holder["sweep"];
    if (!sweep_errors_.empty()) return;
    Result refused;
    if (sweep_["from"].number == sweep_["to"].number)
        refused.refuse("sweep.to", message("input.same_ends"));
    if (sweep_["logarithmic"].number != 0 &&
        (sweep_["from"].number <= 0 || sweep_["to"].number <= 0)) {
        refused.refuse("sweep.logarithmic", message("input.log_ends"));
    }
    sweep_errors_ = refused.errors;
    if (refused.ok()) points_ = sweep_points(sweep_fields_, sweep_);
}

bool Calculation::advance(double seconds) {
    pause_.is_due = [seconds, start = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >=
               seconds;
    };
    while (runs_done_ <= points_.size()) {
        if (runs_done_ > 0)
            inputs_.make(sweep_["input"].text)
                .assign(Node::of_number(points_[runs_done_ - 1].input));
        Result result =
            run_analysis(catalogue_, analysis_, inputs_, std::isinf(seconds) ? nullptr : &pause_);
        if (pause_.state) return false;
        pause_.progress = 0;
        if (runs_done_++ == 0) {
            result_ = std::move(result);
            plan_sweep();
        } else {
            record_point(sweep_, result, points_[runs_done_ - 2]);
            if (runs_done_ > points_.size()) report_sweep(sweep_fields_, sweep_, points_, result_);
        }
        if (runs_done_ <= points_.size() && pause_.is_due()) return false;
    }
    return true;
}

double Calculation::progress() const {
    return (static_cast<double>(runs_done_) + pause_.progress) /
           static_cast<double>(points_.size() + 1);
}

}  // namespace raceway
