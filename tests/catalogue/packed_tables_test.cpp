#include "catalogue/packed_tables.hpp"

#include <doctest/doctest.h>

#include "base/json.hpp"

namespace raceway {

/// The files of assets/catalogue as they are, embedded in the tests alone.
std::span<const Asset> catalogue_sources();

TEST_CASE("the packed tables equal their JSON files in every cell") {
    const std::vector<Node> unpacked = unpack_tables(catalogue_assets().front());
    std::size_t count = 0;
    for (const Asset& file : catalogue_sources()) {
        const Node content = parse_embedded_json(file.name, file.bytes);
        for (const Node& table : content["tables"].children) {
            CAPTURE(table["id"].text);
            REQUIRE(count < unpacked.size());
            CHECK((unpacked[count++] == table));
        }
    }
    CHECK(count == unpacked.size());
    CHECK(count > 0);
}

}  // namespace raceway
