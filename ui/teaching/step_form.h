#pragma once

#include "core/scene/presentation.h"

#include <QWidget>
#include <functional>

namespace pfc {

class NumberField;

/// Edits one step of a lesson. Whatever is typed, the step stays one that a file can hold.
class StepForm : public QWidget {
    Q_OBJECT
public:
    /// `takeCommands` gives what was just done in the window, and `takeView` what it shows.
    StepForm(std::function<std::vector<Command>()> takeCommands,
             std::function<ViewSettings()> takeView);

    void setStep(const LessonStep& step);
    const LessonStep& step() const { return step_; }

Q_SIGNALS:
    /// `field` is the one that changed, so that typing in it can be one step of undo.
    void edited(const QObject* field);

private:
    QWidget* textPage();
    QWidget* questionPage();
    QWidget* actionPage();
    QWidget* endPage();

    // Each of these makes a field that shows a part of the step, and writes it back.
    using Text = std::function<std::string*()>;
    QWidget* lineField(const char* id, const Text& text);
    QWidget* textField(const char* id, const std::function<std::string()>& get,
                       const std::function<void(const std::string&)>& set);
    NumberField* numberField(const QString& id, Range range,
                             const std::function<std::optional<double>()>& get,
                             const std::function<void(std::optional<double>)>& set);
    QWidget* checkField(const QString& id, const QString& text, const std::function<bool()>& get,
                        const std::function<void(bool)>& set);
    QWidget* choiceField(const QString& id, const std::function<QStringList()>& items,
                         const std::function<int()>& get, const std::function<void(int)>& set);
    /// A summary, with a button that takes a new value from the window and one that clears it.
    QWidget* takenField(const QString& id, const QString& take,
                        const std::function<QString()>& summary,
                        const std::function<void(bool takes)>& set);
    QWidget* conditionField(std::size_t row);

    void change(const QObject* field);
    void refresh();

    std::function<std::vector<Command>()> takeCommands_;
    std::function<ViewSettings()> takeView_;
    LessonStep step_;
    std::vector<std::function<void()>> refreshers_; ///< each brings one field up to date
    const QObject* editing_ = nullptr;
};

/// Commands as one line of text.
QString commandsText(const std::vector<Command>& commands);

} // namespace pfc
