#include "core/src/formats/tools/menhir_rules.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <utility>

namespace derivo {
namespace {

class MenhirExpander {
public:
    MenhirExpander(const std::vector<MenhirRule>& rules, const std::vector<MenhirRule>& library, const Budget& budget)
        : m_budget(budget) {
        for (const MenhirRule& rule : library) {
            m_library[rule.name.text].push_back(&rule);
        }
        for (const MenhirRule& rule : rules) {
            Definition& definition = m_own[rule.name.text];
            // ocamlyacc lets a nonterminal have its rules in several places.
            if (!definition.empty() && (!rule.parameters.empty() || !definition.front()->parameters.empty())) {
                throw InputError(rule.name.range, Text::tr("%1 has a rule already.", rule.name.text));
            }
            definition.push_back(&rule);
        }
        for (const MenhirRule& rule : rules) {
            if (rule.parameters.empty()) {
                instantiate({.token = rule.name, .definition = &m_own[rule.name.text]}, {});
            }
        }
    }

    void run(ToolGrammar& grammar) {
        // NOLINTNEXTLINE(modernize-loop-convert): it grows meanwhile.
        for (std::size_t i = 0; i < m_instances.size(); ++i) {
            for (const MenhirRule* rule : *m_instances[i].definition) {
                fill(m_instances[i], *rule);
            }
        }
        flattenInlineRules();
        for (const Instance& instance : m_instances) {
            if (isInline(instance)) {
                continue;
            }
            grammar.symbols.reserveName(instance.head);
            for (const Branch& branch : flattened(instance)) {
                ToolRule rule{.head = instance.head, .precedence = branch.precedence, .range = branch.range};
                rule.rhs.reserve(branch.symbols.size());
                for (const Value& symbol : branch.symbols) {
                    rule.rhs.push_back(symbol.token);
                }
                grammar.rules.push_back(std::move(rule));
            }
            m_budget.check(Limit::Rules, grammar.rules.size());
        }
    }

private:
    using Definition = std::vector<const MenhirRule*>;
    using Definitions = std::unordered_map<std::string, Definition>;
    struct Instance;

    /// A terminal, a nonterminal, or a rule that still waits for its arguments.
    struct Value {
        ToolToken token;
        const Definition* definition = nullptr;
        Instance* instance = nullptr;
    };
    struct Branch {
        std::vector<Value> symbols{};
        std::optional<ToolToken> precedence{};
        SourceRange range;
    };
    struct Instance {
        ToolToken head;
        const Definition* definition;
        std::vector<Value> arguments;
        std::vector<Branch> branches{};
        /// Among inline rules: those that use it, and how many of its own uses are not yet flat.
        std::vector<Instance*> users{};
        std::size_t waitsFor = 0;
    };

    static bool isInline(const Instance& instance) { return instance.definition->front()->isInline; }
    static bool isInline(const Value& value) { return value.instance != nullptr && isInline(*value.instance); }

    [[nodiscard]] bool isFromLibrary(const Definition& definition) const {
        const auto found = m_library.find(definition.front()->name.text);
        return found != m_library.end() && &found->second == &definition;
    }

    [[noreturn]] static void refuseGrowth(SourceRange place) {
        throw InputError(place, Text::tr("Expanding the parameters and the inline rules here makes too many rules, or "
                                         "never ends."));
    }

    /// Roughly in bytes.
    void spend(std::size_t amount, SourceRange place) {
        constexpr std::size_t most = 100'000'000;
        m_budget.poll();
        m_spent += amount;
        if (m_spent > most) {
            refuseGrowth(place);
        }
    }

    static std::size_t weightOf(const Value& value) { return sizeof(Value) + value.token.text.size(); }

    Value instantiate(Value rule, std::vector<Value> arguments) {
        constexpr std::size_t longestName = 2000;
        const SourceRange place = rule.token.range;
        const std::size_t wanted = rule.definition == nullptr ? 0 : rule.definition->front()->parameters.size();
        if (arguments.size() != wanted || rule.instance != nullptr) {
            throw InputError(place, rule.definition == nullptr
                                        ? Text::tr("%1 has no rule in this file.", rule.token.text)
                                        : Text::tr("%1 has the wrong number of arguments.", rule.token.text));
        }
        std::string& name = rule.token.text;
        for (const Value& argument : arguments) {
            const bool isAlias = argument.token.kind == ToolToken::Kind::String;
            name.append(&argument == arguments.data() ? "(" : ",")
                .append(isAlias ? yaccLiteral(argument.token.text, '"') : argument.token.text);
        }
        name += arguments.empty() ? "" : ")";
        if (name.size() > longestName) {
            refuseGrowth(place);
        }
        const auto [entry, isNew] = m_byName.try_emplace(name);
        if (isNew) {
            m_instances.push_back(
                {.head = rule.token, .definition = rule.definition, .arguments = std::move(arguments)});
            entry->second = &m_instances.back();
            m_budget.check(Limit::Rules, m_instances.size());
        }
        rule.instance = entry->second;
        return rule;
    }

    [[nodiscard]] Value lookUp(const ToolToken& name, bool isForLibrary) const {
        for (const Definitions* each : {isForLibrary ? &m_library : &m_own, &m_library}) {
            if (const auto found = each->find(name.text);
                found != each->end() && name.kind == ToolToken::Kind::Identifier) {
                return {.token = name, .definition = &found->second};
            }
        }
        return {.token = name};
    }

    /// The value of each use. What comes from the library has no place but that of its application.
    std::vector<Value> evaluate(const Instance& instance, const MenhirRule& rule) {
        const bool isLibrary = isFromLibrary(*instance.definition);
        std::vector<Value> values;
        values.reserve(rule.uses.size());
        for (const MenhirUse& use : rule.uses) {
            const Value* argument = use.isSuffix ? nullptr : argumentFor(use.name, instance, rule);
            Value value = argument == nullptr ? lookUp(use.name, isLibrary || use.isSuffix) : *argument;
            value.token.range = isLibrary && argument == nullptr ? instance.head.range : value.token.range;
            std::vector<Value> arguments;
            arguments.reserve(use.arguments.size());
            for (const std::size_t index : use.arguments) {
                arguments.push_back(values[index]);
            }
            const bool isPlainRule = value.instance == nullptr && value.definition != nullptr &&
                                     value.definition->front()->parameters.empty();
            values.push_back(isPlainRule || !arguments.empty() ? instantiate(std::move(value), std::move(arguments))
                                                               : std::move(value));
            spend(weightOf(values.back()), instance.head.range);
        }
        return values;
    }

    static const Value* argumentFor(const ToolToken& name, const Instance& instance, const MenhirRule& rule) {
        const auto found = std::ranges::find_if(rule.parameters, [&](const auto& each) { return name.isWord(each); });
        return found == rule.parameters.end()
                   ? nullptr
                   : &instance.arguments[static_cast<std::size_t>(found - rule.parameters.begin())];
    }

    void fill(Instance& instance, const MenhirRule& rule) {
        const std::vector<Value> values = evaluate(instance, rule);
        for (const MenhirBranch& written : rule.branches) {
            Branch branch{.precedence = written.precedence,
                          .range = isFromLibrary(*instance.definition) ? instance.head.range : written.range};
            if (const Value* lender = written.precedence ? argumentFor(*written.precedence, instance, rule) : nullptr) {
                branch.precedence = lender->token;
            }
            for (const std::size_t index : written.symbols) {
                const Value& symbol = branch.symbols.emplace_back(values[index]);
                if (symbol.definition != nullptr && symbol.instance == nullptr) {
                    throw InputError(symbol.token.range,
                                     Text::tr("%1 has the wrong number of arguments.", symbol.token.text));
                }
                if (isInline(instance) && isInline(symbol)) {
                    symbol.instance->users.push_back(&instance);
                    ++instance.waitsFor;
                }
            }
            spend(sizeof(Branch), instance.head.range);
            instance.branches.push_back(std::move(branch));
        }
    }

    /// Each after those that it uses.
    void flattenInlineRules() {
        std::vector<Instance*> ready;
        for (Instance& instance : m_instances) {
            if (isInline(instance) && instance.waitsFor == 0) {
                ready.push_back(&instance);
            }
        }
        while (!ready.empty()) {
            Instance& instance = *ready.back();
            ready.pop_back();
            instance.branches = flattened(instance);
            for (Instance* user : instance.users) {
                if (--user->waitsFor == 0) {
                    ready.push_back(user);
                }
            }
        }
        for (const Instance& instance : m_instances) {
            if (instance.waitsFor > 0) {
                refuseGrowth(instance.head.range);
            }
        }
    }

    std::vector<Branch> flattened(const Instance& instance) {
        std::vector<Branch> all;
        for (const Branch& branch : instance.branches) {
            std::vector<Branch> partial{{.precedence = branch.precedence, .range = branch.range}};
            for (const Value& symbol : branch.symbols) {
                partial = isInline(symbol) ? continued(std::move(partial), symbol.instance->branches)
                                           : continued(std::move(partial), {{.symbols = {symbol}, .range = {}}});
            }
            std::ranges::move(partial, std::back_inserter(all));
        }
        return all;
    }

    /// Each beginning with each continuation.
    std::vector<Branch> continued(std::vector<Branch> beginnings, const std::vector<Branch>& continuations) {
        std::vector<Branch> result;
        for (Branch& beginning : beginnings) {
            // The last continuation takes the beginning itself, so that a long rule is not copied for each symbol.
            for (std::size_t i = 1; i < continuations.size(); ++i) {
                result.emplace_back(Branch{.range = beginning.range});
                extend(result.back(), beginning);
                extend(result.back(), continuations[i - 1]);
            }
            extend(result.emplace_back(std::move(beginning)), continuations.back());
            m_budget.check(Limit::Rules, result.size());
        }
        return result;
    }

    void extend(Branch& branch, const Branch& more) {
        for (const Value& symbol : more.symbols) {
            spend(weightOf(symbol), branch.range);
            branch.symbols.push_back(symbol);
        }
        spend(sizeof(Branch) / 2, branch.range);
        branch.precedence = branch.precedence ? branch.precedence : more.precedence;
    }

    const Budget& m_budget;
    Definitions m_own;
    Definitions m_library;
    /// They keep their addresses.
    std::deque<Instance> m_instances;
    std::unordered_map<std::string, Instance*> m_byName;
    std::size_t m_spent = 0;
};

} // namespace

void expandMenhir(const std::vector<MenhirRule>& rules, const std::vector<MenhirRule>& library, const Budget& budget,
                  ToolGrammar& grammar) {
    MenhirExpander(rules, library, budget).run(grammar);
}

} // namespace derivo
