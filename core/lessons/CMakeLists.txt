# The lessons are not installed: their model may still change.
find_package(nlohmann_json 3.9 REQUIRED)

derivo_sources(model_sources model practice)
add_library(derivo_lesson_model STATIC ${model_sources})
target_include_directories(derivo_lesson_model PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(derivo_lesson_model PUBLIC derivo::core)

derivo_sources(lesson_sources kit topics course)
add_library(derivo_lessons STATIC catalogue.h catalogue.cpp ${lesson_sources})
target_link_libraries(derivo_lessons PUBLIC derivo_lesson_model derivo_documents nlohmann_json::nlohmann_json)
target_precompile_headers(derivo_lessons PRIVATE <deque> <set> <span> <variant> <nlohmann/json.hpp>)

derivo_unite_folders()
