// A derivation or reduction in any grammar, with each rewrite shown in place.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/derivation/rewriting.h>

namespace derivo::lessons {

class RewriteTable : public TableWriter {
public:
    /// Gives the current chapter its principles too.
    RewriteTable(LessonBuilder& lesson, const Request& request, Word first, Direction direction);

    [[nodiscard]] const Word& form() const { return m_form; }
    /// The current form, with what the rewrite would replace marked.
    [[nodiscard]] Text formBefore(Rewrite rewrite) const;
    /// As a step of its own.
    void apply(Rewrite rewrite);

private:
    LessonBuilder& m_lesson;
    const Request& m_request;
    Direction m_direction;
    Word m_form;
    EntryId m_lastForm;
    PrincipleId m_principle;
};

} // namespace derivo::lessons
