#include "core/io/runs/notebook.h"

#include "core/base/errors.h"
#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/io/text.h"

#include <algorithm>

namespace pfc {
namespace {

constexpr const char* notebookExtra = "notebook.json";

std::string textAt(const Json& json, std::string_view key)
{
    const Json* found = json.find(key);
    return found && found->as<std::string>() ? *found->as<std::string>() : std::string();
}

} // namespace

void Notebook::add(const Answer& answer)
{
    const auto old =
        std::ranges::find_if(answers, [&](const Answer& given) { return given.isTo(answer); });
    if (old == answers.end()) {
        answers.push_back(answer);
    } else if (old->mayChange || old->choice.empty()) {
        const bool shownFirst = old->shownFirst || answer.shownFirst;
        *old = answer;
        old->shownFirst = shownFirst;
    }
}

void Notebook::clear()
{
    std::erase_if(answers, [](const Answer& answer) { return !answer.marked || answer.mayChange; });
    *this = {.answers = std::move(answers)};
}

bool Notebook::spansScenes() const
{
    return std::ranges::any_of(
        points, [&](const Record& point) { return point.scene != points.front().scene; });
}

std::string Notebook::toText() const
{
    Json json = Json::Object{
        {"name", name}, {"notes", notes}, {"points", Json::Array()}, {"answers", Json::Array()}};
    for (const Record& point : points) {
        Json entry = toJson(point);
        entry["scene"] = point.scene;
        json["points"].append(std::move(entry));
    }
    for (const Answer& answer : answers)
        json["answers"].append(Json::Object{{"question", answer.question},
                                            {"choice", answer.choice},
                                            {"right", answer.right},
                                            {"lesson", answer.lesson},
                                            {"step", answer.step},
                                            {"repeat", answer.repeat},
                                            {"shown_first", answer.shownFirst},
                                            {"may_change", answer.mayChange},
                                            {"marked", answer.marked}});
    return pfc::toText(json);
}

Notebook Notebook::fromText(const std::string& text)
{
    Json json = parseJson(text);
    Notebook notebook{textAt(json, "name"), textAt(json, "notes")};
    for (const Observation& point : observationsFromJson(json["points"]))
        notebook.points.push_back(
            {point, textAt(json["points"].as<Json::Array>()->at(notebook.points.size()), "scene")});
    if (auto* list = json["answers"].as<Json::Array>())
        for (Json& entry : *list) {
            const auto flag = [&](std::string_view key) {
                const bool* value = entry[key].as<bool>();
                return value ? std::optional(*value) : std::nullopt;
            };
            notebook.add(
                {textAt(entry, "question"), textAt(entry, "choice"), flag("right"),
                 textAt(entry, "lesson"), textAt(entry, "step"),
                 static_cast<int>(std::clamp(entry["repeat"].number().value_or(0), 0.0, 1e6)),
                 flag("shown_first") == true, flag("may_change") == true, flag("marked") == true});
        }
    return notebook;
}

Notebook takeNotebook(Project::Extras& extras)
{
    auto entry = extras.extract(notebookExtra);
    try {
        return entry ? Notebook::fromText(decodeText(entry.mapped())) : Notebook();
    } catch (const InputError& error) {
        constexpr const char* kept = "unreadable-notebook.json";
        extras[kept] = std::move(entry.mapped());
        warn(phrase("The project's notebook cannot be read: %1 Its text stays in the project, as "
                    "extras/%2.",
                    {error.what(), kept}));
        return {};
    }
}

void putNotebook(Project::Extras& extras, const Notebook& notebook)
{
    if (!notebook.isEmpty())
        extras[notebookExtra] = notebook.toText();
}

} // namespace pfc
