# The header-only libraries, under the same target names for both compilers.

# Defines TARGET for the host's copy of HEADER ("folder/file.h"). em++ must never see the host's
# /usr/include, so the header's folder alone is linked into a private one.
function(raceway_borrow_headers target header)
    cmake_path(GET header PARENT_PATH folder)
    find_path(RACEWAY_INCLUDE_${folder} "${header}" PATHS /usr/local/include /usr/include
        PATH_SUFFIXES eigen3 REQUIRED NO_CMAKE_FIND_ROOT_PATH)
    set(private "${PROJECT_BINARY_DIR}/include")
    file(MAKE_DIRECTORY "${private}")
    file(CREATE_LINK "${RACEWAY_INCLUDE_${folder}}/${folder}" "${private}/${folder}" SYMBOLIC)
    add_library(${target} INTERFACE IMPORTED)
    target_include_directories(${target} INTERFACE "${private}")
endfunction()

if(EMSCRIPTEN)
    raceway_borrow_headers(nlohmann_json::nlohmann_json nlohmann/json.hpp)
    raceway_borrow_headers(Eigen3::Eigen Eigen/Core)
    raceway_borrow_headers(FastFloat::fast_float fast_float/fast_float.h)
    raceway_borrow_headers(fmt::fmt-header-only fmt/format.h)
    # The second is fmt's switch for doing without std::locale, which a page has no use for.
    target_compile_definitions(fmt::fmt-header-only INTERFACE
        FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=','")
else()
    # A parent project may bring its own.
    if(NOT TARGET nlohmann_json::nlohmann_json)
        find_package(nlohmann_json 3.11 REQUIRED)
    endif()
    if(NOT TARGET Eigen3::Eigen)
        find_package(Eigen3 3.4 REQUIRED NO_MODULE)
    endif()
    if(NOT TARGET FastFloat::fast_float)
        find_package(FastFloat REQUIRED)
    endif()
    if(NOT TARGET fmt::fmt-header-only)
        find_package(fmt 9 REQUIRED)
    endif()
endif()
