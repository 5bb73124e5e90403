// Variants of an exam that are as much work as each other.
#pragma once

#include "core/lessons/course/fresh_exercise.h"

namespace derivo::lessons {

/// Different exercises, in which each of these differs by at most one:
///
///   LR              the method's states, and the rules
///   LL              the rules, and the nonterminals
///   precedence      the rules, and the symbols
///   left recursion  the rules, and the left-recursive nonterminals
///   automata        the states that are given, those of the DFA, and those of the minimal DFA
///
/// Of those that it draws, it takes the ones that are nearest in what there is to write, and gives them words with
/// parses of about one length. One seed and count give one result on every platform. Throws TextError if the count is
/// out of range or there are not that many, and Cancelled. Time: a few fresh exercises for each variant.
std::vector<std::string> evenExercises(const ExerciseKind& kind, std::uint32_t seed, std::size_t count,
                                       const Budget& budget = {});

} // namespace derivo::lessons
