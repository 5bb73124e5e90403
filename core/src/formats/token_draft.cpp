#include "core/src/formats/token_draft.h"

#include <derivo/internal/formats/lexicon.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

void warnOfUnusedToken(const TokenRuleDraft& written, const Grammar& grammar, Reading& reading) {
    const Text name = Text::verbatim(written.rule.name, Role::Terminal);
    const std::u32string wanted = lowered(toCodePoints(written.rule.name));
    for (const Symbol terminal : grammar.terminals()) {
        if (lowered(toCodePoints(grammar.name(terminal))) == wanted) {
            reading.report(Severity::Warning, written.name,
                           Text::tr("The grammar has no terminal %1, but it has %2.", name,
                                    Text::verbatim(grammar.name(terminal), Role::Terminal)),
                           Fix::replacing(written.name, reading.map.spellings[terminal]));
            return;
        }
    }
    reading.report(Severity::Warning, written.name,
                   Text::tr("The grammar has no terminal %1, so no parser accepts a text with this token.", name));
}

} // namespace

const Scanner& Lexicon::scanner(const Budget& budget) const {
    const std::scoped_lock lock(m_mutex);
    if (!m_scanner) {
        m_scanner = buildScanner(rules, {}, budget);
    }
    return *m_scanner;
}

void addLexicon(const TokenDraft& draft, const Grammar& grammar, Reading& reading, const Budget& budget) {
    if (draft.rules.empty()) {
        return;
    }
    std::vector<TokenRule> written(draft.rules.size());
    std::ranges::transform(draft.rules, written.begin(), &TokenRuleDraft::rule);
    const auto lexicon = std::make_shared<Lexicon>();
    lexicon->rules = tokenRulesOf(grammar, std::move(written));
    lexicon->prefersNames = draft.isForeign;
    while (lexicon->places.size() + draft.rules.size() < lexicon->rules.size()) {
        lexicon->places.add({});
    }
    for (const TokenRuleDraft& each : draft.rules) {
        const TokenRule& rule = lexicon->rules[lexicon->places.add(each.line)];
        if (!draft.isForeign && rule.kind == TokenRule::Kind::Named && !rule.terminal.isValid()) {
            warnOfUnusedToken(each, grammar, reading);
        }
    }
    if (!draft.isForeign) {
        for (const ShadowedRule& shadowed : findShadowedRules(lexicon->scanner(budget))) {
            reading.report(Severity::Warning, lexicon->places[shadowed.rule], describe(shadowed, lexicon->rules));
        }
    }
    reading.lexicon = lexicon;
}

} // namespace derivo
