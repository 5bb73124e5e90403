# Builds and runs the program that docs/library.md shows, in each way that it names, and compares its output with the
# one shown there. Against the installed library it also builds a program of the first release, and each header alone.
file(READ "${SOURCE}/docs/library.md" page)
set(work "${BUILD}/tests/package")
file(REMOVE_RECURSE "${work}")

function(block_of language variable)
    string(REGEX MATCH "```${language}\n([^`]*)```" found "${page}")
    if(NOT found)
        message(FATAL_ERROR "docs/library.md has no ${language} block")
    endif()
    set(${variable} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

block_of(cpp program)
block_of(cmake project)
block_of(text expected)

execute_process(COMMAND "${CMAKE_COMMAND}" --install "${BUILD}/core" --prefix "${work}/prefix" COMMAND_ERROR_IS_FATAL ANY)

function(build_with lists)
    file(WRITE "${work}/CMakeLists.txt" "${lists}")
    execute_process(COMMAND "${CMAKE_COMMAND}" -S "${work}" -B "${work}/build" -G Ninja "-DCMAKE_PREFIX_PATH=${work}/prefix"
        "-DCMAKE_CXX_COMPILER=${COMPILER}" -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND "${CMAKE_COMMAND}" --build "${work}/build" --parallel 2 COMMAND_ERROR_IS_FATAL ANY)
    expect_of(watch "${expected}")
endfunction()

function(expect_of name wanted)
    execute_process(COMMAND "${work}/build/${name}" OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
    if(NOT output STREQUAL wanted)
        message(FATAL_ERROR "${name} printed:\n${output}")
    endif()
    file(REMOVE "${work}/build/${name}")
endfunction()

file(GLOB_RECURSE headers RELATIVE "${work}/prefix/include" "${work}/prefix/include/*.h")
foreach(header IN LISTS headers)
    file(WRITE "${work}/${header}.cpp" "#include <${header}>\n")
    string(APPEND alone " ${header}.cpp")
endforeach()
file(WRITE "${work}/main.cpp" "${program}")
build_with("${project}
add_executable(released \"${SOURCE}/tests/package/released_program.cpp\" ${alone})
target_link_libraries(released PRIVATE derivo::core)")
expect_of(released "101 S1A2A3A3 77 3231 111\n")

# These two share a build folder, so that the library is compiled once.
string(REPLACE "find_package(Derivo REQUIRED)" "add_subdirectory(\"${SOURCE}\" _deps/derivo-build)" lists "${project}")
build_with("${lists}")
string(REPLACE "find_package(Derivo REQUIRED)" "include(FetchContent)
FetchContent_Declare(derivo SOURCE_DIR \"${SOURCE}\")
FetchContent_MakeAvailable(derivo)" lists "${project}")
build_with("${lists}")
