find_package(nlohmann_json 3.9 REQUIRED)
find_package(pugixml REQUIRED)
find_path(UTF8CPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)

# Each layer is an object library that may include only itself and the layers before it.
function(derivo_core_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "FOLDERS;USES")
    derivo_sources(sources ${layer_FOLDERS})
    list(FILTER sources EXCLUDE REGEX "/core/formats/documents/")
    add_library(${name} OBJECT ${sources})
    target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}")
    target_include_directories(${name} SYSTEM PRIVATE "${UTF8CPP_INCLUDE_DIR}")
    set(allowed ${layer_FOLDERS} ${layer_USES})
    list(TRANSFORM allowed REPLACE "(.+)" "core/\\1/")
    derivo_may_include(${name} ${allowed})
endfunction()

derivo_core_layer(derivo_grammar FOLDERS grammar text)
derivo_core_layer(derivo_algorithms FOLDERS topdown bottomup precedence conflicts transform general automata exercises
    USES grammar)
derivo_core_layer(derivo_formats FOLDERS formats USES grammar text automata)
target_precompile_headers(derivo_grammar PRIVATE
    <algorithm> <functional> <map> <memory> <optional> <set> <span> <string> <utility> <variant> <vector>)
target_precompile_headers(derivo_algorithms REUSE_FROM derivo_grammar)
target_precompile_headers(derivo_formats REUSE_FROM derivo_grammar)

add_library(derivo_core STATIC
    $<TARGET_OBJECTS:derivo_grammar> $<TARGET_OBJECTS:derivo_algorithms> $<TARGET_OBJECTS:derivo_formats>)
add_library(derivo::core ALIAS derivo_core)
set_target_properties(derivo_core PROPERTIES EXPORT_NAME core)
target_compile_features(derivo_core PUBLIC cxx_std_20)
target_include_directories(derivo_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# Apart from derivo::core, so that a program built on that needs no XML library.
derivo_sources(document_sources formats/documents)
add_library(derivo_documents STATIC ${document_sources})
target_link_libraries(derivo_documents PUBLIC derivo::core PRIVATE pugixml::pugixml)
derivo_may_include(derivo_documents core/formats/ core/automata/ core/grammar/ core/text/)

# The lessons are not installed: their model may still change.
derivo_sources(model_sources lessons/model lessons/practice)
add_library(derivo_lesson_model STATIC ${model_sources})
target_link_libraries(derivo_lesson_model PUBLIC derivo::core)
target_precompile_headers(derivo_lesson_model REUSE_FROM derivo_grammar)
derivo_may_include(derivo_lesson_model core/lessons/model/ core/lessons/practice/
    core/text/ core/grammar/id.h core/formats/diagnostic.h
    core/formats/source_map.h)

derivo_sources(lesson_sources lessons)
list(REMOVE_ITEM lesson_sources ${model_sources})
add_library(derivo_lessons STATIC ${lesson_sources})
target_link_libraries(derivo_lessons PUBLIC derivo_lesson_model derivo_documents nlohmann_json::nlohmann_json)
target_precompile_headers(derivo_lessons PRIVATE <deque> <set> <span> <variant> <nlohmann/json.hpp>)
derivo_may_include(derivo_lessons core/)

# These are promised to outside programs. They include each other by relative path, so that they work both here and
# under include/derivo.
set(public_headers
    grammar/budget.h grammar/grammar.h grammar/id.h grammar/lookahead_sets.h grammar/observer.h
    grammar/parse_result.h grammar/symbol_set.h grammar/word_set.h
    topdown/ll_automaton.h topdown/ll_parser.h topdown/ll_table.h
    bottomup/collection.h bottomup/lalr.h bottomup/lr_parser.h bottomup/lr_table.h
    precedence/precedence_parser.h precedence/precedence_table.h
    formats/parse_grammar.h)
foreach(header IN LISTS public_headers)
    get_filename_component(folder "${header}" DIRECTORY)
    install(FILES "${header}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/derivo/${folder}")
endforeach()

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Derivo")
write_basic_package_version_file(DerivoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS derivo_core EXPORT Derivo)
install(EXPORT Derivo NAMESPACE derivo:: FILE DerivoConfig.cmake DESTINATION "${package_folder}")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/DerivoConfigVersion.cmake" DESTINATION "${package_folder}")

derivo_unite_folders()
