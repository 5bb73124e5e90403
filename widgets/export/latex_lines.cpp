#include "widgets/export/markup.h"

#include <QStringList>

namespace derivo::widgets {
namespace {

/// In UTF-8, with the % that may end it.
constexpr qsizetype longestLatexLine = 200;

/// The last places before the limit at which a line can be broken, the best first. Each is 0 if there is none.
struct LatexBreaks {
    qsizetype beforeCell = 0;
    qsizetype atSpace = 0;
    qsizetype beforeCommand = 0;
    qsizetype anywhere = 0;
    /// Where a comment starts.
    qsizetype comment = -1;
};

bool isCommandLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '@';
}

/// After a whole command, or a whole character of UTF-8.
qsizetype endOfToken(QByteArrayView line, qsizetype start) {
    qsizetype end = start + 1;
    if (line[start] == '\\' && end < line.size()) {
        const bool isWord = isCommandLetter(line[end++]);
        while (isWord && end < line.size() && isCommandLetter(line[end])) {
            ++end;
        }
    }
    while (end < line.size() && (static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80U) {
        ++end;
    }
    return end;
}

LatexBreaks breaksIn(QByteArrayView line, qsizetype room) {
    LatexBreaks breaks;
    for (qsizetype at = 0; at < room && breaks.comment < 0; at = endOfToken(line, at)) {
        // An early break would leave a stub, and the rest as long as before.
        const qsizetype late = at > room / 3 ? at : 0;
        if (line[at] == '%') {
            breaks.comment = at;
        } else if (line[at] == ' ') {
            breaks.atSpace = late;
            breaks.beforeCell = line.sliced(at).startsWith(" & ") ? late : breaks.beforeCell;
        } else {
            breaks.anywhere = at;
            breaks.beforeCommand = line[at] == '\\' ? late : breaks.beforeCommand;
        }
    }
    return breaks;
}

QByteArray wrappedLine(QByteArrayView line) {
    constexpr qsizetype deepestIndent = 40;
    qsizetype depth = 0;
    while (line[depth] == ' ' && depth + 1 < line.size()) {
        ++depth;
    }
    QByteArray indent(std::min(depth, deepestIndent), ' ');
    const QByteArray hanging = indent + "    ";
    QByteArray lines;
    for (line = line.sliced(depth); indent.size() + line.size() > longestLatexLine; indent = hanging) {
        const LatexBreaks breaks = breaksIn(line, longestLatexLine - indent.size());
        if (const qsizetype space = breaks.beforeCell > 0 ? breaks.beforeCell : breaks.atSpace; space > 0) {
            lines += indent + line.first(space).toByteArray() + '\n';
            line = line.sliced(space + 1);
        } else if (const qsizetype cut = breaks.beforeCommand > 0 ? breaks.beforeCommand : breaks.anywhere;
                   cut > 0 && breaks.comment < 0) {
            lines += indent + line.first(cut).toByteArray() + "%\n";
            line = line.sliced(cut);
        } else {
            break;
        }
    }
    return lines + indent + line.toByteArray();
}

} // namespace

QString wrapped(const QString& latex) {
    QByteArrayList lines = latex.toUtf8().split('\n');
    for (QByteArray& line : lines) {
        if (line.size() > longestLatexLine) {
            line = wrappedLine(line);
        }
    }
    return QString::fromUtf8(lines.join('\n'));
}

} // namespace derivo::widgets
