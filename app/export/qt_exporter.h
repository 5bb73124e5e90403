// Writes pictures, slides and documents for the command line.
#pragma once

#include "app/cli/exporter.h"

namespace derivo::app {

/// It needs an application, and a QGuiApplication for slides and pictures.
class QtExporter : public Exporter {
public:
    explicit QtExporter(const CliArguments& arguments) : m_arguments(arguments) {}

    [[nodiscard]] Output lesson(const lessons::Lesson& lesson, const Text& title) const override;
    [[nodiscard]] std::string worksheets(const std::vector<lessons::SheetPlan>& plans,
                                         lessons::SheetKind kind) const override;
    [[nodiscard]] std::string sheet(const lessons::Lesson& sheet) const override;
    [[nodiscard]] std::string jflap(const Reading& reading) const override;
    [[nodiscard]] std::string gradesAsCsv(const lessons::Grader& grader,
                                          const std::vector<lessons::Grade>& grades) const override;

private:
    const CliArguments& m_arguments;
};

} // namespace derivo::app
