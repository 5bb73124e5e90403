// Tasks as gaps that are answered by choosing, so that spelling and order cannot cost marks.
#pragma once

#include "core/lessons/practice/tasks.h"

namespace derivo::lessons {

struct Gap {
    enum class Kind : std::uint8_t { ChooseOne, TickAll };

    struct Option {
        Text label;
        /// In per cent of the gap's mark, and below 0 for a penalty. Right ticks share their 100.
        int share = 0;
        Text feedback{};
        /// It says that the cell or the set is empty.
        bool isNothing = false;
    };

    static constexpr int fullShare = 100;

    Kind kind = Kind::ChooseOne;
    std::vector<Option> options{};
};

/// Tasks whose gaps must look alike, since a difference would tell something of their answers.
struct GapFamily {
    std::vector<Task> tasks{};
    /// What is offered unless every task has choices of its own that hold its answer.
    std::vector<Text> range{};
    /// Even if no answer has several members.
    bool asksForSets = false;
    /// Even if no answer is empty.
    bool offersNothing = false;
};

/// One for each task. None if there is nothing to choose from, or too much.
std::optional<std::vector<Gap>> gapsFor(const Lesson& lesson, const GapFamily& family);

/// All that the first answers must say, each once, in an order that tells nothing of where it stands.
std::vector<Text> entriesAmong(const std::vector<Task>& tasks);
std::vector<Text> withoutRepeats(std::vector<Text> texts);
/// Whether each of the texts is one of the range.
bool areAmong(const std::vector<Text>& texts, const std::vector<Text>& range);
/// The captions of the steps that make the task's first answer.
std::vector<Text> reasonsFor(const Lesson& lesson, const Task& task);

/// Most cells of a parsing table are empty. This makes a wrong “empty” cost so much that choosing it in every list
/// earns about a quarter of their marks at most. Returns whether that takes a penalty.
bool discourageNothing(const std::vector<Gap*>& gaps);

} // namespace derivo::lessons
