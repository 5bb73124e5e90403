#include "core/formats/reading.h"

#include "core/formats/plain/layout.h"
#include "core/formats/plain/symbols.h"
#include "core/formats/yacc/yacc_reader.h"
#include "core/text/unicode.h"

#include <algorithm>

namespace derivo {
namespace {

bool isYacc(std::u32string_view text) {
    for (std::size_t at = text.find(U"%%"); at != std::u32string_view::npos; at = text.find(U"%%", at + 1)) {
        const std::size_t lineStart = text.rfind(U'\n', at) + 1;
        if (trimmed(text.substr(lineStart, at - lineStart)).empty()) {
            return true;
        }
    }
    return false;
}

GrammarDraft readPlain(std::u32string_view text, Reading& reading) {
    const ScannedText scanned = scan(text, reading);
    GrammarDraft draft;
    const SymbolHints hints = readDirectives(scanned.directives, draft, reading);
    readSymbols(findRules(scanned.lines, reading), hints, draft, reading);
    return draft;
}

} // namespace

bool Reading::hasErrors() const {
    return std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity) > 0;
}

bool isYaccFile(std::string_view text) {
    return text.find("%%") != std::string_view::npos && isYacc(toCodePoints(text));
}

Reading readGrammar(std::string_view text) {
    const std::u32string codePoints = toCodePoints(text);
    Reading reading;
    reading.source = text;
    try {
        assemble(isYacc(codePoints) ? readYacc(codePoints, reading) : readPlain(codePoints, reading), reading);
    } catch (const InputError& error) {
        reading.diagnostics.push_back(error.diagnostic());
    }
    std::ranges::stable_sort(reading.diagnostics, {}, [](const Diagnostic& each) { return each.range.begin; });
    return reading;
}

} // namespace derivo
