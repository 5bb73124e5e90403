cmake_minimum_required(VERSION 3.22)
project(Derivo VERSION 0.1.0 DESCRIPTION "A workbench for grammars and parsing" LANGUAGES CXX)

option(DERIVO_WERROR "Treat compiler warnings as errors" OFF)
option(DERIVO_CORE_ONLY "Only the library and its tests" OFF)
option(DERIVO_FUZZ "The libFuzzer programs; needs Clang" OFF)
option(DERIVO_UNITY "Compile each folder as one unit" ON)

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

# The C++ files in these folders and below, so that a new file needs no line here. The sources of one folder are
# compiled as one unit, which halves a clean build; their private names must therefore differ.
function(derivo_sources variable)
    set(all)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(APPEND all ${found})
    endforeach()
    foreach(source IN LISTS all)
        string(REGEX REPLACE ".*/([^/]+)/[^/]+" "\\1" folder "${source}")
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder})
    endforeach()
    set(${variable} ${all} PARENT_SCOPE)
endfunction()

# Compiles the targets of the current folder by the groups that derivo_sources made.
function(derivo_unite_folders)
    get_directory_property(targets BUILDSYSTEM_TARGETS)
    set_target_properties(${targets} PROPERTIES UNITY_BUILD ${DERIVO_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(core)

if(NOT DERIVO_CORE_ONLY)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
    add_subdirectory(widgets)
    add_subdirectory(translations)
    add_subdirectory(app)
    add_subdirectory(resources)
endif()
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
