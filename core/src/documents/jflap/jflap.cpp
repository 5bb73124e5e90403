#include <derivo/internal/documents/jflap.h>

#include "core/src/documents/jflap/jflap_source.h"
#include "core/src/documents/jflap/jflap_target.h"

#include <derivo/internal/documents/document_kind.h>

namespace derivo {
namespace {

[[noreturn]] void refuseType(const JflapSource& file) {
    const std::string type = file.type();
    const std::map<std::string, Text> kinds{{"turing", Text::tr("a Turing machine")},
                                            {"turingbb", Text::tr("a Turing machine")},
                                            {"mealy", Text::tr("a Mealy machine")},
                                            {"moore", Text::tr("a Moore machine")},
                                            {"lsystem", Text::tr("an L-system")}};
    throw InputError(
        file.placeOf(file.root()),
        Text::tr("This JFLAP file holds %1. Derivo reads finite and pushdown automata, expressions and grammars.",
                 kinds.contains(type) ? kinds.at(type) : Text::tr("the unknown type “%1”", type)));
}

} // namespace

bool isXml(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    const bool isStructure = text.starts_with("<structure") && (text.find("</") != std::string_view::npos ||
                                                                text.find("<type>") != std::string_view::npos);
    return text.starts_with("<?xml") || text.starts_with("<!") ||
           (isStructure && text.find("::=") == std::string_view::npos);
}

JflapImport importJflap(std::string_view xml) {
    JflapSource file(xml);
    for (const DocumentKind* kind : documentKinds()) {
        if (file.type() != kind->jflapType()) {
            continue;
        }
        try {
            std::string text = kind->fromJflap(file);
            return {std::move(text), std::move(file.diagnostics)};
        } catch (const TextError& error) {
            throw InputError({}, error.message());
        }
    }
    refuseType(file);
}

std::string exportJflap(const Reading& reading, const StatePlacer& placer) {
    JflapTarget file(reading.kind->jflapType(), placer, drawingOf(reading));
    reading.kind->toJflap(reading, file);
    return file.text();
}

} // namespace derivo
