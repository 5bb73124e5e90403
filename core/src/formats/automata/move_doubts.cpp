#include "core/src/formats/automata/move_doubts.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <string_view>
#include <utility>

namespace derivo {
namespace {

bool isNumeralName(std::string_view name) {
    return !name.empty() && name.find_first_not_of("0123456789") == std::string_view::npos;
}

bool mentionsStates(const AutomatonLine& line) {
    return !line.keyword || line.keyword == Keyword::States || line.keyword == Keyword::Start ||
           line.keyword == Keyword::Accept;
}

bool promisesAllOf(Keyword keyword, const AutomatonDraft& draft) {
    return std::ranges::any_of(draft.lines,
                               [&](const AutomatonLine& line) { return line.keyword == keyword && line.listsAll; });
}

/// Finds moves that are written as the state, the next state and the symbol.
class FieldOrderDoubter {
public:
    FieldOrderDoubter(const AutomatonDraft& draft, Reading& reading) : m_reading(reading), m_source(reading.source) {
        for (const AutomatonLine& line : draft.lines) {
            if (!line.keyword) {
                m_states.insert(line.from.name);
            }
            if (!line.keyword && !line.usesStack && line.symbols.size() == 1 && !line.names.empty() &&
                m_source.slice(line.symbols[0].range) == line.symbols[0].name &&
                (m_moves.empty() || m_moves.back()->range.begin != line.range.begin)) {
                m_moves.push_back(&line);
            }
            for (const Mention& name : line.names) {
                if (line.keyword) {
                    (mentionsStates(line) ? m_states : m_alphabet).insert(name.name);
                }
                if (line.keyword == Keyword::Start) {
                    m_starts.insert(name.name);
                }
            }
        }
    }

    void run() {
        const Moves swapped = areNumeralsSwapped() ? m_moves : swappedMoves();
        const auto first = std::ranges::find_if(swapped, [this](const auto* move) { return readsState(*move); });
        if (first == swapped.end()) {
            return;
        }
        std::vector<TextEdit> edits;
        edits.reserve(2 * swapped.size());
        for (const AutomatonLine* move : swapped) {
            const SourceRange targets{move->names.front().range.begin, move->names.back().range.end};
            edits.push_back({move->symbols[0].range, m_source.slice(targets)});
            edits.push_back({targets, move->symbols[0].name});
        }
        const Mention& symbol = (*first)->symbols[0];
        m_reading.report(
            Severity::Note, symbol.range,
            Text::tr("%1 is a state, but here it is read as a symbol. The symbol comes before the next "
                     "state, as in q0 a q1.",
                     Text::verbatim(symbol.name, Role::State)),
            Fix{Text::tr("Swap the symbol and the next state"), m_source.changeTo(m_source.edited(std::move(edits)))});
    }

private:
    using Moves = std::vector<const AutomatonLine*>;

    [[nodiscard]] bool readsState(const AutomatonLine& move) const {
        return m_states.contains(move.symbols[0].name) && !m_alphabet.contains(move.symbols[0].name);
    }

    /// Numbered states often read digits, and one of them may lead to a trap with any name.
    [[nodiscard]] bool isSwapped(const AutomatonLine& move) const {
        const std::string& target = move.names[0].name;
        const bool isSmallLetter = target.size() == 1 && target[0] >= 'a' && target[0] <= 'z';
        return readsState(move) && !m_states.contains(target) &&
               (isSmallLetter || !isNumeralName(move.symbols[0].name));
    }

    /// One into a state without moves is known by its symbol, or by all the others being swapped.
    [[nodiscard]] Moves swappedMoves() const {
        if (std::ranges::none_of(m_moves, [this](const auto* move) { return isSwapped(*move); })) {
            return {};
        }
        const auto entersState = [this](const auto* move) { return m_states.contains(move->names[0].name); };
        if (std::ranges::none_of(m_moves, entersState)) {
            return m_moves;
        }
        std::set<std::string> symbols;
        for (const AutomatonLine* move : m_moves) {
            symbols.insert(isSwapped(*move) ? move->names[0].name : move->symbols[0].name);
        }
        Moves swapped;
        std::ranges::copy_if(m_moves, std::back_inserter(swapped), [&](const auto* move) {
            return !entersState(move) && symbols.contains(move->names[0].name);
        });
        return swapped;
    }

    /// With digits alone, the sign is that only the other order leads into every state.
    [[nodiscard]] bool areNumeralsSwapped() const {
        std::set<std::string> seconds;
        std::set<std::string> thirds;
        for (const AutomatonLine* move : m_moves) {
            if (move->names.size() > 1 || !isNumeralName(move->symbols[0].name) ||
                !isNumeralName(move->names[0].name)) {
                return false;
            }
            seconds.insert(move->symbols[0].name);
            thirds.insert(move->names[0].name);
        }
        const auto entersAll = [this](const std::set<std::string>& targets) {
            return std::ranges::all_of(m_states, [&](const std::string& state) {
                return m_starts.contains(state) || targets.contains(state);
            });
        };
        return m_alphabet.empty() && seconds.size() > std::max<std::size_t>(thirds.size(), 2) && entersAll(seconds) &&
               !entersAll(thirds);
    }

    Reading& m_reading;
    SourceText m_source;
    /// Those of one symbol that is not in quotes.
    Moves m_moves;
    /// Those that are declared or have moves.
    std::set<std::string> m_states;
    std::set<std::string> m_starts;
    std::set<std::string> m_alphabet;
};

/// Finds an e that is likelier to be ε than a letter.
class LetterEDoubter {
public:
    LetterEDoubter(const AutomatonDraft& draft, Reading& reading)
        : m_draft(draft), m_reading(reading), m_source(reading.source) {
        for (const AutomatonLine& line : draft.lines) {
            if (line.keyword) {
                surveyDeclaration(line);
            } else {
                surveyMove(line);
            }
        }
    }

    void run() {
        const bool isOdd = !m_read.empty() && isOutOfPlace();
        // Where e is read among its like, it may well be pushed too.
        const bool isLetterToo = !m_read.empty() && !isOdd && (m_usesEmptyWord || m_others.contains("d"));
        const bool isStacked = !m_stacked.empty() && !isLetterToo && !promisesAllOf(Keyword::StackSymbols, m_draft);
        Mentions all = promisesAllOf(Keyword::Symbols, m_draft) ? Mentions() : m_read;
        const bool isSuspect = isStacked || (isOdd && !all.empty());
        if (m_isMeant || !isSuspect) {
            return;
        }
        all.insert(all.end(), m_stacked.begin(), m_stacked.end());
        const auto first = std::ranges::min_element(all, {}, [](const Mention& each) { return each.range.begin; });
        m_reading.report(Severity::Note, first->range,
                         Text::tr("%1 is read as a symbol. If the empty word is meant, write ε.",
                                  Text::verbatim(first->name, Role::Terminal)),
                         writingEmptyWord(all, m_reading));
    }

private:
    void surveyDeclaration(const AutomatonLine& line) {
        const auto letter = std::ranges::find(line.names, "e", &Mention::name);
        if (mentionsStates(line) || letter == line.names.end() || m_isMeant) {
            return;
        }
        // The heading of a column is no promise that it is a symbol.
        const bool isColumn = m_draft.table && line.keyword == Keyword::Symbols && !m_hasColumn &&
                              m_source.line(letter->range.begin.line).find("alphabet") == std::string::npos;
        m_hasColumn = true;
        m_isMeant = !isColumn;
        m_read.push_back(*letter);
    }

    void surveyMove(const AutomatonLine& line) {
        for (const Mention& symbol : line.symbols) {
            if (symbol.name == "e") {
                take(symbol, line.usesStack && line.symbols.size() > 1, m_read);
            } else if (symbol.name.empty()) {
                m_usesEmptyWord = true;
            } else {
                m_others.insert(symbol.name);
            }
        }
        for (const Mentions* word : {&line.pop, &line.push}) {
            m_usesEmptyWord = m_usesEmptyWord || (line.usesStack && word->empty());
            if (const auto letter = std::ranges::find(*word, "e", &Mention::name); letter != word->end()) {
                take(*letter, word->size() > 1, m_stacked);
            }
        }
    }

    /// In quotes, in a range or within a word, it is a letter on purpose.
    void take(const Mention& letter, bool isInWord, Mentions& mentions) {
        const bool isBare = letter.range.end.column == letter.range.begin.column + 1;
        m_isMeant = m_isMeant || isInWord || !isBare;
        mentions.push_back(letter);
    }

    /// Beside the usual symbols of exercises. With all ten digits it is an exponent, and with other letters it spells.
    [[nodiscard]] bool isOutOfPlace() const {
        constexpr std::size_t digits = 10;
        return !m_others.empty() && m_others.size() < digits &&
               std::ranges::all_of(
                   m_others,
                   [](const std::string& name) {
                       return name.size() == 1 && name.find_first_of("0123456789abcxyz()[]#$") == 0;
                   });
    }

    const AutomatonDraft& m_draft;
    Reading& m_reading;
    SourceText m_source;
    Mentions m_read;
    Mentions m_stacked;
    std::set<std::string> m_others;
    bool m_isMeant = false;
    bool m_hasColumn = false;
    bool m_usesEmptyWord = false;
};

/// The same for names that are easily taken for each other, such as q1, ql, Q1 and q_1.
std::u32string lookOfStateName(const std::string& name) {
    std::u32string look = toCodePoints(name);
    std::erase(look, U'_');
    if (look.size() > 1) {
        std::ranges::replace(look, U'I', U'1');
        look = lowered(look);
        std::ranges::replace(look, U'l', U'1');
        std::ranges::replace(look, U'o', U'0');
    }
    return look;
}

using StateMentionCounts = std::map<std::string, std::size_t>;

StateMentionCounts countStateMentions(const AutomatonDraft& draft) {
    StateMentionCounts counts;
    for (const AutomatonLine& line : draft.lines) {
        if (!line.keyword) {
            ++counts[line.from.name];
        }
        for (const Mention& name : mentionsStates(line) ? line.names : Mentions()) {
            ++counts[name.name];
        }
    }
    return counts;
}

void doubtLookalikeStates(const AutomatonDraft& draft, const StateMentionCounts& counts, Reading& reading) {
    // Of two that occur equally often, the one with a digit sorts first, and is kept.
    std::map<std::u32string, std::string> usual;
    for (const auto& [name, count] : counts) {
        std::string& best = usual.try_emplace(lookOfStateName(name), name).first->second;
        best = count > counts.at(best) ? name : best;
    }
    for (const AutomatonLine& line : draft.lines) {
        Mentions states = mentionsStates(line) && line.keyword != Keyword::States ? line.names : Mentions();
        if (!line.keyword) {
            states.push_back(line.from);
        }
        for (const Mention& state : states) {
            const std::string& other = usual.at(lookOfStateName(state.name));
            if (counts.at(state.name) == 1 && other != state.name) {
                reading.report(Severity::Note, state.range,
                               Text::tr("The state %1 occurs only here, and looks like %2.",
                                        Text::verbatim(state.name, Role::State), Text::verbatim(other, Role::State)),
                               Fix::replacing(state.range, spellState(other)));
                return;
            }
        }
    }
}

/// `states 3` above the moves of three other states.
void doubtCountOfStates(const AutomatonDraft& draft, const StateMentionCounts& counts, Reading& reading) {
    const std::string others = std::to_string(counts.size() - 1);
    const auto found = std::ranges::find_if(draft.lines, [&](const AutomatonLine& line) {
        return line.keyword == Keyword::States && line.names.size() == 1 && line.names[0].name == others &&
               counts.at(others) == 1 && counts.size() > 1;
    });
    if (found != draft.lines.end() && SourceText(reading.source).slice(found->names[0].range) == others) {
        reading.report(Severity::Note, found->names[0].range,
                       Text::tr("%1 is read as the name of a state, not as the number of states.", others),
                       Fix{Text::tr("Make it a comment"), {{found->range.begin, found->range.begin}, "// "}});
    }
}

} // namespace

void doubtMoves(const AutomatonDraft& draft, Reading& reading) {
    LetterEDoubter(draft, reading).run();
    // A table or a graph says which names are states, and so does a complete list of them.
    if (draft.table || draft.isLatex || promisesAllOf(Keyword::States, draft)) {
        return;
    }
    FieldOrderDoubter(draft, reading).run();
    const StateMentionCounts counts = countStateMentions(draft);
    doubtLookalikeStates(draft, counts, reading);
    doubtCountOfStates(draft, counts, reading);
}

std::optional<Fix> writingEmptyWord(const Mentions& symbols, const Reading& reading) {
    const SourceText source(reading.source);
    std::set<Position> places;
    std::vector<TextEdit> edits;
    for (const Mention& symbol : symbols) {
        if (!places.insert(symbol.range.begin).second) {
            continue;
        }
        if (source.slice(symbol.range) != symbol.name) {
            return std::nullopt;
        }
        edits.push_back({symbol.range, "ε"});
    }
    return Fix{Text::tr("Write %1", std::string("ε")), source.changeTo(source.edited(std::move(edits)))};
}

} // namespace derivo
