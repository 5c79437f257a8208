#pragma once

#include "core/io/scenes/presets.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;

namespace pfc {

/// The built-in presets and the user's own, by topic.
class Gallery : public QDialog {
    Q_OBJECT
public:
    explicit Gallery(QWidget* parent = nullptr);

    /// Turns to the topic of the lessons.
    void showLessons();

    /// What to give Document::open(), or empty if nothing is selected.
    QString chosen() const;

private:
    const Preset* current() const;
    void fillTopics();
    void fillCards();
    void describe();

    std::vector<Preset> presets_;
    QLineEdit* search_;
    QListWidget* topics_;
    QListWidget* cards_;
    QLabel* title_;
    QLabel* text_;
    QPushButton* open_ = nullptr;
};

/// A preset's description, things to try, sign of ψ and source, as plain text.
QString aboutText(const Scene& scene);

} // namespace pfc
