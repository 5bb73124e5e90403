// Every key, read from the menus so that the sheet cannot go stale.
#pragma once
#include <QDialog>

#include <vector>

class QMenuBar;
namespace derivo::app {

class ShortcutSheet : public QDialog {
    Q_OBJECT

public:
    ShortcutSheet(const QMenuBar& menus, QWidget* parent);

private:
    struct Group {
        QString title;
        /// What it does, and its keys.
        std::vector<std::pair<QString, QString>> rows;
    };

    static std::vector<Group> groupsIn(const QMenuBar& menus);
    static std::vector<Group> groupsWithoutMenu();
    static QWidget* makeColumn(const std::vector<Group>& groups);
};

} // namespace derivo::app
