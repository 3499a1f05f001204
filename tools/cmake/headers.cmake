# The headers that other projects see: the released paths of src/compat/headers.txt, and detail/.

set(RACEWAY_HEADERS "${PROJECT_BINARY_DIR}/generated/include")
set(RACEWAY_WRITE_HEADERS "${RACEWAY_PYTHON}" -B "${PROJECT_SOURCE_DIR}/tools/forward_headers.py"
    "${PROJECT_SOURCE_DIR}/src" "${RACEWAY_HEADERS}")

# The include folder of a library, which depends on who asks: a target of ours has RACEWAY_OWN.
set(RACEWAY_INCLUDES
    "$<IF:$<BOOL:$<TARGET_PROPERTY:RACEWAY_OWN>>,${PROJECT_SOURCE_DIR}/src,${RACEWAY_HEADERS}>")

# A parent project gets them when it is configured, so that its editors and linters find them too.
# An installation gets them from install.cmake, and our own build has no use for them.
if(NOT PROJECT_IS_TOP_LEVEL)
    execute_process(COMMAND ${RACEWAY_WRITE_HEADERS} COMMAND_ERROR_IS_FATAL ANY)
    file(GLOB_RECURSE headers "${PROJECT_SOURCE_DIR}/src/*.hpp")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
        ${headers} src/compat/headers.txt tools/forward_headers.py)
endif()
