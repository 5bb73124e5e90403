#include "app/cli/progress.h"

#include <derivo/internal/text/unicode.h>

#include <chrono>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include "core/lessons/kit/request/limits.h"
#include <unistd.h>
#endif
namespace derivo::app {

using namespace lessons;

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
        const std::string line = plainText(text, m_translator);
        m_width = std::max(m_width, columnsOf(line));
        std::cerr << '\r' << line << std::string(m_width - columnsOf(line), ' ') << std::flush;
    }
}

ProgressWatch::ProgressWatch(const Budget& budget, const Translator& translator) {
    if (isTerminal()) {
        m_watcher = std::thread([budget, translator, done = m_done.get_future()] {
            TerminalProgress line(translator);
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

} // namespace derivo::app
