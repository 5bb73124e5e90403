#include <derivo/formats/parse_attributes.h>

#include "core/src/formats/readers.h"

#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/text/typesetting.h>

namespace derivo {

AttributeGrammar parseAttributeGrammar(std::string_view text) {
    // This words every error of the text, and knows the formats that have no semantic rules.
    const Grammar grammar = parseGrammar(text);
    if (!grammar.isContextFree()) {
        const Text message = Text::tr("Only a context-free grammar can have semantic rules.");
        throw SyntaxError(plainText(describe({Severity::Error, {}, message})));
    }
    const Reading reading = readGrammar(decodeText(text));
    return reading.attributes ? *reading.attributes : AttributeGrammar(grammar, {});
}

} // namespace derivo
