// Runs the real derivo-cli.
#pragma once

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace derivo::testing {

struct Run {
    int status;
    QByteArray out;
    QString errors;

    /// The compact JSON at a path such as "parse/error".
    [[nodiscard]] QString json(const QString& path) const {
        QJsonValue value = QJsonDocument::fromJson(out).object();
        for (const QString& key : path.split('/')) {
            value = value.isArray() ? value[key.toInt()] : value[key];
        }
        return QString(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact))
            .sliced(1)
            .chopped(1)
            .remove('"');
    }
};

/// Each of `variables` is NAME=VALUE.
inline Run cli(const QString& command, const QByteArray& grammar, const QStringList& variables = {}) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("DISPLAY");
    environment.remove("QT_QPA_PLATFORM");
    for (const QString& variable : variables) {
        environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
    }
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationDirPath() + "/derivo-cli", QProcess::splitCommand(command));
    process.write(grammar);
    process.closeWriteChannel();
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace derivo::testing
