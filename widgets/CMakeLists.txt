find_package(PkgConfig REQUIRED)
pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
find_package(nlohmann_json 3.9 REQUIRED)

add_executable(derivo-layout diagram/layout_main.cpp)
target_link_libraries(derivo-layout PRIVATE PkgConfig::Graphviz nlohmann_json::nlohmann_json)

install(TARGETS derivo-layout DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/derivo")

# Text needs no Qt, so that derivo-cli starts without it.
derivo_sources(plain_sources plain)
add_library(derivo_plain STATIC ${plain_sources})
target_link_libraries(derivo_plain PUBLIC derivo_lesson_model)

# What draws and exports panes needs no QtWidgets, so that derivo-export starts without it.
derivo_sources(figure_sources painting composing figures diagram export slides)
list(FILTER figure_sources EXCLUDE REGEX "layout_main")
add_library(derivo_figures STATIC ${figure_sources})
target_link_libraries(derivo_figures PUBLIC derivo_plain Qt6::Gui Qt6::Svg PRIVATE PkgConfig::Zip)
target_precompile_headers(derivo_figures PRIVATE <map> <set> <span> <variant> <QFont> <QObject> <QPainter>)
target_compile_definitions(derivo_figures PRIVATE DERIVO_LAYOUT_FOLDER="${DERIVO_HELPER_FOLDER}")
add_dependencies(derivo_figures derivo-layout)

derivo_sources(widget_sources controls editor panes lecture practice)
add_library(derivo_widgets STATIC ${widget_sources})
add_library(derivo::widgets ALIAS derivo_widgets)
target_link_libraries(derivo_widgets PUBLIC derivo_figures Qt6::Widgets)
target_precompile_headers(derivo_widgets PRIVATE <map> <set> <span> <variant> <QAction> <QApplication> <QBoxLayout>
    <QFrame> <QMenu> <QPainter> <QPlainTextEdit> <QProcess> <QTimer> <QtEvents>)

set_target_properties(derivo_figures PROPERTIES AUTOMOC ON)
set_target_properties(derivo_widgets PROPERTIES AUTOMOC ON)
derivo_optimise(1 derivo_plain derivo_figures)
derivo_optimise(0 derivo-layout derivo_widgets)
file(GLOB look CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*" "${PROJECT_SOURCE_DIR}/resources/style.qss")
qt_add_resources(derivo_widgets look PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${look})

file(GLOB_RECURSE templates CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/slides/*")
qt_add_resources(derivo_figures slides PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${templates})

derivo_unite_folders()
