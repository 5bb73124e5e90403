// The bundled examples, read from the source folder, for tests that have no window.
#pragma once

#include <string>
#include <vector>

namespace derivo::testing {

struct ExampleFile {
    std::string name;
    std::string text;
};

std::vector<ExampleFile> exampleFiles();

} // namespace derivo::testing
