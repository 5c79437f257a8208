#include "core/imports/importing.h"

#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/fills/atoms.h"
#include "core/fills/crystal.h"
#include "core/fills/field.h"
#include "core/fills/grain_map.h"
#include "core/fills/notch.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/free_energy/model_kind.h"
#include "core/grid/fourier.h"
#include "core/imports/segments.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/png_text.h"
#include "core/io/scenes/source.h"
#include "core/io/xyz_reader.h"
#include "core/painting/coverage.h"
#include "core/scene/properties.h"
#include "core/scene/validation.h"

#include <QFile>
#include <QFileInfo>

#include <set>

namespace pfc {
namespace {

constexpr double thinnestGrain = 7;

bool isNpy(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.peek(6) == "\x93NUMPY";
}

/// Puts a fill in place of all that only shapes ψ at the start.
void beginWith(Scene& scene, const Fill& fill, bool overFixtures = false)
{
    const auto isReplaced = [&](const Command& command) {
        const auto* paint = std::get_if<Paint>(&command);
        if (!paint)
            return std::holds_alternative<ScatterSeeds>(command) ||
                   std::holds_alternative<RemoveAtom>(command) ||
                   std::holds_alternative<InsertDislocations>(command);
        return !paint->fill.traits(scene.grid).isFixture;
    };
    std::erase_if(scene.initial, isReplaced);
    std::erase_if(scene.events,
                  [&](const Event& event) { return event.time == 0 && isReplaced(event.command); });
    scene.initial.insert(overFixtures ? scene.initial.end() : scene.initial.begin(),
                         Paint{Everywhere{}, fill});
}

void warnOfStretch(int nx, int ny, const Box& grid)
{
    const double stretch = grid.width() / grid.height() * ny / nx;
    if (std::abs(std::log(stretch)) > 0.04)
        warn(phrase("The picture is stretched to fit the box. On a grid of %1 × %2 cells it would "
                    "keep its shape.",
                    {std::to_string(grid.nx),
                     std::to_string(fastLengthNear(
                         static_cast<int>(std::clamp(std::round(grid.ny * stretch), 2.0, 1e6))))}));
}

ExactField smallEnough(ExactField field)
{
    if (field.size() > Raster::mostValues)
        throw InputError(
            phrase("a scene holds at most %1 values. `pfc-cli run --field` takes more.",
                   {std::to_string(Raster::mostValues)}));
    return field;
}

Field anglesIn(const QString& path, const Scene& scene)
{
    const double period = latticeOf(scene.model, scene.grid).period();
    if (isNpy(path)) {
        Field angles(smallEnough(loadNpy(path)));
        for (float& angle : angles.values())
            angle -= static_cast<float>(period * std::floor(angle / period));
        return angles;
    }
    return namingFile(path, [&] {
        const Pixels pixels = readPixels(path);
        const double pixel =
            std::sqrt(scene.grid.area() / static_cast<double>(pixels.values.size()));
        const Segments segments = segmentsOf(pixels, thinnestGrain / pixel);
        if (segments.dissolved > 0.3)
            warn(phrase("%1% of the picture is soft edges, or regions under an atom wide, and has "
                        "gone to its neighbours. A larger grid keeps more.",
                        {toText(100 * segments.dissolved, 2)}));
        const std::vector<float> angleOf = anglesFor(segments, period);
        Field angles(pixels.values.grid());
        std::ranges::transform(segments.labels.values(), angles.values().begin(),
                               [&](int label) { return label < 0 ? -1 : angleOf[label]; });
        return angles;
    });
}

void importGrains(Scene& scene, const QString& path)
{
    Field angles = anglesIn(path, scene);
    warnOfStretch(angles.nx(), angles.ny(), scene.grid);
    beginWith(scene, GrainMapFill{Raster(std::move(angles))});
    scene.view.view = "orientation";
    scene.about = {.title = QFileInfo(path).completeBaseName().toStdString(),
                   .duration = scene.about.duration};
}

void importShape(Scene& scene, const QString& path, ImportRole role, bool invert)
{
    Field mask = figureOf(readPixels(path));
    for (float& value : mask.values())
        value = invert ? 1 - value : value;
    const Box& grid = scene.grid;
    warnOfStretch(mask.nx(), mask.ny(), grid);
    const Picture shape{{grid.width() / 2, grid.height() / 2},
                        grid.width(),
                        grid.height(),
                        Raster(std::move(mask))};
    if (cover(shape, 0, grid).empty())
        throw InputError(phrase("its shape is thinner than a cell. Use a larger grid."));
    // At the start, the mass that a notch adds would be taken from the crystal.
    if (role == ImportRole::Notch)
        scene.events.insert(std::ranges::upper_bound(scene.events, 0.0, {}, &Event::time),
                            {0, Paint{shape, NotchFill{}, 0.5}});
    else if (role == ImportRole::Seed)
        scene.initial.emplace_back(Paint{shape, CrystalFill::ownOf(scene.model)});
    else
        scene.initial.emplace_back(
            Paint{shape, role == ImportRole::Wall ? Fill(WallFill{}) : Fill(SubstrateFill{})});
}

void warnOfNewGrid(const Box& before, const Box& grid)
{
    if (before.size() != grid.size())
        warn(phrase("The grid is now %1 cells, to hold it.", {toText(grid.size())}));
}

void importAtoms(Scene& scene, AtomLayer layer)
{
    // Atoms that are about as far apart as the model's are in its units, and may be strained.
    const double ratio =
        layer.spacing > 0
            ? latticeSpacing(scene.model, latticeOf(scene.model, scene.grid)) / layer.spacing
            : 1;
    const double scale = std::abs(ratio - 1) < 0.05 ? 1 : ratio;
    const Box before = scene.grid;
    const auto fitAxis = [&](double Point::* axis, int& cells, double& spacing) {
        const auto [low, high] = std::ranges::minmax(layer.positions, {}, axis);
        const double wanted = scale * (layer.box ? (*layer.box).*axis : high.*axis - low.*axis);
        if (wanted / spacing > limits::side)
            throw InputError(phrase("its atoms lie too far apart for any grid."));
        if (layer.box ? std::abs(wanted / (cells * spacing) - 1) > 0.15 : wanted > cells * spacing)
            cells = fastLengthFrom(static_cast<int>((wanted + (layer.box ? 0 : 40)) / spacing) + 2);
        spacing = layer.box ? wanted / cells : spacing;
        const bool inPlace =
            layer.box || (scale == 1 && low.*axis >= 0 && high.*axis <= cells * spacing);
        const double shift =
            inPlace ? 0 : cells * spacing / 2 - scale * (low.*axis + high.*axis) / 2;
        for (Point& atom : layer.positions)
            atom.*axis = std::fmod(scale * atom.*axis + shift, cells * spacing);
    };
    fitAxis(&Point::x, scene.grid.nx, scene.grid.dx);
    fitAxis(&Point::y, scene.grid.ny, scene.grid.dy);
    warnOfNewGrid(before, scene.grid);
    if (scale != 1)
        scene.view.angstroms = std::clamp(1 / scale, 1e-6, 1e9);
    beginWith(scene, AtomsFill{std::move(layer.positions)});
}

void importField(Scene& scene, const ExactField& field)
{
    const Box before = scene.grid;
    scene.grid = before.withSize(field.grid());
    checkField(field, scene.grid);
    warnOfNewGrid(before, scene.grid);
    scene.model.psi0 = mean(field);
    beginWith(scene, FieldFill{Raster(Field(field))}, true);
}

} // namespace

std::string countOfGrains(const Scene& scene)
{
    const auto* paint =
        scene.initial.empty() ? nullptr : std::get_if<Paint>(&scene.initial.front());
    const auto* map = paint ? paint->fill.as<GrainMapFill>() : nullptr;
    if (!map || !map->angles.values)
        return {};
    std::set<float> angles;
    float last = -1;
    for (const float angle : map->angles.values->values())
        if (std::exchange(last, angle) != angle && angle >= 0)
            angles.insert(angle);
    return phrase("Orientations in the map: %1.", {std::to_string(angles.size())});
}

std::optional<ImportRole> usualRoleOf(const QString& path)
{
    if (isNpy(path))
        return ImportRole::Psi;
    if (path.endsWith(".xyz", Qt::CaseInsensitive) || path.endsWith(".extxyz", Qt::CaseInsensitive))
        return ImportRole::Atoms;
    if (!isPicture(path))
        return std::nullopt;
    try {
        QFile file(path);
        openToRead(file);
        if (file.peek(8).toStdString() == pngSignature && readPngText(file, pngSceneKey))
            return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // opening it says what is wrong
    }
    return ImportRole::Grains;
}

Scene importInto(Scene scene, const QString& path, ImportRole role, bool invert)
{
    const bool isPlanar = role == ImportRole::Grains || role == ImportRole::Atoms;
    const WorksIn where =
        isPlanar ? inAPlane : WorksIn{.dimensions = {role == ImportRole::Psi ? 1.0 : 2.0, 3}};
    where.require(inQuotes(importRoleNames.at(static_cast<std::size_t>(role))), scene.model,
                  scene.grid);
    scene.lesson.clear();
    if (role == ImportRole::Grains) {
        importGrains(scene, path);
    } else if (role == ImportRole::Atoms) {
        const std::string bytes = readFile(path);
        namingFile(path, [&] { importAtoms(scene, parseXyz(bytes)); });
    } else if (role == ImportRole::Psi) {
        const ExactField field = smallEnough(loadNpy(path));
        namingFile(path, [&] { importField(scene, field); });
    } else {
        namingFile(path, [&] { importShape(scene, path, role, invert); });
    }
    namingFile(path, [&] { validate(scene); });
    return scene;
}

} // namespace pfc
