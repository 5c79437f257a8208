#include "app/cli/progress_bar.h"

#include <QString>

#include <algorithm>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pfc::cli {
namespace {

constexpr int standardError = 2;
constexpr int barWidth = 24;
constexpr int lineWidth = 79;

QString clockText(double seconds)
{
    const auto whole = static_cast<long long>(std::min(seconds + 0.5, 1e9));
    if (whole < 3600)
        return QString::asprintf("%lld:%02lld", whole / 60, whole % 60);
    return QString::asprintf("%lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
}

} // namespace

ProgressBar::ProgressBar() : onTerminal_(isatty(standardError) != 0)
{
    clock_.start();
}

ProgressBar::~ProgressBar()
{
    if (drawnWidth_ > 0)
        std::cerr << '\r' << std::string(drawnWidth_, ' ') << '\r';
}

void ProgressBar::show(double done, const std::string& note)
{
    if (!onTerminal_ || clock_.elapsed() < nextDraw_)
        return;
    const qint64 now = clock_.elapsed();
    nextDraw_ = now + 100;
    done = done > 0 ? std::min(done, 1.0) : 0;
    QString line =
        "[" + QString(static_cast<int>(done * barWidth), '#').leftJustified(barWidth, '-') +
        QString::asprintf("] %3d%%  ", static_cast<int>(100 * done)) + QString::fromStdString(note);
    if (now > 1000 && done > 0)
        line += "  " + clockText(1e-3 * static_cast<double>(now) * (1 - done) / done) + " left";
    line = line.left(lineWidth).leftJustified(static_cast<qsizetype>(drawnWidth_));
    drawnWidth_ = line.size();
    std::cerr << '\r' + line.toStdString();
}

} // namespace pfc::cli
