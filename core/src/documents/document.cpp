#include <derivo/internal/documents/document.h>

#include "core/src/formats/readers.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/jflap.h>

#include <algorithm>
#include <functional>

namespace derivo {
namespace {

Reading readOwnNotation(std::string_view text, PlusMeaning plus, const Limits& limits) {
    checkLength(text, limits);
    const DocumentKind* kind = &kindOf<Grammar>();
    Reading whole = collectReading(text, [&](Reading& reading) {
        // The code in a Yacc file is not to be scanned, and with no lines it can only be taken for a grammar.
        const ScannedText scanned = isYaccFile(text) ? ScannedText() : scanDocument(text, reading);
        const std::vector<const DocumentKind*> kinds = documentKinds();
        const DocumentText document{text, scanned, plus, limits};
        kind = *std::ranges::find_if(kinds, [&](const DocumentKind* each) { return each->recognises(document); });
        kind->read(document, reading);
    });
    whole.kind = kind;
    return whole;
}

/// The messages stay with the XML, since that is what the user has.
Reading readJflap(std::string_view text, const Limits& limits) {
    return collectReading(text, [&](Reading& reading) {
        reading.kind = &kindOf<Grammar>();
        JflapImport imported = importJflap(text);
        reading = readOwnNotation(imported.text, PlusMeaning::Guess, limits);
        for (Diagnostic& diagnostic : reading.diagnostics) {
            diagnostic.range = {};
            diagnostic.fix.reset();
        }
        std::ranges::fill(reading.map.productions, SourceRange());
        std::ranges::move(imported.diagnostics, std::back_inserter(reading.diagnostics));
        reading.isImported = true;
    });
}

} // namespace

Reading readDocument(std::string_view text, PlusMeaning plus, const Limits& limits) {
    return isXml(text) ? readJflap(text, limits) : readOwnNotation(text, plus, limits);
}

Reading readExpression(std::string_view text, PlusMeaning plus) {
    Reading reading = readBareExpression(text, plus);
    reading.kind = &kindOf<Regex>();
    return reading;
}

std::string writeExpression(const Regex& regex) {
    const std::string text = writeRegex(regex);
    const bool hasPlus = std::ranges::count(regex.terms, Term::Kind::Plus, &Term::kind) > 0;
    return "%regex " + text + (hasPlus ? "\n%plus repeat\n" : "\n");
}

} // namespace derivo
