#pragma once

#include "widgets/painting/language.h"

#include <QMessageBox>

namespace derivo::widgets {

/// A warning box in which a file's or a symbol's name cannot be taken for markup.
inline void showError(QWidget* parent, const QString& title, const Text& message) {
    QMessageBox box(QMessageBox::Warning, title, toQString(message), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace derivo::widgets
