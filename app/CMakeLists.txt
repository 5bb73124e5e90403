find_package(CLI11 2 REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)

derivo_sources(common_sources common)
add_library(derivo_app_common STATIC ${common_sources})
target_link_libraries(derivo_app_common PUBLIC derivo_lessons derivo_figures
    PRIVATE derivo_translations CLI11::CLI11 Iconv::Iconv PkgConfig::Uchardet)
target_compile_definitions(derivo_app_common PUBLIC DERIVO_VERSION="${PROJECT_VERSION}")

derivo_sources(cli_sources cli)
add_executable(derivo-cli ${cli_sources})
target_link_libraries(derivo-cli PRIVATE derivo_app_common)

derivo_sources(window_sources window)
add_library(derivo_window STATIC ${window_sources})
target_link_libraries(derivo_window PUBLIC derivo_app_common derivo::widgets PRIVATE Qt6::PrintSupport)
target_precompile_headers(derivo_window PRIVATE <map> <set> <span> <variant> <QApplication> <QBoxLayout> <QMainWindow>
    <QMenu> <QPainter> <QPlainTextEdit> <QProcess> <QThreadPool> <QTimer>)
set_target_properties(derivo_window PROPERTIES AUTOMOC ON)
file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/examples/*.derivo")
qt_add_resources(derivo_window examples PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${examples})

add_executable(derivo WIN32 main.cpp)
target_link_libraries(derivo PRIVATE derivo_window)

install(TARGETS derivo derivo-cli)

derivo_unite_folders()
