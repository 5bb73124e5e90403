#include "core/src/formats/tools/menhir_reader.h"

#include "core/src/formats/tools/menhir_rules.h"
#include "core/src/formats/tools/menhir_scanner.h"

#include <utility>

namespace derivo {
namespace {

/// The shapes of the rules that Menhir's manual lists as its standard library.
constexpr std::u32string_view menhirLibrary = UR"(
%inline epsilon: {}
%inline endrule(X): X
midrule(X): X
embedded(X): X
option(X): {} | X
%inline ioption(X): {} | X
boption(X): {} | X
loption(X): {} | X
%inline pair(X, Y): X Y
%inline separated_pair(X, S, Y): X S Y
%inline preceded(L, X): L X
%inline terminated(X, R): X R
%inline delimited(L, X, R): L X R
list(X): {} | X list(X)
nonempty_list(X): X | X nonempty_list(X)
%inline separated_list(S, X): loption(separated_nonempty_list(S, X))
separated_nonempty_list(S, X): X | X S separated_nonempty_list(S, X)
%inline rev(X): X
%inline flatten(X): X
%inline append(X, Y): X Y
)";

class MenhirParser : TokenCursor {
public:
    MenhirParser(ToolTokens scanned, ToolGrammar& grammar) : TokenCursor(std::move(scanned)), m_grammar(grammar) {
        m_grammar.avoidNames(tokens());
    }

    void declarations(Reading& reading) {
        while (!skip(Kind::Separator)) {
            if (at(Kind::Directive)) {
                declaration(reading);
            } else if (!skip(Kind::Code) && !skip(Kind::Reference) && !skip(";")) {
                throw InputError(peek().range,
                                 Text::tr("Only declarations can stand before the first %1.", std::string("%%")));
            }
        }
    }

    /// Those of the text, and then those that stand for anonymous arguments.
    std::vector<MenhirRule> rules() {
        std::vector<MenhirRule> named;
        while (!at(Kind::End)) {
            if (!skip(";")) {
                named.push_back(rule());
            }
        }
        named.insert(named.end(), m_anonymous.begin(), m_anonymous.end());
        return named;
    }

private:
    /// The body of a rule, or one argument of an application, which may have alternatives and actions as well.
    struct Frame {
        std::vector<MenhirBranch> branches{};
        /// The first of the branches that will share the next action.
        std::size_t group = 0;
        bool hasAction = false;
        /// What is applied, and to which arguments before this one.
        MenhirUse application;
    };

    void declaration(Reading& reading) {
        const ToolToken& keyword = take();
        ToolTokens symbols;
        while (!at(Kind::Directive) && !at(Kind::Separator) && !at(Kind::End)) {
            if (const ToolToken& token = take(); token.isSymbol()) {
                symbols.push_back(token);
            }
        }
        if (const std::optional<Associativity> associativity = associativityDeclaredBy(keyword.text)) {
            m_grammar.levels.push_back({*associativity, keyword.range, symbols});
        } else if (keyword.text == "%start") {
            m_grammar.starts.insert(m_grammar.starts.end(), symbols.begin(), symbols.end());
        } else if (keyword.text == "%token") {
            for (std::size_t i = 0; i < symbols.size(); ++i) {
                if (symbols[i].kind == Kind::String && i > 0) {
                    m_grammar.symbols.declareAlias(symbols[i - 1], symbols[i]);
                    reading.aliases.try_emplace(symbols[i].text, symbols[i - 1].text);
                } else {
                    m_grammar.symbols.declareToken(symbols[i]);
                    m_grammar.symbols.reserveName(symbols[i]);
                }
            }
        }
    }

    [[nodiscard]] bool atFlag() const {
        return at(Kind::Directive) && (peek().text == "%inline" || peek().text == "%public");
    }

    [[nodiscard]] bool atHead() const {
        if (!at(Kind::Identifier) || peek().isWord("let")) {
            return atFlag() || peek().isWord("let");
        }
        std::size_t ahead = 1;
        while (peek(ahead).kind == Kind::Reference) {
            ++ahead;
        }
        if (peek(ahead).is("(")) {
            for (++ahead; peek(ahead).kind == Kind::Identifier || peek(ahead).is(",");) {
                ++ahead;
            }
            ahead += peek(ahead).is(")") ? 1 : 0;
        }
        return peek(ahead).is(":");
    }

    MenhirRule head() {
        if (!atHead()) {
            throw InputError(peek().range, Text::tr("A rule must start with a name and a colon."));
        }
        bool isInline = false;
        while (atFlag()) {
            isInline = take().text == "%inline" || isInline;
        }
        const bool isLet = peek().isWord("let") && skip(Kind::Identifier);
        MenhirRule result{.name = expectName(), .isInline = isInline};
        while (at(Kind::Reference)) {
            take();
        }
        // Each use of a name is looked up among them.
        constexpr std::size_t mostParameters = 50;
        if (skip("(")) {
            result.parameters.push_back(expectName().text);
            while (result.parameters.size() < mostParameters && skip(",") && !peek().is(")")) {
                result.parameters.push_back(expectName().text);
            }
            expect(")");
        }
        if (isLet && skip("==")) {
            result.isInline = true;
        } else {
            expect(isLet ? ":=" : ":");
        }
        return result;
    }

    MenhirRule rule() {
        m_rule = head();
        open({.name = m_rule.name});
        while (!at(Kind::End) && !atHead()) {
            item();
        }
        if (m_frames.size() > 1) {
            expect(")");
        }
        m_rule.branches = std::move(m_frames.back().branches);
        m_frames.clear();
        return std::move(m_rule);
    }

    void open(MenhirUse application) {
        m_frames.push_back({.application = std::move(application)});
        skip("|");
        branch();
    }

    void branch() {
        Frame& frame = m_frames.back();
        frame.group = std::exchange(frame.hasAction, false) ? frame.branches.size() : frame.group;
        frame.branches.push_back({.range = {peek().range.begin, peek().range.begin}});
    }

    void item() {
        if (peek().isSymbol() && !peek(1).is("=")) {
            symbol();
        } else if (skip("|")) {
            branch();
        } else if (skip(Kind::Code) || skip(Kind::Tag)) {
            m_frames.back().hasAction = true;
        } else if (at(Kind::Directive) && peek().text == "%prec") {
            precedence();
        } else if ((peek().is(",") || peek().is(")")) && m_frames.size() > 1) {
            closeArgument();
        } else if (!skip(";") && !skip(Kind::Reference)) {
            skipPattern();
        }
    }

    /// x =, ~ = or (x, _) =
    void skipPattern() {
        std::size_t length = peek().is("~") || at(Kind::Identifier) ? 1 : 0;
        for (std::size_t depth = 0; (length == 0 && peek().is("(")) || depth > 0; ++length) {
            if (peek(length).kind == Kind::End) {
                refuseInRule();
            }
            depth += peek(length).is("(") ? 1 : 0;
            depth -= peek(length).is(")") ? 1 : 0;
        }
        if (length == 0 || !peek(length).is("=")) {
            refuseInRule();
        }
        for (std::size_t i = 0; i <= length; ++i) {
            take();
        }
    }

    void symbol() {
        if (m_frames.back().hasAction) {
            throw InputError(peek().range, Text::tr("“%1” is missing before this place.", std::string("|")));
        }
        const ToolToken name = m_grammar.symbols.unaliased(take());
        if (skip("(")) {
            open({.name = name});
        } else {
            append({.name = name}, name.range.end);
        }
    }

    /// After an action, it is for all the branches that share that action.
    void precedence() {
        const ToolToken& keyword = take();
        Frame& frame = m_frames.back();
        if (!peek().isSymbol() || frame.branches.back().precedence) {
            throw InputError(keyword.range, Text::tr("%1 needs one terminal after it.", keyword.text));
        }
        for (std::size_t i = frame.hasAction ? frame.group : frame.branches.size() - 1; i < frame.branches.size();
             ++i) {
            frame.branches[i].precedence = peek();
        }
        take();
    }

    std::size_t add(MenhirUse use) {
        m_rule.uses.push_back(std::move(use));
        return m_rule.uses.size() - 1;
    }

    /// With its suffixes.
    void append(MenhirUse use, Position end) {
        const Position begin = use.name.range.begin;
        std::size_t index = add(std::move(use));
        while (peek().is("?") || peek().is("*") || peek().is("+")) {
            const char* const list = peek().is("*") ? "list" : "nonempty_list";
            const ToolToken name{Kind::Identifier, peek().is("?") ? "option" : list, peek().range};
            end = take().range.end;
            index = add({.name = name, .arguments = {index}, .isSuffix = true});
        }
        MenhirBranch& last = m_frames.back().branches.back();
        last.range = {last.symbols.empty() ? begin : last.range.begin, end};
        last.symbols.push_back(index);
    }

    void closeArgument() {
        Frame frame = std::move(m_frames.back());
        m_frames.pop_back();
        const MenhirBranch& first = frame.branches.front();
        const bool isAlone = frame.branches.size() == 1 && !first.precedence;
        if (isAlone && first.symbols.size() == 1) {
            frame.application.arguments.push_back(first.symbols.front());
        } else if (!isAlone || !first.symbols.empty() || frame.hasAction) {
            frame.application.arguments.push_back(addAnonymous(std::move(frame.branches)));
        }
        if (const ToolToken& closer = take(); closer.is(",")) {
            open(std::move(frame.application));
        } else {
            append(std::move(frame.application), closer.range.end);
        }
    }

    /// An inline rule with a parameter for each of its symbols, which is applied to them at once.
    std::size_t addAnonymous(std::vector<MenhirBranch> branches) {
        constexpr std::size_t mostSymbols = 200;
        MenhirRule made{.name = m_grammar.freshName("group", branches.front().range.begin), .isInline = true};
        MenhirUse use{.name = made.name};
        for (MenhirBranch& each : branches) {
            for (std::size_t& symbol : each.symbols) {
                use.arguments.push_back(std::exchange(symbol, made.uses.size()));
                made.parameters.push_back(std::to_string(symbol));
                made.uses.push_back({.name = {Kind::Identifier, made.parameters.back(), each.range}});
            }
            if (made.uses.size() > mostSymbols) {
                throw InputError(each.range, Text::tr("This argument is too long. Give it a rule of its own."));
            }
        }
        made.branches = std::move(branches);
        m_anonymous.push_back(std::move(made));
        return add(std::move(use));
    }

    ToolGrammar& m_grammar;
    MenhirRule m_rule{.name = {Kind::Identifier, {}, {}}};
    std::vector<Frame> m_frames;
    std::vector<MenhirRule> m_anonymous;
};

} // namespace

GrammarDraft readMenhir(std::u32string_view text, const Budget& budget, Reading& reading) {
    ToolGrammar grammar;
    grammar.symbols.declareError();
    MenhirParser parser(scanMenhir(text, reading.map), grammar);
    parser.declarations(reading);
    const std::vector<MenhirRule> rules = parser.rules();
    SourceMap unused;
    expandMenhir(rules, MenhirParser(scanMenhir(menhirLibrary, unused), grammar).rules(), budget, grammar);
    return grammar.draft(reading);
}

} // namespace derivo
