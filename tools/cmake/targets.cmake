# How a folder becomes a target.

# Sets VARIABLE to the C++ sources below the given folders of the project.
function(raceway_find_sources variable)
    list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Compiles the sources of each folder as one, which takes a third of the time. So two files of a
# folder cannot give a local function or constant the same name.
function(raceway_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${RACEWAY_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}/src")
        string(MAKE_C_IDENTIFIER "${folder}" group)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

function(raceway_set_options target optimise)
    set_target_properties(${target} PROPERTIES RACEWAY_OWN ON)  # see headers.cmake
    if(NOT optimise)
        set(optimise size)
    endif()
    target_compile_options(${target} PRIVATE ${RACEWAY_WARNINGS} ${RACEWAY_OPTIMISE_${optimise}}
        ${RACEWAY_NO_VECTORISING})
    if(NOT PROJECT_IS_TOP_LEVEL)
        return()  # precompiled headers would defeat a parent's compiler cache
    endif()
    # Reading the standard headers once halves the time to compile a file.
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <deque> <functional>
        <map> <memory> <numbers> <optional> <span> <string> <string_view> <vector>)
    # So that ccache can tell when a precompiled header is unchanged.
    target_compile_options(${target} PRIVATE
        "$<IF:$<CXX_COMPILER_ID:GNU>,-fpch-preprocess,SHELL:-Xclang -fno-pch-timestamp>")
endfunction()

# raceway_add_library(NAME [FOLDERS folders...] [OPTIMISE aim] [DEPENDS targets...])
# Makes raceway::NAME from everything but a main.cpp in those folders of src, or else in src/NAME.
# The aim is arithmetic, speed, size (the default) or compile_time.
function(raceway_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" OPTIMISE "FOLDERS;DEPENDS")
    if(NOT arg_FOLDERS)
        set(arg_FOLDERS ${name})
    endif()
    if((EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL) OR RACEWAY_FUZZ)
        list(FILTER arg_FOLDERS EXCLUDE REGEX "^compat/")  # neither program calls a wrapper
    endif()
    list(TRANSFORM arg_FOLDERS PREPEND src/)
    raceway_find_sources(sources ${arg_FOLDERS})
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(raceway_${name} STATIC ${sources})
    # The two that expand the list of kinds stay apart, so that a test can link them with one more.
    list(FILTER sources EXCLUDE REGEX "/(catalogue/family|kinds/list)\\.cpp$")
    raceway_compile_by_folder(raceway_${name} ${sources})
    add_library(raceway::${name} ALIAS raceway_${name})
    set_target_properties(raceway_${name} PROPERTIES EXPORT_NAME ${name})
    target_include_directories(raceway_${name} PUBLIC "$<BUILD_INTERFACE:${RACEWAY_INCLUDES}>")
    target_compile_features(raceway_${name} PUBLIC cxx_std_20)
    target_compile_definitions(raceway_${name} PRIVATE RACEWAY_VERSION="${PROJECT_VERSION}")
    target_link_libraries(raceway_${name} PUBLIC ${arg_DEPENDS})
    raceway_set_options(raceway_${name} "${arg_OPTIMISE}")
endfunction()

# raceway_add_program(NAME SOURCES files... [OPTIMISE ...] [DEPENDS targets...])
function(raceway_add_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" OPTIMISE "SOURCES;DEPENDS")
    add_executable(${name} ${arg_SOURCES})
    if(TARGET checked-packs)
        add_dependencies(${name} checked-packs)
    endif()
    target_compile_definitions(${name} PRIVATE RACEWAY_VERSION="${PROJECT_VERSION}")
    target_link_libraries(${name} PRIVATE ${arg_DEPENDS})
    raceway_set_options(${name} "${arg_OPTIMISE}")
endfunction()
