find_path(UTF8CPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

derivo_sources(algorithm_sources include src)
list(FILTER algorithm_sources EXCLUDE REGEX "/core/(src|include/derivo/internal)/documents/")
derivo_sources(reader_sources src/formats)
# The way from a large Yacc file to its table and its parse. It alone repays full optimisation.
derivo_sources(table_sources src/text src/formats/yacc src/grammar src/bottomup src/topdown)
list(REMOVE_ITEM algorithm_sources ${table_sources})

add_library(derivo_tables OBJECT ${table_sources})
add_library(derivo_core STATIC ${algorithm_sources} $<TARGET_OBJECTS:derivo_tables>)
add_library(derivo::core ALIAS derivo_core)
set_target_properties(derivo_core PROPERTIES EXPORT_NAME core)
derivo_optimise(1 derivo_core)
# In a large unit GCC would stop inlining before it came to the inner loops.
target_compile_options(derivo_tables PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=150>)
target_link_libraries(derivo_core PRIVATE "${UTF8PROC_LIBRARY}")
foreach(target IN ITEMS derivo_tables derivo_core)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target}
        PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
        PRIVATE "${PROJECT_SOURCE_DIR}")
    target_include_directories(${target} SYSTEM PRIVATE "${UTF8CPP_INCLUDE_DIR}" "${UTF8PROC_INCLUDE_DIR}")
    target_precompile_headers(${target} PRIVATE
        <algorithm> <functional> <map> <memory> <optional> <set> <span> <string> <utility> <variant> <vector>)
endforeach()

if(NOT DERIVO_CORE_ONLY)
    # Apart from derivo::core, so that a program built on that needs no XML library.
    find_package(pugixml REQUIRED)
    derivo_sources(document_sources include/derivo/internal/documents src/documents)
    add_library(derivo_documents STATIC ${document_sources})
    target_include_directories(derivo_documents PUBLIC "${PROJECT_SOURCE_DIR}")
    target_link_libraries(derivo_documents PUBLIC derivo::core PRIVATE pugixml::pugixml)
    derivo_optimise(g derivo_documents)
endif()

if(PROJECT_IS_TOP_LEVEL)
    # Whatever is installed is promised to outside programs for good.
    install(DIRECTORY include/derivo TYPE INCLUDE PATTERN internal EXCLUDE)

    include(CMakePackageConfigHelpers)
    set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Derivo")
    write_basic_package_version_file(DerivoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
    install(TARGETS derivo_core EXPORT Derivo)
    install(EXPORT Derivo NAMESPACE derivo:: FILE DerivoConfig.cmake DESTINATION "${package_folder}")
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/DerivoConfigVersion.cmake" DESTINATION "${package_folder}")
endif()

derivo_unite_folders()
