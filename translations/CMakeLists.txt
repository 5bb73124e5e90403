# derivo_*.ts have Derivo's messages, and qt_*.ts those of Qt's own dialogs: Qt comes with no Greek and no Romanian.
foreach(tool IN ITEMS lupdate lrelease)
    find_program(${tool}_program NAMES ${tool} ${tool}-qt6 HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" REQUIRED)
endforeach()

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
foreach(catalogue IN LISTS catalogues)
    get_filename_component(name "${catalogue}" NAME_WE)
    list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT ${name}.qm DEPENDS "${catalogue}" COMMAND "${lrelease_program}" -silent "${catalogue}" -qm ${name}.qm VERBATIM)
endforeach()
file(CONFIGURE OUTPUT nothing.cpp CONTENT "// A library needs a source.\n")
add_library(derivo_translations STATIC "${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp")
target_link_libraries(derivo_translations PRIVATE Qt6::Core)
# Compressed, they would have to be unpacked at every start.
qt_add_resources(derivo_translations translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled} OPTIONS --no-compress)

# derivo-cli has no Qt, and reads the .ts files themselves. Each message is a literal, since MSVC bounds their length.
set(embedded "#include <derivo_catalogues.h>\nconst char* derivo::embeddedCatalogue(std::string_view language) {\n")
foreach(catalogue IN LISTS catalogues)
    if(catalogue MATCHES "derivo_([a-z]+)\\.ts$")
        file(READ "${catalogue}" text)
        string(REPLACE "</message>" "</message>)ts\" R\"ts(" text "${text}")
        string(APPEND embedded "if (language == \"${CMAKE_MATCH_1}\") return R\"ts(${text})ts\";\n")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${catalogue}")
    endif()
endforeach()
file(CONFIGURE OUTPUT catalogues.cpp CONTENT "@embedded@return nullptr;\n}\n" @ONLY)
file(CONFIGURE OUTPUT include/derivo_catalogues.h CONTENT
    "#include <string_view>\nnamespace derivo { const char* embeddedCatalogue(std::string_view language); }\n")
add_library(derivo_catalogues STATIC "${CMAKE_CURRENT_BINARY_DIR}/catalogues.cpp")
target_include_directories(derivo_catalogues SYSTEM PUBLIC "${CMAKE_CURRENT_BINARY_DIR}/include")
target_compile_options(derivo_catalogues PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-Wno-overlength-strings>)

add_test(NAME translations COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/catalogues.py" check "${lupdate_program}")
add_custom_target(messages COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/catalogues.py" update "${lupdate_program}" VERBATIM)
