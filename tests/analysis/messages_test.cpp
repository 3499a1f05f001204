#include <set>

#include "base/asset.hpp"
#include "base/json.hpp"
#include "support/expect.hpp"

namespace raceway::test {
namespace {

TEST_CASE("no message is defined twice") {
    std::set<std::string> keys;
    for (const Asset& file : analysis_assets()) {
        if (!file.name.starts_with("messages/en/")) continue;
        for (const Node& entry : parse_embedded_json(file.name, file.bytes).children) {
            CHECK_MESSAGE(keys.insert(entry.key).second, entry.key);
        }
    }
    CHECK(keys.size() > 100);
}

}  // namespace
}  // namespace raceway::test
