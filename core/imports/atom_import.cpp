// From the atoms of a file to those of a scene.
#include "core/base/errors.h"
#include "core/base/warnings.h"
#include "core/crystal/bins.h"
#include "core/fills/atoms.h"
#include "core/grid/fourier.h"
#include "core/imports/atom_cell.h"
#include "core/imports/atom_order.h"
#include "core/imports/import_job.h"
#include "core/io/text.h"
#include "core/scenarios/advice.h"
#include "core/scene/properties.h"

#include <QPainter>

#include <set>

namespace pfc {
namespace {

/// One atom and its neighbours in bcc.
constexpr std::size_t fewestAtomsInSpace = 9;
/// The liquid that is left round atoms that do not repeat.
constexpr double liquidMargin = 40;

void chooseSpecies(const ImportJob& job, AtomFile& atoms)
{
    for (std::string& name : atoms.species)
        name = decodeText(name.substr(0, 40));
    const std::set<std::string> kinds(atoms.species.begin(), atoms.species.end());
    if (kinds.empty() || kinds.size() > 30) // those would be the atoms' own names
        return;
    const int chosen = job.offerPhases({kinds.begin(), kinds.end()}, {}, -1);
    if (chosen >= 0)
        std::erase_if(atoms.positions, [&](const Point& atom) {
            return atoms.species[&atom - atoms.positions.data()] != job.report.phase;
        });
    else if (kinds.size() > 1)
        job.say(phrase("All %1 species are taken as one kind of atom. To keep only one, choose it "
                       "as the phase.",
                       {std::to_string(kinds.size())}));
    atoms.species.clear();
}

void showAtoms(const ImportJob& job, const AtomFile& atoms, double bond)
{
    const auto [left, right] = std::ranges::minmax(atoms.positions, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(atoms.positions, {}, &Point::y);
    const Point size{right.x - left.x + 2 * bond, top.y - bottom.y + 2 * bond};
    job.showFile({1, 1}, size, [](int, int) { return qRgb(245, 245, 245); });
    QImage& picture = job.report.picture;
    const double zoom = std::max(picture.width(), picture.height()) / std::max(size.x, size.y);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
        QPen(QColor(40, 70, 130), std::max(0.5 * bond * zoom, 0.7), Qt::SolidLine, Qt::RoundCap));
    for (const Point atom : atoms.positions)
        painter.drawPoint(QPointF(zoom * (atom.x - left.x + bond), zoom * (top.y - atom.y + bond)));
}

/// A honeycomb is the other face of a triangular crystal, so a model that makes one makes both.
void adoptLattice(const ImportJob& job, const Lattice& found)
{
    Scene& scene = job.scene;
    const Habit own = habitOf(scene.model, scene.grid);
    if (&latticeIn(scene.grid, *own.lattice) == &found)
        return;
    Model changed = scene.model;
    changed.lattice = Named<Lattice>(found.name);
    if (&own.lattice->sites() == &found.sites() && habitOf(changed, scene.grid).sign == own.sign) {
        scene.model = changed;
        job.say(phrase("The scene's lattice is now \"%1\".", {found.name}));
        return;
    }
    warn(phrase(
        "The atoms lie on the lattice \"%1\", but this model makes \"%2\", so they will "
        "melt or rearrange. Import them into a scene of a material that makes their lattice.",
        {found.name, latticeIn(scene.grid, *own.lattice).name}));
}

/// The model's units for one of the file's. It also sets the unit that the scene shows.
double chooseScale(const ImportJob& job, const AtomFile& atoms, const AtomOrder& order,
                   const Lattice& lattice)
{
    Scene& scene = job.scene;
    const double spacing = latticeSpacing(scene.model, lattice);
    const double scale = order.spacing > 0 ? spacing / order.spacing : 1;
    const std::vector units{ImportUnit::Angstroms, ImportUnit::Nanometres, ImportUnit::Micrometres};
    // Our own atoms are in the model's units or the scene's ångströms, and may be strained.
    for (const double known : {1.0, 1 / scene.view.angstroms.value_or(1)})
        if (atoms.isOwn && !job.options.unit &&
            (!order.lattice || std::abs(scale / known - 1) < 0.05)) {
            job.offerUnits(units, std::nullopt);
            job.say(phrase("Scale: as PFC Studio wrote them, with any strain that they had."));
            return known;
        }
    const std::optional<ImportUnit> stated =
        !atoms.angstroms
            ? std::nullopt
            : std::optional(*atoms.angstroms > 1 ? ImportUnit::Nanometres : ImportUnit::Angstroms);
    job.say(phrase("Scale: the lattice constant, %1 in the file, becomes the model's %2.",
                   {toText(order.spacing, 4), toText(spacing, 4)}));
    if (const std::optional<ImportUnit> unit = job.offerUnits(units, stated)) {
        const double angstroms = unit == ImportUnit::Angstroms    ? 1
                                 : unit == ImportUnit::Nanometres ? 10
                                                                  : 1e4;
        scene.view.angstroms = std::clamp(angstroms / scale, 1e-6, 1e9);
        job.say(
            phrase("For the scale bar, the file's unit is taken as %1 Å.", {toText(angstroms)}));
    } else {
        scene.view.angstroms.reset();
        job.say(phrase("The file names no unit. To get a scale bar in ångströms, set one."));
    }
    return scale;
}

/// Gives the grid the size of the cell along the axes that repeat, and room along the others.
void fitGridToAtoms(Box& grid, bool isNew, AtomFile& atoms, double scale)
{
    for (int axis = 0; axis < grid.dimensions(); ++axis) {
        int& cells = grid.*axisCells[axis];
        double& spacing = grid.*axisSpacings[axis];
        const auto part = axisParts[axis];
        const bool repeats = atoms.repeats[axis];
        const auto [low, high] = std::ranges::minmax(atoms.positions, {}, part);
        const double wanted = scale * (repeats ? atoms.edges[axis].*part : high.*part - low.*part);
        if (wanted / spacing > limits::side)
            throw InputError(phrase("its atoms lie too far apart for any grid."));
        if (isNew || (repeats ? std::abs(wanted / (cells * spacing) - 1) > 0.15
                              : wanted + 7 > cells * spacing))
            cells = fastLengthFrom(
                static_cast<int>((wanted + (repeats ? 0 : liquidMargin)) / spacing) + 2);
        spacing = repeats ? wanted / cells : spacing;
        const bool inPlace =
            repeats || (scale == 1 && low.*part >= 0 && high.*part <= cells * spacing);
        const double shift =
            inPlace ? 0 : cells * spacing / 2 - scale * (low.*part + high.*part) / 2;
        for (Point& atom : atoms.positions)
            atom.*part = scale * atom.*part + shift;
    }
    if (1.0 * grid.nx * grid.ny * grid.nz > limits::cells)
        throw InputError(
            phrase("its atoms need a grid of %1 cells, which is more than the limit of "
                   "%2 in all.",
                   {toText(grid.size()), std::to_string(limits::cells)}));
}

/// Some files list an atom on a side of the cell again on the opposite side.
void removeDoubles(const ImportJob& job, std::vector<Point>& atoms, double bond)
{
    const Bins bins(atoms, job.scene.grid, 0.3 * bond);
    const std::size_t doubles = std::erase_if(atoms, [&](const Point& atom) {
        bool isDouble = false;
        bins.forNear(
            atom, [&](int other, Point) { isDouble = isDouble || other < &atom - atoms.data(); });
        return isDouble;
    });
    if (doubles > 0)
        job.say(phrase("Atoms that lie on top of another, and are left out: %1.",
                       {std::to_string(doubles)}));
}

/// Some cells only bound the atoms, and were never meant to repeat. Far more atoms then have the
/// wrong number of neighbours along a side than inside.
void warnOfSeam(const Box& grid, const std::vector<Point>& atoms, const Lattice& lattice,
                double spacing)
{
    const double reach = 1.3 * lattice.shellRadius * spacing;
    const Bins bins(atoms, grid, reach);
    std::array<double, 4> all{}; // along each side, and inside
    std::array<double, 4> wrong{};
    for (const Point atom : atoms) {
        int neighbours = -1;
        int side = 3;
        bins.forNear(atom, [&](int other, Point offset) {
            ++neighbours;
            for (int axis = 0; axis < 3; ++axis)
                side =
                    std::abs((atom + offset - atoms[other]).*axisParts[axis]) > reach ? axis : side;
        });
        ++all[side];
        wrong[side] += neighbours != lattice.coordination + lattice.secondNeighbours ? 1 : 0;
    }
    const auto isSeam = [&](int side) {
        return wrong[side] > 4 + all[side] * (0.1 + 2 * wrong[3] / (all[3] + 1));
    };
    if (isSeam(0) || isSeam(1) || isSeam(2))
        warn(phrase("Opposite sides of the file's cell do not match, so defects lie along the edge "
                    "of the box. If the sample does not repeat, take it as a flake."));
}

/// A crystal may melt at the scene's r and ψ₀, and the liquid round a flake may freeze.
void warnOfOtherPhase(const ImportJob& job, bool fillsTheBox)
{
    const Scene& scene = job.scene;
    const std::string advice = adviceOnCrystals(scene.model, scene.grid);
    if (fillsTheBox && !advice.empty())
        warn(advice + ' ' + phrase("Choose another r or ψ₀."));
    else if (!fillsTheBox && advice.empty())
        job.say(
            phrase("At this r and ψ₀ the liquid round the atoms will freeze. To keep it, choose "
                   "a ψ₀ at which liquid and crystal coexist."));
}

} // namespace

void importAtoms(const ImportJob& job)
{
    AtomFile atoms = readAtoms(job.file, job.options.page);
    job.offerPages(atoms.frames, atoms.frames);
    std::ranges::move(atoms.guesses, std::back_inserter(job.report.summary));
    chooseSpecies(job, atoms);
    const int dimensions = alignAtoms(atoms);
    job.report.hasCell = std::ranges::count(atoms.repeats, true) > 0;
    if (job.options.isFlake)
        cutOpen(atoms);
    const bool repeats = std::ranges::count(atoms.repeats, true) == dimensions;
    if (dimensions == 3 && atoms.positions.size() < fewestAtomsInSpace && !repeats)
        throw InputError(
            phrase("its atoms do not lie in one plane, and are too few for a crystal."));

    Scene& scene = job.scene;
    const Box before = scene.grid;
    const bool isNew = before.dimensions() != dimensions;
    if (isNew) {
        scene.grid = before.withSize({64, 64, dimensions == 3 ? 64 : 1});
        scene.model.lattice.reset(); // it was one for the other kind of box
        warn(dimensions == 3
                 ? phrase("The atoms are no single layer, so the scene is now three-dimensional.")
                 : phrase("The atoms are one layer, so the scene is now a plane."));
    }
    const Lattice& made = latticeOf(scene.model, scene.grid);
    const Lattice& own =
        made.dimensions == dimensions && made.repeats() ? made : usualLattice(scene.grid);
    const AtomOrder order = orderOf(atoms, own);
    if (order.bond == 0 && atoms.positions.size() > 1)
        throw InputError(phrase("most of its atoms lie on top of others. Are the right columns "
                                "taken as x and y?"));
    showAtoms(job, atoms, order.bond > 0 ? order.bond : 1);
    if (order.lattice)
        adoptLattice(job, *order.lattice);
    else if (atoms.positions.size() >= 20)
        warn(phrase(
            "No clear lattice was found, so the scale is taken from the atoms' density. They "
            "may melt or rearrange. Of a stack of layers, import only one, and of a compound one "
            "species."));
    if (const int times = makeUpright(atoms, order.bond); times > 1)
        job.say(phrase(
            "The file's cell is repeated %1 times, to make a box that is upright and wide enough.",
            {std::to_string(times)}));
    if (!repeats)
        job.say(phrase("The atoms lie in a liquid along each side that does not repeat."));

    const std::size_t said = job.report.summary.size();
    const Lattice& lattice = order.lattice ? *order.lattice : own;
    const double scale = chooseScale(job, atoms, order, lattice);
    fitGridToAtoms(scene.grid, isNew, atoms, scale);
    removeDoubles(job, atoms.positions, scale * order.bond);
    if (order.lattice && !atoms.isOwn)
        warnOfSeam(scene.grid, atoms.positions, lattice, scale * order.spacing);
    if (scene.grid.size() != before.size())
        job.say(phrase("The grid is now %1 cells, to hold them.", {toText(scene.grid.size())}));
    // The count and the scale come first.
    std::vector<std::string>& summary = job.report.summary;
    std::rotate(summary.begin(), summary.begin() + static_cast<std::ptrdiff_t>(said),
                summary.end());
    const std::string count = std::to_string(atoms.positions.size());
    summary.insert(summary.begin(), order.lattice ? phrase("Atoms: %1, on the lattice \"%2\".",
                                                           {count, lattice.name})
                                                  : phrase("Atoms: %1.", {count}));
    const double filled = static_cast<double>(atoms.positions.size()) *
                          lattice.volumePerAtom(scale * order.spacing) / scene.grid.volume();
    if (order.lattice)
        warnOfOtherPhase(job, filled > 0.8);
    job.beginWith(AtomsFill{std::move(atoms.positions)});
}

} // namespace pfc
