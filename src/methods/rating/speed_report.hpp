#pragma once

#include "bearing/variant.hpp"
#include "engine/result.hpp"

namespace raceway {

/// Adds `speed_limit_rpm` to a group, with its working and notes.
void present_speed_limit(const Part& part, const SpeedLimit& limit, bool oil,
                         std::string_view group, Result& result);

/// The same for the variant's `speed_limit`, if the maker prints one.
void report_speed_limit(const Variant& variant, bool oil, std::string_view group, Result& result);

}  // namespace raceway
