cmake_minimum_required(VERSION 3.25)
project(Raceway VERSION 0.1.0 LANGUAGES CXX)

option(RACEWAY_BUILD_UI "Build the interface, which needs Dear ImGui" ${PROJECT_IS_TOP_LEVEL})
option(RACEWAY_BUILD_TESTS "Build the doctest program" ${PROJECT_IS_TOP_LEVEL})
option(RACEWAY_BUILD_PROGRAMS "Build the command line, or the WebAssembly modules"
    ${PROJECT_IS_TOP_LEVEL})
option(RACEWAY_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(RACEWAY_UNITY "Compile the sources of each folder of a library as one" ON)
option(RACEWAY_FUZZ "Build the fuzzing program, which needs Clang" OFF)
option(RACEWAY_FUZZ_BRIEFLY "Make that program quick to build, and not quick to run" OFF)

include(tools/cmake/settings.cmake)
include(tools/cmake/dependencies.cmake)
include(tools/cmake/headers.cmake)
include(tools/cmake/targets.cmake)
include(tools/cmake/assets.cmake)

raceway_add_library(core FOLDERS core compat/core OPTIMISE arithmetic)
# No public header names Eigen, so users of the library need not have it.
target_include_directories(raceway_core SYSTEM PRIVATE
    "$<TARGET_PROPERTY:Eigen3::Eigen,INTERFACE_INCLUDE_DIRECTORIES>")
target_compile_definitions(raceway_core PRIVATE EIGEN_DONT_VECTORIZE EIGEN_NO_DEBUG EIGEN_NO_IO)

# No header of ours includes these three libraries, so an installed copy does without them.
raceway_add_library(catalogue FOLDERS base catalogue drawing engine bearing methods kinds
    compat/catalogue OPTIMISE speed_natively
    DEPENDS raceway::core)
target_link_libraries(raceway_catalogue PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    $<BUILD_INTERFACE:fmt::fmt-header-only> $<BUILD_INTERFACE:FastFloat::fast_float>)
include(tools/cmake/packs.cmake)
if(EMSCRIPTEN)
    raceway_embed_folders(raceway_catalogue analysis_assets messages/en examples)
else()
    raceway_embed_folders(raceway_catalogue analysis_assets messages examples)
endif()

raceway_add_library(analysis FOLDERS service analyses cases io present api compat/analysis
    DEPENDS raceway::catalogue)

if(RACEWAY_BUILD_UI)
    include(tools/cmake/imgui.cmake)
    raceway_add_library(ui DEPENDS raceway::analysis imgui)
    raceway_embed_fonts(raceway_ui font_assets)
endif()

include(tools/cmake/languages.cmake)

if(RACEWAY_BUILD_PROGRAMS AND EMSCRIPTEN)
    include(tools/cmake/web.cmake)
elseif(RACEWAY_BUILD_PROGRAMS)
    find_package(CLI11 REQUIRED)
    raceway_add_library(files DEPENDS raceway::catalogue)
    raceway_add_library(cli DEPENDS raceway::analysis raceway::files CLI11::CLI11)
    raceway_add_program(raceway SOURCES src/cli/main.cpp DEPENDS raceway::cli)
    if(RACEWAY_BUILD_UI)
        include(tools/cmake/desktop.cmake)
    endif()
endif()

if(RACEWAY_INSTALL)
    include(tools/cmake/install.cmake)
endif()

if(RACEWAY_BUILD_TESTS)
    include(tools/cmake/tests.cmake)
endif()

if(RACEWAY_FUZZ)
    include(tools/cmake/fuzz.cmake)
endif()
