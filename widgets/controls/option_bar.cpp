#include "widgets/controls/option_bar.h"

#include "widgets/controls/discard.h"
#include "widgets/controls/source_box.h"
#include "widgets/painting/language.h"
#include "widgets/painting/text_renderer.h"

#include <QActionGroup>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QHBoxLayout>
#include <QInputMethodEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QStyle>
#include <QTextCharFormat>
#include <QWidgetAction>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr QChar lineEndSign(0x21B5);

/// An input method event is the only way to format part of a QLineEdit.
void underline(QLineEdit& line, const QString& value, std::optional<SourceRange> range) {
    QList<QInputMethodEvent::Attribute> attributes;
    if (range) {
        QTextCharFormat format;
        format.setBackground(Qt::red);
        format.setForeground(Qt::white);
        format.setFontUnderline(true);
        const auto [begin, end] = spanIn(value, *range);
        attributes.append({QInputMethodEvent::TextFormat, begin - line.cursorPosition(), end - begin, format});
    }
    QInputMethodEvent event({}, attributes);
    QCoreApplication::sendEvent(&line, &event);
}

void describe(QWidget& control, const OptionSpec& spec) {
    control.setObjectName("option-" + QString::fromStdString(spec.name));
    control.setAccessibleName(toQString(spec.label));
    control.setToolTip(toToolTip(spec.help));
}

} // namespace

OptionBar::OptionBar(Playback& playback, QWidget* parent)
    : QWidget(parent), m_playback(playback), m_chapterRow(new QWidget), m_chapters(new QHBoxLayout(m_chapterRow)),
      m_options(new QHBoxLayout) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(16);
    m_chapters->setSpacing(5);
    m_options->setSpacing(7);
    m_chapters->setContentsMargins({});
    layout->addWidget(m_chapterRow);
    layout->addLayout(m_options, 1);
    connect(&playback, &Playback::chapterChanged, this, &OptionBar::showChapters);
}

/// The buttons stay if they can, since one of them may have the keyboard or be half clicked.
void OptionBar::showChapters() {
    std::vector<std::pair<std::string, QString>> chapters;
    chapters.reserve(m_playback.lesson()->chapters.size());
    for (const Chapter& chapter : m_playback.lesson()->chapters) {
        chapters.emplace_back(chapter.name, toLabel(chapter.title));
    }
    if (std::exchange(m_chaptersShown, chapters) != chapters) {
        discardAll(*m_chapters);
        for (const auto& [name, label] : chapters) {
            addChapter(name, label);
        }
    }
    const auto current = static_cast<int>(&m_playback.chapter() - m_playback.lesson()->chapters.data());
    qobject_cast<QPushButton*>(m_chapters->itemAt(current)->widget())->setChecked(true);
}

void OptionBar::addChapter(const std::string& name, const QString& label) {
    const int index = m_chapters->count();
    auto* button = new QPushButton(tr("%1  %2").arg(index + 1).arg(label));
    button->setObjectName("chapter-" + QString::fromStdString(name));
    button->setCheckable(true);
    button->setAutoExclusive(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
    button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
    connect(button, &QPushButton::clicked, this, [this, index] {
        // A shortcut's click comes late, when the lesson may be another.
        if (const std::vector<Chapter>& all = m_playback.lesson()->chapters; index < std::ssize(all)) {
            m_playback.enterChapter(all[static_cast<std::size_t>(index)].first);
            emit chapterChosen();
        }
    });
    m_chapters->addWidget(button);
}

void OptionBar::hideChapters(bool hides) {
    m_chapterRow->setVisible(!hides);
}

void OptionBar::showOptions(const LessonInfo& info, const OptionValues& values) {
    if (std::exchange(m_lesson, info.name) != info.name) {
        build(info);
    }
    const QSignalBlocker blocker(this);
    for (const auto& [name, set] : m_setters) {
        const auto value = values.find(name);
        set(value == values.end() ? std::string() : value->second);
    }
    for (const auto& [control, condition] : m_conditions) {
        const auto value = values.find(condition.option);
        control->setVisible(value != values.end() && std::ranges::count(condition.values, value->second) > 0);
    }
}

void OptionBar::takeSourceText(bool takes) {
    m_takesSource = takes;
    if (m_linesButton != nullptr) {
        m_linesButton->setVisible(takes);
    }
    if (m_sourceBox != nullptr && !takes) {
        m_sourceBox->hide();
    }
}

void OptionBar::pointAt(const std::string& option, SourceRange range) {
    m_inputError = option == inputOption ? std::optional(range) : std::nullopt;
    if (m_sourceBox != nullptr) {
        m_sourceBox->pointAt(m_inputError);
    }
    for (const auto& [name, line] : m_lines) {
        const bool isWrong = name == option;
        if ((isWrong || line->property("wrong").toBool()) && !line->hasSelectedText()) {
            underline(*line, valueIn(*line), isWrong ? std::optional(range) : std::nullopt);
        }
        if (line->property("wrong").toBool() != isWrong) {
            line->setProperty("wrong", isWrong);
            line->style()->polish(line);
        }
    }
}

void OptionBar::build(const LessonInfo& info) {
    discardAll(*m_options);
    m_setters.clear();
    m_lines.clear();
    m_conditions.clear();
    m_linesButton = nullptr;
    if (m_sourceBox != nullptr && info.find(inputOption) == nullptr) {
        m_sourceBox->hide();
    }
    auto* more = new QPushButton(tr("Options"));
    more->setObjectName("options");
    more->setProperty("menu", true);
    more->setFocusPolicy(Qt::TabFocus);
    more->setMenu(new QMenu(more));
    for (const OptionSpec& spec : info.options) {
        if (spec.kind == OptionSpec::Kind::Document) {
            continue;
        }
        if (spec.placement == OptionSpec::Placement::Menu) {
            addToMenu(*more->menu(), spec);
        } else if (spec.placement == OptionSpec::Placement::Bar) {
            addToBar(spec);
        }
    }
    m_options->addStretch(1);
    m_options->addWidget(more);
    more->setVisible(!more->menu()->isEmpty());
}

void OptionBar::addToBar(const OptionSpec& spec) {
    using enum OptionSpec::Kind;
    const auto add = [&](QWidget* control, int stretch = 0) {
        m_options->addWidget(control, stretch);
        if (spec.shownWhen) {
            m_conditions.emplace_back(control, *spec.shownWhen);
        }
    };
    if (spec.kind == Line || spec.kind == Count) {
        add(new QLabel(toQString(spec.label)));
        add(spec.kind == Line ? makeLine(spec) : makeCount(spec), spec.kind == Line ? 100 : 0);
        if (spec.name == inputOption) {
            add(makeLinesButton(*m_lines.at(spec.name)));
            m_linesButton->setVisible(m_takesSource);
        }
    } else if (spec.kind == Choice) {
        add(makeChoice(spec));
    } else if (spec.kind == Flag) {
        add(makeFlag(spec));
    }
}

QWidget* OptionBar::makeFlag(const OptionSpec& spec) {
    auto* box = new QCheckBox(toLabel(spec.label));
    describe(*box, spec);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this,
            [this, name = spec.name](bool isOn) { emit optionChanged(name, isOn ? flagOn : ""); });
    m_setters[spec.name] = [box](const std::string& value) { box->setChecked(value == flagOn); };
    return box;
}

QWidget* OptionBar::makeCount(const OptionSpec& spec) {
    auto* box = new QSpinBox;
    describe(*box, spec);
    box->setRange(static_cast<int>(spec.least), 999);
    connect(box, &QSpinBox::valueChanged, this,
            [this, name = spec.name](int value) { emit optionChanged(name, std::to_string(value)); });
    m_setters[spec.name] = [box](const std::string& value) {
        if (const auto count = static_cast<int>(parseCount(value).value_or(1)); count != box->value()) {
            box->setValue(count);
        }
    };
    return box;
}

QWidget* OptionBar::makeChoice(const OptionSpec& spec) {
    auto* box = new QComboBox;
    describe(*box, spec);
    box->setFocusPolicy(Qt::TabFocus);
    for (const OptionSpec::Choice& choice : spec.choices) {
        box->addItem(toQString(choice.label), QString::fromStdString(choice.value));
    }
    box->setMaxVisibleItems(box->count());
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box, name = spec.name] { emit optionChanged(name, box->currentData().toString().toStdString()); });
    m_setters[spec.name] = [box](const std::string& value) {
        box->setCurrentIndex(box->findData(QString::fromStdString(value)));
    };
    return box;
}

QWidget* OptionBar::makeLine(const OptionSpec& spec) {
    auto* line = new QLineEdit;
    describe(*line, spec);
    line->setFont(TextRenderer::fontFor(Role::Terminal, QApplication::font().pixelSize() + 2));
    line->setMaxLength(std::numeric_limits<int>::max());
    line->setMaximumWidth(420);
    line->setPlaceholderText(tr("type here"));
    connect(line, &QLineEdit::textEdited, this,
            [this, line, name = spec.name] { emit optionChanged(name, valueIn(*line).toStdString()); });
    connect(line, &QLineEdit::returnPressed, this, &OptionBar::done);
    m_setters[spec.name] = [this, line, isInput = spec.name == inputOption](const std::string& value) {
        QString text = QString::fromStdString(value);
        if (isInput && m_sourceBox != nullptr) {
            m_sourceBox->showText(text);
        }
        if (text.replace('\n', m_takesSource ? lineEndSign : QChar('\n')) != line->text()) {
            line->setText(text);
        }
    };
    return m_lines[spec.name] = line;
}

QString OptionBar::valueIn(const QLineEdit& line) const {
    return m_takesSource ? line.text().replace("\r\n", "\n").replace(lineEndSign, '\n') : line.text();
}

QWidget* OptionBar::makeLinesButton(QLineEdit& line) {
    auto* button = new QPushButton(tr("Lines…"));
    button->setObjectName("inputLines");
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolTip(tr("Type or paste a source text of several lines"));
    connect(button, &QPushButton::clicked, &line, [this, &line] {
        if (m_sourceBox == nullptr) {
            m_sourceBox = new SourceBox(line.font(), this);
            connect(m_sourceBox, &SourceBox::edited, this,
                    [this](const QString& text) { emit optionChanged(inputOption, text.toStdString()); });
        }
        m_sourceBox->showText(valueIn(line));
        m_sourceBox->pointAt(m_inputError);
        m_sourceBox->openAt(line.cursorPosition());
    });
    return m_linesButton = button;
}

void OptionBar::addToMenu(QMenu& menu, const OptionSpec& spec) {
    if (spec.kind == OptionSpec::Kind::Flag) {
        QAction* action = menu.addAction(toLabel(spec.label), this, [this, name = spec.name](bool isOn) {
            emit optionChanged(name, isOn ? flagOn : "");
        });
        action->setCheckable(true);
        m_setters[spec.name] = [action](const std::string& value) { action->setChecked(value == flagOn); };
        return;
    }
    QMenu* submenu = menu.addMenu(toLabel(spec.label));
    if (spec.kind != OptionSpec::Kind::Choice) {
        auto* holder = new QWidgetAction(submenu);
        holder->setDefaultWidget(spec.kind == OptionSpec::Kind::Count ? makeCount(spec) : makeLine(spec));
        submenu->addAction(holder);
        return;
    }
    auto* group = new QActionGroup(submenu);
    for (const OptionSpec::Choice& choice : spec.choices) {
        QAction* action = group->addAction(
            submenu->addAction(toLabel(choice.label), this,
                               [this, name = spec.name, value = choice.value] { emit optionChanged(name, value); }));
        action->setCheckable(true);
        action->setData(QString::fromStdString(choice.value));
    }
    m_setters[spec.name] = [group](const std::string& value) {
        for (QAction* action : group->actions()) {
            action->setChecked(action->data() == QString::fromStdString(value));
        }
    };
}

void OptionBar::goTo(const std::string& option) {
    if (const auto line = m_lines.find(option); line != m_lines.end()) {
        line->second->setFocus(Qt::ShortcutFocusReason);
    }
}

} // namespace derivo::widgets

#include "moc_option_bar.cpp"
