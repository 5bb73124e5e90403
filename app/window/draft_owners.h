// Whether the Derivo that wrote a draft still runs. On this computer the draft's lock tells. On another that shares the
// home folder no process can be asked for, so an owner also gives a sign of life every few seconds. A computer that
// sleeps gives none and looks crashed, so an owner must be ready to write its draft again.
#pragma once

#include <QByteArray>
#include <QString>

#include <chrono>
#include <map>

namespace derivo::app {

inline constexpr std::chrono::seconds signOfLifeInterval{5};
/// After this long without a sign, an owner is taken to be gone.
inline constexpr std::chrono::seconds longestSilence{30};

QString lockFileOf(const QString& draft);
void giveSignOfLife(const QString& draft);
/// Leaves the lock, which a running owner keeps.
void removeDraft(const QString& draft);

struct DraftOwner {
    bool isRunning = false;
    /// Empty for this one.
    QString computer{};
};

class DraftOwners {
public:
    using Clock = std::chrono::steady_clock;

    /// Ask again and again: two computers' clocks may disagree, so a sign's date counts only at the first sight of it.
    DraftOwner ownerOf(const QString& draft, Clock::time_point now = Clock::now());

private:
    struct Sighting {
        QByteArray sign;
        Clock::time_point since;
    };

    bool isSilent(const QString& draft, const QByteArray& sign, Clock::time_point now);

    std::map<QString, Sighting> m_sightings;
};

} // namespace derivo::app
