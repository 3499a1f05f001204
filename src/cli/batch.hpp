#pragma once

#include "cli/cli.hpp"
#include "engine/analysis.hpp"

namespace raceway::cli {

/// Rates each row of a CSV file's bytes, and writes the results as they come: as CSV, or as a JSON
/// array. Returns the exit status.
[[nodiscard]] int write_batch(const Catalogue& catalogue, std::string_view bytes,
                              const Output& output, const Streams& streams);

}  // namespace raceway::cli
