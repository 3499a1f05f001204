# Compiler settings shared by every target. None of them reaches a project that includes this one.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Debian's fonttools belongs to Debian's Python, which need not be the first on PATH.
find_program(RACEWAY_PYTHON python3 HINTS /usr/bin REQUIRED NO_CMAKE_FIND_ROOT_PATH)

if(PROJECT_IS_TOP_LEVEL)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    find_program(RACEWAY_CCACHE ccache NO_CMAKE_FIND_ROOT_PATH)
endif()
if(RACEWAY_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With paths relative to the checkout, every checkout on a machine shares the cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1
        "EMSDK_PYTHON=${RACEWAY_PYTHON}" CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        "${RACEWAY_CCACHE}")
endif()

# Without fused multiply-add, every processor and WebAssembly round alike.
add_compile_options(-ffp-contract=off)

# Nothing asks for a type at run time, and a page never exits.
if(EMSCRIPTEN)
    add_compile_options(-fno-rtti -fno-c++-static-destructors)
endif()

# LLVM 14 can move a WebAssembly load that fills a vector (v128.load64_splat) past a store to the
# same place, which gives a wrong number. Only its vectorisers would choose that instruction unasked,
# and tests/engine looks for it in the modules.
if(EMSCRIPTEN)
    set(RACEWAY_NO_VECTORISING -fno-slp-vectorize -fno-vectorize)
    # With -flto the linker optimises again, and knows nothing of the compiler's flags.
    add_link_options(-Wl,-mllvm,-vectorize-loops=false,-mllvm,-vectorize-slp=false)
endif()

# Designated initialisers leave fields out on purpose.
set(RACEWAY_WARNINGS -Wall -Wextra -Wno-missing-field-initializers)

# Each target says what it is optimised for: arithmetic on small arrays, the speed of other code,
# that speed natively but size in a download, its size, or the time it takes to compile. A CMAKE_BUILD_TYPE, if one is given, decides instead.
if(NOT CMAKE_BUILD_TYPE)
    set(RACEWAY_OPTIMISE_compile_time -O0)
    if(EMSCRIPTEN)
        # Optimising the program as a whole passes small structs as plain values, and not as copies
        # in memory.
        set(RACEWAY_OPTIMISE_speed -O2 -flto -fno-unroll-loops)
        set(RACEWAY_OPTIMISE_arithmetic ${RACEWAY_OPTIMISE_speed})
        # em++ turns inlining off with -Oz, which makes the code three times slower.
        set(RACEWAY_OPTIMISE_size -Oz -finline-functions -flto)
        set(RACEWAY_OPTIMISE_speed_natively ${RACEWAY_OPTIMISE_size})
        # With -Oz, the link would choose a memcpy and a memset that go byte by byte.
        set(RACEWAY_LINK_OPTIONS -Os -flto)
    else()
        set(RACEWAY_OPTIMISE_arithmetic -O3)
        set(RACEWAY_OPTIMISE_speed -O2)
        set(RACEWAY_OPTIMISE_speed_natively -O2)
        set(RACEWAY_OPTIMISE_size -O1)
    endif()
endif()

# Assertions guard the native builds, and so the tests; the browser does not download them.
if(EMSCRIPTEN)
    add_compile_definitions(NDEBUG)
elseif(PROJECT_IS_TOP_LEVEL)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()
