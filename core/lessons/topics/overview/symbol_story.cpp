#include "core/lessons/topics/overview/symbol_story.h"

#include "core/lessons/kit/stories/nullable_reason.h"
#include "core/lessons/model/guidance.h"

#include <derivo/grammar/properties.h>
#include <derivo/grammar/recursion.h>

namespace derivo::lessons {
namespace {

/// Of each kind. A derivation can be as long as the grammar, so showing all could take quadratic time.
constexpr std::size_t mostSymbolsShown = 40;
constexpr std::size_t mostFormsShown = 8;

Guidance guidanceOnNullable(const GrammarText& text, const Grammar& grammar, const SymbolSet& nullable) {
    return {.where = Text::tr("Look for rules whose right side is empty, and then for those that have no terminal."),
            .rule = Text::tr("A nonterminal is nullable if one of its right sides is %1, or has only nullable symbols. "
                             "Repeat that until no more are found.",
                             text.emptyWord()),
            .form = Text::tr("Type nonterminals, parted by commas, or - for none."),
            .proposals = [&](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (const Symbol symbol : grammar.nonterminals()) {
                    proposals.add({{text(symbol)}}, [&] {
                        return nullable.contains(symbol) ? Text() : whyNotNullable(text, grammar, nullable, symbol);
                    });
                }
                return proposals.take();
            }};
}

Question questionOnNullable(const GrammarText& text, const Grammar& grammar, Answer answer, const SymbolSet& nullable) {
    return {.prompt = Text::tr("Which nonterminals are nullable?"),
            .answers = {std::move(answer)},
            .asksForSet = true,
            .guide = [text, grammar, nullable] { return guidanceOnNullable(text, grammar, nullable); }};
}

class SymbolNarrator {
public:
    SymbolNarrator(LessonBuilder& lesson, const Request& request)
        : table(lesson, "symbols", Text::tr("Nonterminals"), Table::Style::Rows), m_lesson(lesson),
          m_grammar(request.grammar), m_text(request.text), m_budget(request.budget) {
        table.addColumn({Text::tr("Is")});
        table.addColumn({Text::tr("Because"), Table::Align::Left, Table::Join::Paragraphs});
    }

    TableWriter table;
    /// The definition of the kinds that are told next.
    PrincipleId definition;

    void tellNullable() {
        std::size_t count = 0;
        Answer found;
        const auto tell = [&](const SymbolStep& step) {
            if (const auto* added = std::get_if<SymbolAdded>(&step); added != nullptr && ++count <= mostSymbolsShown) {
                const Production& rule = m_grammar[added->because];
                const Text derivation = Text::join({m_text(rule.head()), Text::sign(" ⇒ "), m_text(rule.rhs),
                                                    rule.rhs.empty() ? Text() : erasedTo({})});
                add(rule.head(), Text::tr("nullable"), derivation,
                    Text::tr("%1 can vanish, so it is nullable: %2.", m_text(rule.head()), derivation), added->because);
                found.push_back({.spellings = {m_text(rule.head())}, .step = m_lesson.now()});
            }
        };
        const SymbolSet nullable = nullableSymbols(m_grammar, tell);
        if (!found.empty() && count <= mostSymbolsShown && m_lesson.isAsking()) {
            const StepId first = found.front().step;
            m_lesson.ask(first, questionOnNullable(m_text, m_grammar, std::move(found), nullable));
        }
        close(nullable, Text::tr("nullable"));
    }

    /// Of the nonterminals that `search` leaves out.
    void tellLacking(SymbolSet (*search)(const Grammar&, const Observer<SymbolStep>&), const Text& kind,
                     const Text& because, const auto& sentence) {
        SymbolSet lacking(m_grammar.symbolCount());
        std::size_t count = 0;
        search(m_grammar, [&](const SymbolStep& step) {
            const auto* leftOut = std::get_if<SymbolLeftOut>(&step);
            if (leftOut != nullptr && lacking.insert(leftOut->nonterminal) && ++count <= mostSymbolsShown) {
                add(leftOut->nonterminal, kind, because, sentence(m_text(leftOut->nonterminal)), {});
            }
        });
        close(lacking, kind);
    }

    void tellRecursion(Recursion kind, const Text& name) {
        const auto tell = [&](const RecursionStep& step) {
            const auto& [symbol, path] = std::get<RecursionFound>(step);
            const Text derivation = derivationOf(path, kind);
            const Text how = path.size() == 1 ? Text::tr("directly %1", name) : Text::tr("indirectly %1", name);
            add(symbol, how, derivation,
                Text::sentences({meaningOf(kind, m_text(symbol), derivation),
                                 path.size() == 1 ? Text::tr("One rule does it, so this is direct.")
                                                  : Text::tr("It takes several rules, so this is indirect.")}),
                path.front().production);
        };
        close(recursiveSymbols(m_grammar, kind, tell, m_budget, mostSymbolsShown), name);
    }

    void tellAbsent() {
        if (!m_absent.empty()) {
            m_lesson.step(Text::tr("No nonterminal is any of these: %1.", Text::list(m_absent)));
            m_lesson.follows(m_absentDefinition);
            table.addRow(Text::tr("none"), {Text::tr("any of these"), Text::list(m_absent)});
            m_lesson.endGroup();
        }
    }

private:
    static Text meaningOf(Recursion kind, const Text& symbol, const Text& derivation) {
        switch (kind) {
        case Recursion::Left:
            return Text::tr("%1 can start with itself: %2.", symbol, derivation);
        case Recursion::Right:
            return Text::tr("%1 can end with itself: %2.", symbol, derivation);
        case Recursion::Embedded:
            return Text::tr("%1 comes back with symbols on both sides: %2.", symbol, derivation);
        case Recursion::Cycle:
            break;
        }
        return Text::tr("%1 derives just itself: %2.", symbol, derivation);
    }

    [[nodiscard]] Text erasedTo(const Text& form) const {
        return Text::join({Text::sign(" ⇒"), Text::sign("* "), form.empty() ? m_text.emptyWord() : form});
    }

    [[nodiscard]] Text derivationOf(const std::vector<RulePlace>& path, Recursion kind) const {
        Word form{m_grammar[path.front().production].head()};
        std::vector<Text> parts{m_text(form)};
        std::size_t at = 0;
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Word& rhs = m_grammar[path[i].production].rhs;
            form.insert(form.erase(form.begin() + static_cast<std::ptrdiff_t>(at)), rhs.begin(), rhs.end());
            at += path[i].position;
            if (i < mostFormsShown || i + 1 == path.size()) {
                parts.push_back(Text::sign(i > mostFormsShown ? " ⇒* " : " ⇒ "));
                parts.push_back(m_text.marked(form, at, 1));
            }
        }
        const std::size_t begin = kind == Recursion::Left || kind == Recursion::Cycle ? at : 0;
        const std::size_t end = kind == Recursion::Right || kind == Recursion::Cycle ? at + 1 : form.size();
        if (end - begin < form.size()) {
            parts.push_back(erasedTo(m_text.marked(WordView(form).subspan(begin, end - begin), at - begin, 1)));
        }
        return Text::join(std::move(parts));
    }

    void add(Symbol symbol, const Text& kind, const Text& because, Text caption, ProductionId production) {
        m_lesson.step(std::move(caption), production);
        m_lesson.follows(definition);
        table.addRow(m_text(symbol), {kind, because});
    }

    void close(const SymbolSet& symbols, const Text& kind) {
        const std::size_t count = symbols.members().size();
        if (count > mostSymbolsShown) {
            table.addRow(Text::sign("…"), {kind, Text::plural("… %n more", "… %n more", count - mostSymbolsShown)});
        }
        if (count > 0) {
            m_lesson.endGroup(Text::tr("These are %1: %2.", kind, m_text.list(symbols)));
        } else {
            m_absent.push_back(kind);
            m_absentDefinition = definition;
        }
    }

    LessonBuilder& m_lesson;
    const Grammar& m_grammar;
    const GrammarText& m_text;
    const Budget& m_budget;
    std::vector<Text> m_absent;
    PrincipleId m_absentDefinition;
};

} // namespace

PaneId narrateSymbols(LessonBuilder& lesson, const Request& request, const OverviewPrinciples& principles) {
    SymbolNarrator narrator(lesson, request);
    const Text& start = request.text(request.grammar.start());
    narrator.definition = principles.derives;
    narrator.tellNullable();
    narrator.tellLacking(
        productiveSymbols, Text::tr("unproductive"), Text::tr("it derives no word"), [](const Text& symbol) {
            return Text::tr("%1 is unproductive: whichever rules are applied, a nonterminal always remains.", symbol);
        });
    narrator.tellLacking(reachableSymbols, Text::tr("unreachable"), Text::tr("%1 never leads to it", start),
                         [&](const Text& symbol) {
                             return Text::tr("%1 is unreachable: it is in no form that %2 derives.", symbol, start);
                         });
    narrator.definition = principles.recursion;
    narrator.tellRecursion(Recursion::Cycle, Text::tr("cyclic"));
    narrator.tellRecursion(Recursion::Left, Text::tr("left-recursive"));
    narrator.tellRecursion(Recursion::Right, Text::tr("right-recursive"));
    narrator.tellRecursion(Recursion::Embedded, Text::tr("self-embedding"));
    narrator.tellAbsent();
    return narrator.table.id();
}

} // namespace derivo::lessons
