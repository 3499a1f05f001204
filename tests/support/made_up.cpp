#include "support/made_up.hpp"

#include "support/expect.hpp"

namespace raceway::test {

const Catalogue& with_acme() {
    static const Catalogue catalogue([] {
        Packs packs{load_pack(made_up_packs().front().bytes).pack};
        REQUIRE(packs.front());
        packs.insert(packs.end(), builtin_packs().begin(), builtin_packs().end());
        return packs;
    }());
    return catalogue;
}

}  // namespace raceway::test
