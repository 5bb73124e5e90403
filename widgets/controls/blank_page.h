// What a new document shows until it has a lesson: the things that can be typed, each with a sample to start from.
#pragma once

#include <QFrame>

namespace derivo::widgets {

class BlankPage : public QFrame {
    Q_OBJECT

public:
    explicit BlankPage(QWidget* parent = nullptr);

    /// Without their buttons, the samples are only there to be looked at.
    void offerSamples(bool offers);

signals:
    void sampleChosen(const std::string& text);
};

} // namespace derivo::widgets
