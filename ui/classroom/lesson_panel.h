#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace pfc {

class AnswerBox;
class LessonPlayer;

/// The step of a lesson: its text, its prediction and its outcome. All of it is shown as plain
/// text, so a lesson can load nothing and run nothing.
class LessonPanel : public QWidget {
    Q_OBJECT
public:
    explicit LessonPanel(LessonPlayer& player);

    QSize sizeHint() const override;

protected:
    /// It lays itself out as a column or as a band, whichever its room is like.
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    void showChoices();
    void fitType();
    QString troubleText() const;
    QString verdictText() const;
    QString nextText() const;

    LessonPlayer& player_;
    QLabel* place_;
    QLabel* title_;
    QLabel* text_;
    QLabel* question_;
    QWidget* choices_;
    AnswerBox* answer_;
    QLabel* verdict_;
    QLabel* outcome_;
    QPushButton* back_;
    QPushButton* showMe_;
    QPushButton* again_;
    QPushButton* next_;
    QBoxLayout* heading_ = nullptr;
    QBoxLayout* buttons_ = nullptr;
};

} // namespace pfc
