#include "ui/classroom/lesson_player.h"

#include "core/base/errors.h"
#include "core/io/scenes/lesson.h"

namespace pfc {

LessonPlayer::LessonPlayer(Document& document, QObject* parent)
    : QObject(parent), document_(document)
{
    connect(&document, &Document::analysisChanged, this, &LessonPlayer::check);
    connect(&document, &Document::wasReset, this, [this] { start(); });
}

const LessonStep* LessonPlayer::step() const
{
    return marks_.empty() ? nullptr : &steps_[marks_.size() - 1];
}

bool LessonPlayer::canShow() const
{
    return step() && stage_ == Stage::Running && !shown_ && !step()->solution.empty();
}

void LessonPlayer::start(const std::string& position)
{
    steps_ = document_.frame().scene->lesson;
    marks_.clear();
    pauseAt_.reset();
    answer_.reset();
    Json saved;
    try {
        saved = position.empty() ? Json() : parseJson(position);
    } catch (const InputError& error) {
        qWarning("The lesson starts again: %s", error.what());
    }
    const auto number = [&](std::string_view key) {
        return saved.find(key) ? saved.find(key)->number() : std::nullopt;
    };
    const double place = number("step").value_or(-1);
    if (place >= 0 && place < count()) {
        marks_.resize(static_cast<std::size_t>(place) + 1);
        began_ = number("began").value_or(0);
        stage_ = static_cast<Stage>(
            std::clamp(number("stage").value_or(0), step()->prediction ? 0.0 : 1.0, 2.0));
        shown_ = number("shown").value_or(0) != 0;
        if (const std::optional<double> answer = number("answer"))
            answer_ = static_cast<int>(std::clamp(*answer, 0.0, 1e3));
        waitFor_ = 0;
    } else if (!steps_.empty()) {
        enter();
    }
    Q_EMIT changed();
}

std::string LessonPlayer::position() const
{
    Json json;
    json["step"] = index();
    json["began"] = began_;
    json["stage"] = static_cast<int>(stage_);
    json["shown"] = shown_ ? 1 : 0;
    json["answer"] = answer_;
    return toText(json);
}

/// Begins the step after those that have begun.
void LessonPlayer::enter()
{
    document_.setPlaying(false);
    marks_.push_back(document_.mark());
    pauseAt_.reset();
    answer_.reset();
    shown_ = false;
    if (step()->view)
        Q_EMIT viewWanted(*step()->view);
    stage_ = Stage::Predicting;
    if (!step()->prediction)
        run();
    Q_EMIT changed();
}

void LessonPlayer::applyAll(const std::vector<Command>& commands)
{
    document_.beginGesture();
    for (const Command& command : commands)
        document_.continueGesture(command);
    document_.askTime([this](double time) { began_ = time; });
    document_.setPlaying(awaitsRun(*step()));
    waitFor_ = document_.requests();
}

void LessonPlayer::run()
{
    stage_ = awaitsRun(*step()) ? Stage::Running : Stage::Done;
    applyAll(step()->commands);
}

void LessonPlayer::predict(std::optional<int> choice)
{
    if (!step() || stage_ != Stage::Predicting)
        return;
    answer_ = choice;
    run();
    Q_EMIT changed();
}

void LessonPlayer::showMe()
{
    if (!canShow())
        return;
    shown_ = true;
    applyAll(step()->solution);
    Q_EMIT changed();
}

void LessonPlayer::advance()
{
    if (!step())
        return;
    if (stage_ == Stage::Predicting)
        predict(std::nullopt);
    else if (canShow())
        showMe();
    else if (stage_ == Stage::Running && !document_.playing())
        document_.setPlaying(true);
    else if (index() + 1 < count())
        enter();
}

void LessonPlayer::retreat()
{
    if (!step())
        return;
    const auto target = static_cast<std::size_t>(std::max(index() - 1, 0));
    if (!marks_[target]) { // the project was saved later on
        document_.reset();
        return;
    }
    document_.returnTo(marks_[target]);
    marks_.resize(target);
    for (const LessonStep& earlier : std::span(steps_).first(target))
        if (earlier.view)
            Q_EMIT viewWanted(*earlier.view);
    enter();
}

void LessonPlayer::check()
{
    const Frame& analysed = document_.analyst().analysedFrame();
    if (!step() || analysed.served < waitFor_)
        return;
    const Sample& sample = analysed.snapshot->sample;
    if (stage_ == Stage::Running &&
        isDone(*step(), {sample, document_.analyst().analysis()->measures}, sample.time - began_)) {
        stage_ = Stage::Done;
        pauseAt_ = sample.time + step()->linger;
        Q_EMIT changed();
    }
    if (pauseAt_ && sample.time >= *pauseAt_) {
        pauseAt_.reset();
        document_.setPlaying(false);
    }
}

} // namespace pfc
