#include <derivo/internal/formats/word_reader.h>

#include "core/src/formats/characters.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/diagnostic.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <functional>
#include <set>

namespace derivo {
namespace {

/// A word from a file may have several lines.
SourceRange rangeIn(std::u32string_view text, std::size_t begin, std::size_t end) {
    const std::u32string_view before = text.substr(0, begin);
    const auto line = static_cast<std::size_t>(std::ranges::count(before, U'\n')) + 1;
    const std::size_t column = begin - (before.rfind(U'\n') + 1) + 1;
    return {{line, column}, {line, column + end - begin}};
}

class Tokenizer {
public:
    void add(const std::string& spelling, Symbol symbol) {
        const std::u32string key = toCodePoints(spelling);
        m_lengths[key.empty() ? U' ' : key.front()].insert(key.size());
        m_characters.insert(key.begin(), key.end());
        m_symbols.try_emplace(key, symbol);
    }

    void addSymbols(const Grammar& grammar, IdRange<Symbol> symbols) {
        for (const Symbol symbol : symbols) {
            add(grammar.name(symbol), symbol);
        }
    }

    void addEnclosed(const Grammar& grammar, IdRange<Symbol> symbols, char open, char close) {
        for (const Symbol symbol : symbols) {
            add(open + grammar.name(symbol) + close, symbol);
        }
    }

    /// Spellings that count only at the very end, and as the whole text.
    std::vector<std::u32string> endings;
    std::vector<std::u32string> emptyWords{U"ε",         U"ϵ",        U"λ",      U"Λ",
                                           U"eps",       U"epsilon",  U"lambda", U"\\varepsilon",
                                           U"\\epsilon", U"\\lambda", U"\"\"",   U"''"};

    /// Throws with `complaint`, which is given the unknown symbol.
    template <class Complaint> [[nodiscard]] Word read(const std::u32string& original, Complaint complaint) const {
        std::u32string text = original;
        std::ranges::replace_if(text, [](char32_t c) { return isSpace(c) || isInvisible(c); }, U' ');
        std::ranges::transform(text, text.begin(), [this](char32_t c) {
            return c < U'‐' || m_characters.contains(c) ? c : plainCharacter(c);
        });
        std::ranges::replace_if(text, [&](char32_t c) { return (c == U'′' || c == U'’') && !knows(c); }, U'\'');
        std::size_t reached = 0;
        for (const std::u32string_view candidate : withAndWithoutEnding(text)) {
            if (auto word = split(candidate, reached)) {
                return std::move(*word);
            }
            if (std::ranges::count(emptyWords, trimmed(candidate)) > 0) {
                return {};
            }
        }
        std::size_t end = reached + 1;
        while (end < text.size() && isLetter(text[reached]) && isLetter(text[end]) && !knows(text[end])) {
            ++end;
        }
        const std::u32string name = text.substr(reached, end - reached);
        const Text unknown = Text::verbatim(toUtf8(name), Role::Terminal).emphasised(Emphasis::Wrong);
        throw InputError(rangeIn(original, reached, end),
                         std::ranges::count(endings, name) > 0
                             ? Text::tr("The end marker %1 can only stand at the end of the word.", unknown)
                             : complaint(unknown));
    }

private:
    [[nodiscard]] bool knows(char32_t c) const { return m_symbols.contains(std::u32string(1, c)); }

    [[nodiscard]] std::vector<std::u32string_view> withAndWithoutEnding(std::u32string_view text) const {
        text = text.substr(0, text.find_last_not_of(U' ') + 1);
        std::vector<std::u32string_view> candidates{text};
        for (const std::u32string& ending : endings) {
            if (text.ends_with(ending)) {
                candidates.push_back(text.substr(0, text.size() - ending.size()));
            }
        }
        return candidates;
    }

    /// Depth first, longest symbol first. A place from which the rest cannot be read is tried only once.
    std::optional<Word> split(std::u32string_view text, std::size_t& reached) const {
        struct Choice {
            std::size_t at;
            std::size_t length;
        };
        std::vector<Choice> path;
        Word word;
        std::vector<bool> isDeadEnd(text.size() + 1);
        std::size_t at = 0;
        std::size_t shorterThan = text.size() + 1;
        while ((at = text.find_first_not_of(U' ', at)) != std::u32string_view::npos) {
            reached = std::max(reached, at);
            const auto found = isDeadEnd[at] ? m_symbols.end() : longestAt(text.substr(at), shorterThan);
            if (found != m_symbols.end()) {
                path.push_back({at, found->first.size()});
                word.push_back(found->second);
                at += found->first.size();
                shorterThan = text.size() + 1;
            } else if (path.empty()) {
                return std::nullopt;
            } else {
                isDeadEnd[at] = true;
                at = path.back().at;
                shorterThan = path.back().length;
                path.pop_back();
                word.pop_back();
            }
        }
        return word;
    }

    using Symbols = std::map<std::u32string, Symbol, std::less<>>;

    [[nodiscard]] Symbols::const_iterator longestAt(std::u32string_view text, std::size_t shorterThan) const {
        const auto lengths = m_lengths.find(text.front());
        if (lengths == m_lengths.end()) {
            return m_symbols.end();
        }
        for (auto length = lengths->second.upper_bound(std::min(shorterThan, text.size() + 1));
             length != lengths->second.end(); ++length) {
            if (const auto found = m_symbols.find(text.substr(0, *length)); found != m_symbols.end()) {
                return found;
            }
        }
        return m_symbols.end();
    }

    Symbols m_symbols;
    std::set<char32_t> m_characters;
    /// Of the symbols that start with each character.
    std::map<char32_t, std::set<std::size_t, std::greater<>>> m_lengths;
};

void addQuotedTerminals(Tokenizer& tokenizer, const Grammar& grammar) {
    tokenizer.addEnclosed(grammar, grammar.terminals(), '"', '"');
    tokenizer.addEnclosed(grammar, grammar.terminals(), '\'', '\'');
}

/// Trimmed, and without the empty ones.
std::vector<std::string> piecesBetween(std::u32string_view text, const std::function<bool(char32_t)>& parts) {
    std::vector<std::string> pieces;
    while (!text.empty()) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(text, parts) - text.begin());
        if (const std::u32string_view piece = trimmed(text.substr(0, length)); !piece.empty()) {
            pieces.push_back(toUtf8(piece));
        }
        text.remove_prefix(std::min(length + 1, text.size()));
    }
    return pieces;
}

Text someTerminals(const Grammar& grammar) {
    constexpr std::size_t most = 20;
    std::vector<Text> names;
    for (const Symbol terminal : grammar.terminals()) {
        if (names.size() == most) {
            names.push_back(Text::sign("…"));
            break;
        }
        names.push_back(Text::verbatim(grammar.name(terminal), Role::Terminal));
    }
    return Text::join(std::move(names), Text::sign(" "));
}

Text notAmong(const Grammar& grammar, const Text& unknown) {
    return grammar.productions().empty()
               ? Text::tr("%1 is not in the alphabet, which has %2", unknown, someTerminals(grammar))
               : Text::tr("%1 is not a terminal of this grammar. Its terminals are %2", unknown,
                          someTerminals(grammar));
}

} // namespace

std::vector<std::string> splitWordList(const Grammar& grammar, std::string_view text) {
    const char32_t separator = grammar.findTerminal(",") ? U';' : U',';
    const std::u32string list = toCodePoints(text);
    const auto isLong = [](const std::string& name) { return toCodePoints(name).size() > 1; };
    bool areSpacesPlain = list.find(separator) == std::u32string::npos && !grammar.findTerminal(" ");
    for (const Symbol terminal : grammar.terminals()) {
        areSpacesPlain = areSpacesPlain && !isLong(grammar.name(terminal));
    }
    const std::vector<std::string> spaced = piecesBetween(list, isSpace);
    const auto isWholeWord = [&](const std::string& piece) {
        return (isLong(piece) && piece != "EOF" && piece != "$end" && !piece.starts_with('"') &&
                !piece.starts_with('\'')) ||
               (piece == "ε" && !grammar.findTerminal(piece));
    };
    return areSpacesPlain && std::ranges::any_of(spaced, isWholeWord)
               ? spaced
               : piecesBetween(list, [&](char32_t c) { return c == separator; });
}

Word readWord(const Grammar& grammar, std::string_view text, const std::string& endMarker,
              const std::map<std::string, std::string>& aliases) {
    Tokenizer tokenizer;
    tokenizer.addSymbols(grammar, grammar.terminals());
    for (const auto& [alias, name] : aliases) {
        if (const auto terminal = grammar.findTerminal(name); terminal && !alias.empty()) {
            tokenizer.add(alias, *terminal);
        }
    }
    addQuotedTerminals(tokenizer, grammar);
    tokenizer.endings = {toCodePoints(endMarker), U"#", U"$end", U"$", U"EOF", U"⊣"};
    return tokenizer.read(toCodePoints(text), [&](const Text& unknown) {
        return grammar.terminals().size() == 0 ? Text::tr("%1 is not in the alphabet, which is empty.", unknown)
                                               : notAmong(grammar, unknown);
    });
}

Word readSentence(const Grammar& grammar, std::string_view text) {
    Tokenizer tokenizer;
    tokenizer.addSymbols(grammar, grammar.nonterminals());
    tokenizer.addSymbols(grammar, grammar.terminals());
    tokenizer.addEnclosed(grammar, grammar.nonterminals(), '<', '>');
    addQuotedTerminals(tokenizer, grammar);
    return tokenizer.read(toCodePoints(text),
                          [](const Text& unknown) { return Text::tr("%1 is not a symbol of this grammar.", unknown); });
}

std::string writeWord(const Grammar& grammar, WordView word) {
    std::string_view quote;
    for (const Symbol terminal : grammar.terminals()) {
        if (grammar.name(terminal).find(' ') != std::string::npos) {
            quote = "\"";
        }
    }
    std::string text;
    for (const Symbol symbol : word) {
        text.append(text.empty() ? "" : " ").append(quote).append(grammar.name(symbol)).append(quote);
    }
    return text;
}

} // namespace derivo
