// Fresh exercises as documents that open on their lesson.
#pragma once
#include "core/lessons/catalogue.h"
#include "core/lessons/practice/worksheet.h"

#include <derivo/classes/grammar_class.h>
#include <derivo/internal/documents/document_kind.h>

namespace derivo::lessons {

struct ExerciseKind {
    /// For --class.
    std::string name;
    Text title;
    /// The words of its %lesson line.
    std::string lesson;
    /// None for an automaton.
    std::optional<GrammarClass> grammarClass;
};

std::vector<ExerciseKind> exerciseKinds();
/// The kind that best suits a lesson with these options, on a document of that kind.
ExerciseKind exerciseKindFor(const std::string& lesson, const OptionValues& options, const DocumentKind& document);

/// One seed gives one text on every platform.
std::string freshExercise(const ExerciseKind& kind, std::uint32_t seed);
/// The same grammar or automaton, but for about one seed in three its word is changed into one that must be rejected.
std::string exerciseToPractise(const ExerciseKind& kind, std::uint32_t seed);
inline constexpr std::size_t mostVariants = 100;
/// Throws TextError unless it is from 1 to `mostVariants`.
void requireVariantCount(std::size_t count);
/// Different ones, from that seed on. Throws TextError if there would be too many, and Cancelled.
std::vector<std::string> freshExercises(const ExerciseKind& kind, std::uint32_t seed, std::size_t count,
                                        const Budget& budget = {});

/// With its number, from 1, unless it is the only one.
Text variantTitle(const Text& title, std::size_t index, std::size_t count);
/// The lessons that these exercises open on, as variants of one task. Throws Cancelled.
std::vector<WorksheetPart> variantsOf(const std::vector<std::string>& exercises, const OptionValues& notation,
                                      const Budget& budget = {});
/// As JSON.
std::string reportOnExercises(const ExerciseKind& kind, std::uint32_t seed, const std::vector<std::string>& exercises);

} // namespace derivo::lessons
