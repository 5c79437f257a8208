#pragma once

#include <QMenu>

namespace pfc {

/// The files that were opened or saved last.
class RecentMenu : public QMenu {
    Q_OBJECT
public:
    explicit RecentMenu(QWidget* window);

    static void remember(const QString& path);

Q_SIGNALS:
    void chosen(const QString& path);

private:
    void fill();
};

} // namespace pfc
