// The frame of set notation: its name, its alphabet, the union of sets, and the bar in each.
#include "core/src/formats/readers.h"
#include "core/src/formats/sets/set_draft.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace derivo {
namespace {

/// How many tokens `L =`, `L₁ =` or `L(G) =` takes at the start.
std::size_t lengthOfSetName(SetTokens tokens) {
    constexpr std::size_t longest = 6;
    const std::size_t equals = findOutsideBrackets(tokens, U"=");
    const auto isInName = [](const SetToken& token) {
        return token.isLetter() || isDigit(token.sign) || token.isAnyOf(U"()'′");
    };
    const bool isName = equals > 0 && equals < std::min(longest, tokens.size()) && tokens.front().sign == U'L' &&
                        std::ranges::all_of(tokens.first(equals), isInName);
    return isName && SetCursor(tokens, {}).lettersAt().size() == 1 ? equals + 1 : 0;
}

/// How many tokens `Σ = {a, b}` takes at the start, with a comma after it.
std::size_t lengthOfAlphabet(SetTokens tokens) {
    const SetCursor cursor(tokens, {});
    if (cursor.peek().sign != U'Σ' || cursor.peek(1).sign != U'=' || cursor.peek(2).sign != U'{') {
        return 0;
    }
    const std::size_t end = 3 + closerOf(tokens.subspan(2));
    return std::min(end + (cursor.peek(end).isAnyOf(U",;.") ? 1 : 0), tokens.size());
}

/// A power with a variable or a number, which no expression has: not `[^a]`, `a^*`, `a^{2,3}` or `a ^ b`.
bool hasPower(SetTokens tokens) {
    for (SetCursor cursor(tokens, {}); !cursor.isAtEnd(); cursor.next()) {
        const SetToken& first = cursor.peek(cursor.peek(2).isAnyOf(U"({") ? 3 : 2);
        const bool hasBase = cursor.peek().isLetter() || isDigit(cursor.peek().sign) || cursor.peek().isAnyOf(U")}\"");
        const bool isCount = isDigit(first.sign) && cursor.peek(2).sign == U'{' && cursor.peek(4).sign == U',';
        if (hasBase && !isCount && cursor.peek(1).sign == U'^' && !cursor.peek(1).followsSpace &&
            (first.isLetter() || isDigit(first.sign))) {
            return true;
        }
    }
    return false;
}

void requireClosedBrackets(SetTokens tokens) {
    std::vector<const SetToken*> open;
    for (const SetToken& token : tokens) {
        if (token.isAnyOf(U"({")) {
            open.push_back(&token);
        } else if (token.isAnyOf(U")}")) {
            if (open.empty() || (open.back()->sign == U'(') != (token.sign == U')')) {
                open.push_back(open.empty() ? &token : open.back());
                break;
            }
            open.pop_back();
        }
    }
    if (!open.empty()) {
        const bool isLastMissing = open.size() == 1 && open.front()->sign == U'{';
        throw InputError(open.back()->range,
                         isLastMissing ? Text::tr("This set is never closed. End it with }.")
                                       : Text::tr("This bracket has no partner. If it is a symbol, put it in quotes."));
    }
}

/// Without the alphabet's definition, the name and a full stop, and with the alphabet in the place of each Σ.
std::vector<SetToken> bodyOf(SetTokens tokens) {
    const std::size_t defined = lengthOfAlphabet(tokens);
    const SetTokens alphabet = defined == 0 ? SetTokens() : tokens.subspan(2, closerOf(tokens.subspan(2)) + 1);
    tokens = tokens.subspan(defined);
    std::vector<SetToken> body;
    for (const SetToken& token : tokens.subspan(lengthOfSetName(tokens))) {
        const SetTokens meant = token.sign == U'Σ' && defined > 0 ? alphabet : SetTokens(&token, 1);
        body.insert(body.end(), meant.begin(), meant.end());
    }
    if (body.size() > 1 && body.back().sign == U'.' && body[body.size() - 2].sign == U'}') {
        body.pop_back();
    }
    return body;
}

struct SetParts {
    SetTokens head;
    /// None without a bar.
    std::optional<SetTokens> conditions{};
};

SetParts partsOfSet(SetTokens tokens) {
    const bool isBraced = !tokens.empty() && tokens.front().sign == U'{' && closerOf(tokens) + 1 == tokens.size();
    const SetTokens inner = isBraced ? tokens.subspan(1, tokens.size() - 2) : tokens;
    std::size_t bar = findOutsideBrackets(inner, U"|:");
    const std::size_t comma = findOutsideBrackets(inner, U",;");
    // In `w, |w| > 2` the first bar is a length's.
    if (comma < bar && hasCondition(inner.subspan(comma))) {
        bar = comma;
    }
    for (std::size_t at = 1; at < bar; ++at) {
        if (inner[at].isLetter() && SetCursor(inner, {}).joinsConditions(at) &&
            SetCursor(inner, {}).lettersAt(at) != U"or" && hasCondition(inner.subspan(at))) {
            return {inner.first(at), inner.subspan(at + SetCursor(inner, {}).lettersAt(at).size())};
        }
    }
    if (bar == inner.size()) {
        return {hasCondition(inner) ? inner : tokens};
    }
    return {inner.first(bar), inner.subspan(bar + 1)};
}

void requireEndOfPattern(const SetCursor& cursor) {
    if (!cursor.isAtEnd()) {
        cursor.fail(
            Text::tr("“%1” is not understood in a pattern. If it is a symbol, put it in quotes.", cursor.upcoming()));
    }
}

void readOneSet(SetDraft& draft, Position end) {
    const SetParts parts = partsOfSet(draft.tokens);
    SetCursor head(parts.head, parts.head.empty() ? end : parts.head.back().range.end);
    SetCursor conditions(parts.conditions.value_or(SetTokens()), end);
    draft.wordVariables = wordVariablesIn(conditions.rest());
    const bool declares = head.peek().isLetter() && head.peek(1).sign == U'∈';
    if (declares || (parts.head.size() == 1 && head.peek().isLetter() &&
                     std::ranges::count(conditions.rest(), head.peek().sign, &SetToken::sign) > 0)) {
        draft.wordVariables.insert(head.peek().spelling());
    }
    SetCursor pattern = declares ? SetCursor(parts.head.first(1), end) : head;
    draft.set.pattern = readSetPattern(pattern, draft);
    requireEndOfPattern(pattern);
    if (declares) {
        draft.set.requirements = readSetConditions(head, draft);
    }
    if (parts.conditions) {
        std::ranges::copy(readSetConditions(conditions, draft), std::back_inserter(draft.set.requirements));
    }
    // After an error, some variables may have been passed over.
    if (!draft.reading.hasErrors()) {
        settleVariables(draft);
    }
}

/// How many tokens the first set of a union takes. One without braces may have a ∪ of its own.
std::size_t lengthOfFirstSet(SetTokens tokens) {
    const std::size_t length = findOutsideBrackets(tokens, U"∪");
    if (!tokens.empty() && tokens.front().sign == U'{') {
        const std::size_t after = closerOf(tokens) + 1;
        if (after < length && hasCondition(tokens.first(after))) {
            throw InputError(tokens[after].range,
                             Text::tr("Sets can only be joined by ∪. Say anything else in the conditions of one set."));
        }
    }
    return findOutsideBrackets(tokens, U",|:") < length ? tokens.size() : length;
}

} // namespace

bool looksLikeSet(std::string_view text, const ScannedText& scanned) {
    constexpr std::size_t mostLines = 50;
    if (scanned.lines.empty() || scanned.lines.size() > mostLines ||
        std::ranges::count(scanned.directives, U"%regex", &DirectiveLine::keyword) > 0) {
        return false;
    }
    const std::vector<SetToken> all = setTokensOf(toCodePoints(text));
    const SetTokens named = SetTokens(all).subspan(lengthOfAlphabet(all));
    const SetTokens tokens = named.subspan(lengthOfSetName(named));
    const auto has = [&](std::u32string_view signs) {
        return std::ranges::any_of(tokens, [&](const SetToken& token) { return token.isAnyOf(signs); });
    };
    if (tokens.empty() || has(U"→⇒⟶") || text.find("::=") != std::string_view::npos) {
        return false;
    }
    const bool isOneLine = tokens.front().range.begin.line == tokens.back().range.begin.line;
    const bool isOneRule = findOutsideBrackets(tokens, U"=") == tokens.size();
    if (tokens.front().sign == U'{' && isOneRule) {
        // L = { a } and L = { "a", B } are rules in EBNF, and {a|b} is an expression.
        const bool hasName = tokens.size() < named.size();
        const bool isList =
            hasName ? has(U",") && !has(U"|\"") : !has(U"|") || SetCursor(tokens, {}).peek(1).followsSpace;
        return hasPower(tokens) || hasCondition(tokens) || isList;
    }
    // Without braces, S = a^n | b is a rule and a^n|b an expression.
    const std::size_t first = findOutsideBrackets(tokens, U",|:=∈");
    if (first == tokens.size()) {
        return isOneLine && hasPower(tokens) && (tokens.size() == named.size() || !has(U"\""));
    }
    const bool isSaid = hasPower(tokens.first(first)) || has(U"∈");
    return isOneLine && isSaid && tokens[first].sign != U'=' && hasCondition(tokens.subspan(first));
}

void readSetNotation(std::string_view text, Reading& reading) {
    const std::vector<SetToken> all = setTokensOf(toCodePoints(text));
    requireClosedBrackets(all.size() > mostSetTokens ? SetTokens() : all);
    const std::vector<SetToken> body = all.size() > mostSetTokens ? all : bodyOf(all);
    if (body.size() > mostSetTokens) {
        throw InputError(body[mostSetTokens].range, Text::tr("Set notation can have at most %1 signs.", mostSetTokens));
    }
    SetLanguage language;
    for (std::size_t at = 0; at <= body.size();) {
        const SetTokens tokens = SetTokens(body).subspan(at, lengthOfFirstSet(SetTokens(body).subspan(at)));
        at += tokens.size() + 1;
        SetDraft draft{.alphabet = language.alphabet, .reading = reading, .tokens = tokens};
        const SetTokens last = tokens.empty() ? SetTokens(all) : tokens;
        readOneSet(draft, last.empty() ? Position() : last.back().range.end);
        language.sets.add(std::move(draft.set));
        reading.variablePlaces.add(std::move(draft.firstUses));
    }
    if (!reading.hasErrors()) {
        reading.content = std::move(language);
    }
}

} // namespace derivo
