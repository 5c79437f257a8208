#include "core/io/runs/recording.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/free_energy/model_kind.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/runs/frame_tables.h"
#include "core/io/runs/saved_tracks.h"
#include "core/io/runs/vti.h"
#include "core/io/runs/xyz.h"

#include <QDir>

namespace pfc {
namespace {

constexpr const char* indexFile = "frames.pvd";
constexpr std::array growingFiles{"atoms.xyz", "grains.csv", "boundaries.csv", "cracks.csv",
                                  "dislocations.csv"};

QString frameFile(std::string_view field, int frame, const char* ending)
{
    return QStringLiteral("frames/%1_%2.%3")
        .arg(QString::fromUtf8(field), QString::number(frame).rightJustified(5, u'0'), ending);
}

double numberIn(const Json& json, std::string_view key)
{
    const Json* value = json.find(key);
    if (!value || !value->number() || *value->number() < 0 || *value->number() > 1e15)
        throw InputError(phrase("it is damaged"));
    return *value->number();
}

} // namespace

Recording::Recording(double every, double until, const Simulation& simulation, const Extras& extras,
                     const QString& continuedFolder)
    : every_(every), until_(until), unit_(simulation.scene().view.angstroms.value_or(1))
{
    if (!(until / every < mostFrames))
        throw InputError(phrase("every: %1 would give more than the limit of %2 frames.",
                                {toText(every), std::to_string(mostFrames)}));
    first_ = frame_ = static_cast<int>(
        std::ceil(std::max(simulation.time() - Simulation::sameTime, 0.0) / every));
    const auto text = extras.find(extra);
    if (text == extras.end())
        return;
    const Json saved = namingFile(extra, [&] {
        Json json = parseJson(text->second);
        for (const char* key : {"every", "first", "next"})
            numberIn(json, key);
        earlierTracks_ = tracksFromJson(json["tracks"]);
        return json;
    });
    if (continuedFolder.isEmpty() || !QFile::exists(QDir(continuedFolder).filePath(indexFile)))
        return;
    if (numberIn(saved, "every") != every || numberIn(saved, "next") < frame_ ||
        numberIn(saved, "next") > frame_ + 1)
        throw InputError(phrase("every: the frames in %1 are %2 apart, and end before t = %3, so "
                                "these would not follow them. Choose another folder.",
                                {continuedFolder.toStdString(), toText(numberIn(saved, "every")),
                                 toText(numberIn(saved, "every") * numberIn(saved, "next"))}));
    frame_ = static_cast<int>(numberIn(saved, "next"));
    first_ = static_cast<int>(std::min<double>(numberIn(saved, "first"), frame_));
    const Json* lastRows = saved.find("last_rows");
    for (const char* name : growingFiles) {
        if (saved.find(name))
            sizes_[name] = static_cast<qint64>(numberIn(saved, name));
        if (const Json* rows = lastRows ? lastRows->find(name) : nullptr;
            rows && rows->as<std::string>())
            lastRows_[name] = *rows->as<std::string>();
    }
}

void Recording::addTo(Observer::Plan& plan)
{
    plan.frames = [first = frame_, every = every_, until = until_](double from) {
        const double time = std::max<double>(first, std::ceil(from / every)) * every;
        return from > until || time > until * (1 + 1e-12) ? Simulation::forever
                                                          : std::min(time, until);
    };
    plan.takeFrame = [this](const Snapshot& snapshot, const Analysis& analysis) {
        add(snapshot, analysis);
    };
}

bool Recording::writes(const QString& name)
{
    return name.startsWith("frames/") || name == indexFile ||
           std::ranges::count(growingFiles, name) > 0;
}

void Recording::append(const QString& name, const std::string& header, const std::string& text,
                       const std::string& provisional)
{
    // What was written after the checkpoint that this run goes on from is written again. So is a
    // header without rows, which may lack a column.
    QFile file(pathFor_(name));
    const qint64 kept = std::min(sizes_[name], file.size());
    const qint64 size = kept < std::ssize(header) ? 0 : kept;
    const std::string bytes = (size == 0 ? header : "") + text + provisional;
    if (!file.open(QIODevice::ReadWrite) || !file.resize(size) || !file.seek(size) ||
        file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) || !file.flush())
        throw RunError(phrase("%1 cannot be written: %2.",
                              {file.fileName().toStdString(), file.errorString().toStdString()}));
    sizes_[name] = file.size() - std::ssize(provisional);
}

void Recording::add(const Snapshot& snapshot, const Analysis& analysis)
{
    std::vector<VtiArray> arrays;
    for (const auto& [name, field] : snapshot.fields) {
        arrays.push_back({name, &field});
        saveNpy(pathFor_(frameFile(name, frame_, "npy")), field);
    }
    saveVti(pathFor_(frameFile("psi", frame_, "vti")), arrays, snapshot.box, snapshot.sample.time);

    append("atoms.xyz", {}, xyzText(analysis, unit_));
    for (FrameTable& table : frameTablesOf(analysis)) {
        append(table.file, table.header, withCentredRates(lastRows_[table.file], table),
               table.rows);
        lastRows_[table.file] = std::move(table.rows);
    }
    if (frame_++ == first_)
        writeIndex(); // it marks the folder as one with a recording
}

void Recording::writeIndex() const
{
    std::string index = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n"
                        "  <Collection>\n";
    for (int frame = first_; frame < frame_; ++frame)
        index += "    <DataSet timestep=\"" + toText(frame * every_, 12) + "\" file=\"" +
                 frameFile("psi", frame, "vti").toStdString() + "\"/>\n";
    writeFile(pathFor_(indexFile), index + "  </Collection>\n</VTKFile>\n");
}

void Recording::save(Extras& extras, const Tracks& tracks) const
{
    writeIndex();
    Json json = Json::Object{
        {"version", projectVersion}, {"every", every_}, {"first", first_}, {"next", frame_}};
    for (const auto& [name, size] : sizes_)
        json[name.toStdString()] = size;
    for (const auto& [name, rows] : lastRows_)
        json["last_rows"][name.toStdString()] = rows;
    json["tracks"] = toJson(tracks);
    extras[extra] = toText(json);
}

} // namespace pfc
