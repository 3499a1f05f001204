# The doctest program: every test natively, and the engine's tests as WebAssembly for Node.

if(EMSCRIPTEN)
    raceway_borrow_headers(doctest::doctest doctest/doctest.h)
    raceway_find_sources(test_sources tests/core tests/catalogue tests/analysis tests/support)
    set(tested raceway::ui)
else()
    find_package(doctest REQUIRED)
    raceway_find_sources(test_sources tests)
    list(FILTER test_sources EXCLUDE REGEX "/tests/(bench|fixtures|fuzz|packaging)/")
    set(tested raceway::ui raceway::cli)
endif()

raceway_add_program(raceway-tests SOURCES ${test_sources} OPTIMISE compile_time
    DEPENDS ${tested} doctest::doctest)
raceway_embed_folders(raceway-tests pack_sources makers reference)
raceway_pack(made_up "${PROJECT_SOURCE_DIR}/tests/fixtures/makers/acme")
raceway_embed_files(raceway-tests made_up_packs "${RACEWAY_PACKS}" ${made_up})
target_precompile_headers(raceway-tests PRIVATE <ostream> <doctest/doctest.h>)
set_source_files_properties(tests/support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
target_include_directories(raceway-tests PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_compile_definitions(raceway-tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
set_source_files_properties(tests/ui/workbench_test.cpp PROPERTIES
    COMPILE_DEFINITIONS RACEWAY_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")

raceway_add_program(raceway-bench SOURCES tests/bench/main.cpp OPTIMISE speed DEPENDS raceway::analysis)
raceway_add_program(raceway-solver-bench SOURCES tests/bench/solver/main.cpp OPTIMISE speed
    DEPENDS raceway::core)

if(EMSCRIPTEN)
    target_compile_definitions(raceway-tests PRIVATE
        DOCTEST_CONFIG_NO_POSIX_SIGNALS DOCTEST_CONFIG_NO_MULTITHREADING)
    target_compile_options(raceway-tests PRIVATE -fwasm-exceptions)  # for REQUIRE
    target_link_options(raceway-tests PRIVATE -fwasm-exceptions)
    # The first copy of an inline function is the one linked, and the tests' own are not optimised.
    target_link_options(raceway-tests PRIVATE -Wl,--whole-archive $<TARGET_FILE:raceway_catalogue>
        $<TARGET_FILE:raceway_analysis> -Wl,--no-whole-archive)
    foreach(program raceway-bench raceway-solver-bench)
        target_link_options(${program} PRIVATE ${RACEWAY_LINK_OPTIONS})  # as the site's modules
    endforeach()
    foreach(program raceway-tests raceway-bench raceway-solver-bench)
        set_target_properties(${program} PROPERTIES SUFFIX .cjs)
        # With the bytes inlined and decoded by Node itself, the loader never reaches for fetch.
        target_link_options(${program} PRIVATE --oformat=js -sENVIRONMENT=node -sNODERAWFS
            -sSINGLE_FILE -sEXIT_RUNTIME -sALLOW_MEMORY_GROWTH -sWASM_BIGINT)
    endforeach()
endif()
