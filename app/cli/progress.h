// One line on standard error that is written over, and is gone in the end. Only a terminal gets it.
#pragma once

#include "core/grammar/budget.h"
#include "core/text/text.h"
#include <future>
#include <thread>
namespace derivo {

class TerminalProgress {
public:
    TerminalProgress() = default;
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    ~TerminalProgress();

    void show(const Text& text);

private:
    std::size_t m_width = 0;
};

/// Shows how far the budget's work has come, if that takes more than a moment.
class ProgressWatch {
public:
    explicit ProgressWatch(const Budget& budget);
    ProgressWatch(const ProgressWatch&) = delete;
    ProgressWatch& operator=(const ProgressWatch&) = delete;
    ~ProgressWatch();

private:
    std::promise<void> m_done;
    std::thread m_watcher;
};

} // namespace derivo
