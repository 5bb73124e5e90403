#include "app/cli/progress.h"

#include "widgets/painting/language.h"

#include <QFile>

#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include "core/lessons/limits.h"
#include <unistd.h>
#endif
namespace derivo {

namespace {

bool isTerminal() {
    constexpr int standardError = 2;
    return isatty(standardError) != 0;
}

} // namespace

TerminalProgress::~TerminalProgress() {
    if (m_width > 0) {
        std::cerr << '\r' << std::setw(static_cast<int>(m_width)) << "" << '\r';
    }
}

void TerminalProgress::show(const Text& text) {
    if (isTerminal()) {
        const QString line = toQString(text).leftJustified(static_cast<qsizetype>(m_width));
        m_width = static_cast<std::size_t>(line.size());
        std::cerr << '\r' << line.toStdString() << std::flush;
    }
}

ProgressWatch::ProgressWatch(const Budget& budget) {
    if (isTerminal()) {
        m_watcher = std::thread([budget, done = m_done.get_future()] {
            TerminalProgress line;
            while (done.wait_for(std::chrono::milliseconds(300)) == std::future_status::timeout) {
                line.show(describe(budget.progress()));
            }
        });
    }
}

ProgressWatch::~ProgressWatch() {
    m_done.set_value();
    if (m_watcher.joinable()) {
        m_watcher.join();
    }
}

} // namespace derivo
