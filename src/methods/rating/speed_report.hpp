#pragma once

#include "bearing/variant.hpp"
#include "engine/result.hpp"

namespace raceway {

/// Adds `speed_limit_rpm` to a group, with its working and notes, if the maker prints a limit.
void report_speed_limit(const Variant& variant, bool oil, std::string_view group, Result& result);

}  // namespace raceway
