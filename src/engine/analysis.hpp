#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "catalogue/catalogue.hpp"
#include "engine/result.hpp"

namespace raceway {

/// Lets a long analysis stop for a while. It is run again later, and goes on from its `state`.
struct Pause {
    std::function<bool()> is_due;
    std::shared_ptr<void> state;  ///< set while it is paused
    double progress = 0;          ///< from 0 to 1
};

/// A case's inputs that passed validation, with their defaults filled in.
struct Job {
    const Catalogue& catalogue;
    const Node& inputs;
    Bearing bearing;  ///< decoded, if the analysis has that field
    Pause* pause = nullptr;
};

/// An analysis as a case, a form or the command line sees it. `make_analysis` makes one.
struct Analysis {
    std::string name;
    Fields fields;
    void (*run)(const Job& job, Result& result) = nullptr;
};

/// What `compute` has beside its inputs: the catalogue, and the list of what it refuses.
struct Context {
    const Catalogue& catalogue;
    std::vector<FieldError>& errors;
    Pause* pause = nullptr;

    [[nodiscard]] bool ok() const { return errors.empty(); }
    /// As Result::refuse. The value lets `compute` say `return context.refuse(...)`.
    std::nullopt_t refuse(const std::string& path, const Text& problem) const;
};

[[nodiscard]] inline Context context_of(const Job& job, Result& result) {
    return {job.catalogue, result.errors, job.pause};
}

}  // namespace raceway
