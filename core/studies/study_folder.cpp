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
    return readings;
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

QString StudyFolder::runFile(std::size_t index, const char* ending) const
{
    return file("runs/") + QString::number(index + 1).rightJustified(3, u'0') + ending;
}

std::optional<Readings> StudyFolder::load(const StudyPlan& plan, std::size_t index) const
{
    try {
        const Json json = parseJson(readFile(runFile(index, ".json")));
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
        others += QFile::exists(runFile(index, ".json")) && !load(plan, index) ? 1 : 0;
    return others;
}

void StudyFolder::save(const StudyPlan& plan, std::size_t index, const Readings& readings) const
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
    makeFolder(file("runs"));
    saveScene(runFile(index, ".scene.json"), plan.runs[index].scene);
    writeFile(runFile(index, ".json"), toText(json));
}

void StudyFolder::save(const Report& report) const
{
    writeFile(file("results.csv"), toText(report.table));
    if (!report.curves.columns.empty())
        writeFile(file("curves.csv"), toText(report.curves));
    writeFile(file("summary.json"), toText(report.summary));
}

} // namespace pfc
