#include "app/cli/progress.h"

#include "widgets/painting/language.h"

#include <QFile>

#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif
namespace derivo {

TerminalProgress::~TerminalProgress() {
    if (m_width > 0) {
        std::cerr << '\r' << std::setw(static_cast<int>(m_width)) << "" << '\r';
    }
}

void TerminalProgress::show(const Text& text) {
    constexpr int standardError = 2;
    if (isatty(standardError) != 0) {
        const QString line = toQString(text).leftJustified(static_cast<qsizetype>(m_width));
        m_width = static_cast<std::size_t>(line.size());
        std::cerr << '\r' << line.toStdString() << std::flush;
    }
}

} // namespace derivo
