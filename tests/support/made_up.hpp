#pragma once

#include <span>

#include "base/asset.hpp"
#include "catalogue/catalogue.hpp"

namespace raceway {

/// The pack of tests/fixtures/makers/acme, built as those of assets/makers are.
std::span<const Asset> made_up_packs();
/// The files of assets/makers and assets/reference as they are.
std::span<const Asset> pack_sources();

namespace test {

/// The built-in makers and the made-up one.
[[nodiscard]] const Catalogue& with_acme();

}  // namespace test
}  // namespace raceway
