// One line on standard error that is written over, and is gone in the end. Only a terminal gets it.
#pragma once

#include "core/text/text.h"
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

} // namespace derivo
