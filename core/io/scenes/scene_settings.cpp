#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/text.h"
#include "core/scene/names.h"

#include <QRegularExpression>

namespace pfc {
namespace {

constexpr int longestPath = 16;

/// JSON, or a number as people type it (".5"), or else a text without its quotes.
Json valueOf(const std::string& text)
{
    try {
        return parseJson(text);
    } catch (const InputError&) {
        if (text.starts_with('{') || text.starts_with('['))
            throw;
        const std::optional<double> number = parseNumber(text);
        return number ? Json(*number) : Json(text);
    }
}

/// The part of `parent` that a key or an index names. The index after the last adds an item.
Json& partOf(Json& parent, const QString& name)
{
    bool isIndex = false;
    const std::size_t index = name.toUInt(&isIndex);
    if (!isIndex) {
        if (!parent.isNull() && !parent.as<Json::Object>())
            throw InputError(phrase("there is no key %1 in what is not an object.",
                                    {inQuotes(name.toStdString())}));
        return parent[name.toStdString()];
    }
    if (parent.isNull())
        parent = Json::Array();
    auto* items = parent.as<Json::Array>();
    if (!items || index > items->size())
        throw InputError(
            phrase("there is no item %1; items are counted from 0.", {std::to_string(index)}));
    return index == items->size() ? items->emplace_back() : (*items)[index];
}

void apply(Json& scene, const std::string& setting)
{
    try {
        const std::size_t equals = setting.find('=');
        const QStringList path = QString::fromStdString(setting.substr(0, equals))
                                     .split(QRegularExpression(R"([.\[\]\s])"), Qt::SkipEmptyParts);
        if (equals == std::string::npos || path.empty() || path.size() > longestPath)
            throw InputError(phrase("must be KEY=VALUE, such as model.r=-0.3."));
        Json* target = &scene;
        for (const QString& name : path)
            target = &partOf(*target, name);
        *target =
            valueOf(QString::fromStdString(setting.substr(equals + 1)).trimmed().toStdString());
    } catch (const InputError& error) {
        throw InputError("--set " + inQuotes(setting) + ": " + error.what());
    }
}

Scene sceneWith(const Json& json, const SceneSettings& settings)
{
    if (settings.empty() || !json.as<Json::Object>())
        return sceneFromJson(json);
    Json changed = json;
    for (const std::string& setting : settings)
        apply(changed, setting);
    try {
        return sceneFromJson(changed);
    } catch (const InputError& error) {
        sceneFromJson(json); // which throws if the fault is the file's own
        throw InputError(phrase("with --set, %1", {error.what()}));
    }
}

} // namespace

Scene parseScene(std::string_view bytes, const SceneSettings& settings)
{
    bool guessed = false;
    const std::string text = decodeText(bytes, &guessed);
    if (guessed)
        warn(phrase("The scene is not valid UTF-8, so its encoding was guessed: Western European "
                    "(Windows-1252), unless most of it is UTF-8. If its text is garbled, save "
                    "the file as UTF-8."));
    if (text.find_first_not_of(" \t\n") == std::string::npos)
        throw InputError(phrase("the file is empty."));
    return sceneWith(parseJson(text), settings);
}

Scene withSettings(const Scene& scene, const SceneSettings& settings)
{
    return settings.empty() ? scene : sceneWith(toJson(scene), settings);
}

} // namespace pfc
