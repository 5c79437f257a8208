#include "core/io/migration.h"

#include "core/io/files.h"
#include "core/io/runs/recording.h"
#include "core/io/runs/saved_tracks.h"
#include "core/io/zip.h"
#include "core/solver/spectral/mode_layout.h"

namespace pfc {
namespace {

/// Version 1 saved the ramps of these parameters under their places in this list.
constexpr std::array rampedByNumber{"r", "psi0", "noise", "r1", "strain-rate"};

/// What a run has in place of each number that an earlier release did not save.
constexpr std::array<std::pair<const char*, double>, 11> laterNumbers{{
    {"clock", 0},
    {"loading.wetness", 0},
    {"loading.wetness_due", 0},
    {"solver.nz", 1},
    {"solver.band.x", ModeBand::unlimited},
    {"solver.band.y", ModeBand::unlimited},
    {"solver.band.z", ModeBand::unlimited},
    {"solver.band.tilt", 0},
    {"solver.since_dab", 1000},
    {"solver.speed", 0},
    {"solver.steady_dt", 0},
}};

bool isCurrent(const Json& file)
{
    const Json* version = file.find("version");
    return version && version->number() >= projectVersion;
}

void migrateNumbers(Json& numbers)
{
    for (auto& [key, value] : *numbers.as<Json::Object>())
        for (std::size_t place = 0; place < rampedByNumber.size(); ++place)
            if (const std::string old = "ramp" + std::to_string(place); key.starts_with(old + '.'))
                key.replace(0, old.size(), std::string("ramp.") + rampedByNumber[place]);
    for (const auto& [key, value] : laterNumbers)
        if (!numbers.find(key))
            numbers[key] = value;
}

/// Tracks are one list of numbers, as saved_tracks.cpp describes. In version 1 each grain also
/// listed its neighbours, and the list ended before the atoms' angles and the dislocations.
void migrateTracks(Json::Array& numbers)
{
    const auto lengthAt = [&](std::ptrdiff_t place) {
        const double length = place < std::ssize(numbers) ? numbers[place].number().value_or(0) : 0;
        return static_cast<std::ptrdiff_t>(
            std::clamp(length, 0.0, static_cast<double>(numbers.size())));
    };
    std::ptrdiff_t place = 10;        // after the box and the free ids
    place += 1 + 5 * lengthAt(place); // after the atoms
    for (std::ptrdiff_t grains = lengthAt(place++); grains > 0; --grains) {
        place += 3; // after its id, its angle and the time when it was regrouped
        const std::ptrdiff_t end = place + 1 + lengthAt(place);
        if (end > std::ssize(numbers))
            return;
        numbers.erase(numbers.begin() + place, numbers.begin() + end);
        place += 1 + 2 * lengthAt(place); // after its areas
    }
    numbers.insert(numbers.end(), 3, Json(0));
}

/// The project's note on its frames. Null if it has none, or if that is no JSON.
Json recordingIn(const Project::Extras& extras)
{
    const auto text = extras.find(Recording::extra);
    try {
        return text == extras.end() ? Json() : parseJson(text->second);
    } catch (const InputError&) {
        return {};
    }
}

/// Version 1 had the ids of the grains only in the last frame that it recorded.
void takeGrainIds(Json& state, Json recording)
{
    try {
        tracksFromJson(recording["tracks"]);
    } catch (const InputError&) {
        return; // the project opens without ids, and a new recording says what is wrong
    }
    state["grain_ids"] = Json::Object{{"steps", state["numbers"]["steps"]},
                                      {"time", state["numbers"]["time"]},
                                      {"unbroken", false},
                                      {"census", recording["tracks"]}};
}

QStringList filesLike(const QDir& folder, const QString& inside, const QStringList& patterns)
{
    QStringList names = QDir(folder.filePath(inside)).entryList(patterns, QDir::Files);
    for (QString& name : names)
        name.prepend(inside);
    return names;
}

bool holdsAnAlloy(const QString& project)
{
    try {
        QFile file(project);
        openToRead(file);
        return ZipReader(file).names().contains("c.npy");
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

void migrateExtras(Project::Extras& extras)
{
    Json recording = recordingIn(extras);
    if (isCurrent(recording) || !recording["tracks"].as<Json::Array>())
        return;
    migrateTracks(*recording["tracks"].as<Json::Array>());
    recording["version"] = projectVersion;
    extras[Recording::extra] = toText(recording);
}

bool migrateState(Json& state, const Project::Extras& extras)
{
    if (isCurrent(state) || !state["numbers"].as<Json::Object>())
        return false;
    migrateNumbers(state["numbers"]);
    for (const auto& [key, field] :
         {std::pair("psi_fingerprint", "psi"), {"second_fingerprint", "c"}})
        if (state.find(key)) {
            Json fingerprint = state[key];
            state["fingerprints"][field] = std::move(fingerprint);
        }
    takeGrainIds(state, recordingIn(extras));
    return true;
}

void migrateArrays(StateBag& bag, GridSize grid)
{
    // Masks and local terms were saved with their layers one above another.
    for (auto& [name, array] : bag.arrays)
        std::visit(
            [&, ofSolver = name.starts_with("solver.")]<class Array>(
                std::shared_ptr<const Array>& values) {
                if (!ofSolver && values->grid() != grid &&
                    values->grid() == GridSize{grid.nx, grid.rows()})
                    values = std::make_shared<const Array>(Array(*values).reshaped(grid));
            },
            array);
}

QStringList unlistedResults(const QDir& folder, JobKind kind)
{
    const QString number = QString("[0-9]").repeated(5);
    if (kind == JobKind::Film)
        return filesLike(folder, {}, {"frame_" + number + ".png"});
    QStringList names;
    if (folder.exists("frames.pvd"))
        names << filesLike(folder, "frames/", {"*_" + number + ".npy", "*_" + number + ".vti"})
              << "atoms.xyz" << "grains.csv" << "boundaries.csv" << "cracks.csv" << "frames.pvd"
              << "series.csv";
    if (folder.exists("state.pfcz") && folder.exists("series.csv"))
        names << "state.pfcz" << "series.csv" << "psi.npy" << "summary.json";
    if (names.contains("state.pfcz") && holdsAnAlloy(folder.filePath("state.pfcz")))
        names << "c.npy";
    if (folder.exists("results.csv") && folder.exists("summary.json")) {
        names << filesLike(folder, "runs/", {"[0-9][0-9][0-9]*.json"}) << "results.csv"
              << "curves.csv" << "summary.json";
        for (const QFileInfo& table : folder.entryInfoList({"*.csv"}, QDir::Files)) {
            QFile file(table.filePath());
            const QString stem = table.completeBaseName();
            if (folder.exists(stem + ".png") && folder.exists(stem + ".pdf") &&
                file.open(QIODevice::ReadOnly) && file.read(7) == "series,")
                names << stem + ".png" << stem + ".pdf" << stem + ".csv";
        }
    }
    return names;
}

} // namespace pfc
