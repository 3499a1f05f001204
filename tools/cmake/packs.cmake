# The packs: one for each folder of assets/makers, and the reference.

file(GLOB makers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/makers/*/pack.json")
foreach(maker IN LISTS makers)
    cmake_path(GET maker PARENT_PATH folder)
    raceway_pack(RACEWAY_MAKER_PACKS "${folder}")
endforeach()
raceway_pack(reference "${PROJECT_SOURCE_DIR}/assets/reference")

raceway_embed_files(raceway_catalogue maker_assets "${RACEWAY_PACKS}" ${RACEWAY_MAKER_PACKS})
raceway_embed_files(raceway_catalogue reference_assets "${RACEWAY_PACKS}" ${reference})
raceway_embed_folders(raceway_catalogue schema_assets schema)
if(NOT (EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL))
    raceway_embed_folders(raceway_catalogue catalogue_assets makers reference TABLES)  # for compat
endif()

# The build runs the check that loading does, so a faulty pack fails here and not in a user's hands.
# Every program depends on the target checked-packs.
if(PROJECT_IS_TOP_LEVEL AND NOT RACEWAY_FUZZ)
    raceway_add_program(raceway-check-packs SOURCES tools/check-packs/main.cpp
        OPTIMISE compile_time DEPENDS raceway::catalogue)
    if(EMSCRIPTEN)
        set_target_properties(raceway-check-packs PROPERTIES SUFFIX .cjs)
        target_link_options(raceway-check-packs PRIVATE --oformat=js -sENVIRONMENT=node -sNODERAWFS
            -sSINGLE_FILE -sEXIT_RUNTIME -sALLOW_MEMORY_GROWTH -sWASM_BIGINT)
    endif()
    add_custom_command(OUTPUT "${RACEWAY_PACKS}.checked"
        COMMAND raceway-check-packs ${RACEWAY_MAKER_PACKS}
        COMMAND "${CMAKE_COMMAND}" -E touch "${RACEWAY_PACKS}.checked"
        DEPENDS raceway-check-packs
        COMMENT "Checking the packs"
        VERBATIM)
    add_custom_target(checked-packs ALL DEPENDS "${RACEWAY_PACKS}.checked")
endif()
