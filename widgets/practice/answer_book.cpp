#include "widgets/practice/answer_book.h"

#include <algorithm>

namespace derivo::widgets {

std::size_t AnswerBook::answers() const {
    std::size_t count = 0;
    for (const auto& sheet : m_sheets) {
        count += sheet->answers;
    }
    return count;
}

std::shared_ptr<const AnswerSheet> AnswerBook::underWay(std::string_view lesson) const {
    const auto found = std::ranges::find_if(m_sheets.rbegin(), m_sheets.rend(), [&](const auto& sheet) {
        return sheet->isUnderWay() && (lesson.empty() || sheet->identity.place.lesson == lesson);
    });
    return found == m_sheets.rend() ? nullptr : *found;
}

/// The same questions may come under other options, as a table does for another input. And the same options may give
/// questions that are only spelled otherwise, in another notation or by another version.
std::shared_ptr<AnswerSheet> AnswerBook::sheetFor(const PracticeIdentity& identity) const {
    std::shared_ptr<AnswerSheet> respelled;
    for (const auto& sheet : m_sheets) {
        const PracticeIdentity& own = sheet->identity;
        if (own.mode != identity.mode || own.questions != identity.questions) {
            continue;
        }
        if (own.digest == identity.digest && own.place.lesson == identity.place.lesson &&
            own.place.chapter == identity.place.chapter) {
            return sheet;
        }
        respelled = own.place == identity.place ? sheet : respelled;
    }
    return respelled ? respelled : std::make_shared<AnswerSheet>(AnswerSheet{identity});
}

void AnswerBook::putOnTop(const std::shared_ptr<AnswerSheet>& sheet) {
    std::erase(m_sheets, sheet);
    m_sheets.push_back(sheet);
}

} // namespace derivo::widgets
