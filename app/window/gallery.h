// The bundled examples by topic, each with a line on what it shows, and the text of the chosen one.
#pragma once

#include "app/window/examples.h"

#include <QDialog>

namespace derivo::app {

class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

signals:
    void chosen(const derivo::app::BundledExample& example);
};

} // namespace derivo::app
