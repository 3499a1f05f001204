// The index and the makers' packs, as web/lib/app.js hands them over once they are fetched.

#include "base/asset.hpp"
#include "platform/browser/page.hpp"
#include "platform/common/exported.hpp"

/// No pack is compiled into the interface: with this, the linker leaves out the library's own.
std::span<const raceway::Asset> raceway::maker_assets() { return {}; }

namespace raceway::platform {

/// Call before anything else. True if the index is damaged.
RACEWAY_EXPORT bool install_index(const char* bytes, std::size_t size) {
    return !page().workbench.use_index({bytes, size});
}

/// A size of 0 says that it could not be fetched. False unless it is the sound pack.
RACEWAY_EXPORT bool install_pack(const char* file, const char* bytes, std::size_t size) {
    return page().workbench.receive_pack(file, {bytes, size});
}

RACEWAY_EXPORT void set_pack_received(const char* file, std::size_t bytes) {
    page().workbench.change().shelf().set_received(file, bytes);
}

}  // namespace raceway::platform
