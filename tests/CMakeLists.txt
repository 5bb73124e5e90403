find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# A CTest test for each *_test.cpp among the sources.
function(derivo_test_program name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    list(FILTER ARGN INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS ARGN)
        string(REGEX REPLACE ".*/(.*)_test\\.cpp" "\\1" suite "${source}")
        add_test(NAME ${suite} COMMAND ${name} ${suite})
    endforeach()
    target_link_libraries(${name} PRIVATE derivo_test_support)
    target_precompile_headers(${name} PRIVATE <map> <random> <set> <span> <variant> <QTest>)
endfunction()

if(NOT MSVC)
    # The tests' own code gains nothing from the optimiser, which would double the time to build them.
    add_compile_options(-O0)
endif()

add_library(derivo_test_support STATIC support/automata.cpp support/grammars.cpp)
target_link_libraries(derivo_test_support PUBLIC derivo_documents Qt6::Test)

derivo_sources(core_tests core)
derivo_test_program(derivo-core-tests ${core_tests})

if(NOT DERIVO_CORE_ONLY)
    derivo_sources(other_tests lessons widgets pictures app)
    derivo_test_program(derivo-tests main.cpp ${other_tests})
    target_link_libraries(derivo-tests PRIVATE derivo_window)
    target_compile_definitions(derivo-tests PRIVATE DERIVO_COMPILER="${CMAKE_CXX_COMPILER}")

    add_executable(derivo-typist helpers/typist.cpp)
    target_link_libraries(derivo-typist PRIVATE derivo_window Qt6::Test)
    add_dependencies(derivo-tests derivo-cli derivo-typist)

    add_test(NAME package COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBUILD=${PROJECT_BINARY_DIR}"
        "-DCOMPILER=${CMAKE_CXX_COMPILER}" -P "${CMAKE_CURRENT_SOURCE_DIR}/package/run.cmake")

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
endif()

add_subdirectory(fuzz)
derivo_unite_folders()
