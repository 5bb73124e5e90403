#include "core/src/formats/grammar_draft.h"

#include "core/src/formats/rules/rule_reader.h"

#include <derivo/grammar/grammar_builder.h>
#include <derivo/grammar/properties.h>

#include <algorithm>
#include <set>

namespace derivo {
namespace {

/// The first left side from which the rules lead to all the others, if there is one. The rules are context-free.
const Token* headThatReachesAll(const std::vector<RuleDraft>& rules) {
    std::map<std::string_view, std::vector<const RuleDraft*>> rulesByHead;
    for (const RuleDraft& rule : rules) {
        rulesByHead[rule.lhs.front().name].push_back(&rule);
    }
    std::set<std::string_view> reached;
    const auto spreadFrom = [&](const Token& head) {
        reached.insert(head.name);
        for (std::vector<std::string_view> open{head.name}; !open.empty();) {
            const std::string_view name = open.back();
            open.pop_back();
            for (const RuleDraft* rule : rulesByHead.at(name)) {
                for (const Token& token : rule->rhs) {
                    if (token.isNonterminal && rulesByHead.contains(token.name) && reached.insert(token.name).second) {
                        open.push_back(token.name);
                    }
                }
            }
        }
    };
    // Only the last one that none before it has reached can reach them all.
    const Token* last = nullptr;
    for (const RuleDraft& rule : rules) {
        if (!reached.contains(rule.lhs.front().name)) {
            last = &rule.lhs.front();
            spreadFrom(*last);
        }
    }
    reached.clear();
    if (last != nullptr) {
        spreadFrom(*last);
    }
    return reached.size() == rulesByHead.size() ? last : nullptr;
}

class Assembly {
public:
    Assembly(const GrammarDraft& draft, Reading& reading) : m_draft(draft), m_reading(reading) {}

    void run(const Budget& budget) {
        for (const RuleDraft& rule : m_draft.rules) {
            for (const Token& token : rule.lhs) {
                if (token.isNonterminal) {
                    intern(token);
                }
            }
        }
        m_reading.map.productions.add({});
        std::set<std::pair<std::vector<Draft>, std::vector<Draft>>> seen;
        for (const RuleDraft& rule : m_draft.rules) {
            budget.poll();
            const std::vector<Draft> lhs = use(rule.lhs);
            const std::vector<Draft> rhs = use(rule.rhs);
            if (!seen.emplace(lhs, rhs).second) {
                m_reading.report(Severity::Warning, rule.range,
                                 Text::tr("This rule is there twice, which makes the grammar ambiguous."));
            }
            m_builder.add(lhs, rhs, rule.precedence ? use({*rule.precedence}).front() : Draft());
            m_reading.map.productions.add(rule.range);
        }
        use(m_draft.nonterminals);
        declarePrecedence();
        if (const std::optional<Draft> start = findStart(); start && !m_reading.hasErrors()) {
            const Grammar grammar = m_builder.build(*start);
            finish(grammar);
            addLexicon(m_draft.tokens, grammar, m_reading, budget);
        }
    }

private:
    using Draft = GrammarBuilder::Draft;

    Draft intern(const Token& token) {
        const Draft draft = token.isNonterminal ? m_builder.nonterminal(token.name) : m_builder.terminal(token.name);
        // Drafts count upwards from 1.
        if (draft.index() > m_firstUses.size()) {
            m_firstUses.try_emplace({token.name, token.isNonterminal}, token);
        }
        return draft;
    }

    std::vector<Draft> use(const std::vector<Token>& tokens) {
        std::vector<Draft> drafts;
        drafts.reserve(tokens.size());
        for (const Token& token : tokens) {
            drafts.push_back(intern(token));
            if (!token.isMadeUp) {
                m_reading.map.pieces.push_back(
                    {token.range, token.isNonterminal ? SourceMap::Kind::Nonterminal : SourceMap::Kind::Terminal});
            }
        }
        return drafts;
    }

    void declarePrecedence() {
        std::set<std::string> declared;
        for (const PrecedenceDraft& level : m_draft.levels) {
            m_reading.map.precedenceKeywords.push_back(level.keyword);
            const auto number = static_cast<std::uint32_t>(m_reading.map.precedenceKeywords.size());
            for (const Token& token : level.terminals) {
                if (token.isNonterminal) {
                    m_reading.report(Severity::Error, token.range,
                                     Text::tr("%1 is a nonterminal. Only terminals have a precedence.", textOf(token)));
                } else if (!declared.insert(token.name).second) {
                    m_reading.report(Severity::Error, token.range,
                                     Text::tr("%1 has a precedence already.", textOf(token)));
                } else {
                    m_builder.setPrecedence(use({token}).front(), {number, level.associativity});
                }
            }
        }
        for (const RuleDraft& rule : m_draft.rules) {
            if (rule.precedence && rule.precedence->isNonterminal) {
                m_reading.report(
                    Severity::Error, rule.precedence->range,
                    Text::tr("%1 is a nonterminal. Only terminals have a precedence.", textOf(*rule.precedence)));
            } else if (rule.precedence && !rule.precedence->isMadeUp && !declared.contains(rule.precedence->name)) {
                m_reading.report(
                    Severity::Warning, rule.precedence->range,
                    Text::tr("%1 has no declared precedence, so this rule has none.", textOf(*rule.precedence)));
            }
        }
    }

    [[nodiscard]] const Token& firstHead() const {
        const std::vector<Token>& lhs = m_draft.rules.front().lhs;
        const auto head = std::ranges::find(lhs, true, &Token::isNonterminal);
        return head == lhs.end() ? lhs.front() : *head;
    }

    std::optional<Draft> findStart() {
        if (m_draft.rules.empty() && !m_draft.start && !m_draft.nonterminals.empty()) {
            return intern(m_draft.nonterminals.front());
        }
        if (m_draft.rules.empty() && m_draft.nonterminals.empty()) {
            if (!m_reading.hasErrors()) {
                m_reading.report(Severity::Error, {}, Text::tr("There are no rules. Write one such as S → aSb | ε."));
            }
            return std::nullopt;
        }
        const Token& start = m_draft.start ? *m_draft.start : firstHead();
        if (!m_firstUses.contains({start.name, true})) {
            m_reading.report(Severity::Error, start.range, Text::tr("The start symbol %1 has no rule.", textOf(start)));
            return std::nullopt;
        }
        return use({start}).front();
    }

    void finish(const Grammar& grammar) {
        for (const Symbol terminal : grammar.terminals()) {
            m_reading.map.spellings.add(m_firstUses.at({grammar.name(terminal), false}).spelling);
        }
        for (const Symbol symbol : IdRange<Symbol>(0, grammar.addedStart().index())) {
            const auto use = m_firstUses.find({grammar.name(symbol), grammar.isNonterminal(symbol)});
            m_reading.map.firstUses.add(use == m_firstUses.end() ? SourceRange() : use->second.range);
        }
        if (grammar.isContextFree()) {
            warnOfUselessSymbols(grammar);
        }
        m_reading.content = grammar;
    }

    /// Returns whether it has found a likelier start symbol than the first left side.
    bool offerOtherStart() {
        // A misspelt name, say, cuts rules off too, and has its own warning.
        const bool isExplained = std::ranges::any_of(m_reading.diagnostics, [](const Diagnostic& each) {
            return each.severity == Severity::Warning && each.fix.has_value();
        });
        const bool isSettled = m_draft.start || m_reading.mode == ReadingMode::Yacc;
        const Token* head = isSettled || isExplained ? nullptr : headThatReachesAll(m_draft.rules);
        if (head == nullptr || head->isMadeUp || head->name == firstHead().name) {
            return false;
        }
        const std::string line = "%start " + head->spelling;
        m_reading.report(
            Severity::Warning, head->range,
            Text::tr(
                "The start symbol is %1, but it is %2 that leads to all the rules. To start there, add the line %3.",
                textOf(firstHead()), textOf(*head), line),
            Fix::adding(Text::tr("Add the line %1", line), line));
        return true;
    }

    void warnOfUselessSymbols(const Grammar& grammar) {
        const SymbolSet productive = productiveSymbols(grammar);
        const SymbolSet reachable = reachableSymbols(withoutUnproductiveRules(grammar));
        const bool hasOtherStart = offerOtherStart();
        for (const Symbol symbol : grammar.nonterminals()) {
            const Token& token = m_firstUses.at({grammar.name(symbol), true});
            // A part of a rule is useless only where a name in the text is.
            if (token.isMadeUp) {
                continue;
            }
            if (!productive.contains(symbol)) {
                m_reading.report(
                    Severity::Warning, token.range,
                    symbol == grammar.start()
                        ? Text::tr("%1 derives no word of terminals, so the language is empty.", textOf(token))
                        : Text::tr("%1 derives no word of terminals, so the parsers leave out every rule that has it.",
                                   textOf(token)));
            } else if (!hasOtherStart && !reachable.contains(symbol) && productive.contains(grammar.start())) {
                m_reading.report(
                    Severity::Warning, token.range,
                    Text::tr(
                        "%1 is in no derivation of a word from the start symbol, so the parsers leave out its rules.",
                        textOf(token)));
            }
        }
    }

    const GrammarDraft& m_draft;
    Reading& m_reading;
    GrammarBuilder m_builder;
    std::map<std::pair<std::string, bool>, Token> m_firstUses;
};

} // namespace

void assemble(const GrammarDraft& draft, Reading& reading, const Budget& budget) {
    Assembly(draft, reading).run(budget);
    if (const auto* grammar = reading.as<Grammar>()) {
        assembleAttributes(draft, *grammar, reading, budget);
    }
}

} // namespace derivo
