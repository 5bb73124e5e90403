// Writes an automaton's lines in Derivo's own notation, each where it stood, so that drawing can edit them one by one.
#include "core/src/formats/automata/automaton_draft.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace derivo {
namespace {

std::string respelledList(std::string text, const Mentions& names, std::string (*spell)(const std::string&),
                          const char* separator = " ") {
    for (const Mention& name : names) {
        text.append(text.empty() ? "" : separator).append(spell(name.name));
    }
    return text;
}

std::string respelledWord(const Mentions& letters) {
    return letters.empty() ? "ε" : respelledList({}, letters, spellLetter);
}

std::string respelledLine(const AutomatonLine& line) {
    if (line.keyword == Keyword::Stack) {
        return "stack " + respelledWord(line.names);
    }
    if (line.keyword) {
        constexpr std::array words{"start", "accept", "states", "alphabet", "stack", "stack alphabet:"};
        const bool listsSymbols = line.keyword == Keyword::Symbols || line.keyword == Keyword::StackSymbols;
        return respelledList(words.at(static_cast<std::size_t>(*line.keyword)), line.names,
                             listsSymbols ? spellSymbol : spellState);
    }
    const std::string label =
        line.usesStack ? respelledWord(line.symbols) + ", " + respelledWord(line.pop) + " / " + respelledWord(line.push)
                       : respelledList({}, line.symbols, spellSymbol, ",");
    const std::string targets = respelledList({}, line.names, spellState, ", ");
    return spellState(line.from.name) + ' ' + label + ' ' + (line.names.size() == 1 ? targets : '{' + targets + '}');
}

/// The new text for each line of the old that has a clause or a remark.
std::map<std::size_t, std::string> respelledLines(const AutomatonDraft& draft, const SourceText& source) {
    const auto lacks = [&](Keyword keyword) {
        return std::ranges::count(draft.lines, keyword, &AutomatonLine::keyword) == 0;
    };
    const bool listsAll = !lacks(Keyword::States) && !lacks(Keyword::Symbols);
    std::map<std::size_t, std::string> texts;
    const auto add = [&](SourceRange place, const std::string& text, const char* separator = "\n") {
        std::string& line = texts[place.begin.line];
        line.append(line.empty() ? "" : separator).append(text);
    };
    for (const AutomatonLine& line : draft.lines) {
        if (line.keyword || !line.names.empty() || !listsAll) {
            add(line.range, respelledLine(line));
        }
    }
    const SourceRange top = draft.lines.empty() ? draft.passages.front() : draft.lines.front().range;
    if (lacks(Keyword::Accept)) {
        add(top, "accept");
    }
    if (draft.usesStack() && lacks(Keyword::Stack)) {
        add(top, "stack " + respelledWord(draft.bottom));
    }
    for (const SourceRange remark : draft.remarks) {
        add(remark, "// " + source.slice(remark), " ");
    }
    return texts;
}

/// Of a line of LaTeX, only Derivo's % lines and the comments mean anything outside it.
std::string withoutLatex(const std::string& line, const std::string& clauses) {
    if (line.size() > 1 && line[0] == '%' && isLetter(static_cast<unsigned char>(line[1]))) {
        return line;
    }
    std::size_t percent = line.find('%');
    while (percent != std::string::npos && percent > 0 && line[percent - 1] == '\\') {
        percent = line.find('%', percent + 1);
    }
    const std::size_t comment = line.starts_with('#') ? 0 : std::min(percent, line.find("//"));
    if (comment == std::string::npos) {
        return clauses;
    }
    return clauses + (clauses.empty() ? "//" : " //") + line.substr(comment + (line[comment] == '/' ? 2 : 1));
}

} // namespace

std::string inOwnNotation(const AutomatonDraft& draft, const std::string& text) {
    const SourceText source(text);
    std::map<std::size_t, std::string> texts = respelledLines(draft, source);
    std::string result;
    auto passage = draft.passages.begin();
    for (std::size_t number = 1; number <= source.lineCount(); ++number) {
        const std::string old = source.line(number);
        std::string line = draft.isLatex ? withoutLatex(old, texts[number]) : old;
        if (!draft.isLatex && passage != draft.passages.end() && passage->begin.line == number) {
            line = source.slice({{number, 1}, passage->begin}) + texts[number] +
                   source.slice({passage->end, source.endOfLine(number)});
            ++passage;
        }
        if (old.empty() || !trimmed(toCodePoints(line)).empty()) {
            result.append(line).append(number < source.lineCount() ? "\n" : "");
        }
    }
    return result;
}

} // namespace derivo
