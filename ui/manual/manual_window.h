#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPushButton;

namespace pfc {

class PageView;

/// The manual, with a search. A link that leads out of it is not followed.
class ManualWindow : public QDialog {
    Q_OBJECT
public:
    explicit ManualWindow(QWidget* parent);

    /// Shows the place in the manual that belongs to `window`, which is made if there is none. It
    /// then works also while that window is a modal dialog.
    static void openFor(QWidget* window, const QString& place, const QString& text = {});

    void goTo(const QString& place, const QString& text = {});

private:
    struct Visit {
        QString place;
        int scrolled = 0;
    };

    void search();
    void follow(const QUrl& link);
    void goBack();

    QLineEdit* words_;
    QListWidget* results_;
    QPushButton* back_;
    PageView* page_;
    QList<Visit> visits_; ///< the last is on show
};

} // namespace pfc
