#include "app/common/languages.h"

namespace derivo::app {

std::vector<Language> languages() {
    return {{"en", "English"}, {"el", "Ελληνικά"}, {"pl", "Polski"}, {"ro", "Română"}};
}

} // namespace derivo::app
