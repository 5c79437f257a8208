#include "core/imports/importing.h"

#include "core/base/names.h"
#include "core/base/warnings.h"
#include "core/free_energy/works_in.h"
#include "core/imports/import_job.h"
#include "core/imports/pixels.h"
#include "core/io/files.h"
#include "core/io/png_text.h"
#include "core/io/samples/atom_file.h"
#include "core/io/samples/ebsd.h"
#include "core/io/scenes/source.h"
#include "core/io/table.h"
#include "core/scenarios/advice.h"
#include "core/scene/validation.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace pfc {
namespace {

bool isNpy(QIODevice& file)
{
    return file.peek(6) == "\x93NUMPY";
}

bool hasEnding(const QString& path, const std::string& endings)
{
    return matches(path, ("\\.(" + endings + R"()(\.gz)?$)").c_str());
}

/// The first lines of a text, unpacked and decoded.
std::string startOfText(QIODevice& file)
{
    std::string start(LineReader(file).start());
    file.seek(0);
    return start;
}

GrainMap grainsIn(const ImportJob& job, const QString& path)
{
    if (isNpy(job.file))
        return grainsOfArray(job);
    if (isPicture(job.file))
        return grainsOfPicture(job);
    if (hasEnding(path, "ctf|ang") || beginsAsEbsd(startOfText(job.file)))
        return grainsOfEbsd(job);
    throw InputError(phrase("grains come from a PNG, JPEG or TIFF picture, a .ctf, an .ang or a "
                            ".npy, and this is none of them."));
}

/// A choice that had no effect would be believed to have had one.
void refuseIdleOptions(const ImportOptions& options, const ImportReport& report)
{
    const auto refuse = [](bool isIdle, const std::string& what) {
        if (isIdle)
            throw InputError(phrase("this option has no meaning for it: %1.", {what}));
    };
    refuse(options.crop && report.size.isEmpty(), "crop");
    refuse(!options.phase.empty() && report.phases.empty(), "phase");
    refuse(options.isFlake && options.role != ImportRole::Atoms, "flake");
    refuse(options.threshold && !report.hasThreshold, "threshold");
    refuse(options.leastAngle && !report.leastAngle, "least-angle");
    if (options.unit)
        refuse(options.unit != report.unit,
               "unit " + std::string(importUnitNames.at(static_cast<std::size_t>(*options.unit))));
    checkPage(options.page, report.pages);
}

} // namespace

std::optional<QRect> parseCrop(const QString& text)
{
    if (!matches(text, R"(^\s*\d{1,8}([\s,;]+\d{1,8}){3}\s*$)"))
        return std::nullopt;
    const QStringList parts = text.split(QRegularExpression(R"(\D)"), Qt::SkipEmptyParts);
    return QRect(parts[0].toInt(), parts[1].toInt(), parts[2].toInt(), parts[3].toInt());
}

std::vector<ImportRole> rolesOf(const QString& path)
{
    using enum ImportRole;
    try {
        QFile file(path);
        openToRead(file);
        if (file.isSequential() || hasEnding(path, "json|pfcz"))
            return {};
        if (isNpy(file))
            return {Psi, Grains};
        if (isPicture(file)) {
            if (file.peek(8).toStdString() == pngSignature && readPngText(file, pngSceneKey))
                return {};
            return {Grains, Seed, Notch, Substrate, Wall};
        }
        if (hasEnding(path, "ctf|ang"))
            return {Grains};
        if (hasEnding(path, "xyz|extxyz|dump|lammpstrj|lmp|data|csv|tsv"))
            return {Atoms};
        const std::string start = startOfText(file);
        if (beginsAsAtoms(start))
            return {Atoms};
        if (beginsAsEbsd(start))
            return {Grains};
    } catch (const InputError&) {
        return {}; // opening it says what is wrong
    }
    return {};
}

Scene importInto(Scene scene, const QString& path, const ImportOptions& options,
                 ImportReport& report)
{
    const ImportRole role = options.role;
    const bool bringsItsGrid = role == ImportRole::Psi || role == ImportRole::Atoms;
    const WorksIn where = role == ImportRole::Grains
                              ? inAPlane
                              : WorksIn{.dimensions = {bringsItsGrid ? 1.0 : 2.0, 3}};
    where.require(inQuotes(importRoleNames.at(static_cast<std::size_t>(role))), scene.model,
                  scene.grid);
    scene.lesson.clear();
    namingFile(path, [&] {
        QFile file(path);
        openToRead(file);
        const ImportJob job{scene, file, options, report};
        if (role == ImportRole::Grains) {
            placeGrains(job, grainsIn(job, path));
            scene.about = {.title = QFileInfo(path).completeBaseName().toStdString(),
                           .duration = scene.about.duration};
        } else if (role == ImportRole::Atoms) {
            importAtoms(job);
        } else if (role == ImportRole::Psi) {
            importField(job);
        } else {
            importShape(job);
        }
        refuseIdleOptions(options, report);
        if (options.takesProposedGrid && !report.proposedGrid && role != ImportRole::Atoms)
            job.say(phrase("No other grid is proposed."));
        validate(scene);
    });
    for (std::string& advice : adviceOn(scene))
        warn(std::move(advice));
    return scene;
}

} // namespace pfc
