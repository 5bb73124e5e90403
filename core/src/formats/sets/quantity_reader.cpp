// Reads arithmetic by Dijkstra's shunting yard. `mod` binds weakest, since n + m mod 2 is meant as (n + m) mod 2.
#include "core/src/formats/sets/set_draft.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace derivo {
namespace {

int bindingOf(Quantity::Kind operation) {
    switch (operation) {
    case Quantity::Kind::Remainder:
        return 0;
    case Quantity::Kind::Product:
        return 2;
    case Quantity::Kind::Power:
        return 3;
    default:
        return 1;
    }
}

class QuantityReader {
public:
    QuantityReader(SetCursor& cursor, SetDraft& draft) : m_cursor(cursor), m_draft(draft) {}

    QuantityId read() {
        for (bool goesOn = true; goesOn;) {
            for (; m_cursor.take(U"({"); ++m_depth) {
                m_pending.emplace_back();
            }
            m_operands.push_back(readOperand());
            readEndings();
            const std::optional<Quantity::Kind> operation = takeOperation();
            if (operation) {
                // A power groups to the right.
                reduceFrom(bindingOf(*operation) + (operation == Quantity::Kind::Power ? 1 : 0));
                m_pending.push_back(operation);
            }
            goesOn = operation.has_value();
        }
        if (m_depth > 0) {
            refuse();
        }
        reduceFrom(0);
        return m_operands.back();
    }

private:
    [[noreturn]] void refuse() const {
        m_cursor.fail(
            m_cursor.isAtEnd()
                ? Text::tr("A number or a variable is missing here.")
                : Text::tr("“%1” is not understood here. Numbers and variables of one letter can be joined by %2.",
                           m_cursor.upcoming(), std::string("+ − · ^ ! mod")));
    }

    void readEndings() {
        while (m_cursor.peek().sign == U'!' || (m_depth > 0 && m_cursor.peek().isAnyOf(U")}"))) {
            if (m_cursor.next().sign == U'!') {
                m_operands.back() =
                    m_draft.set.quantities.add({.kind = Quantity::Kind::Factorial, .left = m_operands.back()});
            } else {
                reduceFrom(0);
                m_pending.pop_back();
                --m_depth;
            }
        }
    }

    void reduceFrom(int binding) {
        while (!m_pending.empty()) {
            const std::optional<Quantity::Kind> operation = m_pending.back();
            if (!operation || bindingOf(*operation) < binding) {
                return;
            }
            m_pending.pop_back();
            const QuantityId right = m_operands.back();
            m_operands.pop_back();
            m_operands.back() =
                m_draft.set.quantities.add({.kind = *operation, .left = m_operands.back(), .right = right});
        }
    }

    std::optional<Quantity::Kind> takeOperation() {
        using enum Quantity::Kind;
        if (m_cursor.peek().isAnyOf(U"+-")) {
            return m_cursor.next().sign == U'+' ? Sum : Difference;
        }
        if (m_cursor.take(U"%") || m_cursor.takeWord(U"mod")) {
            return Remainder;
        }
        if (m_cursor.take(U"^")) {
            return Power;
        }
        return m_cursor.take(U"*·") || startsFactor() ? std::optional(Product) : std::nullopt;
    }

    /// As in 2k, n(n+1) and 2|w|.
    [[nodiscard]] bool startsFactor() const {
        const SetToken& token = m_cursor.peek();
        if (token.isLetter()) {
            return m_cursor.lettersAt().size() == 1;
        }
        return token.sign == U'#' || (token.sign == U'|' && m_draft.isWordVariable(m_cursor.peek(1))) ||
               (token.sign == U'(' && !token.followsSpace && m_cursor.lettersAt(1) != U"mod");
    }

    QuantityId readOperand() {
        const SetToken& token = m_cursor.peek();
        if (isDigit(token.sign)) {
            return readNumber();
        }
        if (token.sign == U'|') {
            return readLength();
        }
        if (token.sign == U'#' || (token.isLetter() && !token.subscript.empty() && m_cursor.peek(1).sign == U'(')) {
            return readCount();
        }
        // Two letters are a product, and more are prose.
        const std::u32string letters = m_cursor.lettersAt();
        if (letters.empty() || letters.size() > 2 || (m_cursor.peek(1).sign == U'(' && m_draft.isOnlyUse(token))) {
            refuse();
        }
        if (m_draft.isWordVariable(token)) {
            m_cursor.fail(
                Text::tr("%1 is a word, and a number is needed here. Its length is written |%1|.", token.spelling()));
        }
        return m_draft.set.quantities.add(
            {.kind = Quantity::Kind::NumberVariable, .variables = {m_draft.variableFor(m_cursor.next())}});
    }

    QuantityId readNumber() {
        constexpr std::int64_t largest = 1'000'000'000;
        std::int64_t value = 0;
        for (bool isFirst = true; isDigit(m_cursor.peek().sign) && (isFirst || !m_cursor.peek().followsSpace);
             isFirst = false) {
            value = (10 * value) + (m_cursor.peek().sign - U'0');
            if (value > largest) {
                m_cursor.fail(Text::tr("A number here can be at most %1.", static_cast<std::size_t>(largest)));
            }
            m_cursor.next();
        }
        return m_draft.number(value);
    }

    /// |w| or |w|_a
    QuantityId readLength() {
        m_cursor.next();
        std::vector<VariableId> words = readMeasured(U'|');
        return measure(std::move(words), m_cursor.next().subscript);
    }

    /// #a(w), #_a(w) or n_a(w)
    QuantityId readCount() {
        std::u32string counted = m_cursor.next().subscript;
        while (!m_cursor.isAtEnd() && !m_cursor.peek().isAnyOf(U"()|,") && !m_cursor.peek().isAnyOf(relationSigns)) {
            counted += toCodePoints(m_cursor.next().spelling());
        }
        if (counted.empty() || !m_cursor.take(U"(")) {
            m_cursor.fail(Text::tr("To count the symbol a in the word w, write #a(w)."));
        }
        std::vector<VariableId> words = readMeasured(U')');
        m_cursor.next();
        return measure(std::move(words), counted);
    }

    std::vector<VariableId> readMeasured(char32_t closer) {
        std::vector<VariableId> words;
        while (m_draft.isWordVariable(m_cursor.peek())) {
            words.push_back(m_draft.variableFor(m_cursor.next()));
        }
        if (words.empty() || m_cursor.peek().sign != closer) {
            m_cursor.fail(
                Text::tr("Only a word variable can be measured. Declare one as in %1.", std::string("w ∈ {a,b}*")));
        }
        return words;
    }

    QuantityId measure(std::vector<VariableId> words, const std::u32string& counted) {
        Quantity quantity{.kind = counted.empty() ? Quantity::Kind::Length : Quantity::Kind::Count,
                          .variables = std::move(words)};
        if (std::ranges::count(m_draft.tokens, toUtf8(counted), &SetToken::name) > 0 && !counted.empty()) {
            quantity.counted = {m_draft.symbolNamed(toUtf8(counted))};
        } else {
            std::ranges::transform(counted, std::back_inserter(quantity.counted),
                                   [&](char32_t c) { return m_draft.symbolNamed(toUtf8({&c, 1})); });
        }
        return m_draft.set.quantities.add(std::move(quantity));
    }

    SetCursor& m_cursor;
    SetDraft& m_draft;
    std::vector<QuantityId> m_operands;
    /// None for an open bracket.
    std::vector<std::optional<Quantity::Kind>> m_pending;
    std::size_t m_depth = 0;
};

} // namespace

QuantityId readQuantity(SetCursor& cursor, SetDraft& draft) {
    return QuantityReader(cursor, draft).read();
}

} // namespace derivo
