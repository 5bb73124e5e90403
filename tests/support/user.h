// Uses the real window as a person would, and reads what it shows.
#pragma once
#include "app/window/main_window.h"
#include "tests/support/namespaces.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QStandardPaths>
#include <QTest>
#include <QTimer>

namespace derivo::testing {

inline Arguments showingExample(const char* name) {
    Arguments arguments;
    arguments.file = std::string(":/examples/") + name + ".derivo";
    return arguments;
}

/// Whether the window finds the answers that earlier ones have kept.
enum class Start : std::uint8_t { Afresh, Again };

inline QDir keptAnswersFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/answers"};
}

class User {
public:
    explicit User(const Arguments& arguments = {}, Start start = Start::Afresh) : window(prepared(arguments, start)) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(1366, 768);
        window.show();
        window.activateWindow();
        if (QTest::qWaitForWindowActive(&window)) {
            settle();
        }
    }

    MainWindow window;

    void settle() {
        if (!QTest::qWaitFor(
                [this] {
                    return !window.session().isBusy() &&
                           std::ranges::none_of(window.findChildren<OptionEditor*>(), &OptionEditor::isReading) &&
                           std::ranges::none_of(window.findChildren<FigureView*>(), [](const FigureView* view) {
                               return view->isVisible() && view->isWaiting();
                           });
                },
                30'000)) {
            QFAIL("The window is still busy.");
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    }

    template <class Widget = QWidget> [[nodiscard]] Widget& find(const QString& name) const {
        for (Widget* widget : window.findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw std::runtime_error("nothing visible is named " + name.toStdString());
    }

    void press(Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {}) {
        for (; times > 0; --times) {
            QTest::keyClick(window.windowHandle(), key, modifiers);
        }
        settle();
    }

    void type(const QString& name, const QString& text) {
        find(name).setFocus();
        QTest::keyClicks(&find(name), text);
        settle();
    }

    /// Key by key, into whatever has the keyboard at that moment.
    void typeOn(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClick(window.windowHandle(), letter.toLatin1());
            settle();
        }
    }

    /// As the window system delivers it, so that the focus moves as it would.
    void pointAndClick(const QWidget& widget, QPoint point = {}) {
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                          widget.mapTo(&window, point.isNull() ? widget.rect().center() : point));
        settle();
    }

    /// Presses that button of the message box that `action` brings up, and returns the box's text; empty if none came.
    QString answering(const QString& button, const std::function<void()>& action) {
        QString text;
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &timer, [&] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                const QList<QAbstractButton*> all = box->buttons();
                const auto found = std::ranges::find(all, button, &QAbstractButton::text);
                text = found == all.end() ? "no button " + button : box->text();
                found == all.end() ? box->reject() : (*found)->click();
            }
        });
        timer.start(0);
        action();
        timer.stop();
        window.activateWindow();
        if (QTest::qWaitForWindowActive(&window)) {
            settle();
        }
        return text;
    }

    [[nodiscard]] bool sees(const QString& name) const {
        return std::ranges::any_of(window.findChildren<QWidget*>(name), &QWidget::isVisible);
    }

    void click(QWidget& widget, QPoint point = {}) {
        QTest::mouseClick(&widget, Qt::LeftButton, {}, point);
        settle();
    }

    void clickButton(const QString& text) {
        const auto buttons = window.findChildren<QAbstractButton*>();
        const auto found = std::ranges::find_if(
            buttons, [&](const QAbstractButton* each) { return each->isVisible() && each->text() == text; });
        QVERIFY2(found != buttons.end(), qPrintable(text));
        click(**found);
    }

    void clickIn(const QString& pane, Place place) {
        const auto& view = find<FigureView>("view-" + pane);
        click(*view.viewport(), view.fromFigure(view.figure().rectOf(place).bottomRight() - QPointF(9, 9)).toPoint());
    }

    void chooseLesson(const QString& title) {
        auto& list = find<QListWidget>("lessons");
        list.scrollToItem(list.findItems(title, Qt::MatchExactly).value(0));
        click(*list.viewport(), list.visualItemRect(list.findItems(title, Qt::MatchExactly).value(0)).center());
    }

    void trigger(const QString& action) {
        window.findChild<QAction*>(action)->trigger();
        QCoreApplication::processEvents();
        settle();
    }

    [[nodiscard]] QString caption() const { return find("captionText").accessibleName(); }
    [[nodiscard]] QString step() const { return find<QLabel>("stepCount").text(); }
    [[nodiscard]] QString text() const { return window.workbench().editor().toPlainText(); }
    [[nodiscard]] QString markedProduction() const {
        return window.workbench().editor().extraSelections().value(0).cursor.selectedText();
    }
    [[nodiscard]] QString verdictOf(const QString& title) const {
        return find<QListWidget>("lessons")
            .findItems(title, Qt::MatchExactly)
            .value(0)
            ->data(Qt::AccessibleDescriptionRole)
            .toString();
    }

private:
    static Arguments prepared(Arguments arguments, Start start) {
        if (start == Start::Afresh) {
            keptAnswersFolder().removeRecursively();
        }
        return arguments;
    }
};

} // namespace derivo::testing
