#include "app/window/exam_form.h"

#include "widgets/painting/language.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QRandomGenerator>
#include <QSpinBox>

namespace derivo::app {

using namespace lessons;

namespace {

constexpr int mostSeed = 999'999;

} // namespace

std::uint32_t anySeed() {
    return static_cast<std::uint32_t>(QRandomGenerator::global()->bounded(1, mostSeed));
}

ExamForm::ExamForm(const ExamOrder& first, QFormLayout& form)
    : QObject(&form), m_notation(first.notation), m_kind(new QComboBox), m_variants(new QSpinBox), m_seed(new QSpinBox),
      m_isEven(new QCheckBox(tr("&Of one size"))) {
    m_kind->setObjectName("examKind");
    for (const ExerciseKind& kind : exerciseKinds()) {
        m_kind->addItem(widgets::toQString(kind.title));
    }
    m_kind->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_kind->setCurrentIndex(static_cast<int>(first.kind));
    m_variants->setObjectName("examVariants");
    m_variants->setRange(1, static_cast<int>(mostVariants));
    m_variants->setValue(static_cast<int>(first.variants));
    m_isEven->setObjectName("examIsEven");
    m_isEven->setChecked(first.isEven);
    m_isEven->setToolTip(tr("The numbers of states and of rules differ by at most one between variants"));
    m_seed->setObjectName("examSeed");
    m_seed->setRange(0, mostSeed);
    m_seed->setValue(static_cast<int>(first.seed));
    m_seed->setToolTip(tr("The same seed gives the same variants again"));
    form.addRow(tr("&Exercise"), m_kind);
    form.addRow(tr("&Variants"), m_variants);
    form.addRow(QString(), m_isEven);
    form.addRow(tr("See&d"), m_seed);

    connect(m_kind, &QComboBox::currentIndexChanged, this, &ExamForm::kindChanged);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &ExamForm::changed);
    connect(m_variants, &QSpinBox::valueChanged, this, &ExamForm::changed);
    connect(m_seed, &QSpinBox::valueChanged, this, &ExamForm::changed);
    connect(m_isEven, &QCheckBox::toggled, this, &ExamForm::changed);
}

ExamOrder ExamForm::order() const {
    return {.kind = static_cast<std::size_t>(m_kind->currentIndex()),
            .variants = static_cast<std::size_t>(m_variants->value()),
            .seed = static_cast<std::uint32_t>(m_seed->value()),
            .isEven = m_isEven->isChecked(),
            .notation = m_notation};
}

} // namespace derivo::app

#include "moc_exam_form.cpp"
