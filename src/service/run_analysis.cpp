#include "service/run_analysis.hpp"

#include "bearing/part_data.hpp"
#include "engine/undefined_number.hpp"
#include "service/bearing_input.hpp"

namespace raceway {

Result run_analysis(const Catalogue& catalogue, const Analysis& analysis, Node inputs,
                    Pause* pause) {
    Result result;
    result.errors = validate(analysis.fields, inputs);
    Job job{catalogue, inputs, {}, pause};
    // A designation is decoded even beside other errors, so that all are reported at once.
    if (find_field(analysis.fields, "bearing") &&
        (result.ok() || !inputs["bearing"].is(Node::Kind::object))) {
        job.bearing = read_bearing(catalogue, inputs["bearing"], "bearing", result);
    }
    if (result.ok() && job.bearing.part) result.subject = bearing_subject(job);
    if (result.ok()) analysis.run(job, result);
    std::erase_if(result.figures, [](const Figure& figure) { return !figure.draw; });
    if (auto refusal = refusal_if_undefined(result)) return std::move(*refusal);
    if (result.ok()) return result;
    return {.errors = std::move(result.errors), .suggestions = std::move(result.suggestions)};
}

}  // namespace raceway
