#pragma once

#include <span>
#include <vector>

#include "base/asset.hpp"
#include "base/node.hpp"

/// The catalogue as release 0.1 had it: the tables of all makers in one asset.
namespace raceway {

[[nodiscard]] std::span<const Asset> catalogue_assets();

/// The tables as their files define them. Throws std::logic_error if the asset is damaged.
[[nodiscard]] std::vector<Node> unpack_tables(const Asset& packed);

}  // namespace raceway
