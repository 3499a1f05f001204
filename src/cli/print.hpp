#pragma once

#include <iosfwd>

#include "engine/result.hpp"

namespace raceway::cli {

/// A result for a person at a terminal.
void print_result(const Result& result, const Locale& locale, bool with_working, std::ostream& out);
void print_errors(const Result& result, const Locale& locale, std::string_view prefix,
                  std::ostream& err);

}  // namespace raceway::cli
