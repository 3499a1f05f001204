# Dear ImGui, built from source with the same configuration for both targets.

set(IMGUI_SOURCE_DIR "" CACHE PATH "Sources of Dear ImGui 1.90.1; fetched from Debian if empty")
if(NOT IMGUI_SOURCE_DIR)
    set(IMGUI_SOURCE_DIR "${PROJECT_SOURCE_DIR}/build/imgui")
    execute_process(COMMAND "${PROJECT_SOURCE_DIR}/tools/fetch-imgui.sh" "${IMGUI_SOURCE_DIR}"
        COMMAND_ERROR_IS_FATAL ANY)
endif()

add_library(imgui STATIC
    "${IMGUI_SOURCE_DIR}/imgui.cpp"
    "${IMGUI_SOURCE_DIR}/imgui_draw.cpp"
    "${IMGUI_SOURCE_DIR}/imgui_tables.cpp"
    "${IMGUI_SOURCE_DIR}/imgui_widgets.cpp"
    "${IMGUI_SOURCE_DIR}/misc/cpp/imgui_stdlib.cpp")
target_include_directories(imgui SYSTEM PUBLIC "${IMGUI_SOURCE_DIR}" "${IMGUI_SOURCE_DIR}/misc/cpp")
target_compile_options(imgui PRIVATE ${RACEWAY_OPTIMISE_size} ${RACEWAY_NO_VECTORISING})
target_compile_definitions(imgui PUBLIC
    ImDrawIdx=ImU32  # WebGL has no base vertex, so 16 bits would cap a draw list at 65,536 vertices
    IMGUI_DEFINE_MATH_OPERATORS=
    IMGUI_USE_WCHAR32  # or a field would spoil the emoji in it
    IMGUI_DISABLE_DEBUG_TOOLS
    IMGUI_DISABLE_DEMO_WINDOWS
    IMGUI_DISABLE_FILE_FUNCTIONS  # and with them imgui.ini
    IMGUI_DISABLE_OBSOLETE_FUNCTIONS)

add_library(imgui_opengl STATIC "${IMGUI_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp")
target_include_directories(imgui_opengl SYSTEM PUBLIC "${IMGUI_SOURCE_DIR}/backends")
target_compile_options(imgui_opengl PRIVATE ${RACEWAY_OPTIMISE_size} ${RACEWAY_NO_VECTORISING})
target_link_libraries(imgui_opengl PUBLIC imgui ${CMAKE_DL_LIBS})
if(EMSCRIPTEN)
    target_compile_definitions(imgui_opengl PUBLIC IMGUI_IMPL_OPENGL_ES3)
endif()
