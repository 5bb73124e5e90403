// All the lessons, in the order of the sidebar.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

class Catalogue {
public:
    Catalogue();

    [[nodiscard]] const std::vector<LessonType>& lessons() const { return m_lessons; }
    [[nodiscard]] const LessonType* find(std::string_view name) const;
    /// Why the lesson, or without one any lesson, would refuse this option; empty if it would not.
    [[nodiscard]] Text objectionTo(const std::string& lesson, const std::string& option,
                                   const std::string& value) const;

    struct Opening {
        /// Empty if the document names none.
        std::string lesson;
        OptionValues options;
    };
    /// What a document's %lesson and %input lines ask for. Throws InputError.
    [[nodiscard]] Opening openingOf(const DocumentSettings& settings) const;

private:
    std::vector<LessonType> m_lessons;
};

} // namespace derivo::lessons
