#include "tests/support/example_files.h"

#include <QDir>
#include <QFile>

namespace derivo::testing {

std::vector<ExampleFile> exampleFiles() {
    std::vector<ExampleFile> examples;
    for (const QFileInfo& entry : QDir(DERIVO_SOURCE_FOLDER "/resources/examples").entryInfoList({"*.derivo"})) {
        if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly)) {
            examples.push_back({entry.baseName().toStdString(), file.readAll().toStdString()});
        }
    }
    return examples;
}

} // namespace derivo::testing
