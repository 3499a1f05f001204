# Compiles files into a target, behind the functions that src/base/asset.hpp declares.

# Adds to TARGET a definition of FUNCTION that lists the given files, named by their path below ROOT.
# With TABLES, they are files of packs, and all their tables become one asset.
function(raceway_embed_files target function root)
    cmake_parse_arguments(PARSE_ARGV 3 arg TABLES "" "")
    set(script "${PROJECT_SOURCE_DIR}/tools/embed_assets.py")
    set(output "${PROJECT_BINARY_DIR}/generated/${function}.cpp")
    add_custom_command(OUTPUT "${output}"
        COMMAND "${RACEWAY_PYTHON}" -B "${script}" $<$<BOOL:${arg_TABLES}>:--tables>
            --function ${function} --root "${root}" --output "${output}" ${arg_UNPARSED_ARGUMENTS}
        DEPENDS "${script}" "${PROJECT_SOURCE_DIR}/tools/pack_tables.py" ${arg_UNPARSED_ARGUMENTS}
        COMMENT "Embedding ${function}"
        COMMAND_EXPAND_LISTS VERBATIM)
    target_sources(${target} PRIVATE "${output}")
endfunction()

# Embeds every file below the given folders of assets/. Takes TABLES too.
function(raceway_embed_folders target function)
    cmake_parse_arguments(PARSE_ARGV 2 arg TABLES "" "")
    set(root "${PROJECT_SOURCE_DIR}/assets")
    list(TRANSFORM arg_UNPARSED_ARGUMENTS REPLACE "(.+)" "${root}/\\1/*" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    list(FILTER files EXCLUDE REGEX "/\\.[^/]*$|~$")
    if(arg_TABLES)
        list(APPEND files TABLES)
    endif()
    raceway_embed_files(${target} ${function} "${root}" ${files})
endfunction()

# Packs a folder of assets/ into RACEWAY_PACKS/NAME, and appends that file to the list VARIABLE.
set(RACEWAY_PACKS "${PROJECT_BINARY_DIR}/generated/packs")
function(raceway_pack variable folder)
    cmake_path(GET folder FILENAME name)
    set(script "${PROJECT_SOURCE_DIR}/tools/pack_tables.py")
    file(GLOB files CONFIGURE_DEPENDS "${folder}/*.json")
    file(MAKE_DIRECTORY "${RACEWAY_PACKS}")
    add_custom_command(OUTPUT "${RACEWAY_PACKS}/${name}"
        COMMAND "${RACEWAY_PYTHON}" -B "${script}" "${folder}" "${RACEWAY_PACKS}/${name}"
        DEPENDS "${script}" ${files}
        COMMENT "Packing ${name}"
        VERBATIM)
    set(${variable} ${${variable}} "${RACEWAY_PACKS}/${name}" PARENT_SCOPE)
endfunction()

# Embeds Inter, cut down to the characters the interface can show.
function(raceway_embed_fonts target function)
    set(root "${PROJECT_BINARY_DIR}/generated")

    # The list is rewritten only when it changes, so most edits to messages cut no font again.
    set(characters "${root}/characters.txt")
    set(script "${PROJECT_SOURCE_DIR}/tools/list_characters.py")
    file(GLOB messages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/assets/messages/en/*.json")
    add_custom_command(OUTPUT "${characters}"
        COMMAND "${RACEWAY_PYTHON}" "${script}" --output "${characters}" ${messages}
        DEPENDS "${script}" ${messages}
        COMMENT "Listing the characters in use"
        VERBATIM)

    set(script "${PROJECT_SOURCE_DIR}/tools/subset_font.py")
    foreach(weight Regular SemiBold)
        find_file(RACEWAY_INTER_${weight} Inter-${weight}.otf PATHS /usr/share/fonts/opentype/inter
            REQUIRED NO_CMAKE_FIND_ROOT_PATH)
        string(TOLOWER ${weight} name)
        add_custom_command(OUTPUT "${root}/fonts/${name}"
            COMMAND "${RACEWAY_PYTHON}" "${script}" --characters "${characters}"
                $<$<STREQUAL:${weight},SemiBold>:--basic>
                --output "${root}/fonts/${name}" "${RACEWAY_INTER_${weight}}"
            DEPENDS "${script}" "${characters}" "${RACEWAY_INTER_${weight}}"
            COMMENT "Subsetting Inter ${weight}"
            COMMAND_EXPAND_LISTS VERBATIM)
        list(APPEND fonts "${root}/fonts/${name}")
    endforeach()
    raceway_embed_files(${target} ${function} "${root}" ${fonts})
endfunction()
