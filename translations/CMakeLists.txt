# The `messages` target collects every user-visible string into derivo.ts in this folder of the build, as the starting
# point for a translation.
find_program(LUPDATE_PROGRAM NAMES lupdate lupdate-qt6 HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}")
if(LUPDATE_PROGRAM)
    add_custom_target(messages
        COMMAND "${CMAKE_COMMAND}" "-DLUPDATE=${LUPDATE_PROGRAM}" "-DFOLDER=${CMAKE_CURRENT_BINARY_DIR}"
            -P "${CMAKE_CURRENT_SOURCE_DIR}/collect.cmake"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
endif()
