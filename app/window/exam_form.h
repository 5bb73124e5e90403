// The rows of a form that say which variants an exam has.
#pragma once

#include "app/window/sheet_job.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;
namespace derivo::app {

/// Short enough to tell a friend.
std::uint32_t anySeed();

class ExamForm : public QObject {
    Q_OBJECT

public:
    /// The form owns it.
    ExamForm(const ExamOrder& first, QFormLayout& form);

    [[nodiscard]] ExamOrder order() const;
    void setNotation(lessons::OptionValues notation) { m_notation = std::move(notation); }

signals:
    /// `changed` follows.
    void kindChanged();
    void changed();

private:
    lessons::OptionValues m_notation;
    QComboBox* m_kind;
    QSpinBox* m_variants;
    QSpinBox* m_seed;
    QCheckBox* m_isEven;
};

} // namespace derivo::app
