# dist/: the two WebAssembly modules, and web/ bundled around them by tools/site/build.js.

# What the scripts fetch, by the paths that they give to fetchAsset().
set(RACEWAY_WEB_ASSETS "${PROJECT_BINARY_DIR}/assets")

# Links assets/wasm/NAME.wasm and its JavaScript glue. web/lib/wasm.js fetches and instantiates the
# module itself, which is why glue made for the web also runs in workers and in Node.
function(raceway_add_module name)
    raceway_add_program(raceway-${name} ${ARGN})
    set_target_properties(raceway-${name} PROPERTIES
        OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${RACEWAY_WEB_ASSETS}/wasm")
    target_link_options(raceway-${name} PRIVATE ${RACEWAY_LINK_OPTIONS} --no-entry
        -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sINCOMING_MODULE_JS_API=instantiateWasm
        -sEXPORTED_FUNCTIONS=_malloc,_free -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
        -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB -sINITIAL_MEMORY=8MB)
endfunction()

raceway_find_sources(sources src/platform/engine)
raceway_add_module(engine SOURCES ${sources} DEPENDS raceway::analysis)

if(RACEWAY_BUILD_UI)
    raceway_find_sources(sources src/platform/common src/platform/browser)
    raceway_add_module(app SOURCES ${sources} DEPENDS raceway::ui imgui_opengl)
    target_link_options(raceway-app PRIVATE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
        -sEXPORTED_RUNTIME_METHODS=GL -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)

    # It has no maker's pack compiled in, and fetches these.
    set(packs "${RACEWAY_WEB_ASSETS}/packs")
    file(READ "${PROJECT_SOURCE_DIR}/assets/examples/turntable.json" first_case)
    string(JSON first_bearing GET "${first_case}" bearing)
    add_custom_command(OUTPUT "${packs}/index"
        COMMAND "${CMAKE_COMMAND}" -E rm -rf "${packs}"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${packs}"
        COMMAND "${CMAKE_COMMAND}" -E copy ${RACEWAY_MAKER_PACKS} "${packs}"
        COMMAND raceway-check-packs --index "${packs}/index" "${first_bearing}" ${RACEWAY_MAKER_PACKS}
        DEPENDS raceway-check-packs ${RACEWAY_MAKER_PACKS}
        COMMENT "Indexing the packs"
        VERBATIM)
    add_custom_target(indexed-packs DEPENDS "${packs}/index")

    # The benchmark's yardstick: the same shell, renderer and options around an empty interface.
    raceway_find_sources(sources src/platform/common tools/empty-page)
    raceway_add_module(empty SOURCES ${sources} DEPENDS imgui_opengl)
    target_include_directories(raceway-empty PRIVATE tools/empty-page src)
    get_target_property(options raceway-app LINK_OPTIONS)
    set_target_properties(raceway-empty PROPERTIES EXCLUDE_FROM_ALL ON LINK_OPTIONS "${options}"
        OUTPUT_NAME app RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/empty-assets/wasm")
endif()

find_program(RACEWAY_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)

# It runs every time, which takes a second, and rewrites only the files that change.
add_custom_target(dist ALL
    COMMAND "${RACEWAY_NODE}" "${PROJECT_SOURCE_DIR}/tools/site/build.js"
        "${RACEWAY_WEB_ASSETS}" "${PROJECT_BINARY_DIR}/dist" ${IMGUI_SOURCE_DIR}
    COMMENT "Bundling dist"
    VERBATIM)
add_dependencies(dist raceway-engine languages)
if(RACEWAY_BUILD_UI)
    add_dependencies(dist raceway-app indexed-packs)
endif()
