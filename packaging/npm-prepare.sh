#!/usr/bin/env bash
# npm's "prepare" script: when Raceway is installed from a git URL, builds the engine alone.
set -euo pipefail
cd "$(dirname "$0")/.."

# A developer's own "npm install" is only for the tools. npm sets the last variable in a clone.
if [[ ${npm_command:-} =~ ^(install|ci)$ && ${INIT_CWD:-} -ef . && -z ${_PACOTE_NO_PREPARE_:-} ]]; then
    exit 0
fi

source tools/dev/common.sh
source tools/dev/package.sh

for program in cmake ninja em++ esbuild python3; do
    command -v "$program" >/dev/null || die "building from source needs $program. On Debian:" \
        "apt-get install cmake ninja-build emscripten esbuild nlohmann-json3-dev libeigen3-dev" \
        "libfmt-dev libfast-float-dev"
done

cmake -S . -B build/engine -G Ninja --log-level=WARNING --toolchain "$PWD/emscripten.cmake" \
    -DRACEWAY_BUILD_UI=OFF -DRACEWAY_BUILD_TESTS=OFF
cmake --build build/engine --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target dist
rm -rf build/npm
cp -r build/engine/dist build/npm
write_types build/npm/types web/engine.js
