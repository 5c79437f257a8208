#include "core/io/scenes/source.h"

#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/editing/entries.h"
#include "core/fills/field.h"
#include "core/free_energy/model_kind.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/png_text.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/setting_effects.h"
#include "core/scene/validation.h"
#include "core/simulation/simulation.h"

#include <QFile>
#include <QFileInfo>

namespace pfc {
namespace {

[[noreturn]] void refuseUnknown(const QString& name)
{
    std::vector<std::string> presets;
    for (const Preset& preset : builtInPresets())
        presets.push_back(preset.name.toStdString());
    const std::vector<std::string_view> names(presets.begin(), presets.end());
    const std::string_view nearest = nearestName(name.toStdString(), names);
    throw InputError(
        phrase("there is no such file or preset.") +
        (nearest.empty() ? "" : " " + phrase("Did you mean %1?", {inQuotes(nearest)})));
}

/// `wanted` is the scene with the settings' own values. Every subcommand adds their effects here.
Scene withEffects(const Scene& scene, Scene wanted, const SceneSettings& settings, bool keepGrid)
{
    if (!keepGrid)
        keepBoxFitted(scene, wanted);
    yieldToSettings(wanted, settings);
    warnOfOverrides(wanted, settings);
    return wanted;
}

/// The settings are applied to the text, where they may also mend what is wrong with it.
Scene parseChanged(std::string_view text, const SceneSettings& settings)
{
    Scene wanted = parseScene(text, settings);
    if (settings.empty())
        return wanted;
    Scene scene;
    try {
        const WarningCatcher saidAlready;
        scene = parseScene(text);
    } catch (const InputError&) {
        scene = wanted;
    }
    return withEffects(scene, std::move(wanted), settings, false);
}

/// `settings` are applied to all but a project.
Source readSource(const QString& nameOrPath, const SceneSettings& settings)
{
    Source source;
    const QString preset = presetPath(nameOrPath);
    if (preset.isEmpty() && !QFileInfo::exists(nameOrPath))
        refuseUnknown(nameOrPath);
    QFile file(preset.isEmpty() ? nameOrPath : preset);
    openToRead(file);
    const std::string start = file.peek(8).toStdString();
    if (start.starts_with("PK")) {
        source.stamp = stampOf(file);
        static_cast<Project&>(source) = readProject(file);
        source.kind = SourceKind::ProjectFile;
    } else if (start == pngSignature) {
        const std::optional<std::string> text = readPngText(file, pngSceneKey);
        if (!text)
            throw InputError(phrase("this picture carries no scene. Only those that PFC Studio "
                                    "exports do, and image editors may drop it."));
        source.scene = parseChanged(*text, settings);
        source.kind = SourceKind::Picture;
    } else if (start.starts_with("\x93NUMPY")) {
        throw InputError(
            phrase("this is a field without a scene. `pfc-cli run` takes it as --field."));
    } else if (nameOrPath.endsWith(".pfcz", Qt::CaseInsensitive)) {
        throw InputError(
            phrase("this is not a zip archive, as a project is. The file may be damaged."));
    } else {
        source.scene = parseChanged(readAll(file), settings);
        const bool isPreset = !preset.isEmpty() || nameOrPath.startsWith(":/");
        source.kind = isPreset ? SourceKind::Preset : SourceKind::SceneFile;
    }
    return source;
}

void refuseChangesOfThePast(const Scene& now, const Scene& wanted)
{
    const std::pair<const char*, bool> changes[] = {
        {"grid", wanted.grid != now.grid},
        {now.model.kind->typed ? "the formula" : "model.kind", wanted.model.kind != now.model.kind},
        {"model.lattice", wanted.model.lattice != now.model.lattice},
        {"model.conserved", wanted.model.conserved != now.model.conserved},
        {"model.noise_cutoff", wanted.model.noiseCutoff != now.model.noiseCutoff},
        {"seed", wanted.seed != now.seed},
        {"initial", wanted.initial != now.initial},
        {"events", wanted.events != now.events},
    };
    for (const auto& [key, changed] : changes)
        if (changed)
            throw InputError(phrase("--set cannot change %1 in a project that has already run. "
                                    "`pfc-cli run --restart` runs its scene again from t = 0.",
                                    {key}));
}

std::vector<Command> commandsBetween(const Scene& now, const Scene& wanted)
{
    std::vector<Command> commands;
    if (wanted.solver != now.solver)
        commands.emplace_back(SetSolver{wanted.solver});
    if (wanted.loading.mode != now.loading.mode)
        commands.emplace_back(SetLoadingMode{wanted.loading.mode});
    if (wanted.loading.quasiStatic != now.loading.quasiStatic)
        commands.emplace_back(SetQuasiStatic{wanted.loading.quasiStatic});
    for (const Parameter& parameter : Parameter::allIn(now.model)) {
        if (const double value = parameter.in(wanted.model, wanted.loading);
            value != parameter.in(now.model, now.loading))
            commands.emplace_back(SetParameter{parameter, value});
    }
    // A new strain rate lets go of a stress by itself.
    if (wanted.loading.stress != now.loading.stress &&
        (wanted.loading.stress || wanted.loading.strainRate == 0))
        commands.emplace_back(HoldStress{wanted.loading.stress});
    return commands;
}

void steer(Project& project, const SceneSettings& settings)
{
    Simulation simulation = simulationOf(project);
    project.state.reset();
    Scene now = simulation.scene();
    {
        const SnapshotPtr snapshot = simulation.snapshot();
        now.model = snapshot->model;
        now.solver = snapshot->solver;
        now.loading = snapshot->loading;
    }
    const Scene wanted = withSettings(now, settings);
    refuseChangesOfThePast(now, wanted);
    warnOfOverrides(wanted, settings, simulation.eventsApplied());
    for (const Command& command : commandsBetween(now, wanted))
        simulation.apply(command, 0);
    simulation.setPresentation(wanted.about, wanted.view);
    if (wanted.analysis != now.analysis)
        warn(phrase("Grains up to t = %1 were counted with other thresholds. `pfc-cli run "
                    "--restart` counts the whole run with the new ones.",
                    {toText(simulation.time(), 6)}));
    simulation.setGrainRule(wanted.analysis);
    project.scene = simulation.scene();
    project.scene.lesson = wanted.lesson;
    project.state = simulation.state();
}

} // namespace

bool isProjectFile(const QString& nameOrPath)
{
    QFile file(nameOrPath);
    return presetPath(nameOrPath).isEmpty() && QFileInfo(file).isFile() &&
           file.open(QIODevice::ReadOnly) && file.peek(2) == "PK";
}

Scene changedScene(const Scene& scene, const SceneSettings& settings, bool keepGrid)
{
    return settings.empty() ? scene
                            : withEffects(scene, withSettings(scene, settings), settings, keepGrid);
}

Source openSource(const QString& nameOrPath, const SceneSettings& settings,
                  const QString& fieldPath)
{
    if (!fieldPath.isEmpty()) {
        Source source{{openScene(nameOrPath, settings), {"psi", loadNpy(fieldPath)}},
                      SourceKind::SceneFile};
        namingFile(fieldPath, [&] { checkField(source.fields[0], source.scene.grid); });
        if (std::ranges::any_of(settings, [](const std::string& setting) {
                return setting.starts_with("model.psi0");
            }))
            warn(phrase("--set model.psi0 has no effect: the mean of the field takes its place."));
        return source;
    }
    return namingFile(nameOrPath, [&] {
        Source source = readSource(nameOrPath, settings);
        if (source.state && !settings.empty())
            steer(source, settings);
        else if (source.kind == SourceKind::ProjectFile)
            source.scene = changedScene(source.scene, settings, source.fields.size() > 0);
        return source;
    });
}

Scene openScene(const QString& nameOrPath, const SceneSettings& settings)
{
    return namingFile(nameOrPath, [&] {
        const Source source = readSource(nameOrPath, settings);
        return source.kind == SourceKind::ProjectFile ? changedScene(source.scene, settings)
                                                      : source.scene;
    });
}

Scene withStartField(Scene scene, const std::shared_ptr<const ExactField>& start)
{
    if (!start)
        return scene;
    if (start->size() > Raster::mostValues)
        throw InputError(
            phrase("this run began from a field that is too large for a scene to hold."));
    scene.initial.emplace_back(Paint{Everywhere{}, FieldFill{Raster(Field(*start))}});
    return scene;
}

Scene openWholeScene(const QString& nameOrPath, const SceneSettings& settings)
{
    return namingFile(nameOrPath, [&] {
        const Source source = readSource(nameOrPath, settings);
        if (source.kind != SourceKind::ProjectFile)
            return source.scene;
        const Simulation simulation = simulationOf(source);
        return changedScene(withStartField(simulation.scene(), simulation.startField()), settings);
    });
}

Simulation restartSource(const QString& nameOrPath, const SceneSettings& settings)
{
    return namingFile(nameOrPath, [&] {
        Source source = readSource(nameOrPath, settings);
        if (source.kind != SourceKind::ProjectFile)
            return Simulation(std::move(source.scene));
        Scene scene = changedScene(source.scene, settings);
        const std::shared_ptr<const ExactField> start = simulationOf(source).startField();
        source = {};
        return Simulation::anew(std::move(scene), start);
    });
}

int ownGesturesOf(const Project& project)
{
    const int all = lastGestureOf(project.scene);
    const auto saved = project.extras.find(ownGesturesExtra);
    return saved == project.extras.end()
               ? all
               : std::clamp(QByteArray::fromStdString(saved->second).toInt(), 0, all);
}

Project projectOf(const Simulation& simulation)
{
    FieldList<double> fields = simulation.fields();
    simulation.freeScratch();
    return {simulation.scene(), std::move(fields), simulation.state()};
}

Simulation simulationOf(const Project& project)
{
    if (project.state)
        return {project.scene, *project.state};
    const ExactField* psi = project.fields.find("psi");
    return psi ? Simulation(project.scene, *psi) : Simulation(project.scene);
}

} // namespace pfc
