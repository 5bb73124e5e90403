// The formats that need Qt. Loading it takes longer than most lessons do, so derivo-cli leaves them to derivo-export.
#pragma once

#include "app/cli/output.h"
#include "core/lessons/course/grading.h"

namespace derivo::app {

/// Each function writes the format that the arguments ask for, and throws TextError.
class Exporter {
public:
    Exporter() = default;
    Exporter(const Exporter&) = delete;
    Exporter& operator=(const Exporter&) = delete;
    virtual ~Exporter() = default;

    /// An excerpt, slides or a handout.
    [[nodiscard]] virtual Output lesson(const lessons::Lesson& lesson, const Text& title) const = 0;
    [[nodiscard]] virtual std::string worksheets(const std::vector<lessons::SheetPlan>& plans,
                                                 lessons::SheetKind kind) const = 0;
    [[nodiscard]] virtual std::string sheet(const lessons::Lesson& sheet) const = 0;
    [[nodiscard]] virtual std::string jflap(const Reading& reading) const = 0;
    [[nodiscard]] virtual std::string gradesAsCsv(const lessons::Grader& grader,
                                                  const std::vector<lessons::Grade>& grades) const = 0;
};

} // namespace derivo::app
