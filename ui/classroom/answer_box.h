#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace pfc {

class LessonPlayer;

/// The question of a lesson's step whose answer is typed, with the field for it.
class AnswerBox : public QWidget {
    Q_OBJECT
public:
    explicit AnswerBox(LessonPlayer& player);

    /// Shows the player's step, or hides itself.
    void follow();
    /// The room for free text.
    void setTextHeight(int pixels);

private:
    /// For a lesson that does not hold the answer, each change is recorded at once.
    void take(const QString& text);
    void check();
    QString verdict() const;

    LessonPlayer& player_;
    std::pair<int, std::string> place_; ///< the step and the question on show
    QLabel* question_;
    QLineEdit* number_;
    QPushButton* check_;
    QPlainTextEdit* text_;
    QLabel* verdict_;
};

/// The text of a question, with its points if it is marked.
QString questionText(const std::string& text, double points);

} // namespace pfc
