cmake_minimum_required(VERSION 3.22)
project(Derivo VERSION 0.1.0 DESCRIPTION "A workbench for grammars and parsing" LANGUAGES CXX)

option(DERIVO_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

include(CTest)
include(GNUInstallDirs)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without the sloppiness, ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros "${CCACHE_PROGRAM}")
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${DERIVO_WERROR}>:/WX>)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
        $<$<BOOL:${DERIVO_WERROR}>:-Werror>)
endif()

# Fails the build when a source of `target` includes a project header that no pattern in ARGN matches.
function(derivo_may_include target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.(h|cpp)$")
    list(JOIN ARGN "|" allowed)
    set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${target}.includes")
    add_custom_command(OUTPUT "${stamp}" DEPENDS ${sources} "${PROJECT_SOURCE_DIR}/.ci/check_includes.cmake"
        COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DSOURCES=${sources}" "-DALLOWED=${allowed}"
            -P "${PROJECT_SOURCE_DIR}/.ci/check_includes.cmake"
        COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
        COMMENT "Checking the includes of ${target}" VERBATIM)
    add_custom_target(${target}_includes ALL DEPENDS "${stamp}")
endfunction()

# The C++ files in these folders and below, so that a new file needs no line here.
function(derivo_sources variable)
    set(all)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(APPEND all ${found})
    endforeach()
    set(${variable} ${all} PARENT_SCOPE)
endfunction()

add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(translations)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
