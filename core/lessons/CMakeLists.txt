# The lessons are not installed: their model may still change.
find_package(nlohmann_json 3.9 REQUIRED)

derivo_sources(model_sources model practice)
add_library(derivo_lesson_model STATIC ${model_sources})
target_include_directories(derivo_lesson_model PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(derivo_lesson_model PUBLIC derivo::core)

derivo_sources(kit_sources kit course)
derivo_sources(topic_sources topics)
add_library(derivo_lessons STATIC catalogue.h catalogue.cpp ${kit_sources} ${topic_sources})
set_source_files_properties(catalogue.cpp PROPERTIES UNITY_GROUP topic_sources)
target_link_libraries(derivo_lessons PUBLIC derivo_lesson_model derivo_documents nlohmann_json::nlohmann_json)
target_precompile_headers(derivo_lessons PRIVATE <deque> <set> <span> <variant> <nlohmann/json.hpp>)

derivo_optimise(1 derivo_lesson_model)
derivo_optimise(g derivo_lessons)
derivo_unite_folders()
