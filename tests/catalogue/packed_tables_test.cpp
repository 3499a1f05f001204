#include "catalogue/packed_tables.hpp"

#include <map>

#include "base/json.hpp"
#include "support/expect.hpp"
#include "support/made_up.hpp"

namespace raceway::test {
namespace {

TEST_CASE("the packed tables equal their JSON files in every cell") {
    std::map<std::string, Node> unpacked;
    for (const auto& packs : {maker_assets(), reference_assets()}) {
        for (const Asset& pack : packs) {
            const Node definition = unpack(pack.bytes).value();
            for (const Node& table : definition["tables"].children)
                unpacked[table["id"].text] = table;
        }
    }
    std::size_t count = 0;
    for (const Asset& file : pack_sources()) {
        const Node content = parse_embedded_json(file.name, file.bytes);
        for (const Node& table : content["tables"].children) {
            CAPTURE(table["id"].text);
            CHECK((unpacked[table["id"].text] == table));
            ++count;
        }
    }
    CHECK(count == unpacked.size());
    CHECK(count > 0);
}

TEST_CASE("a pack that is cut short anywhere, or has more after it, is damaged") {
    const std::string_view whole = made_up_packs().front().bytes;
    REQUIRE(unpack(whole));
    // Every cut within the cells, where an empty one would otherwise repeat the one above.
    const std::size_t cells = whole.find('\n', whole.find('\n') + 1);
    for (std::size_t size = 0; size < whole.size(); size += size < cells ? 97 : 3)
        CHECK_MESSAGE(!unpack(whole.substr(0, size)), size);
    CHECK_FALSE(unpack(whole.substr(0, whole.size() - 1)));
    CHECK_FALSE(unpack(std::string(whole) + "1\t\n"));
    CHECK_FALSE(unpack("<!doctype html><title>Sign in to this network</title>"));
}

}  // namespace
}  // namespace raceway::test
