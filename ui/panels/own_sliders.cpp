#include "ui/panels/own_sliders.h"

#include "ui/render/layer.h"
#include "ui/render/ticks.h"

#include <QGridLayout>

namespace pfc {
namespace {

ParameterSlider::Look lookOf(const ParameterKind& parameter, double start)
{
    Range span = parameter.usual;
    if (span.lowest == span.highest)
        span = std::abs(start) < 1e-4 ? Range{-1, 1}
                                      : Range{std::min(0.0, 2 * start), std::max(0.0, 2 * start)};
    const bool labelled = *parameter.label.english != 0;
    return {labelled ? textOf(parameter.label) : QString::fromUtf8(parameter.symbol),
            textOf(parameter.help), span.lowest, span.highest,
            labelled ? 0.005 : roundBelow(std::max(span.highest - span.lowest, 1e-2) / 100)};
}

} // namespace

OwnSliders::OwnSliders(Document& document, QGridLayout& grid, Which which, QWidget* parent)
    : QObject(parent), document_(document), grid_(grid), which_(which), firstRow_(grid.rowCount())
{
    grid.setRowMinimumHeight(firstRow_ + static_cast<int>(Formula::mostParameters), 0);
    connect(&document, &Document::frameChanged, this, &OwnSliders::follow);
}

void OwnSliders::follow()
{
    const Model& start = document_.frame().scene->model;
    if (start.kind == model_.kind && start.own == model_.own)
        return;
    model_ = start;
    qDeleteAll(std::exchange(sliders_, {}));
    for (const ParameterKind& own : model_.kind->parameters) {
        if ((model_.kind->typed || *own.label.english) != (which_ == Which::Main))
            continue;
        sliders_.push_back(new ParameterSlider(document_, own, lookOf(own, model_[own])));
        sliders_.back()->addTo(grid_, firstRow_ + static_cast<int>(sliders_.size()) - 1);
    }
    Q_EMIT rebuilt();
}

} // namespace pfc
