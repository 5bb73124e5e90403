#include "core/src/formats/sets/comparison_reader.h"

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

/// In the order of `relationSigns`.
constexpr std::array comparisonKinds{Condition::Kind::Less,    Condition::Kind::AtMost,  Condition::Kind::Equal,
                                     Condition::Kind::Unequal, Condition::Kind::AtLeast, Condition::Kind::Greater};
constexpr std::u32string_view comparisonSigns = relationSigns.substr(0, comparisonKinds.size());

bool namesNaturalNumbers(const SetToken& token) {
    return token.isAnyOf(U"ℕN");
}

class ComparisonReader {
public:
    ComparisonReader(SetCursor& cursor, SetDraft& draft) : m_cursor(cursor), m_draft(draft), m_set(draft.set) {}

    std::vector<ConditionId> read() {
        if (m_draft.isWordVariable(m_cursor.peek())) {
            readOfWords();
            return m_read;
        }
        std::vector<QuantityId> left{readQuantity(m_cursor, m_draft)};
        while (m_cursor.take(U",")) {
            left.push_back(readQuantity(m_cursor, m_draft));
        }
        if (m_cursor.peek().isAnyOf(comparisonSigns) || m_cursor.peek().sign == U'≡') {
            readChain(std::move(left));
        } else if (m_cursor.peek().sign == U'∈' && namesNaturalNumbers(m_cursor.peek(1))) {
            readNaturalNumbers(left);
        } else {
            readProperty(left);
        }
        return m_read;
    }

private:
    void add(Condition condition) { m_read.push_back(m_set.conditions.add(std::move(condition))); }
    void negateLast() {
        m_read.back() = m_set.conditions.add({.kind = Condition::Kind::Not, .parts = {m_read.back()}});
    }
    [[nodiscard]] bool isOf(QuantityId id, Quantity::Kind kind) const { return m_set.quantities[id].kind == kind; }
    QuantityId remainder(QuantityId dividend, QuantityId divisor) {
        return m_set.quantities.add({.kind = Quantity::Kind::Remainder, .left = dividend, .right = divisor});
    }

    void readOfWords() {
        std::vector<VariableId> words{m_draft.variableFor(m_cursor.next())};
        while (m_cursor.peek().sign == U',' && m_draft.isWordVariable(m_cursor.peek(1))) {
            m_cursor.next();
            words.push_back(m_draft.variableFor(m_cursor.next()));
        }
        if (!m_cursor.peek().isAnyOf(U"∈∉=≠")) {
            m_cursor.fail(Text::sentences({Text::tr("A condition on a word has one of the forms %1.",
                                                    std::string("w ∈ {a,b}*, w = w^R, u ≠ v, |w| ≥ 2, #a(w) = #b(w)")),
                                           Text::tr("For “w ends with ab” write %1, and for “w contains ab” write %2.",
                                                    std::string("w ∈ {a,b}*ab"), std::string("#ab(w) ≥ 1"))}));
        }
        const bool isDenied = m_cursor.next().isAnyOf(U"∉≠");
        const PatternId pattern = readSetPattern(m_cursor, m_draft);
        for (const VariableId word : words) {
            add({.kind = Condition::Kind::Matches, .word = word, .pattern = pattern});
            if (isDenied) {
                negateLast();
            }
        }
    }

    void readChain(std::vector<QuantityId> left) {
        while (m_cursor.peek().isAnyOf(comparisonSigns) || m_cursor.peek().sign == U'≡') {
            const SetToken& relation = m_cursor.next();
            std::vector<QuantityId> right{readQuantity(m_cursor, m_draft)};
            if (relation.isAnyOf(U"=≠≡") && readCongruence(left, relation, right.front())) {
                return;
            }
            for (std::size_t more = lettersListedOnTheRight(left.front(), relation, right.front()); more > 0; --more) {
                m_cursor.next();
                right.push_back(readQuantity(m_cursor, m_draft));
            }
            for (const QuantityId one : left) {
                for (const QuantityId other : right) {
                    add({.kind = comparisonKinds.at(comparisonSigns.find(relation.sign)), .left = one, .right = other});
                }
            }
            left = std::move(right);
        }
    }

    /// In `1 ≤ n, m` the m has no other relation to go with. In `1 ≤ i, j ≤ n` it has, but textbooks mean both.
    std::size_t lettersListedOnTheRight(QuantityId left, const SetToken& relation, QuantityId right) {
        std::size_t count = 0;
        while (m_cursor.peek(2 * count).sign == U',' && m_cursor.lettersAt((2 * count) + 1).size() == 1 &&
               !m_draft.isWordVariable(m_cursor.peek((2 * count) + 1))) {
            ++count;
        }
        const SetToken& after = m_cursor.peek(2 * count);
        if (count == 0 || !isOf(right, Quantity::Kind::NumberVariable)) {
            return 0;
        }
        if (after.isAnyOf(U"<≤") && relation.isAnyOf(U"<≤") && isOf(left, Quantity::Kind::Number)) {
            m_draft.reading.report(Severity::Note, m_cursor.peek().range,
                                   Text::tr("Both bounds are taken to hold for each variable of this list. For two "
                                            "separate conditions, write “and”."),
                                   Fix::replacing(m_cursor.peek().range, " and"));
            return count;
        }
        return after.sign == 0 || after.sign == U')' || m_cursor.joinsConditions(2 * count) ? count : 0;
    }

    /// n ≡ 1 (mod 3), n ≡ 1 mod 3, and the same with =, where 1 mod 3 would be a strange way to write 1.
    bool readCongruence(const std::vector<QuantityId>& left, const SetToken& relation, QuantityId right) {
        Quantity wanted = m_set.quantities[right];
        if (m_cursor.peek().sign == U'(' && m_cursor.lettersAt(1) == U"mod") {
            m_cursor.skip(4);
            wanted = {.kind = Quantity::Kind::Remainder, .left = right, .right = readQuantity(m_cursor, m_draft)};
            if (!m_cursor.take(U")")) {
                m_cursor.fail(Text::tr("A congruence is written as in %1.", std::string("n ≡ 1 (mod 3)")));
            }
        } else if (relation.sign != U'≡' &&
                   (wanted.kind != Quantity::Kind::Remainder || !isOf(wanted.left, Quantity::Kind::Number))) {
            refuseOneSidedRemainder(left.front(), relation, right);
            return false;
        } else if (wanted.kind != Quantity::Kind::Remainder) {
            m_cursor.fail(Text::tr("A congruence is written as in %1.", std::string("n ≡ 1 (mod 3)")));
        }
        const bool isReduced = isOf(wanted.left, Quantity::Kind::Number) &&
                               isOf(wanted.right, Quantity::Kind::Number) &&
                               m_set.quantities[wanted.left].number < m_set.quantities[wanted.right].number;
        const QuantityId rest = isReduced ? wanted.left : m_set.quantities.add(wanted);
        for (const QuantityId each : left) {
            add({.kind = relation.sign == U'≠' ? Condition::Kind::Unequal : Condition::Kind::Equal,
                 .left = remainder(each, wanted.right),
                 .right = rest});
        }
        return true;
    }

    void refuseOneSidedRemainder(QuantityId left, const SetToken& relation, QuantityId right) const {
        if (isOf(right, Quantity::Kind::Remainder) && !isOf(left, Quantity::Kind::Remainder) &&
            !isOf(left, Quantity::Kind::Number)) {
            throw InputError(
                relation.range,
                Text::tr("This could mean two things. Write %1 for equal remainders, or %2 for the remainder itself.",
                         std::string("n ≡ m (mod 3)"), std::string("m mod 3 = n")));
        }
    }

    void readNaturalNumbers(const std::vector<QuantityId>& numbers) {
        m_cursor.next();
        const SetToken& name = m_cursor.next();
        const bool isRaised = m_cursor.take(U"^");
        const bool isBraced = isRaised && m_cursor.take(U"{");
        const bool isPositive = m_cursor.take(U"+*") || name.subscript == U"1" || name.subscript == U"+";
        if ((isRaised && !isPositive) || (isBraced && !m_cursor.take(U"}")) ||
            (!isPositive && !name.subscript.empty() && name.subscript != U"0")) {
            throw InputError(name.range, Text::tr("Say where the numbers start, as in %1.", std::string("n ≥ 1")));
        }
        if (!isPositive && name.subscript.empty()) {
            m_draft.reading.report(Severity::Note, name.range,
                                   Text::tr("ℕ is taken to start at 0. If your course starts it at 1, write ℕ⁺."),
                                   Fix::replacing(name.range, "ℕ⁺"));
        }
        const QuantityId least = m_draft.number(isPositive ? 1 : 0);
        for (const QuantityId number : numbers) {
            add({.kind = Condition::Kind::AtLeast, .left = number, .right = least});
        }
    }

    void readProperty(const std::vector<QuantityId>& numbers) {
        const bool hasVerb = m_cursor.takeWord(U"is") || m_cursor.takeWord(U"are");
        const bool isDenied = m_cursor.takeWord(U"not");
        const std::u32string property = m_cursor.lettersAt();
        if (property != U"even" && property != U"odd" && property != U"prime") {
            m_cursor.fail(hasVerb ? Text::tr("After “is”, Derivo understands only “even”, “odd” and “prime”. Write any "
                                             "other property as a formula, such as %1.",
                                             std::string("n mod 3 = 0"))
                                  : Text::tr("A comparison is needed here, such as %1.",
                                             std::string("n ≥ 1, i ≠ j, n mod 3 = 0, n is even")));
        }
        m_cursor.skip(property.size());
        for (const QuantityId number : numbers) {
            add(property == U"prime" ? Condition{.kind = Condition::Kind::Prime, .left = number}
                                     : Condition{.kind = Condition::Kind::Equal,
                                                 .left = remainder(number, m_draft.number(2)),
                                                 .right = m_draft.number(property == U"odd" ? 1 : 0)});
            if (isDenied) {
                negateLast();
            }
        }
    }

    SetCursor& m_cursor;
    SetDraft& m_draft;
    PatternSet& m_set;
    std::vector<ConditionId> m_read;
};

} // namespace

std::vector<ConditionId> readComparison(SetCursor& cursor, SetDraft& draft) {
    return ComparisonReader(cursor, draft).read();
}

std::set<std::string> wordVariablesIn(SetTokens conditions) {
    std::set<std::string> names;
    std::set<std::string> listed;
    // A letter is listed if a condition may start with it: the k of `n < k, w ∈ …` is not.
    bool mayStart = true;
    for (SetCursor cursor(conditions, {}); !cursor.isAtEnd();) {
        const bool joins = cursor.joinsConditions() || cursor.lettersAt() == U"not" || cursor.lettersAt() == U"some" ||
                           cursor.peek().isAnyOf(U"(¬");
        if (mayStart && cursor.lettersAt().size() == 1) {
            listed.insert(cursor.peek().spelling());
        } else if (cursor.peek().isAnyOf(U"∈∉") && !namesNaturalNumbers(cursor.peek(1))) {
            names.merge(listed);
        } else if (cursor.peek().sign != U',') {
            listed.clear();
        }
        mayStart = joins;
        cursor.skip(std::max<std::size_t>(cursor.lettersAt().size(), 1));
    }
    return names;
}

} // namespace derivo
