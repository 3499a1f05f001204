#pragma once

#include <span>

#include "base/asset.hpp"

namespace raceway {

/// The pack of tests/fixtures/makers/acme, built as those of assets/makers are.
std::span<const Asset> made_up_packs();
/// The files of assets/makers and assets/reference as they are.
std::span<const Asset> pack_sources();

}  // namespace raceway
