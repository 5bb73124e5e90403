find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# A CTest test for each *_test.cpp among the sources.
function(derivo_test_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    list(FILTER ARGN INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS ARGN)
        string(REGEX REPLACE ".*/(.*)_test\\.cpp" "\\1" suite "${source}")
        add_test(NAME ${suite} COMMAND ${name} ${suite})
        set_tests_properties(${suite} PROPERTIES LABELS ${name})
        # Most folders have one suite, so they are compiled by larger groups.
        string(REGEX REPLACE ".*/tests/(core/lessons|app|core|widgets)/.*" "\\1" group "${source}")
        string(MAKE_C_IDENTIFIER "${group}" group)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_link_libraries(${name} PRIVATE derivo_test_support)
    target_precompile_headers(${name} PRIVATE <map> <random> <set> <span> <variant> <QTest>)
endfunction()

if(NOT MSVC)
    # The tests' own code gains nothing from the optimiser, which would double the time to build them.
    add_compile_options(-O0)
endif()

add_library(derivo_test_support STATIC support/automata.cpp support/example_files.cpp support/grammars.cpp support/suite.cpp)
target_link_libraries(derivo_test_support PUBLIC derivo_documents Qt6::Test)
target_compile_definitions(derivo_test_support PUBLIC DERIVO_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

# These need no more of Qt than its core, and are the ones that ./dev sanitize runs.
derivo_sources(core_tests core app/common app/worker)
derivo_test_program(derivo-core-tests support/programs/core_main.cpp ${core_tests})
target_link_libraries(derivo-core-tests PRIVATE derivo_worker derivo_app_common)
target_compile_definitions(derivo-core-tests PRIVATE DERIVO_COMPILER="${CMAKE_CXX_COMPILER}")

derivo_sources(window_tests widgets app/cli app/window support/pictures)
derivo_test_program(derivo-tests support/programs/window_main.cpp ${window_tests})
target_link_libraries(derivo-tests PRIVATE derivo_window derivo_commands)

add_executable(derivo-typist support/programs/typist.cpp)
target_link_libraries(derivo-typist PRIVATE derivo_window Qt6::Test)
add_dependencies(derivo-tests derivo-cli derivo-typist)

add_test(NAME package COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBUILD=${PROJECT_BINARY_DIR}"
    "-DCOMPILER=${CMAKE_CXX_COMPILER}" -P "${CMAKE_CURRENT_SOURCE_DIR}/package/run.cmake")

# The package test builds it against the installed library. Here it is only compiled, for the lint step.
add_library(derivo_released_program OBJECT package/released_program.cpp)
target_link_libraries(derivo_released_program PRIVATE derivo::core)

add_test(NAME layers COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DWORK=${CMAKE_CURRENT_BINARY_DIR}/layers"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/ci/layers.cmake")

add_test(NAME manual COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/docs/run_commands.py" "${PROJECT_SOURCE_DIR}"
    "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

find_package(benchmark QUIET)
if(benchmark_FOUND)
    add_executable(derivo-core-bench bench/core_bench.cpp)
    target_link_libraries(derivo-core-bench PRIVATE derivo_lessons benchmark::benchmark)
endif()

add_executable(derivo-bench bench/window_bench.cpp)
target_link_libraries(derivo-bench PRIVATE derivo_window Qt6::Test)

add_executable(derivo-gallery EXCLUDE_FROM_ALL bench/gallery.cpp)
target_link_libraries(derivo-gallery PRIVATE derivo_window Qt6::Test)

add_executable(derivo-screenshots EXCLUDE_FROM_ALL bench/screenshots.cpp)
target_link_libraries(derivo-screenshots PRIVATE derivo_window Qt6::Test)

add_subdirectory(fuzz)
derivo_unite_folders()
