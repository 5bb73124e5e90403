// The bundled examples. Each is a file in resources/examples whose % lines open its lesson.
#pragma once

#include <QString>

#include <vector>

namespace derivo::app {

struct BundledExample {
    QString name;
    QString topic;
    QString title;
    /// One line on what it shows.
    QString summary;
    /// Where its point is, if that is neither the first chapter nor the parse.
    std::string chapter{};

    [[nodiscard]] QString path() const { return ":/examples/" + name + ".derivo"; }
    [[nodiscard]] std::string text() const;
};

std::vector<BundledExample> bundledExamples();
/// What the window opens without a file.
BundledExample firstExample();

} // namespace derivo::app
