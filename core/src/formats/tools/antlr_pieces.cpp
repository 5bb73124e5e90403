#include "core/src/formats/tools/antlr_pieces.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <map>

namespace derivo {
namespace {

using View = std::u32string_view;
using PieceBinding = LexerPiece::Binding;

std::string boundAs(const LexerPiece& piece, PieceBinding least) {
    return piece.binding < least ? '(' + piece.text + ')' : piece.text;
}

/// Throws InputError. It is empty if the text is more than one character of a class.
CharSet setWrittenAs(const std::string& text) {
    const TokenPattern pattern = readPattern(toCodePoints(text));
    const auto term = std::ranges::find(pattern.terms, PatternTerm::Kind::Characters, &PatternTerm::kind);
    return term == pattern.terms.end() ? CharSet() : term->characters;
}

/// Takes one character, which may be an escape, off the text.
char32_t takeAntlrCharacter(View& text) {
    const auto take = [&](std::size_t count) {
        const View taken = text.substr(0, count);
        text.remove_prefix(taken.size());
        return taken;
    };
    const char32_t c = take(1).front();
    if (c != U'\\' || text.empty()) {
        return c;
    }
    const char32_t letter = take(1).front();
    if (letter != U'u') {
        const std::size_t known = View(U"nrtbf").find(letter);
        return known == View::npos ? letter : View(U"\n\r\t\b\f")[known];
    }
    char32_t value = 0;
    const std::size_t length = text.starts_with(U'{') ? std::min(text.find(U'}'), text.size()) + 1 : 4;
    for (const char32_t digit : lowered(take(length))) {
        if (const std::size_t worth = View(U"0123456789abcdef").find(digit); worth != View::npos) {
            value =
                std::min<char32_t>((value * 16) + static_cast<char32_t>(worth), CharSet::all().ranges().back().last);
        }
    }
    return value;
}

/// The ways between the states of a search for a literal. State n has just read its first n characters.
using SearchWays = std::map<std::pair<std::size_t, std::size_t>, LexerPiece>;

SearchWays waysOfSearch(const CharSet& loop, View closer) {
    SearchWays ways;
    for (std::size_t from = 0; from < closer.size(); ++from) {
        std::map<std::size_t, CharSet> targets{{0, loop}};
        for (const char32_t c : closer) {
            const std::u32string read = std::u32string(closer.substr(0, from)) + c;
            std::size_t to = from + 1;
            while (!read.ends_with(closer.substr(0, to))) {
                --to;
            }
            targets[0] = targets[0].without(CharSet::of(c));
            targets[to] = targets[to].with(CharSet::of(c));
        }
        for (const auto& [to, set] : targets) {
            if (!set.empty()) {
                ways[{from, to}] = pieceOf(set);
            }
        }
    }
    return ways;
}

/// Takes a state's loop out of the ways, and gives it with a star.
std::string takeLoopOf(SearchWays& ways, std::size_t state) {
    const auto loop = ways.extract({state, state});
    return loop.empty() ? "" : boundAs(loop.mapped(), PieceBinding::Atom) + '*';
}

/// Characters of the loop, up to and with the first occurrence of the closer, which is made of such characters.
std::string upToFirst(const CharSet& loop, View closer) {
    SearchWays ways = waysOfSearch(loop, closer);
    for (std::size_t state = closer.size() - 1; state > 0; --state) {
        // The only way into a state from those that are left is from the one before it.
        const std::string way = boundAs(ways.at({state - 1, state}), PieceBinding::Sequence) + takeLoopOf(ways, state);
        for (std::size_t to = 0; to <= closer.size(); ++to) {
            if (const auto onward = ways.find({state, to});
                onward != ways.end() && (to < state || to == closer.size())) {
                LexerPiece& direct = ways[{state - 1, to}];
                direct = {.text = direct.text + (direct.text.empty() ? "" : "|") + way +
                                  boundAs(onward->second, PieceBinding::Sequence),
                          .binding = direct.text.empty() ? PieceBinding::Sequence : PieceBinding::Choice};
            }
        }
    }
    return takeLoopOf(ways, 0) + boundAs(ways.at({0, closer.size()}), PieceBinding::Sequence);
}

/// The non-greedy loop with all that follows it.
std::optional<std::string> upToCloser(const CharSet& loop, std::span<const LexerPiece> rest) {
    // The loop takes what such a piece would: .*? '\r'? '\n'
    while (!rest.empty() && rest.front().repeat == LexerPiece::Repeat::Optional &&
           rest.front().set.value_or(CharSet::all()).without(loop).empty()) {
        rest = rest.subspan(1);
    }
    if (rest.size() == 1 && rest.front().isOneCharacter()) {
        const CharSet before = loop.without(rest.front().set.value_or(CharSet()));
        return (before.empty() ? "" : patternFor(before) + '*') + boundAs(rest.front(), PieceBinding::Sequence);
    }
    std::u32string closer;
    for (const LexerPiece& piece : rest) {
        if (!piece.literal) {
            return std::nullopt;
        }
        closer += *piece.literal;
    }
    constexpr std::size_t longestCloser = 10;
    if (!closer.empty() && !loop.contains(closer.front())) {
        return patternFor(loop) + '*' + pieceOf(closer).text;
    }
    const bool fits = !closer.empty() && closer.size() <= longestCloser &&
                      std::ranges::all_of(closer, [&](char32_t c) { return loop.contains(c); });
    return fits ? std::optional(upToFirst(loop, closer)) : std::nullopt;
}

} // namespace

LexerPiece pieceOf(const CharSet& set) {
    return {.text = patternFor(set), .binding = PieceBinding::Atom, .set = set, .first = set};
}

LexerPiece pieceOf(View literal) {
    LexerPiece piece = literal.size() == 1 ? pieceOf(CharSet::of(literal.front())) : LexerPiece();
    piece.literal = literal;
    if (literal.size() > 1) {
        piece.first = CharSet::of(literal.front());
        for (const char32_t c : literal) {
            piece.text += patternFor(c);
        }
    }
    return piece;
}

LexerPiece pieceOfAntlrSet(View written) {
    std::string text = "[";
    bool mayStartRange = false;
    for (View rest = written.substr(1, written.size() - 2); !rest.empty();) {
        if (rest.starts_with(U"\\p{") || rest.starts_with(U"\\P{")) {
            const View name = rest.substr(0, std::min(rest.find(U'}'), rest.size()) + 1);
            text += toUtf8(name);
            rest.remove_prefix(name.size());
            mayStartRange = false;
        } else if (mayStartRange && rest.size() > 1 && rest.front() == U'-') {
            rest.remove_prefix(1);
            text += '-' + patternFor(takeAntlrCharacter(rest), true);
            mayStartRange = false;
        } else {
            text += patternFor(takeAntlrCharacter(rest), true);
            mayStartRange = true;
        }
    }
    const CharSet set = setWrittenAs(text + ']');
    return {.text = text + ']', .binding = PieceBinding::Atom, .set = set, .first = set};
}

std::u32string charactersOfAntlr(View written) {
    std::u32string characters;
    while (!written.empty()) {
        characters += takeAntlrCharacter(written);
    }
    return characters;
}

LexerPiece inAnyCase(const LexerPiece& piece) {
    if (piece.set) {
        const CharSet both = setWrittenAs("(?i)" + piece.text);
        return both == *piece.set ? piece : pieceOf(both);
    }
    LexerPiece whole;
    for (const char32_t c : piece.literal.value_or(U"")) {
        const CharSet both = setWrittenAs("(?i)" + patternFor(c));
        whole.first = whole.first.value_or(both);
        whole.text += patternFor(both);
    }
    return whole.text == piece.text ? piece : whole;
}

std::optional<LexerPiece> complementOf(const LexerPiece& piece) {
    if (!piece.set || !piece.isOneCharacter()) {
        return std::nullopt;
    }
    LexerPiece complement = pieceOf(piece.set->complement());
    if (piece.binding == PieceBinding::Atom && piece.text.starts_with('[') && !piece.text.starts_with("[^")) {
        complement.text = "[^" + piece.text.substr(1);
    }
    return complement;
}

std::optional<LexerPiece> repeatedPiece(const LexerPiece& piece, char suffix) {
    if (piece.stopsEarly) {
        return std::nullopt;
    }
    LexerPiece repeated{.text = piece.text.empty() ? "" : boundAs(piece, PieceBinding::Atom) + suffix};
    repeated.first = suffix == '+' ? piece.first : std::nullopt;
    if (suffix == '?' && piece.isOneCharacter()) {
        repeated.set = piece.set;
        repeated.repeat = LexerPiece::Repeat::Optional;
    }
    return repeated;
}

std::optional<LexerPiece> sequenceOfPieces(std::vector<LexerPiece> pieces) {
    const auto loop = std::ranges::find(pieces, LexerPiece::Repeat::AsFewAsPossible, &LexerPiece::repeat);
    if (loop != pieces.end()) {
        const std::optional<std::string> text =
            upToCloser(loop->set.value_or(CharSet()), {std::next(loop), pieces.end()});
        if (!text) {
            return std::nullopt;
        }
        *loop = {.text = *text, .stopsEarly = true};
        pieces.erase(std::next(loop), pieces.end());
    }
    if (pieces.size() < 2) {
        return pieces.empty() ? LexerPiece() : pieces.front();
    }
    LexerPiece whole{.first = pieces.front().first, .stopsEarly = pieces.back().stopsEarly};
    for (const LexerPiece& piece : pieces) {
        // Only after a start of one length is there one place for the loop to begin.
        const bool isLast = &piece == &pieces.back();
        if (!isLast && (piece.stopsEarly || (whole.stopsEarly && !piece.literal && !piece.isOneCharacter()))) {
            return std::nullopt;
        }
        whole.text += boundAs(piece, PieceBinding::Sequence);
    }
    return whole;
}

std::optional<LexerPiece> choiceOfPieces(const std::vector<LexerPiece>& pieces) {
    if (pieces.size() == 1) {
        return pieces.front();
    }
    LexerPiece whole{.binding = PieceBinding::Choice};
    CharSet first;
    for (const LexerPiece& piece : pieces) {
        // Once an earlier alternative has matched, ANTLR gives up a later one's non-greedy loop.
        const CharSet own = piece.first.value_or(CharSet::all());
        if (piece.stopsEarly && own.without(first) != own) {
            return std::nullopt;
        }
        first = first.with(own);
        whole.text += (&piece == pieces.data() ? "" : "|") + piece.text;
        whole.stopsEarly = whole.stopsEarly || piece.stopsEarly;
    }
    whole.first = first;
    if (std::ranges::all_of(pieces, &LexerPiece::isOneCharacter)) {
        whole.set = first;
        const LexerPiece joined = pieceOf(first);
        return joined.text.size() <= whole.text.size() + 2 ? joined : whole;
    }
    return whole;
}

} // namespace derivo
