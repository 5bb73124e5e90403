// Reads how the conditions of a set are joined. “not” binds tightest, then “and”, then “or”, and a comma last.
#include "core/src/formats/sets/comparison_reader.h"

#include <optional>
#include <utility>

namespace derivo {
namespace {

class ConditionReader {
public:
    ConditionReader(SetCursor& cursor, SetDraft& draft) : m_cursor(cursor), m_draft(draft) {}

    std::vector<ConditionId> read() {
        for (bool goesOn = true; goesOn; goesOn = readJoint()) {
            readOpenings();
            add(readComparison(m_cursor, m_draft));
            skipQuantifier();
            while (m_groups.size() > 1 && m_cursor.take(U")")) {
                endClause();
                const std::vector<ConditionId> inner = std::move(m_groups.back().clauses);
                m_groups.pop_back();
                add(inner);
            }
        }
        endClause();
        return m_groups.back().clauses;
    }

private:
    /// The whole, or what stands between brackets.
    struct Group {
        std::vector<ConditionId> clauses;
        std::vector<ConditionId> alternatives;
        std::vector<ConditionId> conjuncts;
        bool deniesNext = false;
        bool hasAnd = false;
        std::optional<SourceRange> firstOr;
    };

    ConditionId allOf(const std::vector<ConditionId>& parts) {
        return parts.size() == 1 ? parts.front() : m_draft.set.conditions.add({.parts = parts});
    }

    void readOpenings() {
        while (true) {
            if (m_cursor.take(U"¬") || m_cursor.takeWord(U"not")) {
                m_groups.back().deniesNext = !m_groups.back().deniesNext;
            } else if (m_cursor.peek().sign == U'(' && hasCondition(m_cursor.rest().first(closerOf(m_cursor.rest())))) {
                m_cursor.next();
                m_groups.emplace_back();
            } else {
                return;
            }
        }
    }

    void add(const std::vector<ConditionId>& parts) {
        Group& group = m_groups.back();
        if (std::exchange(group.deniesNext, false)) {
            group.conjuncts.push_back(
                m_draft.set.conditions.add({.kind = Condition::Kind::Not, .parts = {allOf(parts)}}));
        } else {
            group.conjuncts.insert(group.conjuncts.end(), parts.begin(), parts.end());
        }
    }

    /// “for some k” at the end says nothing new.
    void skipQuantifier() {
        SetCursor ahead = m_cursor;
        if (ahead.takeWord(U"for") && ahead.takeWord(U"some") && ahead.next().isLetter() &&
            (ahead.isAtEnd() || ahead.peek().sign == U')')) {
            m_cursor = ahead;
        }
    }

    /// False at the end.
    bool readJoint() {
        if (m_cursor.isAtEnd()) {
            return false;
        }
        if (!m_cursor.joinsConditions() && !m_cursor.peek().isAnyOf(U"&") && m_cursor.lettersAt() != U"and" &&
            m_cursor.lettersAt() != U"or") {
            m_cursor.fail(Text::tr("“%1” is not understood here. Conditions are joined by a comma, “and” or “or”.",
                                   m_cursor.upcoming()));
        }
        Group& group = m_groups.back();
        const bool hasComma = m_cursor.take(U",;");
        const SourceRange place = m_cursor.peek().range;
        if (m_cursor.take(U"∨") || m_cursor.takeWord(U"or")) {
            group.firstOr = group.firstOr.value_or(place);
            group.alternatives.push_back(allOf(std::exchange(group.conjuncts, {})));
        } else if ((m_cursor.take(U"∧&") || m_cursor.takeWord(U"and")) && !hasComma) {
            group.hasAnd = true;
        } else {
            endClause();
            for (const char32_t* filler : {U"for", U"where", U"with", U"some"}) {
                m_cursor.takeWord(filler);
            }
        }
        return true;
    }

    void endClause() {
        Group& group = m_groups.back();
        if (const std::optional<SourceRange> place = std::exchange(group.firstOr, std::nullopt)) {
            if (group.hasAnd) {
                m_draft.reading.report(
                    Severity::Warning, *place,
                    Text::tr("“and” is taken to bind more tightly than “or”. Add brackets to say what you mean."));
            }
            group.alternatives.push_back(allOf(group.conjuncts));
            group.conjuncts = {m_draft.set.conditions.add(
                {.kind = Condition::Kind::Any, .parts = std::exchange(group.alternatives, {})})};
        }
        group.clauses.insert(group.clauses.end(), group.conjuncts.begin(), group.conjuncts.end());
        group.conjuncts.clear();
        group.hasAnd = false;
    }

    SetCursor& m_cursor;
    SetDraft& m_draft;
    std::vector<Group> m_groups{1};
};

} // namespace

std::vector<ConditionId> readSetConditions(SetCursor& cursor, SetDraft& draft) {
    return ConditionReader(cursor, draft).read();
}

} // namespace derivo
