#include "ui/exports/data.h"

#include "core/analysis/fields/fields.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/base/phrase.h"
#include "core/grid/fourier.h"
#include "core/io/npy.h"
#include "core/io/runs/vti.h"
#include "core/io/runs/xyz.h"
#include "core/scene/names.h"
#include "ui/render/layer.h"

#include <QFileInfo>

#include <algorithm>

namespace pfc {
namespace {

/// The layer at each cell of its box, with NaN where it has no value.
Field valuesOf(const Layer& layer)
{
    if (layer.volume)
        return resampled(*layer.volume, layer.snapshot->box.size());
    const Box& box = layer.box;
    if (!layer.imaginary && layer.field->size() == box.cells())
        return *layer.field;
    Field field(box.nx, box.ny);
    parallelFor(box.ny, [&](int j) {
        for (int i = 0; i < box.nx; ++i) {
            // Round-off in a sheared box must not put the first column outside it.
            const Point position = box.position(std::max<double>(i, 1e-9), j);
            field(i, j) = static_cast<float>(layer.valueAt(position).value_or(std::nan("")));
        }
    });
    return field;
}

} // namespace

DataFormat dataFormatOf(const QString& path)
{
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == u"npy")
        return DataFormat::Npy;
    if (extension == u"vti")
        return DataFormat::Vti;
    if (extension == u"xyz" || extension == u"extxyz")
        return DataFormat::Xyz;
    throw InputError(
        phrase("%1: the name must end in .npy or .vti for a field, or in .xyz for the atoms.",
               {path.toStdString()}));
}

void exportData(const QString& path, DataFormat format, const SnapshotPtr& snapshot,
                const ViewSettings& view)
{
    if (format == DataFormat::Xyz) {
        saveXyz(path, analyseWithIds(*snapshot), view.angstroms.value_or(1));
        return;
    }
    checkViews({.view = view.view}, *snapshot);
    const Layer layer = makeLayer(snapshot, view.view);
    if (!layer.field)
        throw InputError(phrase("the view %1 has no field. Export the atoms as .xyz.",
                                {inQuotes(view.view.name)}));
    if (format == DataFormat::Npy) {
        saveNpy(path, valuesOf(layer));
        return;
    }
    std::string name = view.view.name;
    std::ranges::replace(name, '-', '_');
    const Field values = valuesOf(layer);
    saveVti(path, {{name, &values}}, layer.volume ? snapshot->box : layer.box,
            snapshot->sample.time);
}

} // namespace pfc
