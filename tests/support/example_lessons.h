// The lessons that the bundled examples open on, as the window narrates them.
#pragma once
#include "app/window/examples.h"
#include "core/lessons/catalogue.h"
#include "core/lessons/model/moment.h"
#include "tests/support/namespaces.h"

#include <derivo/internal/documents/document.h>

namespace derivo::testing {

inline Lesson openingLessonOf(const std::string& text) {
    const Catalogue catalogue;
    const auto reading = std::make_shared<const Reading>(readDocument(text));
    const Catalogue::Opening opening = catalogue.openingOf(reading->settings);
    const LessonType& type = *catalogue.find(opening.lesson.empty() ? reading->kind->firstLesson() : opening.lesson);
    return type.narrate(makeRequest(type, reading, type.info.forWindow(opening.options)));
}

/// The first, the middle and the last of these many steps, each once.
inline std::set<std::size_t> landmarksAmong(std::size_t count) {
    return {0, count / 2, count - 1};
}

} // namespace derivo::testing
