#pragma once

#include "ui/document/document.h"

namespace pfc {

/// Takes the document through the steps of its scene's lesson.
class LessonPlayer : public QObject {
    Q_OBJECT
public:
    enum class Stage { Predicting, Running, Done };

    explicit LessonPlayer(Document& document, QObject* parent = nullptr);

    /// Null if the scene has no lesson.
    const LessonStep* step() const;
    int index() const { return static_cast<int>(marks_.size()) - 1; }
    int count() const { return static_cast<int>(steps_.size()); }
    Stage stage() const { return stage_; }
    /// The choice that was predicted in this step, if one was.
    std::optional<int> answer() const { return answer_; }
    bool canShow() const;

    /// From the first step, or from a position().
    void start(const std::string& position = {});
    std::string position() const;

    void predict(std::optional<int> choice);
    /// Does what the step asks of the student.
    void showMe();
    /// What a presenter's clicker does: the next thing, be it the run, the solution or a new step.
    void advance();
    /// Goes back to the start of the step before, in time too.
    void retreat();

Q_SIGNALS:
    void changed();
    void viewWanted(const pfc::ViewSettings& view);

private:
    void enter();
    void run();
    void check();
    void applyAll(const std::vector<Command>& commands);

    Document& document_;
    std::vector<LessonStep> steps_;
    std::vector<Document::Mark> marks_; ///< the start of each step so far; null if not known
    double began_ = 0;                  ///< the time from which the step waits
    Stage stage_ = Stage::Done;
    std::optional<int> answer_;
    std::optional<double> pauseAt_; ///< while a step that is done lingers
    bool shown_ = false;
    std::int64_t waitFor_ = 0; ///< the request that the run must have served before it is judged
};

} // namespace pfc
