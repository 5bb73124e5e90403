# The `messages` target collects every user-visible string into derivo.ts in this folder of the build, as the starting
# point for a translation. Text::tr is found as it is; Text::plural needs the alias.
find_program(LUPDATE_PROGRAM NAMES lupdate lupdate-qt6 HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")
if(LUPDATE_PROGRAM)
    add_custom_target(messages
        COMMAND "${LUPDATE_PROGRAM}" -no-obsolete -locations none -tr-function-alias tr+=plural -I . app core widgets
            -ts "${CMAKE_CURRENT_BINARY_DIR}/derivo.ts"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
endif()
