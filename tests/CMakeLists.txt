find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

derivo_sources(test_sources support core lessons widgets app)
add_executable(derivo-tests main.cpp ${test_sources})
target_link_libraries(derivo-tests PRIVATE derivo_window Qt6::Test)
target_precompile_headers(derivo-tests PRIVATE <map> <random> <set> <span> <variant> <QTest>)
target_compile_definitions(derivo-tests PRIVATE DERIVO_COMPILER="${CMAKE_CXX_COMPILER}")
set_target_properties(derivo-tests PROPERTIES AUTOMOC ON)
add_dependencies(derivo-tests derivo-cli)
if(NOT MSVC)
    # The tests' own code gains nothing from the optimiser, which would double the time to build them.
    target_compile_options(derivo-tests PRIVATE -O0)
endif()

list(FILTER test_sources INCLUDE REGEX "_test\\.cpp$")
foreach(source IN LISTS test_sources)
    string(REGEX REPLACE ".*/(.*)_test\\.cpp" "\\1" suite "${source}")
    add_test(NAME ${suite} COMMAND derivo-tests ${suite})
endforeach()

add_test(NAME package COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBUILD=${PROJECT_BINARY_DIR}"
    "-DCOMPILER=${CMAKE_CXX_COMPILER}" -P "${CMAKE_CURRENT_SOURCE_DIR}/package/run.cmake")

add_executable(derivo-bench bench/window_bench.cpp)
target_link_libraries(derivo-bench PRIVATE derivo_window Qt6::Test)

add_executable(derivo-screenshots EXCLUDE_FROM_ALL bench/screenshots.cpp)
target_link_libraries(derivo-screenshots PRIVATE derivo_window Qt6::Test)

derivo_unite_folders()
