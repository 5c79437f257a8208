#pragma once

#include <QElapsedTimer>

#include <string>

namespace pfc::cli {

/// One line on standard error, which is redrawn in place and then wiped. It shows on a terminal
/// only.
class ProgressBar {
public:
    ProgressBar();
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    /// `done` runs from 0 to 1. Call it as often as you like: it draws ten times a second.
    void show(double done, const std::string& note = {});

private:
    bool onTerminal_;
    QElapsedTimer clock_;
    qint64 nextDraw_ = 0;
    std::size_t drawnWidth_ = 0;
};

} // namespace pfc::cli
