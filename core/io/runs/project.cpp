#include "core/io/runs/project.h"

#include "core/base/phrase.h"
#include "core/fills/field.h"
#include "core/free_energy/model_kind.h"
#include "core/io/files.h"
#include "core/io/migration.h"
#include "core/io/npy.h"
#include "core/io/runs/saved_tracks.h"
#include "core/io/runs/series.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/text.h"
#include "core/io/zip.h"
#include "core/scene/validation.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

#include <bit>

namespace pfc {
namespace {

constexpr std::string_view stateFormat = "pfc-state";

/// Tells whether a field's .npy was edited. It stays the same if the values are saved again as
/// float32.
std::string fingerprintOf(const ExactField& field)
{
    std::uint64_t hash = 0xCBF29CE484222325; // FNV-1a, a value at a time
    for (const double value : field.values())
        hash = (hash ^ std::bit_cast<std::uint32_t>(static_cast<float>(value))) * 0x100000001B3;
    return std::to_string(hash);
}

/// The settings that a saved state has moved on from, so that an edit of them would have no effect.
Scene beginningOf(const Scene& scene)
{
    return {.grid = scene.grid,
            .model = scene.model,
            .solver = scene.solver,
            .loading = scene.loading,
            .seed = scene.seed};
}

QString arrayEntry(const std::string& name)
{
    return "state/" + QString::fromStdString(name) + ".npy";
}

void putSeries(Json& json, const Series& series)
{
    json["stride"] = series.stride;
    json["samples"] = Json::Array();
    for (const Sample& sample : series.samples)
        json["samples"].append(toJson(Observation{sample}));
}

void writeState(ZipWriter& zip, const Project& project)
{
    const SimulationState& state = *project.state;
    Json json = Json::Object{{"format", stateFormat}, {"version", projectVersion}};
    json["began_as"] = toJson(beginningOf(project.scene));
    for (const auto& [name, field] : project.fields)
        json["fingerprints"][name] = fingerprintOf(field);
    json["numbers"] = Json::Object(state.bag.numbers.begin(), state.bag.numbers.end());
    json["arrays"] = Json::Array();
    for (const auto& entry : state.bag.arrays) {
        json["arrays"].append(entry.first);
        zip.addBinary(arrayEntry(entry.first), [&](QIODevice& device) {
            std::visit([&](const auto& array) { writeNpy(device, *array); }, entry.second);
        });
    }
    // No checksum of a zip covers the names in its directory.
    json["extras"] = Json::Array();
    for (const auto& entry : project.extras)
        json["extras"].append(entry.first);
    if (const GrainLineage* lineage = GrainLineage::of(state.lineage))
        json["grain_ids"] = toJson(*lineage);
    putSeries(json, state.series);
    if (!state.unchangedSeries.samples.empty())
        putSeries(json["unchanged"], state.unchangedSeries);
    zip.addText("state/state.json", toText(json));
}

template <class T>
const T& required(const Json* value, std::string_view key)
{
    if (!value || !value->as<T>())
        throw InputError(phrase("%1 is missing or has the wrong type.", {inQuotes(key)}));
    return *value->as<T>();
}

template <class T>
const T& memberOf(const Json& object, std::string_view key)
{
    return required<T>(object.find(key), key);
}

void checkUnedited(const Json& json, const Project& project)
{
    const std::string remedy =
        " " +
        phrase("Remove the folder \"state\" from the archive to start from psi.npy at t = 0.");
    if (sceneFromJson(memberOf<Json::Object>(json, "began_as")) != beginningOf(project.scene))
        throw InputError(
            phrase(
                "the grid, model, solver, loading or seed in scene.json is not the one that this "
                "state was run with. Change a running project with --set or in the window.") +
            remedy);
    const Json* fingerprints = json.find("fingerprints");
    for (const auto& [name, field] : project.fields)
        if (fingerprints && fingerprints->find(name) &&
            memberOf<std::string>(*fingerprints, name) != fingerprintOf(field))
            throw InputError(
                phrase("%1.npy is not the field that this state was saved with.", {name}) + remedy);
}

/// Makes the composition that a script has given a part of the scene.
void beginWithComposition(Scene& scene, const ExactField& c)
{
    if (c.size() > Raster::mostValues)
        throw InputError(phrase("%1: it has more than the limit of %2 values.",
                                {"c.npy", std::to_string(Raster::mostValues)}));
    scene.model.set(*scene.model.kind->composition(), mean(c));
    scene.initial.emplace_back(Paint{Everywhere{}, FieldFill{.composition = Raster(Field(c))}});
}

Series seriesOf(const Json& json)
{
    Series series;
    const double stride = memberOf<double>(json, "stride");
    checkRange("stride", stride, {1, 1e15});
    series.stride = static_cast<std::int64_t>(stride);
    const auto& samples = memberOf<Json::Array>(json, "samples");
    checkLength("samples", samples.size(), {0, Series::capacity});
    for (const Observation& observation : observationsFromJson(samples))
        series.samples.push_back(observation.sample);
    return series;
}

void readState(ZipReader& zip, const QString& root, Project& project)
{
    const QString index = root + "state/state.json";
    const std::string text = zip.readText(index);
    SimulationState state;
    bool isOlder = false;
    namingFile(index, [&] {
        Json json = parseJson(decodeText(text));
        checkFormat(json, stateFormat, projectVersion);
        isOlder = migrateState(json, project.extras);
        checkUnedited(json, project);
        for (const auto& [name, value] : memberOf<Json::Object>(json, "numbers")) {
            if (!value.number())
                throw InputError(phrase("%1 is not a number.", {inQuotes(name)}));
            state.bag.numbers[name] = *value.number();
        }
        for (const Json& name : memberOf<Json::Array>(json, "arrays"))
            state.bag.arrays.try_emplace(required<std::string>(&name, "arrays"));
        for (const Json& name : memberOf<Json::Array>(json, "extras"))
            if (!project.extras.contains(required<std::string>(&name, "extras")))
                throw InputError(phrase("the extra %1 is missing from the archive.",
                                        {inQuotes(*name.as<std::string>())}));
        state.series = seriesOf(json);
        if (const Json* other = json.find("unchanged"))
            state.unchangedSeries = seriesOf(*other);
        if (const Json* ids = json.find("grain_ids"))
            state.lineage = lineageFromJson(*ids);
    });
    project.fields = {};
    for (auto& entry : state.bag.arrays)
        zip.read(root + arrayEntry(entry.first),
                 [&](QIODevice& device) { entry.second = readStateArray(device); });
    if (isOlder)
        migrateArrays(state.bag, project.scene.grid.size());
    project.state = std::move(state);
}

/// An archive that was made again from a folder has everything inside that folder.
QString rootOf(const QStringList& names)
{
    std::optional<QString> root;
    for (const QString& name : names)
        if (name.section('/', -1) == "scene.json") {
            const QString folder = name.left(name.lastIndexOf('/') + 1);
            if (!root || folder.size() < root->size())
                root = folder;
        }
    if (!root)
        throw InputError(phrase("the archive holds no scene.json, so it is not a project."));
    return *root;
}

} // namespace

FileStamp stampOf(QIODevice& project)
{
    // A zip ends with its directory, which has the size and the checksum of every entry.
    project.seek(std::max<qint64>(0, project.size() - (1 << 19)));
    FileStamp stamp =
        QByteArray::number(project.size()) + '-' +
        QCryptographicHash::hash(project.readAll(), QCryptographicHash::Sha256).toHex();
    project.seek(0);
    return stamp;
}

FileStamp stampOf(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? stampOf(file) : FileStamp();
}

std::optional<std::string> projectEntry(const QString& path, const QString& name)
{
    QFile file(path);
    openToRead(file);
    ZipReader zip(file);
    const QString entry = rootOf(zip.names()) + name;
    return zip.names().contains(entry) ? std::optional(zip.readText(entry)) : std::nullopt;
}

ProjectOutline outlineOfProject(const QString& path)
{
    const auto entry = [&](const QString& name) {
        try {
            return parseJson(decodeText(projectEntry(path, name).value_or("null")));
        } catch (const InputError&) {
            return Json();
        }
    };
    const Json owner = entry("extras/notebook.json")["name"];
    return {entry("state/state.json")["numbers"]["time"].number(),
            owner.as<std::string>() ? *owner.as<std::string>() : ""};
}

void saveProject(const QString& path, const Project& project,
                 const std::optional<FileStamp>& expected)
{
    writeFile(path, [&](QIODevice& file) {
        ZipWriter zip(file);
        zip.addText("scene.json", sceneText(project.scene));
        for (const auto& field : project.fields)
            zip.addBinary(QString::fromStdString(field.name) + ".npy",
                          [&](QIODevice& entry) { writeNpy(entry, field.values); });
        if (project.state)
            writeState(zip, project);
        for (const auto& [name, text] : project.extras)
            zip.addText("extras/" + QString::fromStdString(name), text);
        zip.finish();
        if (expected && stampOf(path) != *expected)
            throw RunError(phrase("Another program has changed %1 just now. Save again, to choose "
                                  "what to keep.",
                                  {path.toStdString()}));
    });
}

Project readProject(QIODevice& device)
{
    ZipReader zip(device);
    const QString root = rootOf(zip.names());
    Project project;
    const std::string scene = zip.readText(root + "scene.json");
    project.scene = namingFile("scene.json", [&] { return parseScene(scene); });

    const QString extras = root + "extras/";
    bool hasState = false;
    for (const QString& name : zip.names()) {
        hasState = hasState || name.startsWith(root + "state/");
        if (name.startsWith(extras))
            project.extras[name.mid(extras.size()).toStdString()] = zip.readText(name);
    }
    migrateExtras(project.extras);
    const ModelKind& model = *project.scene.model.kind;
    for (int index = 0; index < std::ssize(model.fields); ++index) {
        const QString name = QString::fromUtf8(model.fields[index].name) + ".npy";
        if (!model.meanOf(index) || !zip.names().contains(root + name))
            continue;
        ExactField field;
        zip.read(root + name, [&](QIODevice& entry) { field = readNpy(entry); });
        namingFile(name, [&] { checkField(field, project.scene.grid); });
        if (!hasState && index == ModelKind::compositionField)
            beginWithComposition(project.scene, field);
        else
            project.fields.add(model.fields[index].name, std::move(field));
    }
    if (hasState)
        readState(zip, root, project);
    return project;
}

} // namespace pfc
