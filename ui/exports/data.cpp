#include "ui/exports/data.h"

#include "core/analysis/fields/fields.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/grid/fourier.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/runs/grain_labels.h"
#include "core/io/runs/vti.h"
#include "core/io/runs/xyz.h"
#include "core/io/samples/ebsd.h"
#include "core/io/samples/tiff.h"
#include "core/scene/names.h"
#include "ui/render/layer.h"

#include <QFileInfo>
#include <QImage>

#include <algorithm>
#include <set>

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

void writeLabelImage(QIODevice& file, DataFormat format, const GridArray<int>& labels,
                     const Analysis& analysis)
{
    auto values = GridArray<std::uint16_t>::unfilled(labels.grid());
    for (int j = 0; j < labels.ny(); ++j)
        std::transform(labels.row(j), labels.row(j) + labels.nx(), values.row(labels.ny() - 1 - j),
                       [](int label) { return static_cast<std::uint16_t>(label + 1); });
    if (format == DataFormat::LabelTiff) {
        writeTiff(file, values, labelKeyText(analysis));
        return;
    }
    QImage image(reinterpret_cast<uchar*>(values.row(0)), values.nx(), values.ny(),
                 qsizetype{2} * values.nx(), QImage::Format_Grayscale16);
    image.setText("Description", QString::fromStdString(labelKeyText(analysis)));
    if (!image.save(&file, "PNG"))
        throw RunError(phrase("The label image cannot be made."));
}

void exportGrainMap(const QString& path, DataFormat format, const Snapshot& snapshot,
                    double angstroms)
{
    inAPlane.require(phrase("a map of grains"), snapshot.model, snapshot.grid);
    const Analysis analysis = analyseWithIds(snapshot);
    if (analysis.grains.empty())
        throw InputError(phrase("there are no grains at this time, so there is no map of them."));
    const GridArray<int> labels = grainLabels(analysis);
    std::set<int> cut;
    for (int i = 0; i < labels.nx(); ++i)
        cut.insert(labels(i, 0) == labels(i, labels.ny() - 1) ? labels(i, 0) : -1);
    for (int j = 0; j < labels.ny(); ++j)
        cut.insert(labels(0, j) == labels(labels.nx() - 1, j) ? labels(0, j) : -1);
    if (cut.erase(-1); !cut.empty() && analysis.grains.size() > 1)
        warn(phrase(
            "The box repeats, and %1 of the %2 grains cross its edges. A program that counts "
            "connected regions will count each of their pieces.",
            {std::to_string(cut.size()), std::to_string(analysis.grains.size())}));
    if (format != DataFormat::Ctf) {
        if (analysis.grains.size() > 0xFFFF)
            throw InputError(phrase("a label image holds at most 65535 grains. Export a .ctf."));
        writeFile(path, [&](QIODevice& file) { writeLabelImage(file, format, labels, analysis); });
        return;
    }
    const Lattice& lattice = *analysis.lattice;
    Field degrees = Field::unfilled(labels.grid());
    std::ranges::transform(labels.values(), degrees.values().begin(), [&](int grain) {
        const double angle = grain < 0 ? std::nan("") : analysis.grains[grain].angle / degree;
        return static_cast<float>(angle < 0 ? angle + lattice.period() : angle);
    });
    const double spacing = analysis.measures.latticeConstant.value_or(lattice.spacing);
    writeFile(path, [&](QIODevice& file) {
        writeCtf(file, degrees, 1e-4 * angstroms * Point{analysis.box.dx, analysis.box.dy},
                 lattice.fold, angstroms * spacing);
    });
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
    if (extension == u"tif" || extension == u"tiff")
        return DataFormat::LabelTiff;
    if (extension == u"png")
        return DataFormat::LabelPng;
    if (extension == u"ctf")
        return DataFormat::Ctf;
    throw InputError(phrase("%1: the name must end in .npy or .vti for a field, in .xyz for the "
                            "atoms, or in .tif, .png or .ctf for the grains.",
                            {path.toStdString()}));
}

void exportData(const QString& path, DataFormat format, const SnapshotPtr& snapshot,
                const ViewSettings& view)
{
    if (format == DataFormat::Xyz) {
        saveXyz(path, analyseWithIds(*snapshot), view.angstroms.value_or(1));
        return;
    }
    if (format >= DataFormat::LabelTiff) {
        exportGrainMap(path, format, *snapshot, view.angstroms.value_or(1));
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
