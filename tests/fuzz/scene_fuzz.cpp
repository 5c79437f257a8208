#include "core/io/png_text.h"
#include "core/io/scenes/source.h"
#include "tests/fuzz/fuzz.h"

// A scene, alone or in a picture. Whatever is accepted must also survive being saved.
void readInput(std::string_view bytes, QIODevice& file)
{
    const std::string text = bytes.starts_with(pfc::pngSignature)
                                 ? pfc::readPngText(file, pfc::pngSceneKey).value_or("")
                                 : std::string(bytes);
    const pfc::Scene scene = pfc::parseScene(text);
    try {
        if (pfc::parseScene(pfc::sceneText(scene)) == scene)
            return;
    } catch (const pfc::InputError& error) {
        throw std::logic_error(error.what());
    }
    throw std::logic_error("The scene changed on being saved.");
}
