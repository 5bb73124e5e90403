#include "app/window/examples.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/painting/language.h"

#include <QTest>

#include <random>

namespace derivo::testing {
namespace {

/// Does not wait for the window between its actions, so most of them cancel work that is under way.
class Monkey {
public:
    Monkey(User& user, unsigned seed) : m_user(user), m_session(user.window.session()), m_engine(seed) {}

    void act() {
        const std::array actions{&Monkey::edit,           &Monkey::edit,      &Monkey::step,      &Monkey::step,
                                 &Monkey::chooseLesson,   &Monkey::setOption, &Monkey::takeOffer, &Monkey::openExample,
                                 &Monkey::stopOrPractise, &Monkey::answer};
        (this->*any(actions))();
        if (below(4) == 0) {
            m_user.settle();
        }
        QCoreApplication::processEvents();
    }

private:
    std::size_t below(std::size_t bound) { return m_engine() % bound; }
    template <class All> All::value_type any(const All& all) {
        return *std::next(all.begin(), static_cast<std::ptrdiff_t>(below(static_cast<std::size_t>(all.size()))));
    }

    void edit() {
        GrammarEditor& editor = m_user.window.workbench().editor();
        QTextCursor cursor(editor.document());
        cursor.setPosition(static_cast<int>(below(static_cast<std::size_t>(editor.document()->characterCount()))));
        cursor.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor, static_cast<int>(below(3)));
        cursor.insertText(any(QStringList{"", "a", "S", " | ", "\n", "ε", "(", " → ", "'"}));
        if (below(2) == 0) {
            editor.undo();
        }
    }

    void step() {
        m_user.window.workbench().lessonView().setFocus();
        QTest::keyClick(m_user.window.windowHandle(),
                        any(std::array{Qt::Key_Right, Qt::Key_Right, Qt::Key_Left, Qt::Key_End, Qt::Key_Home,
                                       Qt::Key_PageDown, Qt::Key_Space, Qt::Key_Escape}));
    }

    void chooseLesson() { m_session.chooseLesson(any(m_session.catalogue().lessons()).info.name); }

    void setOption() {
        if (m_session.lesson().options.empty()) {
            return;
        }
        const OptionSpec spec = any(m_session.lesson().options);
        m_session.setOption(spec.name,
                            spec.choices.empty() ? any(std::array{"1", "2", "ab", ""}) : any(spec.choices).value);
    }

    void takeOffer() {
        const Playback& playback = m_session.playback();
        if (const std::vector<Offer> offers = playback.lesson()->steps[playback.moment().last].offers;
            !offers.empty()) {
            m_session.take(any(offers));
        }
    }

    void openExample() { m_session.document().replace(any(bundledExamples()).text(), "example"); }

    void answer() {
        using enum PracticeAction::Kind;
        PracticeController& practice = m_session.practiceController();
        practice.act({{Write, any(std::array{"s1", "shift", "a", ""})},
                      {any(std::array{Enter, Enter, Check, GiveWay, Hint, Down, Right, Finish})}});
        if (const Playback& playback = m_session.playback(); below(2) == 0) {
            m_session.playback().enterChapter(any(playback.lesson()->chapters).first);
        } else if (below(4) == 0) {
            practice.setMode(any(std::array{PracticeMode::NextStep, PracticeMode::FillIn}));
        } else if (below(4) == 0) {
            practice.startAgain();
        }
    }

    void stopOrPractise() {
        if (below(2) == 0) {
            m_session.stop();
        } else {
            m_session.practiceController().setOn(!m_session.practiceController().isOn());
        }
    }

    User& m_user;
    Session& m_session;
    std::mt19937 m_engine;
};

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    static void theWindowSurvivesAndStaysRight() {
        Arguments arguments;
        arguments.limits = {.words = 20'000,
                            .states = 2000,
                            .steps = 2000,
                            .cells = 100'000,
                            .search = 2000,
                            .rules = 2000,
                            .forms = 5000,
                            .work = 500'000};
        User user(arguments);
        const QString first = user.caption();
        Session& session = user.window.session();
        QString failure;
        connect(&session, &Session::problemChanged, &session, [&] {
            const QString message = toQString(session.problem().message);
            failure += message.startsWith("Derivo could not") ? message + '\n' + user.text() : QString();
        });
        Monkey monkey(user, 1 + static_cast<unsigned>(qEnvironmentVariableIntValue("DERIVO_MONKEY_SEED")));
        for (int round = 0; round < 1500 && failure.isEmpty(); ++round) {
            monkey.act();
        }
        QCOMPARE(failure, "");
        session.practiceController().setOn(false);
        session.document().replace(firstExample().text(), "example");
        user.settle();
        user.press(Qt::Key_Home);
        QCOMPARE(user.caption(), first);
    }
};

} // namespace

DERIVO_SUITE(MonkeyTest)

} // namespace derivo::testing

#include "monkey_test.moc"
