#include "ui/exports/strip.h"

#include "core/base/errors.h"
#include "core/io/text.h"
#include "core/scene/properties.h"

#include <QRegularExpression>

namespace pfc {

std::vector<double> parseTimes(const std::string& text)
{
    std::vector<double> times;
    for (const QString& word :
         QString::fromStdString(text).split(QRegularExpression(R"([,;\s]+)"), Qt::SkipEmptyParts)) {
        const double time = parseNumber(word.toStdString()).value_or(-1);
        if (time < 0 || time > limits::time || (!times.empty() && time <= times.back()))
            throw InputError(phrase("times: %1 is not a time after the one before it.",
                                    {inQuotes(word.toStdString())}));
        times.push_back(time);
    }
    if (times.empty() || times.size() > mostMoments)
        throw InputError(phrase("times: give from 1 to %1, such as 100,400,1600.",
                                {std::to_string(mostMoments)}));
    return times;
}

QImage drawStrip(Simulation& simulation, const std::vector<double>& times, PictureOptions options,
                 const std::function<bool(double)>& progress)
{
    options.moments = static_cast<int>(times.size());
    options.time = true;
    PictureMaker maker(options);
    maker.sizeFor(*simulation.snapshot()); // refuses a bad size before the run
    std::vector<SnapshotPtr> moments;
    Watcher camera{times.front(), [&](const std::function<SnapshotPtr()>& look) {
                       moments.push_back(look());
                       return moments.size() < times.size() ? times[moments.size()]
                                                            : Simulation::forever;
                   }};
    simulation.runTo(
        times.back(), [&] { return progress(simulation.time() / times.back()); }, &camera);
    return moments.size() < times.size() ? QImage() : maker.draw(moments);
}

} // namespace pfc
