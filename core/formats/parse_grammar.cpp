#include "core/formats/parse_grammar.h"

#include "core/formats/decoding.h"
#include "core/formats/reading.h"
#include "core/formats/word_reader.h"
#include "core/text/typesetting.h"

#include <algorithm>

namespace derivo {

Grammar parseGrammar(std::string_view text) {
    try {
        const Reading reading = readGrammar(decodeText(text));
        if (reading.grammar) {
            return *reading.grammar;
        }
        throw SyntaxError(
            plainText(describe(*std::ranges::find(reading.diagnostics, Severity::Error, &Diagnostic::severity))));
    } catch (const InputError& error) {
        throw SyntaxError(plainText(describe(error.diagnostic())));
    }
}

Word parseWord(const Grammar& grammar, std::string_view text) {
    try {
        return readWord(grammar, text);
    } catch (const InputError& error) {
        throw SyntaxError(plainText(describe(error.diagnostic())));
    }
}

} // namespace derivo
