#include "core/src/formats/plain/ebnf.h"

#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

bool isOperand(const Lexeme& lexeme) {
    return lexeme.kind != Lexeme::Kind::Sign;
}

struct EbnfEvidence {
    /// The first bare sign that EBNF has a use for.
    std::optional<Lexeme> first;
    /// Something that a plain grammar would hardly have.
    bool isTelling = false;
    bool isMalformed = false;
    /// A quote that the plain notation would not have needed.
    bool quotesByHabit = false;
    std::size_t quotedSigns = 0;
    std::size_t bareSigns = 0;
    std::size_t commas = 0;
    std::size_t neighboursWithoutComma = 0;

    void survey(const RawRule& rule) {
        std::vector<char32_t> open;
        for (const Alternative& alternative : rule.alternatives) {
            isTelling = isTelling || !open.empty();
            for (std::size_t i = 0; i < alternative.lexemes.size(); ++i) {
                survey(alternative.lexemes, i, open);
            }
        }
        isMalformed = isMalformed || !open.empty();
    }

    void survey(const Lexemes& lexemes, std::size_t i, std::vector<char32_t>& open) {
        const Lexeme& lexeme = lexemes[i];
        const bool followsOperand =
            i > 0 && (isOperand(lexemes[i - 1]) || isCloser(lexemes[i - 1]) || isPostfix(lexemes[i - 1]));
        if (isOperand(lexeme)) {
            neighboursWithoutComma += followsOperand ? 1 : 0;
            surveyQuote(lexeme);
        } else if (closerFor(lexeme) != 0) {
            open.push_back(closerFor(lexeme));
            isTelling = isTelling || !lexeme.is(U"(");
            first = first.value_or(lexeme);
        } else if (isCloser(lexeme)) {
            isMalformed = isMalformed || open.empty() || open.back() != lexeme.text.front() ||
                          (i > 0 && closerFor(lexemes[i - 1]) != 0);
            open.resize(open.size() - (open.empty() ? 0 : 1));
        } else if (isPostfix(lexeme)) {
            surveyPostfix(lexemes, i, followsOperand);
        } else {
            ++(lexeme.is(U",") && followsOperand && i + 1 < lexemes.size() ? commas : bareSigns);
        }
    }

    void surveyQuote(const Lexeme& lexeme) {
        if (lexeme.kind == Lexeme::Kind::Quoted && !lexeme.text.empty()) {
            quotesByHabit =
                quotesByHabit || lexeme.text.find_first_not_of(U"|#;.,:=->→/'\"\\%ε ") != std::u32string::npos;
            quotedSigns += isLetter(lexeme.text.front()) || isDigit(lexeme.text.front()) ? 0 : 1;
        }
    }

    /// A sign with the same space on both sides stands between its operands, as in E + T.
    void surveyPostfix(const Lexemes& lexemes, std::size_t i, bool followsOperand) {
        const bool isInfix = i + 1 < lexemes.size() && (isOperand(lexemes[i + 1]) || lexemes[i + 1].is(U"(")) &&
                             (lexemes[i].gap == 0) == (lexemes[i + 1].gap == 0);
        first = first.value_or(lexemes[i]);
        isMalformed = isMalformed || !followsOperand;
        isTelling = isTelling || !isInfix;
        bareSigns += isInfix ? 1 : 0;
    }
};

EbnfEvidence evidenceIn(const Layout& layout) {
    EbnfEvidence evidence;
    for (const RawRule& rule : layout.rules) {
        evidence.survey(rule);
    }
    return evidence;
}

} // namespace

bool isPostfix(const Lexeme& lexeme) {
    return lexeme.is(U"?") || lexeme.is(U"*") || lexeme.is(U"+");
}

char32_t closerFor(const Lexeme& lexeme) {
    if (lexeme.is(U"(")) {
        return U')';
    }
    // In ASCII, each of the other closers comes two after its opener.
    return lexeme.is(U"[") || lexeme.is(U"{") ? lexeme.text.front() + 2 : 0;
}

bool isCloser(const Lexeme& lexeme) {
    return lexeme.is(U")") || lexeme.is(U"]") || lexeme.is(U"}");
}

bool quotesByHabit(const Layout& layout) {
    return evidenceIn(layout).quotesByHabit;
}

bool isEbnf(const Layout& layout, const SymbolHints& hints, Reading& reading) {
    if (const std::optional<bool> settled = hints.isEbnf) {
        return *settled;
    }
    const EbnfEvidence evidence = evidenceIn(layout);
    Layout spelled = evidence.quotesByHabit ? layout : Layout();
    spellOutRanges(spelled);
    const EbnfEvidence withoutRanges = evidenceIn(spelled);

    // ISO EBNF has a comma between any two neighbours.
    const bool isIso = evidence.commas > 0 && evidence.neighboursWithoutComma == 0;
    const std::size_t bareSigns = withoutRanges.bareSigns + (isIso ? 0 : evidence.commas);
    // Someone who quotes signs by habit leaves few of them bare: fewer than half as many as are quoted.
    const bool isLikely = evidence.quotesByHabit && (withoutRanges.isTelling || isIso) && !evidence.isMalformed &&
                          (bareSigns == 0 || 2 * bareSigns < evidence.quotedSigns);
    if (isLikely) {
        reading.report(Severity::Note, evidence.first ? evidence.first->range : layout.rules.front().head.front().range,
                       Text::tr("This is read as EBNF. The overview lists the plain rules that it stands for."),
                       Fix::adding(Text::tr("Read the signs as terminals"), "%ebnf off"));
    }
    return isLikely;
}

} // namespace derivo
