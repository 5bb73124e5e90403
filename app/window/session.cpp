#include "app/window/session.h"

#include "app/window/reading_problem.h"
#include "core/lessons/kit/request/notation_settings.h"

#include <chrono>
#include <utility>

namespace derivo::app {

using namespace lessons;

namespace {

/// No chapter has this name, and a lesson that lacks the wanted chapter opens on its first.
constexpr const char* firstChapter = "start";

/// Once the last conflict is gone its chapter is too, and the one before it is the place to be.
std::string nearestChapter(const Lesson& lesson, const Lesson* old, const std::string& wanted) {
    if (old == nullptr || old->findChapter(wanted) == nullptr || lesson.findChapter(wanted) != nullptr) {
        return wanted;
    }
    std::string nearest = wanted;
    for (const Chapter& earlier : old->chapters) {
        if (earlier.name == wanted) {
            break;
        }
        nearest = lesson.findChapter(earlier.name) == nullptr ? nearest : earlier.name;
    }
    return nearest;
}

/// So that going back to these options also turns off what was turned on since.
OptionValues withFlagsOff(const LessonInfo& info, OptionValues options) {
    for (const OptionSpec& spec : info.options) {
        if (spec.kind == OptionSpec::Kind::Flag) {
            options.try_emplace(spec.name);
        }
    }
    return options;
}

} // namespace

Session::Session(const Arguments& arguments, QObject* parent)
    : QObject(parent), m_worker(m_catalogue, arguments.limits), m_lesson(m_catalogue.lessons().front().info.name),
      m_notation(arguments.notation), m_arguments(arguments) {
    m_playback.setGrain(arguments.grain);
    m_progressTimer.setInterval(std::chrono::milliseconds(400));
    connect(&m_progressTimer, &QTimer::timeout, this, &Session::showProgress);
    connect(&m_document, &Document::replaced, this, [this] {
        m_opening.reset();
        m_shownLesson.clear();
        m_isUnbegun = false;
        m_bookmarks.clear();
        textChanged();
    });
    connect(&m_document, &Document::edited, this, &Session::textEdited);
    connect(&m_worker, &LessonWorker::readingReady, this, &Session::accept);
    connect(&m_worker, &LessonWorker::lessonReady, this, &Session::show);
    connect(&m_worker, &LessonWorker::resultReady, this, [this](const Text& result) {
        m_result = result;
        showProgress();
    });
    connect(&m_worker, &LessonWorker::lessonFailed, this, [this](Problem problem) {
        problem.message = Text::sentences({m_result, problem.message});
        setProblem(std::move(problem));
    });
    connect(&m_worker, &LessonWorker::verdictReady, this, [this](const std::string& lesson, const Verdict& verdict) {
        m_verdicts[lesson] = verdict;
        emit verdictsChanged();
    });
}

void Session::textEdited() {
    // Whoever is typing wants to see the result, not the empty start of the chapter.
    aimAt(Offer::lastStep);
    forgetTransient(m_catalogue, m_options);
    m_bookmarks.textEdited();
    textChanged();
}

void Session::textChanged() {
    m_reading.reset();
    m_result = {};
    m_isLessonCurrent = false;
    m_worker.read(m_document.text());
    m_progressTimer.start();
}

void Session::accept(std::shared_ptr<const Reading> reading) {
    m_reading = std::move(reading);
    m_diagnostics = m_reading->diagnostics;
    if (const std::optional<Diagnostic>& guess = m_document.guess()) {
        m_diagnostics.push_back(*guess);
    }
    if (isBlankText(m_document.text())) {
        m_isUnbegun = true;
        m_shownLesson.clear();
        m_diagnostics.clear();
    }
    m_isUnbegun = m_isUnbegun && !m_reading->isWhole();
    followDirectives(m_reading->settings);
    emit readingChanged();
    if (m_reading->isWhole() && !m_reading->isImported) {
        runLesson();
        return;
    }
    setProblem(problemWithReading(*m_reading, m_document.text(), m_isUnbegun));
    m_verdicts.clear();
    emit verdictsChanged();
    emit choicesChanged();
}

void Session::followDirectives(const DocumentSettings& settings) {
    Catalogue::Opening opening;
    try {
        opening = m_catalogue.openingOf(settings);
    } catch (const InputError& error) {
        m_diagnostics.push_back({Severity::Warning, error.diagnostic().range, error.diagnostic().message});
        opening = m_opening.value_or(opening);
    }
    const std::optional<Catalogue::Opening> before = std::exchange(m_opening, opening);
    if (!before) {
        m_options.clear();
        m_lesson =
            std::exchange(m_kind, m_reading->kind) == m_reading->kind ? m_lesson : m_reading->kind->firstLesson();
    }
    followLessonLine(settings, opening.lesson, before ? before->lesson : std::string());
    for (const auto& option : opening.options) {
        if (!before || std::ranges::count(before->options, option) == 0) {
            m_options[option.first] = option.second;
            m_bookmarks.setOption(option.first, option.second);
        }
    }
    if (before) {
        forgetOptionsOf(*before);
        return;
    }
    const Arguments arguments = std::exchange(m_arguments, std::nullopt).value_or(Arguments());
    m_lesson = arguments.lesson.empty() ? m_lesson : arguments.lesson;
    for (const auto& [name, value] : arguments.options) {
        m_options[name] = value;
    }
    const std::string usual = m_options.contains(inputOption) ? parseChapter : "";
    m_destination = {arguments.chapter.empty() ? usual : arguments.chapter, arguments.step.value_or(firstStep())};
}

/// A task brings its lesson, and takes it along when it goes.
void Session::followLessonLine(const DocumentSettings& settings, const std::string& named, const std::string& before) {
    const bool wasInTask = std::exchange(m_taskLesson, settings.task.empty() ? std::string() : named) == m_lesson;
    if (!named.empty() && named != before) {
        m_lesson = named;
        m_bookmarks.forgetDisplaced();
    } else if (named.empty() && wasInTask) {
        m_lesson = m_reading->kind->firstLesson();
    }
}

/// Whoever types over an example does not want to keep its k and its word.
void Session::forgetOptionsOf(const Catalogue::Opening& before) {
    for (const auto& option : before.options) {
        const bool isDeleted = m_opening && !m_opening->options.contains(option.first);
        if (isDeleted && std::ranges::count(m_options, option) > 0) {
            m_options.erase(option.first);
            m_destination = {{}, Offer::lastStep};
        }
    }
}

void Session::turnTo(Bookmark bookmark) {
    m_lesson = std::move(bookmark.lesson);
    m_options = std::move(bookmark.options);
    m_destination = std::move(bookmark.place);
}

Bookmark Session::bookmark() const {
    const Destination shown = hasOwnLesson() ? Destination{m_playback.chapter().name, m_playback.step()}
                                             : m_destination.value_or(Destination{{}, firstStep()});
    return {.lesson = m_lesson, .options = m_options, .place = shown};
}

void Session::runLesson() {
    const bool isReady = m_reading && m_reading->isWhole() && !m_reading->isImported;
    if (isReady) {
        if (std::optional<Bookmark> detour = m_bookmarks.detourFor(*m_reading->kind, bookmark())) {
            turnTo(std::move(*detour));
        }
    }
    emit choicesChanged();
    if (isReady) {
        m_result = {};
        m_worker.runLesson(m_reading, m_lesson, m_options, m_notation);
        m_progressTimer.start();
    }
}

void Session::show(std::shared_ptr<const Lesson> lesson) {
    aimAt(m_playback.step());
    const Destination destination = std::exchange(m_destination, std::nullopt).value_or(Destination());
    m_isLessonCurrent = true;
    m_shownLesson = m_lesson;
    m_practiceController.expect(m_lesson, withFlagsOff(this->lesson(), options()), m_answers);
    const std::optional<SourceRange> unreadable = lesson->unreadableInput;
    setProblem(unreadable ? Problem{{}, inputOption, *unreadable} : Problem());
    const std::string chapter = nearestChapter(*lesson, m_playback.lesson().get(), destination.chapter);
    m_playback.open(std::move(lesson), chapter, destination.step);
}

/// Stays in the chapter, unless a destination is set already.
void Session::aimAt(std::size_t step) {
    if (!m_destination) {
        m_destination = {m_playback.lesson() ? m_playback.chapter().name : std::string(), step};
    }
}

void Session::openExercise(const std::string& text, const QString& name, bool keepsLesson) {
    Arguments& opening = m_arguments.emplace();
    opening.chapter = firstChapter;
    if (keepsLesson && m_playback.lesson()) {
        opening.lesson = m_lesson;
        opening.chapter = m_playback.chapter().name;
        std::ranges::copy_if(m_options, std::inserter(opening.options, opening.options.end()),
                             [this](const auto& option) {
                                 const OptionSpec* spec = lesson().find(option.first);
                                 return spec != nullptr && spec->kind != OptionSpec::Kind::Line &&
                                        spec->placement != OptionSpec::Placement::Transient;
                             });
    }
    m_practiceController.setOn(true);
    m_document.replace(text, name);
}

void Session::chooseLesson(const std::string& name) {
    m_bookmarks.clear();
    const bool isPractising = m_practiceController.isOn();
    if (const auto sheet = isPractising ? m_answers->underWay(name) : nullptr) {
        take(sheet->identity.place.offer());
        return;
    }
    const OptionValues before = options();
    // In practice the verdicts are hidden, and their options would give them away.
    if (const auto verdict = m_verdicts.find(name); verdict != m_verdicts.end() && !isPractising) {
        for (const auto& [option, value] : verdict->second.opensWith) {
            m_options[option] = value;
        }
    }
    if (std::exchange(m_lesson, name) == name && options() == before) {
        emit choicesChanged();
        return;
    }
    m_destination = {{}, firstStep()};
    forgetTransient(m_catalogue, m_options);
    runLesson();
}

void Session::setOption(const std::string& name, const std::string& value) {
    forgetTransient(m_catalogue, m_options);
    m_options[name] = value;
    if (name == inputOption) {
        m_destination = {parseChapter, firstStep()};
    } else if (const OptionSpec* spec = lesson().find(name); spec != nullptr && !spec->chapter.empty()) {
        m_destination = {spec->chapter, Offer::lastStep};
    }
    aimAt(m_playback.step() == 0 ? 0 : Offer::lastStep);
    runLesson();
}

OptionValues Session::notation() const {
    try {
        return notationValues(m_reading ? m_reading->settings : DocumentSettings(), m_notation);
    } catch (const InputError&) {
        // The banner says what is wrong with the document's.
        return notationValues({}, m_notation);
    }
}

void Session::setNotation(const std::string& name, const std::string& value) {
    if (m_reading && !m_reading->isImported) {
        m_notation.erase(name);
        aimAt(m_playback.step());
        if (m_reading->isForeign()) {
            // The tool that the file is for would refuse the line.
            m_notation[name] = value;
        } else {
            m_document.apply({editToSet(*m_reading, name, value)});
        }
        runLesson();
    }
}

void Session::applyFix(const Fix& fix) {
    // Without a reading, the text has changed since the fix was made.
    if (m_reading) {
        m_document.apply({fix.edit});
    }
}

void Session::showProgress() {
    m_problem = {Text::sentences({m_result, describe(m_worker.progress())}),
                 {},
                 {},
                 true,
                 {{.label = Text::tr("Stop"), .command = StopWork()}}};
    emit problemChanged();
}

void Session::stop() {
    m_worker.stop();
    setProblem({.message = Text::tr("Stopped."),
                .isWait = true,
                .remedies = {{.label = Text::tr("Start again"), .command = RestartWork()}}});
}

void Session::obey(const Command& command) {
    std::visit(Overloaded{[this](const PracticeMove& move) {
                              m_practiceController.act({{.kind = widgets::PracticeAction::Kind::Click, .click = move}});
                          },
                          [this](StopWork) { stop(); }, [this](RestartWork) { textChanged(); },
                          [this](RaiseLimit raise) {
                              Limits limits = m_worker.limits();
                              limits.set(raise.limit, raise.value);
                              m_worker.setLimits(limits);
                              textChanged();
                          }},
               command);
}

void Session::take(const Offer& offer) {
    if (offer.command) {
        obey(*offer.command);
        return;
    }
    // The places of the edits are those of the text that the lesson was made from.
    if (!offer.edits.empty() && (!m_reading || (!m_isLessonCurrent && m_problem.remedies.empty()))) {
        return;
    }
    m_destination = {offer.chapter, offer.step};
    if (offer.step != 0 && offer.step != Offer::lastStep) {
        m_playback.setGrain(Grain::Fine);
    }
    if (!offer.lesson.empty()) {
        m_lesson = offer.lesson;
        m_bookmarks.arriveAt(m_lesson);
    }
    if (offer.chapter != parseChapter || offer.options.contains(inputOption)) {
        forgetTransient(m_catalogue, m_options);
    }
    for (const auto& [name, value] : offer.options) {
        m_options[name] = value;
    }
    m_document.apply(offer.edits);
    runLesson();
}

void Session::follow(const Offer& offer) {
    const widgets::AnswerSheet* sheet = m_practiceController.sheetLeft();
    const bool isReturn =
        (sheet != nullptr && sheet->identity.place.lesson == offer.lesson) || m_bookmarks.hasLeft(offer.lesson);
    Bookmark here = bookmark();
    take(offer);
    if (m_lesson != here.lesson && !isReturn) {
        m_bookmarks.leave(std::move(here));
        emit choicesChanged();
    }
}

const LessonInfo* Session::wayBack() const {
    return m_bookmarks.wayBack(m_lesson, m_reading && m_reading->isWhole() ? m_reading->kind : nullptr);
}

void Session::goBack() {
    if (wayBack() != nullptr) {
        turnTo(m_bookmarks.goBack(m_options));
        runLesson();
    }
}

void Session::draw(const DiagramEdit& edit) {
    if (!m_isLessonCurrent || !m_playback.lesson()->editText) {
        return;
    }
    const OptionValues options = m_options;
    m_document.apply({m_playback.lesson()->editText(edit)});
    // Only the picture has changed, if anything has, so the run stays as it is and where it is.
    if (!m_isLessonCurrent && (edit.kind == DiagramEdit::Kind::Arrange || edit.kind == DiagramEdit::Kind::Tidy)) {
        m_options = options;
        m_destination = {m_playback.chapter().name, m_playback.step()};
    }
}

void Session::setProblem(Problem problem) {
    m_progressTimer.stop();
    m_problem = std::move(problem);
    emit problemChanged();
}

} // namespace derivo::app

#include "moc_session.cpp"
