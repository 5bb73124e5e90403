#include "widgets/export/cloze.h"

#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

#include <QRegularExpression>
#include <QStringList>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// The import decodes entities once, and what it gets is HTML again. It leaves the backslash of \~ in place, so a
/// tilde has to be an entity. A list cannot show markup.
QString withinGap(const Text& text) {
    QString html = xmlEscaped(shielded(toQString(text))).replace("&quot;", "\"").replace('~', "&#126;");
    return html.replace('&', "&amp;").replace('#', "\\#").replace('}', "\\}");
}

QString clozeOption(const Gap::Option& option) {
    const QString label = withinGap(option.label);
    const bool needsShare = option.share != 0 || label.startsWith('=') || label.startsWith('%');
    const QString share = needsShare ? '%' + QString::number(option.share) + '%' : QString();
    return (option.share == Gap::fullShare ? "=" : share) + label +
           (option.feedback.empty() ? QString() : '#' + withinGap(option.feedback));
}

} // namespace

QString clozeGap(const Gap& gap, TickLayout layout) {
    QStringList options;
    for (const Gap::Option& option : gap.options) {
        options << clozeOption(option);
    }
    const QString ticks = layout == TickLayout::Across ? "MULTIRESPONSE_H" : "MULTIRESPONSE";
    return "{1:" + (gap.kind == Gap::Kind::ChooseOne ? "MULTICHOICE" : ticks) + ':' + options.join('~') + '}';
}

QString shielded(QString text) {
    static const QRegularExpression firstOfSequence(R"(\\)"                      // \( and \[, and an escape in a gap
                                                    R"(|\{(?=[\d:#]|mlang))"     // a gap, its placeholder, a language
                                                    R"(|([$@\[])(?=\1))"         // $$, @@PLUGINFILE@@ and [[
                                                    R"(|\[(?=tex\]))"            //
                                                    R"(|\((?=([hny ]|heart)\)))" // smileys, such as (n) and :-(
                                                    R"(|[:;8BPVx|^}](?=-)|:(?=[o()/])|;(?=[()]))");
    for (qsizetype from = 0;;) {
        const QRegularExpressionMatch match = firstOfSequence.match(text, from);
        if (!match.hasMatch()) {
            return text;
        }
        constexpr QChar wordJoiner(0x2060);
        from = match.capturedEnd();
        text.insert(from, wordJoiner);
    }
}

QString shieldedHtml(const QString& html) {
    QString result;
    for (qsizetype at = 0; at < html.size();) {
        const bool isTag = html[at] == '<';
        const qsizetype found = html.indexOf(isTag ? '>' : '<', at);
        const qsizetype end = found < 0 ? html.size() : found + (isTag ? 1 : 0);
        result += isTag ? html.sliced(at, end - at) : shielded(html.sliced(at, end - at));
        at = end;
    }
    return result;
}

} // namespace derivo::widgets
