#include "app/window/grammar_digest.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace derivo::app {

namespace {

/// Writing the grammar out would take as long as reading it, and this is done at every keystroke.
std::string essenceOfGrammar(const Grammar& grammar) {
    std::string essence = grammar.name(grammar.start()) + '\n';
    const auto add = [&](WordView word, char end) {
        for (const Symbol symbol : word) {
            essence.append(grammar.name(symbol)).push_back('\0');
        }
        essence.push_back(end);
    };
    for (const ProductionId id : grammar.productions()) {
        add(grammar[id].lhs, '\t');
        add(grammar[id].rhs, '\n');
    }
    for (const Symbol terminal : grammar.terminals()) {
        const Precedence precedence = grammar.precedence(terminal);
        essence.append(grammar.name(terminal)).append(" ").append(std::to_string(precedence.level)).append(" ");
        essence.append(std::to_string(static_cast<int>(precedence.associativity))).push_back('\n');
    }
    return essence;
}

std::string essenceOfText(const std::string& text) {
    const QRegularExpression aside(R"(^(//|%(draw|input|lesson|notation|tests|title)\b|$))");
    std::string essence;
    for (const QString& line : QString::fromStdString(text).split('\n')) {
        if (const QString plain = line.simplified(); !plain.contains(aside)) {
            essence.append(plain.toStdString()).push_back('\n');
        }
    }
    return essence;
}

} // namespace

std::string grammarDigest(const Reading& reading) {
    const auto* grammar = reading.as<Grammar>();
    const std::string essence = grammar == nullptr ? essenceOfText(reading.source) : essenceOfGrammar(*grammar);
    return QCryptographicHash::hash(QByteArray::fromStdString(essence), QCryptographicHash::Sha1).toHex().toStdString();
}

} // namespace derivo::app
