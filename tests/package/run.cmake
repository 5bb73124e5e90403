# Installs the library into a scratch folder, then builds and runs the program that docs/library.md shows, with the
# CMakeLists.txt shown there, and compares its output with the one shown there.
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

# An installed header that needs one that is not installed would fail here.
file(GLOB_RECURSE headers RELATIVE "${work}/prefix/include" "${work}/prefix/include/*.h")
foreach(header IN LISTS headers)
    string(APPEND program "#include <${header}>\n")
endforeach()

file(WRITE "${work}/main.cpp" "${program}")
file(WRITE "${work}/CMakeLists.txt" "${project}")
execute_process(COMMAND "${CMAKE_COMMAND}" -S "${work}" -B "${work}/build" -G Ninja "-DCMAKE_PREFIX_PATH=${work}/prefix"
    "-DCMAKE_CXX_COMPILER=${COMPILER}" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${CMAKE_COMMAND}" --build "${work}/build" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${work}/build/watch" OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
if(NOT output STREQUAL expected)
    message(FATAL_ERROR "The program printed:\n${output}")
endif()
