#include "core/io/runs/recording.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "core/io/npy.h"
#include "core/io/runs/saved_tracks.h"
#include "core/io/runs/vti.h"
#include "core/io/runs/xyz.h"
#include "core/model/model_kind.h"

#include <QDir>

namespace pfc {
namespace {

constexpr const char* indexFile = "frames.pvd";
constexpr std::array growingFiles{"atoms.xyz", "grains.csv", "boundaries.csv", "cracks.csv"};

QString frameFile(std::string_view field, int frame, const char* ending)
{
    return QStringLiteral("frames/%1_%2.%3")
        .arg(QString::fromUtf8(field), QString::number(frame).rightJustified(5, u'0'), ending);
}

std::string csvRow(std::initializer_list<double> values, const std::string& last = {})
{
    std::string text;
    for (const double value : values)
        text += (text.empty() ? "" : ",") + (std::isfinite(value) ? toText(value, 12) : "nan");
    return text + last + '\n';
}

std::string grainRows(const Analysis& analysis)
{
    std::string text;
    for (const Grain& grain : analysis.grains) {
        std::string neighbours;
        for (const int id : grain.neighbours)
            neighbours += (neighbours.empty() ? "" : " ") + std::to_string(id);
        text += csvRow({analysis.time, 1.0 * grain.id, grain.area, 1.0 * grain.sides,
                        grain.angle / degree, 1.0 * grain.atoms, grain.centre.x, grain.centre.y,
                        grain.centre.z, grain.growthRate.value_or(NAN), grain.regrouped ? 1.0 : 0.0,
                        grain.axis.x, grain.axis.y, grain.axis.z},
                       ',' + neighbours);
    }
    return text;
}

std::string boundaryRows(const Analysis& analysis)
{
    std::string text;
    for (const Boundary& boundary : analysis.boundaries)
        text += csvRow({analysis.time, 1.0 * boundary.grains[0], 1.0 * boundary.grains[1],
                        boundary.length, boundary.misorientation / degree});
    return text;
}

std::string crackRows(const Analysis& analysis)
{
    std::string text;
    for (const Crack& crack : analysis.cracks) {
        const auto [one, other] = crack.tips();
        text += csvRow({analysis.time, 1.0 * crack.id, crack.length, one.x, one.y, other.x, other.y,
                        crack.speeds[0].value_or(NAN), crack.speeds[1].value_or(NAN)});
    }
    return text;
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
    first_ = frame_ = static_cast<int>(std::ceil(simulation.time() / every - 1e-9));
    const auto text = extras.find(extra);
    if (text == extras.end())
        return;
    const Json saved = namingFile(extra, [&] {
        Json json = parseJson(text->second);
        for (const char* key : {"every", "first", "next"})
            numberIn(json, key);
        tracks_ = tracksFromJson(json["tracks"]);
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
    for (const char* name : growingFiles)
        if (saved.find(name))
            sizes_[name] = static_cast<qint64>(numberIn(saved, name));
}

bool Recording::writes(const QString& name)
{
    return name.startsWith("frames/") || name == indexFile ||
           std::ranges::count(growingFiles, name) > 0;
}

double Recording::next() const
{
    const double time = frame_ * every_;
    return time > until_ * (1 + 1e-12) ? Simulation::forever : std::min(time, until_);
}

void Recording::append(const QString& name, const std::string& header, const std::string& text)
{
    // What was written after the checkpoint that this run goes on from is written again.
    QFile file(pathFor_(name));
    const qint64 size = std::min(sizes_[name], file.size());
    const std::string bytes = (size == 0 ? header : "") + text;
    if (!file.open(QIODevice::ReadWrite) || !file.resize(size) || !file.seek(size) ||
        file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) || !file.flush())
        throw RunError(phrase("%1 cannot be written: %2.",
                              {file.fileName().toStdString(), file.errorString().toStdString()}));
    sizes_[name] = file.size();
}

Measures Recording::add(const Snapshot& snapshot)
{
    const std::vector<FieldKind>& fields = snapshot.model.kind->fields;
    std::vector<VtiArray> arrays;
    for (std::size_t k = 0; k < fields.size(); ++k) {
        arrays.push_back({fields[k].name, k == 0 ? &snapshot.psi : &snapshot.others[k - 1]});
        saveNpy(pathFor_(frameFile(fields[k].name, frame_, "npy")), *arrays.back().field);
    }
    saveVti(pathFor_(frameFile("psi", frame_, "vti")), arrays, snapshot.box, snapshot.sample.time);

    Analysis analysis = analyse(snapshot, tracks_);
    append("atoms.xyz", {}, xyzText(analysis, unit_));
    append("grains.csv",
           "time,id,area,sides,angle,atoms,x,y,z,growth_rate,regrouped,axis_x,axis_y,axis_z,"
           "neighbours\n",
           grainRows(analysis));
    append("boundaries.csv", "time,grain_1,grain_2,length,misorientation\n",
           boundaryRows(analysis));
    append("cracks.csv", "time,id,length,x_1,y_1,x_2,y_2,speed_1,speed_2\n", crackRows(analysis));
    tracks_ = std::move(analysis.tracks);
    if (frame_++ == first_) {
        Extras unused;
        save(unused); // the index marks the folder as one with a recording
    }
    return analysis.measures;
}

void Recording::save(Extras& extras) const
{
    std::string index = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n"
                        "  <Collection>\n";
    for (int frame = first_; frame < frame_; ++frame)
        index += "    <DataSet timestep=\"" + toText(frame * every_, 12) + "\" file=\"" +
                 frameFile("psi", frame, "vti").toStdString() + "\"/>\n";
    writeFile(pathFor_(indexFile), index + "  </Collection>\n</VTKFile>\n");

    Json json = Json::Object{{"every", every_}, {"first", first_}, {"next", frame_}};
    for (const auto& [name, size] : sizes_)
        json[name.toStdString()] = size;
    json["tracks"] = toJson(tracks_);
    extras[extra] = toText(json);
}

} // namespace pfc
