#include "bearing/duty_working.hpp"

namespace raceway {

void attribute_to_step(Result& result, std::size_t first, std::size_t step) {
    for (std::size_t i = first; i < result.steps.size(); ++i) {
        Text& title = result.steps[i].title;
        title = message("step.of_duty", {exact(static_cast<double>(step + 1)), title});
    }
}

}  // namespace raceway
