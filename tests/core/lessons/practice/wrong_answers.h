// Gives a practice wrong answers, and holds each sentence of its remarks against what a test knows to be true.
#pragma once

#include "core/lessons/practice/practice.h"
#include "tests/support/example_files.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"

#include <QTest>

namespace derivo::testing {

/// The arguments of one message, as plain text.
using Blanks = std::vector<QString>;
/// By the start of a message's English source: whether it is true with these arguments.
using Truths = std::map<QString, std::function<bool(const Blanks&)>>;

/// A document with a lesson on it, and the way back from what the lesson writes to symbols and rules.
struct Sitting {
    Request request;
    std::shared_ptr<const Lesson> lesson;

    Sitting(const std::string& text, const LessonType& type, const OptionValues& options)
        : request(requestFor(type, text, options)), lesson(std::make_shared<const Lesson>(type.narrate(request))) {}

    template <class Part> [[nodiscard]] QString name(const Part& part) const { return plain(request.text(part)); }
    template <class Members> [[nodiscard]] QString set(const Members& members) const {
        return plain(request.text.set(members));
    }
    [[nodiscard]] QString item(ProductionId id, std::size_t dot) const { return plain(request.text.item(id, dot)); }
    [[nodiscard]] Symbol symbol(const QString& shown) const {
        const IdRange<Symbol> all(0, request.grammar.symbolCount());
        return *std::ranges::find(all, shown, [this](Symbol each) { return name(each); });
    }
    /// From "(3) A → α".
    [[nodiscard]] const Production& rule(const QString& numbered) const {
        return request.grammar[ProductionId(numbered.mid(1).section(')', 0, 0).toUInt())];
    }
};

/// The examples that open on the lesson, with their own options.
inline std::vector<Sitting> sittingsOn(const std::string& lesson) {
    const Catalogue catalogue;
    std::vector<Sitting> sittings;
    for (const ExampleFile& example : exampleFiles()) {
        if (example.text.find("%lesson " + lesson) == std::string::npos) {
            continue;
        }
        const Catalogue::Opening opening = catalogue.openingOf(readDocument(example.text).settings);
        sittings.emplace_back(example.text, *catalogue.find(lesson), opening.options);
    }
    return sittings;
}

inline Sitting sittingOn(const std::string& text, const std::string& lesson, const OptionValues& options = {}) {
    const Catalogue catalogue;
    return {text, *catalogue.find(lesson), options};
}

inline Text captionNow(const Practice& practice) {
    const Scene scene = practice.scene();
    const Chapter& chapter = scene.lesson->chapterOf(practice.task().step);
    return scene.lesson->steps[StepId(chapter.first.index() + scene.step)].caption;
}

class Examiner {
public:
    /// It tries every `stride`th of the wrong entries that it is given, to stay quick.
    explicit Examiner(std::size_t stride = 1) : m_stride(stride) {}

    /// Calls `visit` at each cell of the chapter's table.
    void fill(const Sitting& sitting, const char* chapter, const std::function<void(RowId, ColumnId)>& visit) {
        m_practice = Practice::make(sitting.lesson, *sitting.lesson->findChapter(chapter), PracticeMode::FillIn);
        m_document = sitting.request.reading->source;
        const Task* first = m_practice ? &m_practice->task() : nullptr;
        for (bool isLeft = first != nullptr; isLeft; isLeft = &m_practice->task() != first) {
            const Place cell = m_practice->task().cell.value_or(Mark()).place;
            visit(RowId(cell.element), ColumnId(cell.part));
            m_practice->write("");
            m_practice->enter();
        }
    }

    /// Calls `visit` at each question of the chapter.
    void step(const Sitting& sitting, const char* chapter, const std::function<void(const Task&)>& visit) {
        m_practice = Practice::make(sitting.lesson, *sitting.lesson->findChapter(chapter), PracticeMode::NextStep);
        m_document = sitting.request.reading->source;
        while (m_practice && m_practice->phase() == Practice::Phase::Asking) {
            visit(m_practice->task());
            m_practice->giveWay();
            m_practice->giveWay();
        }
    }

    /// Types the right answer and the wrong entry. The remark must name it as typed, or its tag `wrong`, and give only
    /// reasons that are true.
    void add(const QString& wrong, const Truths& truths) { add(wrong, wrong, truths); }
    void add(const QString& typed, const QString& wrong, const Truths& truths) {
        if (++m_offered % m_stride != 0) {
            return;
        }
        const QString right = plain(shown(m_practice->task().question.answers.front()));
        m_practice->write((right == "∅" ? typed : right + "; " + typed).toStdString());
        m_practice->check();
        const Text caption = captionNow(*m_practice);
        if (!isSound(caption, typed, wrong, truths) && ++m_faults <= mostFaultsShown) {
            QTest::qFail((m_document + '\n' + m_practice->typed() + '\n' + plainText(caption)).c_str(), __FILE__,
                         __LINE__);
        }
    }

    /// How many different reasons were given.
    [[nodiscard]] std::size_t reasons() const { return m_reasons.size(); }

private:
    static constexpr std::size_t mostFaultsShown = 5;

    static std::vector<const Text::Node::Message*> sentencesIn(const Text& caption) {
        std::vector<const Text::Node::Message*> messages;
        std::vector<const Text::Node*> open{caption.node()};
        while (!open.empty()) {
            const Text::Node* node = open.back();
            open.pop_back();
            if (const auto* joined = std::get_if<Text::Node::Joined>(&node->content)) {
                std::ranges::transform(joined->parts.rbegin(), joined->parts.rend(), std::back_inserter(open),
                                       std::mem_fn(&Text::node));
            } else if (const auto* message = std::get_if<Text::Node::Message>(&node->content)) {
                messages.push_back(message);
            }
        }
        return messages;
    }

    bool isSound(const Text& caption, const QString& typed, const QString& wrong, const Truths& truths) {
        bool isNamed = false;
        std::size_t given = 0;
        for (const Text::Node::Message* message : sentencesIn(caption)) {
            const QString source = message->source;
            Blanks blanks(message->arguments.size());
            std::ranges::transform(message->arguments, blanks.begin(), plain);
            if (!isNamed) {
                isNamed = (source.contains("does not belong") || source.contains("is not right")) &&
                          blanks.back() == (source.contains("belong after") ? wrong : typed);
                continue;
            }
            const auto truth =
                std::ranges::find_if(truths, [&](const auto& each) { return source.startsWith(each.first); });
            if (truth == truths.end() || !truth->second(blanks)) {
                return false;
            }
            m_reasons.insert(truth->first);
            ++given;
        }
        return given > 0;
    }

    std::size_t m_stride;
    std::size_t m_offered = 0;
    std::size_t m_faults = 0;
    std::unique_ptr<Practice> m_practice;
    std::string m_document;
    std::set<QString> m_reasons;
};

/// For a sentence that is true if the condition is, whatever its arguments.
inline std::function<bool(const Blanks&)> when(bool condition) {
    return [condition](const Blanks&) { return condition; };
}

/// The same, if also its first arguments are these.
inline std::function<bool(const Blanks&)> when(bool condition, Blanks first) {
    return [condition, first = std::move(first)](const Blanks& blanks) {
        return condition && std::ranges::mismatch(first, blanks).in1 == first.end();
    };
}

} // namespace derivo::testing
