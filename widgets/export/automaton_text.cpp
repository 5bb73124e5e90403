#include "widgets/export/automaton_text.h"

#include "widgets/painting/language.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo::widgets {

using namespace lessons;

namespace {

using TextLeaves = std::vector<Text::Node::Leaf>;

/// Typesetting would cut a name at its subscript, and drop the underscore of q_1.
TextLeaves leavesOfText(const Text& text) {
    TextLeaves leaves;
    for (std::vector<Text> pending{text}; !pending.empty();) {
        const Text next = std::move(pending.back());
        pending.pop_back();
        if (next.empty()) {
            continue;
        }
        if (const auto* leaf = std::get_if<Text::Node::Leaf>(&next.node()->content)) {
            leaves.push_back(*leaf);
        } else if (const auto* joined = std::get_if<Text::Node::Joined>(&next.node()->content)) {
            for (std::size_t i = joined->parts.size(); i-- > 0;) {
                pending.push_back(joined->parts[i]);
                pending.push_back(i > 0 ? joined->separator : Text());
            }
        } else if (const auto* emphasised = std::get_if<Text::Node::Emphasised>(&next.node()->content)) {
            pending.push_back(emphasised->text);
        } else {
            leaves.push_back({plainText(next, qtTranslator()), Role::Prose});
        }
    }
    return leaves;
}

std::string wholeNameIn(const Text& text) {
    std::string name;
    for (const Text::Node::Leaf& leaf : leavesOfText(text)) {
        name += leaf.text;
    }
    return name;
}

std::string quotedForFile(const std::string& name) {
    std::string text = "\"";
    for (const char c : name) {
        text.append(c == '"' || c == '\\' ? 1 : 0, '\\').push_back(c);
    }
    return text + '"';
}

/// The reader drops invisible characters, and makes subscripts and mathematical letters plain.
bool readsAsTyped(char32_t c) {
    return c != 0xAD && (c < 0x2000 || (c > 0x218F && c < 0xE000));
}

bool isBareWord(const std::string& name) {
    const std::u32string text = toCodePoints(name);
    return !name.empty() && name[0] != '\'' && std::ranges::all_of(text, [](char32_t c) {
        return readsAsTyped(c) && (isLetter(c) || isDigit(c) || c == U'_' || c == U'\'');
    });
}

bool isUsualEmptyWord(const std::string& name) {
    const std::set<std::u32string> usual{U"ε", U"ϵ", U"ɛ", U"λ", U"Λ", U"eps", U"epsilon", U"lambda"};
    return usual.contains(lowered(toCodePoints(name)));
}

std::string stateForFile(const std::string& name) {
    return isBareWord(name) ? name : quotedForFile(name);
}

std::string symbolForFile(const std::string& name, const std::string& emptyWord) {
    const bool isSafeSign =
        name.size() == 1 && std::string_view("+-*#$@!?&.()[]{}<>^~%").find(name) != std::string::npos;
    return (isSafeSign || isBareWord(name)) && !isUsualEmptyWord(name) && name != emptyWord ? name
                                                                                            : quotedForFile(name);
}

/// A sign that parts labels cannot stand for the empty word in one.
std::string emptyWordForFile(const std::string& chosen) {
    const bool isSafe = toCodePoints(chosen).find_first_of(U",;|/→>\"'\\ …") == std::u32string::npos;
    return isSafe && !chosen.empty() ? chosen : "ε";
}

std::string unusualEmptyWord(const std::string& chosen) {
    return isUsualEmptyWord(emptyWordForFile(chosen)) ? "" : chosen;
}

/// Z0
bool isIndexedLetter(const std::string& name) {
    return name.size() > 1 && name.size() < 4 && name[0] >= 'A' && name[0] <= 'Z' &&
           name.find_first_not_of("0123456789", 1) == std::string::npos;
}

/// Such a word is read letter by letter, except for what is quoted and for `whole`.
std::string lettersForFile(const std::vector<std::string>& letters, const std::string& whole,
                           const std::string& emptyWord) {
    std::string glued;
    std::string spaced;
    bool mayGlue = true;
    for (const std::string& letter : letters) {
        const bool isBare = letter == whole || toCodePoints(letter).size() == 1;
        const std::string spelled = isBare ? symbolForFile(letter, emptyWord) : quotedForFile(letter);
        mayGlue = mayGlue && spelled == letter && isLetter(toCodePoints(letter).front());
        glued += letter;
        spaced.append(spaced.empty() ? "" : " ").append(spelled);
    }
    return mayGlue && !isUsualEmptyWord(glued) && glued != emptyWord ? glued : spaced;
}

std::string wholeStackSymbol(const Graph::Machine& machine) {
    const bool isIndexed =
        machine.initialStack && machine.initialStack->size() == 1 && isIndexedLetter(machine.initialStack->front());
    return isIndexed ? machine.initialStack->front() : "";
}

std::string stackLabelForFile(const TextLeaves& leaves, const std::string& whole, const std::string& emptyWord) {
    std::string label;
    std::vector<std::string> letters;
    bool isInput = true;
    const auto endWord = [&] { label += lettersForFile(std::exchange(letters, {}), isInput ? "" : whole, emptyWord); };
    for (const auto& [text, role] : leaves) {
        if (role == Role::Terminal || role == Role::Nonterminal) {
            letters.push_back(text);
        } else if (role == Role::Marker) {
            label += emptyWordForFile(text);
        } else if (!trimmed(toCodePoints(text)).empty()) {
            endWord();
            label += text;
            isInput = false;
        }
    }
    endWord();
    return label;
}

/// The symbols, states and empty word of a text. Its signs stay.
std::string partsForFile(const TextLeaves& leaves, const std::string& emptyWord) {
    std::string spelled;
    for (const auto& [text, role] : leaves) {
        if (role == Role::Terminal) {
            spelled += symbolForFile(text, emptyWord);
        } else if (role == Role::State) {
            spelled += stateForFile(text);
        } else {
            spelled += role == Role::Marker ? emptyWordForFile(text) : text;
        }
    }
    return spelled;
}

/// A label names only the ends of a run such as a–z.
void eraseSymbolsRead(const TextLeaves& leaves, std::set<std::string>& symbols) {
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        if (leaves[i].role == Role::Terminal) {
            symbols.erase(leaves[i].text);
        } else if (leaves[i].text == "–" && i > 0 && i + 1 < leaves.size()) {
            for (char32_t c = toCodePoints(leaves[i - 1].text).front(); c < toCodePoints(leaves[i + 1].text).front();
                 ++c) {
                symbols.erase(toUtf8({&c, 1}));
            }
        }
    }
}

std::vector<Text> notesOn(const AutomatonFacts& facts) {
    std::vector<Text> notes;
    for (const auto& [keyword, value] : {std::pair("alphabet ", &facts.alphabet), std::pair("stack ", &facts.stack),
                                         std::pair("ε = ", &facts.emptyWord)}) {
        if (!value->empty()) {
            notes.push_back(Text::verbatim(keyword + *value));
        }
    }
    return notes;
}

void respellTransitionTable(FileTable& table) {
    std::string emptyWord;
    for (const Tabulation::Cell& cell : table.cells.rows.front()) {
        for (const auto& [text, role] : leavesOfText(Text::join(cell.lines))) {
            emptyWord = role == Role::Marker ? unusualEmptyWord(text) : emptyWord;
        }
    }
    for (std::vector<Tabulation::Cell>& row : table.cells.rows) {
        for (Tabulation::Cell& cell : row) {
            const TextLeaves leaves = leavesOfText(Text::join(cell.lines, Text::sign(", ")));
            // Alone in its heading, a separator is plainly a symbol.
            const bool isLoneSign = leaves.size() == 1 && leaves[0].role == Role::Terminal &&
                                    leaves[0].text.size() == 1 &&
                                    std::string_view(",;|/:=").find(leaves[0].text) != std::string::npos;
            cell.lines = {Text::verbatim(isLoneSign && leaves[0].text != emptyWord ? leaves[0].text
                                                                                   : partsForFile(leaves, emptyWord))};
            cell.tone = Tone::Plain;
        }
    }
    table.notes = notesOn({.emptyWord = emptyWord});
}

void respellDiagram(const Graph& graph, StepId step, FileTable& table) {
    const AutomatonSpelling spelling(graph, step);
    const auto nameOf = [&](NodeId id) {
        return Text::verbatim(stateForFile(wholeNameIn(graph.nodes[id].title.at(step))));
    };
    IdVector<NodeId, std::vector<Text>> moves(graph.nodes.size());
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.lifetime.covers(step) && !edge.isLink) {
            moves[edge.from].push_back(Text::join(
                {Text::join(spelling.labelsOf(edge), Text::sign("; ")), Text::sign(" → "), nameOf(edge.to)}));
        }
    }
    auto row = table.cells.rows.begin() + 1;
    for (const NodeId id : graph.nodes.ids()) {
        if (const Graph::Node& node = graph.nodes[id]; node.lifetime.covers(step)) {
            row->front().lines = {Text::join({Text::sign(node.isStart.at(step) ? "→" : ""),
                                              Text::sign(node.isAccepting.at(step) ? "*" : ""), nameOf(id)})};
            (row++)->back().lines = std::move(moves[id]);
        }
    }
    table.notes = notesOn(spelling.facts());
}

} // namespace

AutomatonSpelling::AutomatonSpelling(const Graph& graph, StepId step) : m_graph(graph), m_step(step) {
    const Graph::Machine machine = graph.machine.value_or(Graph::Machine());
    std::set<std::string> unread(machine.alphabet.begin(), machine.alphabet.end());
    for (const Graph::Edge& edge : graph.edges) {
        for (const Text& label : edge.lifetime.covers(step) ? edge.labelsAt(step) : std::vector<Text>()) {
            const TextLeaves leaves = leavesOfText(label);
            eraseSymbolsRead(leaves, unread);
            const auto marker = std::ranges::find(leaves, Role::Marker, &Text::Node::Leaf::role);
            m_facts.emptyWord = marker == leaves.end() ? m_facts.emptyWord : unusualEmptyWord(marker->text);
        }
    }
    for (const std::string& symbol : unread) {
        m_facts.alphabet.append(m_facts.alphabet.empty() ? "" : ", ").append(symbolForFile(symbol, m_facts.emptyWord));
    }
    if (machine.initialStack) {
        m_facts.stack = machine.initialStack->empty()
                            ? "ε"
                            : lettersForFile(*machine.initialStack, wholeStackSymbol(machine), m_facts.emptyWord);
    }
}

Text AutomatonSpelling::nameOf(const Graph::Node& node) const {
    const std::string name = wholeNameIn(node.title.at(m_step));
    const std::u32string text = toCodePoints(name);
    const bool isBare = !name.empty() && std::string_view("\"'$").find(name[0]) == std::string::npos &&
                        trimmed(text).size() == text.size() && std::ranges::all_of(text, readsAsTyped);
    return Text::verbatim(isBare ? name : quotedForFile(name));
}

std::vector<Text> AutomatonSpelling::labelsOf(const Graph::Edge& edge) const {
    std::vector<Text> labels = edge.labelsAt(m_step);
    for (Text& label : labels) {
        const TextLeaves leaves = leavesOfText(label);
        if (m_graph.machine && m_graph.machine->initialStack) {
            label = Text::verbatim(stackLabelForFile(leaves, wholeStackSymbol(*m_graph.machine), m_facts.emptyWord));
        } else {
            const bool isCutShort = !leaves.empty() && leaves.back().role == Role::Sign && !edge.typed.empty();
            label = Text::verbatim(isCutShort ? edge.typed : partsForFile(leaves, m_facts.emptyWord));
        }
    }
    return labels;
}

FileTable tabulateForFile(const Pane& pane, Moment moment) {
    FileTable table{.cells = tabulate(pane, {.moment = moment})};
    const auto* graph = std::get_if<Graph>(&pane.content);
    if (const auto* grid = std::get_if<Table>(&pane.content); grid != nullptr && grid->isAutomaton) {
        respellTransitionTable(table);
    } else if (graph != nullptr && graph->machine) {
        respellDiagram(*graph, moment.last, table);
    } else if (graph != nullptr &&
               std::ranges::all_of(graph->nodes, [](const Graph::Node& node) { return node.lines.empty(); })) {
        table.cells.rows[0][0].lines = {Text::tr("Node")};
        table.cells.rows[0][1].lines = {Text::tr("Edges")};
    }
    return table;
}

} // namespace derivo::widgets
