#include "ui/classroom/lesson_player.h"

#include "core/base/errors.h"
#include "core/io/scenes/lesson.h"

namespace pfc {

namespace {

/// In seconds at a step's pace: longer than any built-in step takes.
constexpr double patience = 30;

/// A hand on the phase diagram or a slider strays by less than this.
bool isSlight(const Command& command, const Model& model)
{
    const auto* set = std::get_if<SetParameter>(&command);
    return std::holds_alternative<Pause>(command) ||
           (set && set->parameter == Parameter::r && std::abs(set->value - model.r) < 0.004) ||
           (set && set->parameter == Parameter::psi0 && std::abs(set->value - model.psi0) < 0.0015);
}

} // namespace

LessonPlayer::LessonPlayer(Document& document, QObject* parent)
    : QObject(parent), document_(document)
{
    connect(&document, &Document::controlsChanged, this, &LessonPlayer::follow);
    connect(&document, &Document::analysisChanged, this, &LessonPlayer::check);
    connect(&document, &Document::wasReset, this, [this] {
        if (step())
            start();
    });
    connect(this, &LessonPlayer::changed, this, [this] {
        document_.holdStill(
            step() && stage() == Stage::Predicting ? tr("Make your prediction first.") : QString());
        document_.awaitMeasures(step() && (stage() == Stage::Running || pauseAt_));
    });
}

const LessonStep* LessonPlayer::step() const
{
    return now_.starts.empty() ? nullptr : &steps_[now_.starts.size() - 1];
}

bool LessonPlayer::canShow() const
{
    return step() && stage() == Stage::Running && !now_.shown && !step()->solution.empty();
}

const LessonQuestion* LessonPlayer::question(bool isPrediction) const
{
    const auto found = std::ranges::find_if(questions_, [=, this](const LessonQuestion& each) {
        return each.step == index() && each.isPrediction == isPrediction;
    });
    return found == questions_.end() ? nullptr : &*found;
}

bool LessonPlayer::predictionStands() const
{
    const LessonQuestion* asked = question(true);
    const Notebook::Answer given =
        asked && recording_ ? asked->answerIn(document_.notebook()) : Notebook::Answer();
    return given.marked && (given.shownFirst || !given.choice.empty());
}

std::string LessonPlayer::typed() const
{
    const LessonQuestion* asked = question(false);
    return now_.typed.value_or(asked && !asked->hasKey() && recording_
                                   ? asked->answerIn(document_.notebook()).choice
                                   : "");
}

bool LessonPlayer::holdsAnswerBack() const
{
    return question(false) && question(false)->hasKey() && !now_.typed;
}

bool LessonPlayer::isHomework() const
{
    return recording_ && std::ranges::any_of(questions_, [](const LessonQuestion& each) {
               return each.points > 0;
           });
}

Offer LessonPlayer::offer() const
{
    if (!step())
        return {};
    std::set<std::string> needed(step()->controls.begin(), step()->controls.end());
    std::ranges::copy(controlsOfSolution(*step()), std::inserter(needed, needed.end()));
    const bool usable = stage() != Stage::Predicting && (isFree() || canShow());
    if (!needed.contains(allControls))
        return {.only = needed, .usable = usable};
    return usable ? Offer{} : Offer{.only = std::set<std::string>()};
}

void LessonPlayer::record(const LessonQuestion& question, const std::string& given, bool shown)
{
    Notebook::Answer answer = question.answered(given);
    answer.shownFirst = shown;
    if (recording_)
        document_.addAnswer(answer);
}

void LessonPlayer::giveAnswer(const std::string& text)
{
    const LessonQuestion* asked = question(false);
    if (!asked || (asked->hasKey() && now_.typed))
        return;
    now_.typed = text;
    if (journalled_ > 0 && journal_[journalled_ - 1].starts.size() == now_.starts.size())
        journal_[journalled_ - 1].typed = text;
    record(*asked, text, asked->hasKey() && text.empty());
    if (asked->hasKey())
        Q_EMIT changed();
}

void LessonPlayer::stop()
{
    document_.pauseAfter(std::nullopt);
    steps_.clear();
    questions_.clear();
    now_ = {};
    journal_.clear();
    journalled_ = 0;
    trouble_ = Trouble::None;
    Q_EMIT changed();
}

void LessonPlayer::jumpTo(int target)
{
    stop();
    document_.reset();
    steps_ = document_.frame().scene->lesson;
    questions_ = questionsOf(*document_.frame().scene);
    if (target >= count())
        return;
    for (const LessonStep& earlier : std::span(steps_).first(target))
        for (const std::vector<Command>* commands :
             {&earlier.setup, &earlier.commands, &earlier.solution})
            applyAll(*commands);
    now_.starts.resize(target);
    showViews();
    enter();
}

void LessonPlayer::start(const std::string& position)
{
    steps_ = document_.frame().scene->lesson;
    questions_ = questionsOf(*document_.frame().scene);
    now_ = {};
    journal_.clear();
    journalled_ = 0;
    trouble_ = Trouble::None;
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
        now_.starts.resize(static_cast<std::size_t>(place) + 1);
        now_.stage = static_cast<Stage>(
            std::clamp(number("stage").value_or(0), step()->prediction ? 0.0 : 1.0, 2.0));
        now_.shown = number("shown").value_or(0) != 0;
        if (const auto* text = saved["typed"].as<std::string>())
            now_.typed = *text;
        if (const std::optional<double> answer = number("answer"))
            now_.answer = static_cast<int>(std::clamp(*answer, 0.0, 1e3));
        // The field is the lesson's own unless the student has had a hand in it since.
        const Frame& frame = document_.frame();
        const auto applied = static_cast<double>(frame.eventsApplied);
        const double events = std::clamp(number("events").value_or(applied), 0.0, applied);
        now_.place = {number("began").value_or(0), static_cast<std::size_t>(events), frame.jumps,
                      frame.snapshot->model};
        now_.rest = events == applied ? document_.mark() : nullptr;
        journal_ = {now_};
        journalled_ = 1;
        jumps_ = frame.jumps;
        pauseAt_.reset();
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
    json["began"] = now_.place.time;
    json["events"] = now_.place.events;
    json["stage"] = static_cast<int>(stage());
    json["shown"] = now_.shown ? 1 : 0;
    json["answer"] = now_.answer;
    json["typed"] = now_.typed;
    return toText(json);
}

void LessonPlayer::applyAll(const std::vector<Command>& commands)
{
    document_.beginGesture();
    for (const Command& command : commands)
        document_.continueGesture(command);
}

void LessonPlayer::settle()
{
    now_.rest = document_.mark();
    trouble_ = Trouble::None;
    actedAt_.reset();
    sawCrystal_ = false;
    pauseAt_.reset();
    // What a student measures must not depend on the pace.
    document_.pauseAfter(stage() == Stage::Running && !canShow() && !isFree() ? step()->wait
                                                                              : std::nullopt);
    document_.askPlace([this, then = now_](const Document::Place& place) {
        if (then.starts.size() > steps_.size()) // another scene has been opened
            return;
        now_.place = place;
        jumps_ = place.jumps;
        journal_.resize(journalled_++);
        journal_.emplace_back(then).place = place;
    });
    waitFor_ = document_.requests();
    Q_EMIT hurried(false);
    Q_EMIT changed();
}

void LessonPlayer::goToRest()
{
    document_.setPlaying(false);
    if (now_.rest)
        document_.returnTo(now_.rest);
}

/// Begins the step after those that have begun.
void LessonPlayer::enter()
{
    document_.setPlaying(false);
    now_.starts.push_back(document_.mark());
    now_.answer.reset();
    now_.typed.reset();
    now_.shown = false;
    if (step()->view)
        Q_EMIT viewWanted(*step()->view);
    applyAll(step()->setup);
    now_.stage = Stage::Predicting;
    if (step()->prediction)
        settle();
    else
        run();
}

void LessonPlayer::run()
{
    now_.stage = awaitsRun(*step()) ? Stage::Running : Stage::Done;
    applyAll(step()->commands);
    settle();
    // A slider of the student's own does nothing that can be seen unless the run plays.
    document_.setPlaying(awaitsRun(*step()) || (isFree() && offer().only));
}

void LessonPlayer::predict(std::optional<int> choice)
{
    if (!step() || stage() != Stage::Predicting)
        return;
    now_.answer = choice;
    record(*question(true), choice ? step()->prediction->choices.at(*choice) : "", !choice);
    goToRest();
    run();
}

void LessonPlayer::showMe()
{
    if (!canShow())
        return;
    goToRest();
    now_.shown = true;
    if (holdsAnswerBack())
        record(*question(false), "", true);
    applyAll(step()->solution);
    settle();
    document_.setPlaying(true);
}

void LessonPlayer::showViews()
{
    for (const LessonStep& earlier : std::span(steps_).first(now_.starts.size()))
        if (earlier.view)
            Q_EMIT viewWanted(*earlier.view);
}

void LessonPlayer::enterAgain(int target)
{
    const Document::Mark mark = now_.starts[target];
    if (!mark) { // the project was saved later on
        document_.reset();
        return;
    }
    document_.setPlaying(false);
    document_.returnTo(mark);
    now_.starts.resize(target);
    now_.lastByHand = now_.lastByHand < target ? now_.lastByHand : -1;
    showViews();
    enter();
}

void LessonPlayer::startAgain()
{
    if (!step())
        return;
    const bool untouched = trouble_ != Trouble::Meddled && !actedAt_;
    if (untouched && now_.lastByHand >= 0) { // then the cause lies in that step
        enterAgain(now_.lastByHand);
    } else if (now_.rest) {
        goToRest();
        settle();
        document_.setPlaying(stage() == Stage::Running);
    } else {
        enterAgain(index());
    }
}

void LessonPlayer::advance()
{
    if (!step())
        return;
    const bool running = stage() == Stage::Running;
    const bool spoilt = trouble_ == Trouble::Meddled
                            ? running || !now_.rest
                            : trouble_ != Trouble::None && (actedAt_ || now_.lastByHand >= 0);
    if (stage() == Stage::Predicting) {
        predict(std::nullopt);
    } else if (canShow() && (now_.rest || !spoilt)) {
        showMe();
    } else if (spoilt) {
        startAgain();
    } else if (running && trouble_ == Trouble::None) {
        Q_EMIT hurried(document_.playing());
        if (!document_.playing()) // check() passes over an analysis while a request is open
            document_.setPlaying(true);
    } else if (holdsAnswerBack()) {
        giveAnswer("");
    } else {
        if (question(false) && typed().empty())
            record(*question(false), "", false);
        if (index() + 1 == count()) {
            Q_EMIT finished();
            return;
        }
        // A step that cannot be done at all is left with no outcome. What the student did freely
        // stays.
        if (!running && (!isFree() || trouble_ == Trouble::Meddled))
            goToRest();
        enter();
    }
}

void LessonPlayer::retreat()
{
    if (step())
        enterAgain(std::max(index() - 1, 0));
}

void LessonPlayer::setTrouble(Trouble trouble)
{
    if (std::exchange(trouble_, trouble) != trouble)
        Q_EMIT changed();
}

void LessonPlayer::follow()
{
    const Frame& frame = document_.frame();
    if (!step() || frame.served < waitFor_ || journal_.empty())
        return;
    if (std::exchange(jumps_, frame.jumps) != frame.jumps) {
        // Of entries at the same place, the present one stands.
        const auto reached = [&](const Progress& entry) {
            return entry.place.events <= frame.eventsApplied && entry.place.time <= frame.reached;
        };
        while (journalled_ > 1 && !reached(journal_[journalled_ - 1]))
            --journalled_;
        while (journalled_ < journal_.size() && reached(journal_[journalled_]))
            ++journalled_;
        const int before = index();
        now_ = journal_[journalled_ - 1];
        trouble_ = Trouble::None;
        sawCrystal_ = false;
        pauseAt_.reset();
        waitFor_ = frame.served;
        if (index() != before)
            showViews();
        if (stage() != Stage::Running)
            document_.setPlaying(false);
        Q_EMIT changed();
    }

    actedAt_.reset();
    for (std::size_t k = now_.place.events; k < frame.eventsApplied; ++k) {
        const Event& event = frame.scene->events[k];
        if ((canShow() && asksFor(*step(), event.command)) || leavesFree(*step(), event.command)) {
            actedAt_ = event.time;
        } else if (event.gesture != 0 && !isSlight(event.command, now_.place.model)) {
            meddling_ = event.command;
            setTrouble(Trouble::Meddled);
            return;
        }
    }
}

void LessonPlayer::check()
{
    const Frame& analysed = document_.analyst().analysedFrame();
    // What was judged must be what is on the screen, with nothing done to it since.
    if (!step() || analysed.served < waitFor_ || trouble_ == Trouble::Meddled ||
        !document_.upToDate() || analysed.edits != document_.frame().edits)
        return;
    const Sample& sample = analysed.snapshot->sample;
    const Measures& measures = document_.analyst().analysis()->measures;
    if (stage() == Stage::Running) {
        const double waited = sample.time - actedAt_.value_or(now_.place.time);
        const bool crystal = measures.solidFraction.value_or(0) > 0;
        sawCrystal_ = sawCrystal_ || crystal;
        double pace = analysed.scene->view.pace;
        for (const LessonStep& earlier : std::span(steps_).first(now_.starts.size()))
            pace = earlier.view ? earlier.view->pace : pace;
        const bool timeIsUp = step()->wait && std::abs(waited - *step()->wait) <
                                                  Simulation::sameTime * (1 + sample.time);
        if (!isDone(*step(), {sample, measures}, timeIsUp ? *step()->wait : waited)) {
            if (timeIsUp && !document_.playing()) // it goes on until its conditions hold too
                document_.setPlaying(true);
            const bool late = (actedAt_ || (!canShow() && !isFree())) &&
                              waited > step()->wait.value_or(0) + patience * pace;
            // On a slow machine a seed can melt before any analysis has seen it. And one that fades
            // early may grow again as another lattice, within the time that the step waits.
            const bool hasWaited = timeIsUp || waited > step()->wait.value_or(0);
            setTrouble((sawCrystal_ || late) && hasWaited && !crystal && needsTheCrystal(*step())
                           ? Trouble::NoCrystal
                       : late ? Trouble::Slow
                              : Trouble::None);
            return;
        }
        now_.stage = Stage::Done;
        now_.lastByHand = actedAt_ ? index() : now_.lastByHand;
        document_.setPlaying(step()->linger > 0 || isFree());
        settle();
        if (step()->linger > 0 && !isFree()) {
            pauseAt_ = sample.time + step()->linger;
            Q_EMIT changed();
        }
    } else if (pauseAt_ && sample.time >= *pauseAt_) {
        document_.setPlaying(false);
        settle();
    }
}

} // namespace pfc
