// Signs that were meant to start or end a rule, and are read as symbols.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/plain/empty_words.h"
#include "core/src/formats/plain/habits.h"
#include "core/src/formats/rule_style.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

/// The punctuation, or HTML's line break, at the end of a rule: one lexeme, or a few equal ones as in $$.
LexemeView endingOf(const RawRule& rule, const Suspects& suspects) {
    const LexemeView last = rule.alternatives.back().lexemes;
    if (last.empty() || suspects.isSettled(last.back())) {
        return {};
    }
    const Lexeme& sign = last.back();
    if (sign.kind == Lexeme::Kind::Angled && isAmong(sign.text, U" br br/ ") && !suspects.isNonterminal(sign)) {
        return last.last(1);
    }
    if (sign.kind != Lexeme::Kind::Sign || isCloser(sign) ||
        (isPostfix(sign) && (sign.gap == 0 || suspects.isEbnf()))) {
        return {};
    }
    std::size_t length = 1;
    while (length < last.size() && last.last(length).front().gap == 0 && last.last(length + 1).front().is(sign.text)) {
        ++length;
    }
    return last.last(length);
}

void offerToRemove(const std::vector<LexemeView>& parts, Text message, Suspects& suspects) {
    std::vector<TextEdit> edits;
    std::vector<SourceRange> ranges;
    for (const LexemeView part : parts) {
        ranges.push_back(rangeOf(part));
        edits.push_back(suspects.removalOf(ranges.back()));
    }
    suspects.report(ranges.front(), std::move(message),
                    suspects.fixOf(Text::tr("Remove it from every rule"), std::move(edits)));
    suspects.setAside(std::move(ranges));
}

/// What is glued to the arrow and could be more of it, as in `--->` and `:-`.
LexemeView restOfArrow(const RawRule& rule, const Suspects& suspects) {
    const auto isStroke = [&](const Lexeme& each) {
        return each.kind == Lexeme::Kind::Sign && each.text.find_first_not_of(U"-=:>") == std::u32string::npos &&
               !suspects.isSettled(each);
    };
    if (rule.head.size() > 1 && isStroke(rule.head.back())) {
        return {std::ranges::find_if_not(rule.head.rbegin(), rule.head.rend(), isStroke).base(), rule.head.end()};
    }
    const LexemeView first = rule.alternatives.front().lexemes;
    const bool isGlued = first.size() > 1 && isStroke(first[0]) && first[0].gap == 0 && first[1].gap > 0;
    return first.first(isGlued ? 1 : 0);
}

/// A name without a rule that other rules use, and that stands as a head would before the arrow at `at`.
bool followsLostHead(LexemeView lexemes, std::size_t at, const std::map<std::u32string, std::size_t>& uses,
                     const Suspects& suspects) {
    if (at < 2) {
        return false;
    }
    const Lexeme& name = lexemes[at - 1];
    const bool looksLikeHead = name.kind == Lexeme::Kind::Angled ||
                               (name.kind == Lexeme::Kind::Name && (isSingleCapital(name.text) || name.gap > 1));
    return looksLikeHead && name.gap > 0 && !suspects.isNonterminal(name) && !suspects.isSettled(name) &&
           uses.contains(name.text) && uses.at(name.text) > 1;
}

/// As in `aA / λ`: the empty word is all that stands on one side of a slash.
bool slashPartsEmptyWord(LexemeView lexemes) {
    for (std::size_t at = 0; lexemes.size() > 2 && at < lexemes.size(); ++at) {
        if (lexemes[at].kind != Lexeme::Kind::Quoted && spellsEmptyWord(lexemes[at].text) &&
            (at == 0 || lexemes[at - 1].is(U"/")) && (at + 1 == lexemes.size() || lexemes[at + 1].is(U"/"))) {
            return true;
        }
    }
    return false;
}

/// The nonterminals whose only alternative makes little sense with / as a terminal: it never ends, or it is written
/// letter by letter in a grammar without operators.
SymbolHints::Names headsInWantOfBars(const Suspects& suspects) {
    std::map<std::u32string, std::size_t> counts;
    bool hasOperators = false;
    forEachAlternative(suspects.split(), [&](const RawRule& rule, const Lexemes& lexemes) {
        ++counts[rule.head.front().text];
        hasOperators = hasOperators || std::ranges::any_of(lexemes, [](const Lexeme& each) {
                           return each.kind == Lexeme::Kind::Sign && !each.is(U"/");
                       });
    });
    SymbolHints::Names heads;
    forEachAlternative(suspects.split(), [&](const RawRule& rule, const Lexemes& lexemes) {
        const std::u32string& head = rule.head.front().text;
        const bool isFraction =
            lexemes.size() == 3 && suspects.isNonterminal(lexemes.front()) && suspects.isNonterminal(lexemes.back());
        const bool isTerse = suspects.mode() == ReadingMode::Letters && !hasOperators && !isFraction;
        if (counts.at(head) == 1 && (isTerse || std::ranges::count(lexemes, head, &Lexeme::text) > 0)) {
            heads.insert(head);
        }
    });
    return heads;
}

} // namespace

void doubtForgottenTerminator(Suspects& suspects) {
    const std::optional<Terminator>& terminator = suspects.written().terminator;
    if (!terminator || terminator->forgotten.empty()) {
        return;
    }
    std::vector<TextEdit> edits;
    edits.reserve(terminator->forgotten.size());
    for (const SourceRange last : terminator->forgotten) {
        edits.push_back(insertionAt(last.end, terminator->spelling()));
    }
    const std::string sign = toUtf8(terminator->sign.text);
    suspects.report(
        terminator->forgotten.front(),
        terminator->isRead
            ? Text::tr("This rule lacks the %1 that ends the others, and is read as if it had one.", sign)
            : Text::tr("This rule lacks the %1 that ends the others, so each %1 is read as a terminal.", sign),
        suspects.fixOf(Text::tr("End every rule with %1", sign), std::move(edits)));
}

void doubtOtherTerminator(Suspects& suspects) {
    const Layout& layout = suspects.written();
    const bool isExplained = layout.terminator && !layout.terminator->isRead;
    const LexemeView first = layout.rules.size() < 2 ? LexemeView() : endingOf(layout.rules.front(), suspects);
    if (first.empty() || isExplained) {
        return;
    }
    const std::u32string text = gluedText(first);
    std::vector<LexemeView> endings;
    for (const RawRule& rule : layout.rules) {
        if (const LexemeView ending = endingOf(rule, suspects); gluedText(ending) == text) {
            endings.push_back(ending);
        }
    }
    std::size_t uses = 0;
    forEachAlternative(layout, [&](const RawRule&, const Lexemes& lexemes) {
        uses += static_cast<std::size_t>(std::ranges::count(lexemes, first.front().text, &Lexeme::text));
    });
    // Among four rules or more, one may have lost it.
    const bool endsAll = endings.size() + (endings.size() > 2 ? 1 : 0) >= layout.rules.size();
    if (endsAll && uses == endings.size() * first.size()) {
        offerToRemove(endings, Text::tr("%1 seems to end the rules, but is read as a terminal.", toUtf8(text)),
                      suspects);
    }
}

void doubtLongerArrow(Suspects& suspects) {
    std::vector<LexemeView> rests;
    for (const RawRule& rule : suspects.written().rules) {
        if (const LexemeView rest = restOfArrow(rule, suspects); !rest.empty()) {
            rests.push_back(rest);
        }
    }
    if (!rests.empty() && (rests.size() == suspects.written().rules.size() || rests.front().front().gap > 0)) {
        offerToRemove(rests,
                      Text::tr("%1 is read as a symbol, not as a part of the arrow.", toUtf8(gluedText(rests.front()))),
                      suspects);
    }
}

void doubtInnerArrows(Suspects& suspects) {
    const Layout& layout = suspects.split();
    std::map<std::u32string, std::size_t> uses;
    forEachAlternative(layout, [&](const RawRule&, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            ++uses[lexeme.text];
        }
    });
    SymbolHints::Names lostHeads;
    forEachAlternative(suspects.written(), [&](const RawRule&, const Lexemes& lexemes) {
        for (std::size_t at = 0; at < lexemes.size(); ++at) {
            const Lexeme& sign = lexemes[at];
            // Where the rules' arrow can be nothing else, a second one is an error already.
            const bool isOwn = layout.arrow && layout.arrow->matches(sign);
            if (!layout.arrow || !Arrow::isAny(sign) || suspects.isSettled(sign) ||
                (isOwn && !layout.arrow->isAlsoAnOperator())) {
                continue;
            }
            const std::string name = toUtf8(sign.text);
            const Text message = Text::tr("%1 is read as a terminal here, not as the arrow of a rule.", name);
            if ((isOwn || !isAmong(sign.text, U" : = := :: ")) && followsLostHead(lexemes, at, uses, suspects)) {
                const Lexeme& head = lexemes[at - 1];
                suspects.report(sign.range, message,
                                suspects.fixOf(Text::tr("Start a rule at %1", toUtf8(head.text)),
                                               {insertionAt(head.range.begin, "\n"),
                                                {sign.range, isOwn ? name : layout.arrow->spelling()}}));
                uses[head.text] = 0;
                lostHeads.insert(head.text);
            } else if (isOwn && layout.arrow->isDouble()) {
                suspects.report(sign.range, message, Fix::replacing(sign.range, inQuotes(name)));
            }
        }
    });
    suspects.setAside(lostHeads);
}

void doubtOtherBars(Suspects& suspects) {
    std::vector<TextEdit> edits;
    std::string name;
    forEachAlternative(suspects.written(), [&](const RawRule& rule, const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            if (rule.alternatives.size() == 1 && isAmong(lexeme.text, U" ¦ ǀ ❘ ┃ ⏐ ") && !suspects.isSettled(lexeme)) {
                name = edits.empty() ? toUtf8(lexeme.text) : name;
                edits.push_back({lexeme.range, "|"});
            }
        }
    });
    if (!edits.empty()) {
        suspects.report(edits.front().range,
                        Text::tr("%1 is read as a terminal, not as a bar between alternatives.", name),
                        suspects.fixOf(Text::tr("Write %1", std::string("|")), edits));
    }
}

void doubtSlashes(Suspects& suspects) {
    const SymbolHints::Names heads = headsInWantOfBars(suspects);
    std::vector<TextEdit> edits;
    forEachAlternative(suspects.written(), [&](const RawRule& rule, const Lexemes& lexemes) {
        if (!slashPartsEmptyWord(lexemes) && !heads.contains(gluedText(rule.head))) {
            return;
        }
        for (std::size_t at = 1; at + 1 < lexemes.size(); ++at) {
            if (lexemes[at].is(U"/") && !suspects.isSettled(lexemes[at])) {
                edits.push_back({lexemes[at].range, "|"});
            }
        }
    });
    if (!edits.empty()) {
        const std::string slash = "/";
        suspects.report(edits.front().range,
                        Text::tr("%1 is read as a terminal, not as a bar between alternatives.", slash),
                        suspects.fixOf(Text::tr("Write %1", std::string("|")), edits));
    }
}

void doubtContinuedLines(Suspects& suspects) {
    if (suspects.written().terminator) {
        return;
    }
    forEachAlternative(suspects.written(), [&](const RawRule&, const Lexemes& lexemes) {
        // It could be a rule that has lost its arrow, after one whose last alternative is empty.
        if (lexemes.size() > 1 && lexemes.front().range.begin.column == 1 &&
            (suspects.isNonterminal(lexemes.front()) || isSingleCapital(lexemes.front().text))) {
            suspects.report(rangeOf(lexemes),
                            Text::tr("This line is read as the rest of the rule above, which ends with |."),
                            indenting(lexemes));
        }
    });
}

} // namespace derivo::doubts
