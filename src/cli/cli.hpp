#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "engine/result.hpp"

namespace raceway::cli {

struct Streams {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
    bool err_is_terminal = false;  ///< and so a place to show progress
    std::string language = "en";   ///< of whoever reads them
};

/// How results are to be written.
struct Output {
    bool json = false;
    bool strict = false;
    bool working = false;
    std::string language;
    std::string units = "si";
    std::string csv;  ///< the name of the one table to write
    std::string svg;  ///< or of the one figure

    [[nodiscard]] Locale locale() const {
        return Locale(language, find_unit_system(units).value_or(UnitSystem::si));
    }
    [[nodiscard]] int status_of(const Result& result) const {
        if (!result.ok()) return 2;
        return strict && result.verdict() == Status::fail ? 1 : 0;
    }
};

/// Runs the command line, given without the program's name. Returns the exit status: 0 if
/// everything was calculated, 2 if some input was refused, and with --strict 1 if a check failed.
[[nodiscard]] int run(std::vector<std::string> arguments, const Streams& streams);

}  // namespace raceway::cli
