cmake_minimum_required(VERSION 3.22)
project(Derivo VERSION 0.1.0 DESCRIPTION "A workbench for grammars and parsing" LANGUAGES CXX)

option(DERIVO_WERROR "Treat compiler warnings as errors" OFF)
string(COMPARE NOTEQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_subproject)
option(DERIVO_CORE_ONLY "Only the library" ${is_subproject})
option(DERIVO_FUZZ "The libFuzzer programs; needs Clang" OFF)
# Most of a build goes into reading headers and instantiating the same templates, so large units make the quickest
# first build. FOLDER, with precompiled headers, makes the quickest one after an edit.
set(DERIVO_UNITY LARGE CACHE STRING "What is compiled as one unit: LARGE groups of folders, each FOLDER, or OFF")
if(DERIVO_UNITY STREQUAL "LARGE")
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(PROJECT_IS_TOP_LEVEL)
    include(CTest)
endif()
include(GNUInstallDirs)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without the sloppiness, ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros "${CCACHE_PROGRAM}")
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${DERIVO_WERROR}>:/WX>)
elseif(DERIVO_WERROR OR NOT CMAKE_BUILD_TYPE STREQUAL "Release")
    # Someone who only wants the program need not wait for these checks.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
        $<$<BOOL:${DERIVO_WERROR}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Lets GCC inline in position-independent code.
    add_compile_options(-fno-semantic-interposition)
    # Collecting its own garbage less often saves GCC a tenth of its time. A large unit then takes 1.4 GB, not 1.
    add_compile_options(--param=ggc-min-heapsize=1000000)
endif()

# The C++ files in these folders and below, so that a new file needs no line here. They are compiled as one unit, so
# their private names must differ.
function(derivo_sources variable)
    set(all)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(APPEND all ${found})
    endforeach()
    foreach(source IN LISTS all)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" group)
        if(DERIVO_UNITY STREQUAL "LARGE")
            set(group ${variable})
        endif()
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set(${variable} ${all} PARENT_SCOPE)
endfunction()

# Compiles the targets of the current folder by the groups that derivo_sources made.
function(derivo_unite_folders)
    get_directory_property(targets BUILDSYSTEM_TARGETS)
    if(DERIVO_UNITY)
        set_target_properties(${targets} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
endfunction()

# Less optimisation for code that is in no inner loop, where it would only make the user wait for the build.
function(derivo_optimise level)
    foreach(target IN LISTS ARGN)
        target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O${level}>)
    endforeach()
endfunction()

add_subdirectory(core)

if(DERIVO_CORE_ONLY)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
# Where derivo-layout and derivo-export are installed, seen from the programs.
file(RELATIVE_PATH DERIVO_HELPER_FOLDER "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBEXECDIR}/derivo")
add_subdirectory(core/lessons)
add_subdirectory(widgets)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(resources)
if(BUILD_TESTING AND PROJECT_IS_TOP_LEVEL)
    add_subdirectory(tests)
endif()

# The build fails on an include that goes against the layers.
derivo_sources(all_sources app core widgets tests)
set(layers "${PROJECT_SOURCE_DIR}/.ci/check_includes.cmake")
add_custom_command(OUTPUT includes.checked DEPENDS ${all_sources} "${layers}"
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" -P "${layers}"
    COMMAND "${CMAKE_COMMAND}" -E touch includes.checked
    COMMENT "Checking the includes" VERBATIM)
add_custom_target(derivo_includes ALL DEPENDS includes.checked)
