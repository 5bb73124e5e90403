#include <derivo/internal/documents/document_kind.h>

#include <derivo/internal/text/text_error.h>

namespace derivo {
namespace {

template <class... Contents>
std::vector<const DocumentKind*> kindsOf(std::type_identity<std::variant<Contents...>> /*variant*/) {
    return {&kindOf<Contents>()...};
}

} // namespace

std::string DocumentKind::fromJflap(JflapSource& /*file*/) const {
    throw TextError(Text::tr("JFLAP has no file for this kind of document."));
}

void DocumentKind::toJflap(const Reading& /*reading*/, JflapTarget& /*file*/) const {
    throw TextError(Text::tr("JFLAP has no file for this kind of document."));
}

std::vector<const DocumentKind*> documentKinds() {
    return kindsOf(std::type_identity<DocumentContent>());
}

void requireStartState(const IdVector<StateId, State>& states) {
    if (std::ranges::none_of(states, &State::isStart)) {
        throw InputError({},
                         Text::tr("The automaton has no start state. Name one after “start”, or mark one as initial."));
    }
}

Text needsSetNotation() {
    return Text::tr("This lesson needs a language in set notation, such as %1.", std::string("{ aⁿbⁿ | n ≥ 1 }"));
}

} // namespace derivo
