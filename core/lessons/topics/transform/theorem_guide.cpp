#include "core/lessons/topics/transform/theorem_guide.h"

#include "core/lessons/model/guidance.h"

#include <set>

namespace derivo::lessons {
namespace {

/// A right side as a student might write it, with symbols that the result need not have.
using WrittenSide = std::vector<Meaning>;
using MeaningKind = Meaning::Kind;

/// The name in parts, so that it can be typed with spaces, with + for ⁺, and with any spelling of ε. A triple has
/// `atEnd` where nothing follows its symbol.
Text typableName(const GrammarText& text, const Meaning& meaning, const Text& atEnd) {
    const auto sign = [](const char* each) { return Text::verbatim(each, Role::Nonterminal); };
    const WordView tail = WordView(meaning.symbols).subspan(1);
    std::vector<Text> parts{text(meaning.symbols)};
    if (meaning.kind == MeaningKind::Original) {
        return parts.front();
    }
    if (meaning.kind == MeaningKind::NonEmptyPiece) {
        parts = {Text::join({text(meaning.symbols.front()), sign("+"), tail.empty() ? Text() : text(tail)})};
    } else if (meaning.kind == MeaningKind::Rest) {
        parts.push_back(text(meaning.before));
    } else if (meaning.kind == MeaningKind::Triple) {
        parts = {text(meaning.before), parts.front(), meaning.after.empty() ? atEnd : text(meaning.after)};
    }
    return Text::join({sign("["), Text::join(std::move(parts), sign(",")), sign("]")});
}

/// Whether `part` is just the end of `whole`, or stands within one of its names. Practice cuts an answer into as many
/// proposals as it can, so such a part must not be proposed.
bool isFragment(const WrittenSide& part, const WrittenSide& whole) {
    if (!part.empty() && part.size() < whole.size() && std::equal(part.rbegin(), part.rend(), whole.rbegin())) {
        return true;
    }
    Word plain;
    for (const Meaning& meaning : part) {
        if (meaning.kind != MeaningKind::Original) {
            return false;
        }
        plain.push_back(meaning.symbols.front());
    }
    return std::ranges::any_of(whole, [&](const Meaning& name) {
        const auto endsWithIt = [&](const Word& field) {
            return plain.size() <= field.size() && std::equal(plain.rbegin(), plain.rend(), field.rbegin());
        };
        return name.kind != MeaningKind::Original && (endsWithIt(name.before) || endsWithIt(name.symbols));
    });
}

class ClauseTutor {
public:
    ClauseTutor(std::shared_ptr<const TheoremRun> run, RulesMade made)
        : m_run(std::move(run)), m_made(std::move(made)), m_head(m_run->meaningOf(m_made.head)) {
        for (const Word& rhs : m_made.rightSides) {
            WrittenSide& side = m_right.emplace_back();
            for (const Symbol symbol : rhs) {
                m_known.emplace(side.emplace_back(m_run->meaningOf(symbol)), symbol);
            }
        }
    }

    /// A right side may also be given as a whole rule.
    [[nodiscard]] Answer answer() const {
        Answer facts;
        facts.reserve(m_right.size());
        for (const WrittenSide& side : m_right) {
            std::vector<Text>& spellings = facts.emplace_back(factOf(side)).spellings;
            const Text arrow = Text::sign(" → ");
            spellings.push_back(Text::join({m_run->text(m_made.head), arrow, spellings[0]}));
            for (const Text& atEnd : endsOfInput()) {
                spellings.push_back(Text::join({typableName(text(), m_head, atEnd), arrow, typable(side, atEnd)}));
            }
        }
        return facts;
    }

    [[nodiscard]] std::vector<Proposal> proposals(const Mentions& mentions) const {
        std::vector<WrittenSide> wrong = stringsIn(mentions);
        std::erase_if(wrong, [&](const WrittenSide& side) {
            return std::ranges::count(m_right, side) > 0 || !endsAnAlternative(side, mentions);
        });
        std::vector<Proposal> all;
        for (const WrittenSide& side : wrong) {
            if (std::ranges::none_of(wrong, [&](const WrittenSide& other) { return isFragment(side, other); })) {
                all.push_back({factOf(side), {objectionTo(side)}});
            }
        }
        return all;
    }

private:
    /// Each string of likely symbols that stands anywhere in the answer. It is found by adding a symbol at a time.
    [[nodiscard]] std::vector<WrittenSide> stringsIn(const Mentions& mentions) const {
        constexpr std::size_t mostStrings = 300;
        std::vector<WrittenSide> written;
        for (const Meaning& symbol : likelySymbols()) {
            if (written.size() < mostStrings && mentions(factOf({symbol}))) {
                written.push_back({symbol});
            }
        }
        const std::size_t symbols = written.size();
        for (std::size_t i = 0; i < written.size() * symbols && written.size() < mostStrings; ++i) {
            WrittenSide longer = written[i / symbols];
            longer.push_back(written[i % symbols].front());
            if (mentions(factOf(longer))) {
                written.push_back(std::move(longer));
            }
        }
        written.emplace_back();
        return written;
    }

    /// Practice looks at the student's answer with a comma and the right answer after it.
    [[nodiscard]] bool endsAnAlternative(const WrittenSide& side, const Mentions& mentions) const {
        Fact ended;
        for (const Text& spelling : factOf(side).spellings) {
            for (const char* separator : {",", "|", ";"}) {
                ended.spellings.push_back(Text::join({spelling, Text::verbatim(separator, Role::Nonterminal)}));
            }
        }
        return mentions(ended);
    }

    [[nodiscard]] const GrammarText& text() const { return m_run->givenText; }
    [[nodiscard]] Word source() const {
        return m_made.production.isValid() ? m_run->given[m_made.production].rhs : Word();
    }

    [[nodiscard]] Text shownName(const Meaning& meaning) const {
        if (const auto known = m_known.find(meaning); known != m_known.end()) {
            return m_run->text(known->second);
        }
        return meaning.kind == MeaningKind::Original ? text()(meaning.symbols)
                                                     : Text::verbatim(nameOf(m_run->given, meaning), Role::Nonterminal);
    }

    /// Who has just written LR items will say with the end marker that nothing follows.
    [[nodiscard]] std::vector<Text> endsOfInput() const {
        std::vector<Text> ends{text().emptyWord()};
        if (m_made.clause >= Clause::FirstSymbols) {
            ends.push_back(text()(m_run->given.endMarker()));
        }
        return ends;
    }

    [[nodiscard]] Text typable(const WrittenSide& side, const Text& atEnd) const {
        std::vector<Text> names;
        names.reserve(side.size());
        for (const Meaning& meaning : side) {
            names.push_back(typableName(text(), meaning, atEnd));
        }
        return m_run->text.concatenated(std::move(names));
    }

    [[nodiscard]] Fact factOf(const WrittenSide& side) const {
        std::vector<Text> shown;
        shown.reserve(side.size());
        for (const Meaning& meaning : side) {
            shown.push_back(shownName(meaning));
        }
        Fact fact{{m_run->text.concatenated(std::move(shown))}};
        for (const Text& atEnd : endsOfInput()) {
            fact.spellings.push_back(typable(side, atEnd));
        }
        return fact;
    }

    /// The user's symbols, and the new ones that the usual mistakes lead to.
    [[nodiscard]] std::set<Meaning> likelySymbols() const {
        constexpr std::size_t mostSymbols = 24;
        std::set<Meaning> likely{m_head};
        std::set<Symbol> near(m_head.symbols.begin(), m_head.symbols.end());
        std::ranges::copy(source(), std::inserter(near, near.end()));
        std::set<Word> strings{Word(), m_head.before, m_head.after};
        for (const auto& known : m_known) {
            likely.insert(known.first);
            strings.insert({known.first.before, known.first.after});
        }
        for (const Symbol terminal : m_run->given.terminals()) {
            if (terminal.index() < mostSymbols) {
                likely.insert({.symbols = {terminal}});
                strings.insert({terminal});
            }
        }
        for (const Symbol symbol : near) {
            likely.insert({.symbols = {symbol}});
            addLikelyNames(symbol, strings, likely);
        }
        if (m_made.clause <= Clause::EmptyWord) {
            addLikelyPieces(likely);
        }
        std::erase_if(likely, [](const Meaning& meaning) { return meaning.kind == MeaningKind::Start; });
        return likely;
    }

    void addLikelyNames(Symbol symbol, const std::set<Word>& strings, std::set<Meaning>& likely) const {
        constexpr std::size_t mostNames = 600;
        for (const Word& before : strings) {
            if (m_made.clause >= Clause::FirstSymbols) {
                for (auto after = strings.begin(); after != strings.end() && likely.size() < mostNames; ++after) {
                    likely.insert({MeaningKind::Triple, {symbol}, before, *after});
                }
            } else if (m_made.clause >= Clause::FirstTerminal && before.size() == 1) {
                likely.insert({MeaningKind::Rest, {symbol}, before});
            }
        }
    }

    /// Every short stretch of the string that is to be cut.
    void addLikelyPieces(std::set<Meaning>& likely) const {
        constexpr std::size_t longest = 5;
        const bool keepsFirst = m_made.clause != Clause::NonEmptyForms;
        Word form = source();
        form.insert(form.begin(), keepsFirst ? 1 : 0, m_head.symbols.front());
        const std::size_t replaced = std::min<std::size_t>(keepsFirst ? 2 : 1, m_head.symbols.size());
        std::ranges::copy(WordView(m_head.symbols).subspan(replaced), std::back_inserter(form));
        for (std::size_t begin = 0; begin < form.size(); ++begin) {
            Word piece;
            for (std::size_t end = begin; end < std::min(form.size(), begin + longest); ++end) {
                piece.push_back(form[end]);
                likely.insert({{MeaningKind::Piece, piece}, {MeaningKind::NonEmptyPiece, piece}});
            }
        }
    }

    [[nodiscard]] Text objectionTo(const WrittenSide& side) const {
        switch (m_made.clause) {
        case Clause::FirstTerminal:
        case Clause::FirstSymbols:
            return objectionToStart(side);
        case Clause::RestOfRule:
            return objectionToRest(side);
        case Clause::Chains:
            return objectionToChain(side);
        case Clause::MovedTerminal:
            return Text::tr("%1 is read already. The triple reads only what is left of %2 after that.",
                            text()(m_head.before), text().concatenated({text()(m_head.symbols), followingText()}));
        default:
            return objectionToPieces(side);
        }
    }

    [[nodiscard]] Text followingText() const { return m_head.after.empty() ? Text() : text()(m_head.after); }

    [[nodiscard]] Text objectionToPiece(const Meaning& piece) const {
        const Symbol first = piece.symbols.front();
        const bool isMarked = piece.kind == MeaningKind::NonEmptyPiece;
        if (m_run->nullable.contains(first) != isMarked) {
            return isMarked
                       ? Text::tr("%1 cannot vanish anyway, so it needs no ⁺.", text()(first))
                       : Text::tr("%1 can vanish, so it joins the symbol before it, or else has a ⁺.", text()(first));
        }
        for (const Symbol symbol : WordView(piece.symbols).subspan(1)) {
            if (!m_run->nullable.contains(symbol)) {
                return Text::tr("%1 cannot vanish, so it starts a piece of its own.", text()(symbol));
            }
        }
        return piece.kind == MeaningKind::Piece && piece.symbols.size() == 1
                   ? Text::tr("%1 has nothing tied to it, so it needs no brackets.", text()(first))
                   : Text();
    }

    [[nodiscard]] Text objectionToPieces(const WrittenSide& side) const {
        if (side.empty()) {
            return Text::tr("The point is to have no empty right side.");
        }
        for (const Meaning& piece : side) {
            if (Text objection = objectionToPiece(piece); !objection.empty()) {
                return objection;
            }
        }
        return Text::tr("Without its brackets, that is not what %1 becomes in this case.", text()(m_head.symbols));
    }

    [[nodiscard]] Text objectionToStart(const WrittenSide& side) const {
        Word read;
        for (std::size_t i = 0; i + 1 < side.size(); ++i) {
            read.push_back(side[i].symbols.front());
        }
        if (side.empty() || side.back().kind == MeaningKind::Original || side.back().before != read ||
            side.back().symbols != m_head.symbols) {
            return Text::tr("A right side reads the start of %1, and ends with a new nonterminal that remembers it.",
                            text()(m_head.symbols));
        }
        return side.back().after.empty()
                   ? Text::tr("%1 is not in the FIRST set of %2.", text()(read), text()(m_head.symbols))
                   : Text::tr("Nothing follows the start symbol.");
    }

    [[nodiscard]] Text objectionToRest(const WrittenSide& side) const {
        const Symbol leading = source().front();
        const bool isKept = side.size() == source().size() && side.front() == Meaning{.symbols = {leading}};
        return isKept ? Text::tr("That would read %1 a second time.", text()(m_head.before))
                      : Text::tr("Only the first symbol of the rule loses its %1, and the others stay as they are.",
                                 text()(m_head.before));
    }

    [[nodiscard]] Text objectionToChain(const WrittenSide& side) const {
        const auto isTripleOf = [](const Meaning& meaning, Symbol symbol) {
            return meaning.kind == MeaningKind::Triple && meaning.symbols.front() == symbol;
        };
        if (!std::ranges::equal(side, source(), isTripleOf) || side.empty()) {
            return Text::tr("There is one triple for each symbol of %1, terminals too.", text()(source()));
        }
        if (side.front().before != m_head.before || side.back().after != m_head.after) {
            return Text::tr("The chain must start and end as %1 does.", m_run->text(m_made.head));
        }
        for (std::size_t i = 1; i < side.size(); ++i) {
            if (side[i - 1].after != side[i].before) {
                return Text::tr("%1 must end with what %2 starts with.", shownName(side[i - 1]), shownName(side[i]));
            }
        }
        return Text::tr("In each [x,X,y], x must be a start of Xy, and that fails for one of these.");
    }

    std::shared_ptr<const TheoremRun> m_run;
    RulesMade m_made;
    Meaning m_head;
    std::vector<WrittenSide> m_right;
    std::map<Meaning, Symbol> m_known;
};

Text promptOfClause(const TheoremRun& run, const RulesMade& made) {
    const Text& head = run.text(made.head);
    if (made.clause == Clause::TailVanishes) {
        return Text::tr("Which right side does %1 get if %2 vanishes?", head,
                        run.text(run.meaningOf(made.head).symbols[1]));
    }
    return made.production.isValid()
               ? Text::tr("Which right sides does %1 get from %2?", head, run.givenText.numbered(made.production))
               : Text::tr("Which right sides does %1 get?", head);
}

/// It goes with every question, since practice shows no caption that would explain the names.
Text notationOfClause(const TheoremRun& run, Clause clause) {
    if (clause <= Clause::EmptyWord) {
        return Text::tr("[XB] is X with the nullable B tied to it, and [A⁺] is an A that does not vanish.");
    }
    return clause <= Clause::RestOfRule
               ? Text::tr("[A,a] is what is left of A after a first a.")
               : Text::tr("[x,X,y] is X followed by y, of which x is read already; y is %1 at the end.",
                          run.text.emptyWord());
}

Guidance hintsOfClause(const TheoremRun& run, const RulesMade& made) {
    Guidance guidance{.rule = principleOf(run, made.clause)};
    const Meaning head = run.meaningOf(made.head);
    if (made.clause <= Clause::EmptyWord) {
        guidance.where = Text::tr("Write out the symbols without brackets, and mark those that can vanish.");
        guidance.form = Text::tr("Type right sides such as x [YZ] | [Z+], with + for ⁺.");
    } else if (made.clause <= Clause::RestOfRule) {
        guidance.where =
            Text::tr("Look at the terminals that %1 and its right sides can start with.", run.text(head.symbols));
        guidance.form = Text::tr("Type right sides such as x [Y,x] | Z, and eps for an empty one.");
    } else {
        guidance.where = made.clause == Clause::Chains
                             ? Text::tr("Work from right to left: what follows a symbol tells what it can start with.")
                             : Text::tr("Think of what is read already, and of what must be read to stay k − 1 ahead.");
        guidance.form = Text::tr("Type right sides such as [x,Y,z] [z,Z,eps] | x, and eps for an empty one.");
    }
    return guidance;
}

} // namespace

Question questionOn(const std::shared_ptr<const TheoremRun>& run, const RulesMade& made,
                    std::vector<std::pair<PaneId, Place>> subject) {
    const auto tutor = std::make_shared<const ClauseTutor>(run, made);
    Guidance guidance = hintsOfClause(*run, made);
    guidance.subject = std::move(subject);
    guidance.proposals = [tutor](const Mentions& mentions) { return tutor->proposals(mentions); };
    return {.prompt = Text::sentences({notationOfClause(*run, made.clause), promptOfClause(*run, made)}),
            .answers = {tutor->answer()},
            .guide = fixedGuide(std::move(guidance))};
}

} // namespace derivo::lessons
