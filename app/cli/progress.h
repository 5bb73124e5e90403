// One line on standard error that is written over, and is gone in the end. Only a terminal gets it.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/internal/text/text.h>
#include <derivo/internal/text/typesetting.h>

#include <future>
#include <thread>

namespace derivo::app {

class TerminalProgress {
public:
    explicit TerminalProgress(Translator translator) : m_translator(std::move(translator)) {}
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    ~TerminalProgress();

    void show(const Text& text);

private:
    Translator m_translator;
    std::size_t m_width = 0;
};

/// Shows how far the budget's work has come, if that takes more than a moment.
class ProgressWatch {
public:
    ProgressWatch(const Budget& budget, const Translator& translator);
    ProgressWatch(const ProgressWatch&) = delete;
    ProgressWatch& operator=(const ProgressWatch&) = delete;
    ~ProgressWatch();

private:
    std::promise<void> m_done;
    std::thread m_watcher;
};

} // namespace derivo::app
