// Things that the user should know and may act on, across the top of the window. Unlike a dialog, it lets them work on.
#pragma once
#include <QWidget>

#include <functional>
#include <map>
#include <vector>

class QVBoxLayout;
namespace derivo::widgets {

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString label;
        /// False keeps the notice.
        std::function<bool()> take;
    };

    explicit NoticeBar(QWidget* parent = nullptr);

    /// In place of any earlier notice on that topic.
    void post(const QString& topic, const QString& text, const std::vector<Choice>& choices);
    void withdraw(const QString& topic);

private:
    QVBoxLayout* m_rows;
    std::map<QString, QWidget*> m_notices;
};

} // namespace derivo::widgets
