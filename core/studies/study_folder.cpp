#include "core/studies/study_folder.h"

#include "core/base/numbers.h"
#include "core/base/phrase.h"
#include "core/io/files.h"
#include "core/io/scenes/scene_file.h"

#include <QCryptographicHash>
#include <QFile>

namespace pfc {
namespace {

/// Numbers count to nine digits: beyond them, a box that theory fitted may differ between machines.
void appendRounded(const Json& json, std::string& text)
{
    if (const auto* members = json.as<Json::Object>()) {
        for (const auto& [key, value] : *members) {
            text += key + ':';
            appendRounded(value, text);
        }
    } else if (const auto* items = json.as<Json::Array>()) {
        for (const Json& item : *items)
            appendRounded(item, text);
    } else {
        const auto* number = json.as<double>();
        text += number && *number != std::floor(*number) ? toText(*number, 9) : toText(json);
    }
    text += ';';
}

std::string fingerprint(const StudyPlan& plan, std::size_t index)
{
    // The scene's title and duration hold the study's name, the run's parameters and its end.
    std::string text = PFC_VERSION;
    appendRounded(toJson(plan.runs[index].scene), text);
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

template <class T>
const T& expect(const Json* json)
{
    const T* value = json ? json->as<T>() : nullptr;
    if (!value)
        throw InputError(phrase("it is damaged"));
    return *value;
}

Readings readingsFrom(const Json& json)
{
    Readings readings;
    for (const auto& [name, value] : expect<Json::Object>(json.find("values")))
        readings.values[name] = value.isNull() ? missing : expect<double>(&value);
    for (const auto& [name, curve] : expect<Json::Object>(json.find("curves"))) {
        for (const Json& point : expect<Json::Array>(&curve)) {
            const auto& pair = expect<Json::Array>(&point);
            if (pair.size() != 2)
                throw InputError(phrase("it is damaged"));
            readings.record(name, expect<double>(&pair[0]), expect<double>(&pair[1]));
        }
    }
    if (const Json* warnings = json.find("warnings"))
        for (const Json& text : expect<Json::Array>(warnings))
            readings.warnings.push_back(expect<std::string>(&text));
    return readings;
}

std::string runFile(std::size_t index, const char* ending)
{
    return "runs/" + QString::number(index + 1).rightJustified(3, u'0').toStdString() + ending;
}

ResultFolder::File textFile(const std::string& name, std::string text)
{
    return {QString::fromStdString(name),
            [text = std::move(text)](const QString& path) { writeFile(path, text); }};
}

} // namespace

StudyFolder::StudyFolder(QString path) : path_(std::move(path))
{
    makeFolder(path_);
}

QString StudyFolder::file(const std::string& name) const
{
    return path_ + u'/' + QString::fromStdString(name);
}

std::optional<Readings> StudyFolder::load(const StudyPlan& plan, std::size_t index) const
{
    try {
        const Json json = parseJson(readFile(file(runFile(index, ".json"))));
        if (expect<std::string>(json.find("fingerprint")) != fingerprint(plan, index))
            return std::nullopt;
        // The plan's own parameters, so that runs from several machines fall into the same groups.
        Readings readings = readingsFrom(json);
        for (const auto& [name, value] : plan.runs[index].parameters)
            readings.values[name] = value;
        return readings;
    } catch (const InputError&) {
        return std::nullopt; // absent or damaged: it is still to be run
    }
}

int StudyFolder::countOthers(const StudyPlan& plan) const
{
    int others = 0;
    for (std::size_t index = 0; index < plan.runs.size(); ++index)
        others += QFile::exists(file(runFile(index, ".json"))) && !load(plan, index) ? 1 : 0;
    return others;
}

std::unique_ptr<ResultFolder> StudyFolder::claim(const StudyPlan& plan, const QString& part) const
{
    ResultFolder::Job job{.kind = JobKind::Study, .part = part};
    QCryptographicHash id(QCryptographicHash::Sha256);
    for (std::size_t index = 0; index < plan.runs.size(); ++index) {
        id.addData(QByteArray::fromStdString(fingerprint(plan, index)));
        if (load(plan, index))
            for (const char* ending : {".scene.json", ".json"})
                job.keeps << QString::fromStdString(runFile(index, ending));
    }
    job.id = id.result().toHex().left(16);
    return std::make_unique<ResultFolder>(path_, job);
}

std::vector<ResultFolder::File> StudyFolder::filesOf(const StudyPlan& plan, std::size_t index,
                                                     const Readings& readings)
{
    Json values = Json::Object{};
    for (const auto& [name, value] : readings.values)
        values[name] = value;
    Json curves = Json::Object{};
    for (const auto& [name, curve] : readings.curves) {
        Json::Array points;
        for (const Point& point : curve)
            points.emplace_back(Json::Array{point.x, point.y});
        curves[name] = std::move(points);
    }
    Json json;
    json["fingerprint"] = fingerprint(plan, index);
    json["values"] = std::move(values);
    json["curves"] = std::move(curves);
    json["warnings"] = Json::Array(readings.warnings.begin(), readings.warnings.end());
    return {textFile(runFile(index, ".scene.json"), sceneText(plan.runs[index].scene)),
            textFile(runFile(index, ".json"), toText(json))};
}

std::vector<ResultFolder::File> StudyFolder::filesOf(const Report& report)
{
    std::vector files{textFile("results.csv", toText(report.table))};
    if (!report.curves.columns.empty())
        files.push_back(textFile("curves.csv", toText(report.curves)));
    for (const auto& [name, table] : report.more)
        files.push_back(textFile(name, toText(table)));
    files.push_back(textFile("summary.json", toText(report.summary)));
    return files;
}

} // namespace pfc
