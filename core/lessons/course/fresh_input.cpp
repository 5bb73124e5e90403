#include "core/lessons/course/fresh_input.h"

#include "core/lessons/kit/request/source_input.h"

#include <derivo/derivation/word_lister.h>
#include <derivo/exercises/seeded_random.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

/// The shortest text of a number is 0, and a sum of zeros teaches little.
std::string withOtherDigits(const Request& request, const Word& word, SeededRandom& random) {
    std::string plain = inputFor(request, word);
    std::string varied = plain;
    for (char& c : varied) {
        c = c >= '0' && c <= '9' ? static_cast<char>('2' + random.below(8)) : c;
    }
    try {
        return readInput(request, varied).word == word ? varied : plain;
    } catch (const InputError&) {
        return plain;
    }
}

} // namespace

bool practisesOwnRules(const LessonInfo& info, const Reading& reading) {
    return (info.name == "scan" && reading.lexicon) || (info.name == "attributes" && reading.attributes);
}

std::optional<std::string> freshInput(const LessonType& type, const std::shared_ptr<const Reading>& reading,
                                      OptionValues options, std::uint32_t seed) {
    constexpr std::size_t mostWords = 24;
    const std::string current = options[inputOption];
    options.erase(inputOption);
    SeededRandom random(seed);
    std::vector<std::string> inputs;
    try {
        const Request request = makeRequest(type, reading, options);
        for (const Word& word : shortestWords(request.grammar, mostWords)) {
            inputs.push_back(word.empty() ? current : withOtherDigits(request, word, random));
        }
    } catch (const InputError&) {
        return std::nullopt;
    }
    std::erase(inputs, current);
    if (inputs.empty()) {
        return std::nullopt;
    }
    // The longer half uses more of the rules.
    return inputs[inputs.size() - 1 - random.below((inputs.size() + 1) / 2)];
}

} // namespace derivo::lessons
