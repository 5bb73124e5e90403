// The languages that Derivo speaks. Their .ts files are in translations/.
#pragma once

#include <string>
#include <vector>

namespace derivo::app {

struct Language {
    /// For --language and the settings.
    std::string code;
    /// In that language itself.
    std::string name;
};

std::vector<Language> languages();

} // namespace derivo::app
