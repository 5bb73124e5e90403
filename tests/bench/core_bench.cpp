// derivo-core-bench [Google Benchmark's options] [GRAMMAR…]: the algorithms alone, without reading or printing.
#include "core/lessons/catalogue.h"
#include "tests/support/namespaces.h"

#include <derivo/bottomup/lr_parser.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/formats/parse_pattern.h>
#include <derivo/internal/documents/document.h>
#include <derivo/scanning/scan.h>
#include <derivo/topdown/ll_parser.h>

#include <benchmark/benchmark.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace derivo::testing {
namespace {

constexpr const char* sums = "E → TE'\nE' → +TE' | ε\nT → FT'\nT' → *FT' | ε\nF → (E) | id";

std::string sumOf(std::size_t tokens) {
    constexpr std::size_t tokensInTerm = 8;
    std::string text = "id";
    for (std::size_t length = 1; length < tokens; length += tokensInTerm) {
        text += "+id*(id+id)";
    }
    return text;
}

/// Operators of that many levels of precedence, written out as rules.
Grammar ladderOf(std::size_t levels) {
    std::ostringstream text;
    for (std::size_t level = 0; level < levels; ++level) {
        text << 'e' << level << " -> e" << level << " op" << level << " e" << level + 1 << " | e" << level + 1 << '\n';
    }
    text << 'e' << levels << " -> ( e0 ) | id\n";
    return parseGrammar(text.str());
}

void add(const std::string& name, const std::function<void()>& work) {
    benchmark::RegisterBenchmark(name.c_str(), [work](benchmark::State& state) {
        while (state.KeepRunning()) {
            work();
        }
    })->Unit(benchmark::kMillisecond);
}

void addTable(const std::string& name, const Grammar& grammar) {
    add("LALR(1) table/" + name,
        [grammar] { benchmark::DoNotOptimize(buildLrTable(collectionFor(grammar, LrMethod::Lalr), LrMethod::Lalr)); });
}

void addParse(const std::string& name, const auto& table, const Word& word) {
    add(name + " parse/" + std::to_string(word.size()), [table, word] {
        if (!parse(table, word).accepted()) {
            throw std::logic_error("the word is rejected");
        }
    });
}

/// The text repeats the piece.
void addScan(const std::string& name, std::initializer_list<const char*> expressions, std::u32string_view piece) {
    TokenRules rules;
    for (const char* expression : expressions) {
        rules.add({.kind = TokenRule::Kind::Named, .name = expression, .pattern = parsePattern(expression)});
    }
    const Scanner scanner = buildScanner(std::move(rules));
    for (const std::size_t length : {1'000'000U, 10'000'000U}) {
        std::u32string text;
        while (text.size() < length) {
            text += piece;
        }
        add("scan " + name + '/' + std::to_string(length), [scanner, text] {
            if (scan(scanner, text).error) {
                throw std::logic_error("the text has an error");
            }
        });
    }
}

void addLongLesson() {
    const LessonType type = *Catalogue().find("ll-table");
    constexpr std::size_t tokens = 34'721;
    const Request request =
        makeRequest(type, std::make_shared<const Reading>(readDocument(sums)), {{inputOption, sumOf(tokens)}});
    add("lesson/" + std::to_string(type.narrate(request).steps.size()) + " steps",
        [type, request] { benchmark::DoNotOptimize(type.narrate(request)); });
}

void addAll(std::span<char*> files) {
    for (const char* file : files) {
        std::ostringstream text;
        text << std::ifstream(file).rdbuf();
        addTable(std::filesystem::path(file).filename().string(), parseGrammar(text.str()));
    }
    for (const std::size_t levels : {30U, 300U}) {
        addTable(std::to_string(levels) + " levels", ladderOf(levels));
    }
    const Grammar grammar = parseGrammar(sums);
    for (const std::size_t tokens : {1'000'000U, 10'000'000U}) {
        const Word word = parseWord(grammar, sumOf(tokens));
        addParse("LL(1)", buildLlTable(grammar), word);
        addParse("LALR(1)", buildLrTable(collectionFor(grammar, LrMethod::Lalr), LrMethod::Lalr), word);
    }
    addScan("of a program", {"if", "=|==", "[a-zα-ω][a-z0-9]*", R"(\d+(\.\d+)?)", R"(\s+|#.*)"},
            U"if x1 == 3.14 λ = 42 # done\n");
    addScan("with retreats", {"a", "a*b"}, U"a");
    addLongLesson();
}

} // namespace
} // namespace derivo::testing

int main(int argc, char** argv) {
    try {
        benchmark::Initialize(&argc, argv);
        derivo::testing::addAll(std::span(argv, static_cast<std::size_t>(argc)).subspan(1));
        benchmark::RunSpecifiedBenchmarks();
        return 0;
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
