find_package(CLI11 2 REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)

derivo_sources(common_sources common)
add_library(derivo_app_common STATIC ${common_sources})
target_link_libraries(derivo_app_common PUBLIC derivo_lessons derivo_plain Threads::Threads
    PRIVATE CLI11::CLI11 Iconv::Iconv PkgConfig::Uchardet)
target_compile_definitions(derivo_app_common PUBLIC DERIVO_VERSION="${PROJECT_VERSION}")

derivo_sources(qt_common_sources qt_common)
add_library(derivo_qt_common STATIC ${qt_common_sources})
target_link_libraries(derivo_qt_common PUBLIC derivo_app_common derivo_figures PRIVATE derivo_translations)

derivo_sources(cli_sources cli)
list(FILTER cli_sources EXCLUDE REGEX "/main.cpp$")
add_library(derivo_commands STATIC ${cli_sources})
target_link_libraries(derivo_commands PUBLIC derivo_app_common PRIVATE derivo_catalogues pugixml::pugixml)

add_executable(derivo-cli cli/main.cpp)
target_link_libraries(derivo-cli PRIVATE derivo_commands)
target_compile_definitions(derivo-cli PRIVATE DERIVO_HELPER_FOLDER="${DERIVO_HELPER_FOLDER}")

# Loading the shared libstdc++ takes a sixth of a run on a small grammar. It can be left out only with the two
# libraries that need it.
find_library(STATIC_PUGIXML libpugixml.a)
find_library(STATIC_UCHARDET libuchardet.a)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND STATIC_PUGIXML AND STATIC_UCHARDET)
    target_link_options(derivo-cli PRIVATE -static-libstdc++ -static-libgcc
        "LINKER:--as-needed,--whole-archive,${STATIC_PUGIXML},${STATIC_UCHARDET},--no-whole-archive")
endif()

derivo_sources(export_sources export)
add_executable(derivo-export ${export_sources})
target_link_libraries(derivo-export PRIVATE derivo_commands derivo_qt_common)
add_dependencies(derivo-cli derivo-export)

derivo_sources(worker_sources worker)
add_library(derivo_worker STATIC ${worker_sources})
target_link_libraries(derivo_worker PUBLIC derivo_lessons Qt6::Core)
set_target_properties(derivo_worker PROPERTIES AUTOMOC ON)

derivo_sources(window_sources window)
add_library(derivo_window STATIC ${window_sources})
target_link_libraries(derivo_window PUBLIC derivo_qt_common derivo_worker derivo::widgets PRIVATE Qt6::PrintSupport)
target_precompile_headers(derivo_window PRIVATE <map> <set> <span> <variant> <QApplication> <QBoxLayout> <QMainWindow>
    <QMenu> <QPainter> <QPlainTextEdit> <QProcess> <QThreadPool> <QTimer>)
set_target_properties(derivo_window PROPERTIES AUTOMOC ON)
file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/examples/*.derivo")
qt_add_resources(derivo_window examples PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${examples})

add_executable(derivo WIN32 main.cpp)
target_link_libraries(derivo PRIVATE derivo_window)

install(TARGETS derivo derivo-cli)
install(TARGETS derivo-export DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/derivo")

derivo_optimise(g derivo_app_common derivo_commands)
derivo_optimise(0 derivo_qt_common derivo_worker derivo_window derivo derivo-export)
derivo_unite_folders()
