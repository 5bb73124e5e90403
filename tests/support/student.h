// A user who practises the SLR(1) table of the usual expression grammar.
#pragma once

#include "tests/support/user.h"

#include <QLineEdit>

namespace derivo::testing {

inline Arguments atChapter(const char* example, const char* chapter) {
    Arguments arguments = showingExample(example);
    arguments.chapter = chapter;
    return arguments;
}

class Student : public User {
public:
    explicit Student(const Arguments& arguments = atChapter("lr-expressions", "table")) : User(arguments) {
        clickButton("Practise");
    }

    /// Each with Enter after it.
    void say(const QStringList& answers) {
        for (const QString& answer : answers) {
            typeOn(answer);
            press(Qt::Key_Return);
        }
    }
};

inline QString typedBy(const User& user) {
    return user.find<QLineEdit>("answer").text();
}

inline QString focusedName() {
    return QApplication::focusWidget() == nullptr ? "nothing" : QApplication::focusWidget()->objectName();
}

} // namespace derivo::testing
