#include "core/lessons/topics/scanning/scanner_guide.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo::lessons {
namespace {

/// The first rule of each name.
std::vector<TokenRuleId> distinctTokenRules(const Scanner& scanner) {
    std::set<std::string_view> names;
    std::vector<TokenRuleId> rules;
    for (const TokenRuleId rule : scanner.rules.ids()) {
        if (scanner.rules[rule].name.empty() || names.insert(scanner.rules[rule].name).second) {
            rules.push_back(rule);
        }
    }
    return rules;
}

/// `otherwise` is for a rule that does not accept in the state.
Text againstTokenIn(const ScannerView& view, StateId state, TokenRuleId rule, const Text& otherwise) {
    const auto isMeant = [&](TokenRuleId each) { return view.giveSameToken(each, rule); };
    const std::vector<TokenRuleId>& accepting = view.scanner().states[state].accepting;
    if (std::ranges::none_of(accepting, isMeant)) {
        return otherwise;
    }
    return isMeant(accepting.front())
               ? Text()
               : Text::tr("The rule for %1 does match, but so does one that comes before it.", view.rule(rule));
}

void proposeTokens(ProposalList& proposals, const ScannerView& view, const auto& objectionTo) {
    for (const TokenRuleId rule : distinctTokenRules(view.scanner())) {
        proposals.add({{view.rule(rule)}}, [&] { return objectionTo(rule); });
    }
}

Text againstScannerMember(const ScannerView& view, StateId from, const CharSet& on, RuleState member) {
    const Scanner& scanner = view.scanner();
    const StateId to = from.isValid() ? scanner.next(from, scanner.classes.of(on.sample())) : StateId(0);
    if (to.isValid() && std::ranges::binary_search(scanner.states[to].members, member)) {
        return {};
    }
    if (!from.isValid()) {
        return Text::tr("The union must read a character before it can be in %1.", view.member(member));
    }
    return Text::tr("No member of %1 has a move on %2 to %3.", view.state(from), charactersText(on),
                    view.member(member));
}

std::vector<Proposal> subsetProposals(const ScannerView& view, StateId from, const CharSet& on, std::size_t named,
                                      const Mentions& mentions) {
    const Scanner& scanner = view.scanner();
    ProposalList proposals(mentions);
    proposals.add({{Text::verbatim("0", Role::State)}},
                  [&] { return from.isValid() ? Text::tr("No move leads back to the new start state.") : Text(); });
    for (const TokenRuleId rule : scanner.rules.ids()) {
        for (const StateId state : scanner.automata[rule].edges.ids()) {
            const RuleState member{.rule = rule, .state = state};
            proposals.add({{view.member(member)}}, [&] { return againstScannerMember(view, from, on, member); });
        }
    }
    for (const StateId state : IdRange<StateId>(0, named)) {
        proposals.add({{view.state(state)}}, [&] {
            return scanner.next(from, scanner.classes.of(on.sample())) == state
                       ? Text()
                       : Text::tr("%1 is %2, and that is not what the members of %3 reach by reading %4.",
                                  view.state(state), view.subset(state), view.state(from), charactersText(on));
        });
    }
    return proposals.take();
}

std::vector<Proposal> scanMoveProposals(const ScannerView& view, ScanSituation at, const Mentions& mentions) {
    const Scanner& scanner = view.scanner();
    const StateId next = at.ahead ? scanner.next(at.state, scanner.classes.of(*at.ahead)) : StateId();
    Text goesOn =
        Text::tr("The DFA can still move, and the scanner stops only when it cannot: a longer match may follow.");
    ProposalList proposals(mentions);
    for (const StateId state : scanner.states.ids()) {
        proposals.add({{view.state(state)}}, [&] {
            if (!at.ahead) {
                return Text::tr("The text has ended, so there is no character to move on.");
            }
            return state == next ? Text()
                                 : Text::tr("%1 has no move on %2 to %3.", view.state(at.state),
                                            charactersText(CharSet::of(*at.ahead)), view.state(state));
        });
    }
    proposeTokens(proposals, view, [&](TokenRuleId rule) {
        if (next.isValid() || !at.accepted.isValid()) {
            return next.isValid() ? goesOn
                                  : Text::tr("The DFA has been in no accepting state since this lexeme began.");
        }
        return againstTokenIn(view, at.accepted, rule,
                              Text::tr("The last accepting state was %1, and the rule for %2 does not accept there.",
                                       view.state(at.accepted), view.rule(rule)));
    });
    proposals.add({{scanErrorAnswer()}}, [&] {
        if (next.isValid()) {
            return goesOn;
        }
        return at.accepted.isValid()
                   ? Text::tr(
                         "Being stuck is no error once the DFA has been in an accepting state: the head can go back.")
                   : Text();
    });
    return proposals.take();
}

Text againstLexeme(const ScannerView& view, std::u32string_view guess, std::size_t rightLength) {
    if (guess.size() == rightLength) {
        return {};
    }
    const StateId state = view.stateAfter(guess);
    return state.isValid() && view.scanner().winnerIn(state).isValid()
               ? Text::tr("A rule matches %1, but a longer match starts at the same place.", spokenLexeme(guess))
               : Text::tr("No rule matches the whole of %1.", spokenLexeme(guess));
}

Text priorityHint() {
    return Text::tr("Of the rules that match, a literal terminal wins, and else the earlier line.");
}

} // namespace

Guidance guidanceOnSubset(const ScannerView& view, StateId from, const CharSet& on, std::size_t named) {
    Guidance guidance{
        .form = named == 0
                    ? Text::tr("Type the names of states, parted by commas, or - for none.")
                    : Text::tr("Type the members, parted by commas, or - for none. A subset's name will do too."),
        .proposals = [&view, from, on, named](const Mentions& mentions) {
            return subsetProposals(view, from, on, named, mentions);
        }};
    if (from.isValid()) {
        guidance.where =
            Text::tr("Look at the members of %1 in the union, and at the edges that leave them.", view.state(from));
        guidance.rule = Text::tr("From each of %1, follow the edge whose class holds %2, if it has one.",
                                 view.subset(from), charactersText(CharSet::of(on.sample())));
    } else {
        guidance.where = Text::tr("Look at where the union starts.");
        guidance.rule = Text::tr("Take the new start state, and all that it reaches without reading.");
    }
    return guidance;
}

Guidance guidanceOnWinner(const ScannerView& view, StateId state) {
    return {.where = Text::tr("Look at which members of %1 accept in the union.", view.state(state)),
            .rule = priorityHint(),
            .form = Text::tr("Type the name of a token, or ∅ for none."),
            .proposals =
                [&view, state](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    proposeTokens(proposals, view, [&](TokenRuleId rule) {
                        return againstTokenIn(view, state, rule,
                                              Text::tr("%1 holds no accepting state of the rule for %2.",
                                                       view.state(state), view.rule(rule)));
                    });
                    return proposals.take();
                },
            .choices = tokenChoices(view)};
}

Text scanErrorAnswer() {
    return Text::tr("error");
}

Guidance guidanceOnScanMove(const ScannerView& view, ScanSituation situation) {
    return {.where = Text::tr("Look at the character under the head, and at the moves that leave %1.",
                              view.state(situation.state)),
            .rule = Text::tr("Move if there is a move, even from an accepting state. If there is none, take the token "
                             "of the last accepting state."),
            .form = Text::tr("Type the name of a state or of a token, or “error”."),
            .proposals = [&view, situation](const Mentions& mentions) {
                return scanMoveProposals(view, situation, mentions);
            }};
}

Guidance guidanceOnLexeme(const ScannerView& view, std::u32string_view text, ScannedToken token) {
    constexpr std::size_t longestGuess = 30;
    return {.where = Text::tr("Start where the lexeme before it ends, and pass over what is skipped."),
            .rule = Text::tr("The lexeme is the longest start of the remaining text that some rule matches."),
            .form = Text::tr("Type the characters as they stand in the text."),
            .proposals = [&view, rest = text.substr(token.offset, longestGuess), token](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (std::size_t length = 1; length <= rest.size(); ++length) {
                    if (const std::u32string_view guess = rest.substr(0, length);
                        length == token.length || !isSpace(guess.back())) {
                        proposals.add(lexemeFact(guess), [&] { return againstLexeme(view, guess, token.length); });
                    }
                }
                return proposals.take();
            }};
}

Guidance guidanceOnToken(const ScannerView& view, std::u32string_view lexeme) {
    std::vector<TokenRuleId> listed = distinctTokenRules(view.scanner());
    const auto skips = [&view](TokenRuleId rule) {
        return view.scanner().rules[rule].kind == TokenRule::Kind::Skipped;
    };
    std::erase_if(listed, skips);
    return {.where = Text::tr(
                "First check that this row's lexeme is the longest match. Then look at which rules match all of it."),
            .rule = priorityHint(),
            .form = Text::tr("Type the name of a token."),
            .proposals =
                [&view, lexeme, skips](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    proposeTokens(proposals, view, [&](TokenRuleId rule) {
                        if (skips(rule)) {
                            return Text::tr("What is skipped gives no token, so it has no row here.");
                        }
                        return againstTokenIn(
                            view, view.stateAfter(lexeme), rule,
                            Text::tr("The rule for %1 does not match the longest lexeme that starts here.",
                                     view.rule(rule)));
                    });
                    return proposals.take();
                },
            .choices = cellChoices(listed, [&](TokenRuleId rule) { return view.rule(rule); })};
}

Fact lexemeFact(std::u32string_view lexeme) {
    return {.spellings = {lexemeText(lexeme), Text::verbatim(toUtf8(lexeme), Role::Terminal)}};
}

std::vector<Text> tokenChoices(const ScannerView& view) {
    return cellChoices(distinctTokenRules(view.scanner()), [&](TokenRuleId rule) { return view.rule(rule); });
}

} // namespace derivo::lessons
