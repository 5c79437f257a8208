#include "core/io/scenes/python_script.h"

#include "core/base/numbers.h"
#include "core/io/scenes/scene_file.h"

namespace pfc {
namespace {

/// JSON is Python but for three words.
std::string pythonLiteral(const Json& value)
{
    const std::string json = toText(value);
    std::string text;
    bool isQuoted = false;
    for (std::size_t at = 0; at + 1 < json.size(); ++at) {
        isQuoted = isQuoted != (json[at] == '"');
        if (json[at] == '\\') {
            text += json.substr(at++, 2);
        } else if (!isQuoted && json[at] == 'n') {
            text += "None";
            at += 3;
        } else {
            text += isQuoted ? json[at] : json[at] == 't' ? 'T' : json[at] == 'f' ? 'F' : json[at];
        }
    }
    return text;
}

} // namespace

std::string pythonScript(const Scene& scene, std::size_t eventsApplied, double time)
{
    Scene setUp = scene;
    setUp.lesson.clear();
    std::erase_if(setUp.events, [](const Event& event) { return event.gesture != 0; });
    std::string script = "import pfc_studio\n\nscene = " + pythonLiteral(toJson(setUp)) +
                         "\nrun = pfc_studio.Simulation(scene)\n";
    Json all = toJson(scene);
    double reached = 0;
    const auto runTo = [&](double until) {
        if (until > reached)
            script += "run.run(until=" + toText(reached = until) + ")\n";
    };
    for (std::size_t n = 0; n < eventsApplied; ++n) {
        const Event& event = scene.events[n];
        if (event.gesture == 0)
            continue;
        Json::Object command = *all["events"].as<Json::Array>()->at(n).as<Json::Object>();
        std::erase_if(command, [](const auto& member) {
            return member.first == "time" || member.first == "gesture";
        });
        runTo(event.time);
        script += "run.apply(" + pythonLiteral(command) +
                  ", gesture=" + std::to_string(event.gesture) + ")\n";
    }
    runTo(time);
    return script;
}

} // namespace pfc
