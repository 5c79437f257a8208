#include "core/base/phrase.h"
#include "core/base/warnings.h"
#include "core/fills/bicrystal.h"
#include "core/fills/crystal.h"
#include "core/fills/grip.h"
#include "core/fills/liquid.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/fills/polycrystal.h"
#include "core/fills/reservoir.h"
#include "core/fills/substrate.h"
#include "core/fills/wall.h"
#include "core/io/csv.h"
#include "core/io/files.h"
#include "core/io/scenes/presets.h"
#include "core/io/scenes/scene_file.h"
#include "core/io/scenes/source.h"
#include "core/io/text.h"
#include "tests/io/random_scene.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QImage>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <clocale>

using namespace pfc;
using namespace pfc::test;

namespace {

constexpr char samplePath[] = PFC_SOURCE_DIR "/tests/io/samples/version-1.json";

/// A valid scene, with `more` among its keys.
std::string sceneWith(const std::string& more)
{
    return R"({"format": "pfc-scene", "version": 1,
               "grid": {"nx": 48, "ny": 32, "dx": 0.8},
               "model": {"r": -0.25, "psi0": 0.285})" +
           (more.empty() ? "" : ",\n" + more) + "}";
}

std::string replaced(const char* from, const char* to)
{
    return QString::fromStdString(sceneWith("")).replace(from, to).toStdString();
}

/// What samples/version-1.json says: every key, at another value than its default.
Scene sampleScene()
{
    const Point a{1.5, -2};
    const Point b{30, 20.25};
    const SolverSettings solver{Method::EulerFiltered, 0.05, Precision::Double, 0.5, 2};
    const ViewSettings view{"energy", "stress-xy", "grain-sizes", true, true, 12, 0.5};
    return {{"Ångström’s “scene”", "Tests", "Two\nlines", {"This", "That"}, "None", 250},
            {48, 32, 0.8, 0.75},
            {"two-mode", -0.3, -0.28, {{"r1", 0.1}}, false, 1e-4, 1.5},
            solver,
            {LoadingMode::Shear, -2.4e-5},
            18'446'744'073'709'551'615U,
            {Paint{Disc{a, 7}, CrystalFill{"square", 15, b, 0.3, 0.4, 7.1, 0.01, -0.02}, 0},
             Paint{Rectangle{b, 5, 6}, BicrystalFill{12, 4}},
             Paint{Stroke{{a, b}, 2}, PolycrystalFill{3, 2, -7}},
             Paint{Polygon{{a, b, {0, 9}}}, LiquidFill{0.4}}, Paint{{}, NotchFill{}},
             Paint{{}, NoiseFill{0.2, 3}},
             Paint{{}, SubstrateFill{SubstrateKind::WaveNumber, -0.07, 30, a, 0.29, 0.1}},
             Paint{{}, WallFill{0.5, 0.15}}, Paint{{}, ReservoirFill{0.295, 0.2, 80}},
             Paint{{}, GripFill{0.3}}, ScatterSeeds{4, 5, SeedKind::Noise, 6}},
            {{0, RemoveAtom{a}},
             {1.25, InsertDislocations{a, b}, 2},
             {2, SetParameter{Parameter::strainRate, 1e-5, 10}},
             {2, RampStrain{0.04, 500}},
             {3, SetLoadingMode{LoadingMode::Free}},
             {4, ZeroStrain{}},
             {5, SetSolver{{Method::EulerStencil}}},
             {6, Pause{0.03}}},
            view,
            {{"Melt it",
              "Raise r.",
              {},
              Prediction{"Does it melt?", {"No", "Yes"}, 1},
              {Pause{}},
              {SetParameter{Parameter::r, -0.1}},
              Control::PhaseDiagram,
              ViewSettings{"density"},
              {{"solid_fraction", 0.01, 0.1}},
              20,
              5,
              "It melted."}}};
}

} // namespace

class SceneFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private Q_SLOTS:
    void readsTheDocumentedScene()
    {
        const Scene scene = parseScene(R"({
            "format": "pfc-scene", "version": 1,
            "grid": {"nx": 512, "ny": 384, "dx": 0.785398, "dy": 0.785398},
            "model": {"r": -0.25, "psi0": 0.285, "noise": 0},
            "solver": {"method": "spectral", "dt": "auto", "precision": "single"},
            "loading": {"mode": "x", "strain_rate": 0},
            "seed": 1})");
        QVERIFY((scene == Scene{.grid = {512, 384, 0.785398, 0.785398}}));
        QCOMPARE(QString::fromStdString(sceneText(scene)), R"({
  "format": "pfc-scene",
  "version": 1,
  "grid": {"nx": 512, "ny": 384, "dx": 0.785398},
  "model": {"r": -0.25, "psi0": 0.285}
}
)");
    }

    void opensTheSampleOfVersionOneWhole()
    {
        QVERIFY(openSource(samplePath).scene == sampleScene());
    }

    void anySceneReadsBackExactly()
    {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Scene scene = randomScene(seed);
            const std::string text = sceneText(scene);
            QVERIFY2(parseScene(text) == scene, text.c_str());
        }
    }

    void takesEveryReasonableGrid()
    {
        for (const Box& grid : {Box{1, 1}, Box{3, 3}, Box{509, 1, 0.5, 100}, Box{8192, 8192}})
            QVERIFY(parseScene(sceneText({.grid = grid})).grid == grid);
    }

    void readsScenesAsPeopleSaveThem_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString text =
            QString::fromStdString(sceneWith(R"("about": {"title": "Café – 5 €"})"));
        for (const char* name : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
            QTest::addRow("%s, marked", name)
                << QByteArray(QStringEncoder(name, QStringEncoder::Flag::WriteBom)(text));
        for (const char* name : {"UTF-8", "UTF-16LE", "UTF-16BE"})
            QTest::addRow("%s", name) << QByteArray(QStringEncoder(name)(text));
        QTest::newRow("Windows-1252")
            << text.toUtf8().replace("é", "\xE9").replace("–", "\x96").replace("€", "\x80");
        for (const char* end : {"\n", "\r\n", "\r"})
            QTest::addRow("comments, ended by %s", QByteArray(end).toHex().constData())
                << QString("/* A scene */\n" + text)
                       .replace(",\n", ", // more\n")
                       .replace("\n", end)
                       .toUtf8();
    }

    void readsScenesAsPeopleSaveThem()
    {
        QFETCH(QByteArray, bytes);
        const QString path = folder_.filePath("ma scène 1.JSON");
        writeFile(path, bytes.toStdString());
        QVERIFY(
            (openSource(path).scene == Scene{.about = {"Café – 5 €"}, .grid = {48, 32, 0.8, 0.8}}));
    }

    void aStrayByteSpoilsNoOtherLetter() { QCOMPARE(decodeText("Ångström \xFF"), "Ångström �"); }

    void takesTrailingCommas()
    {
        const auto parsed = [](QString text) {
            return toText(parseJson(text.replace('`', QChar(34)).toStdString()));
        };
        QCOMPARE(parsed("{`a`: [1, 2, /* ] */ ], `b`: `,]\\\\`, // `\n `c`: {`d`: `\\`,}`,\n},}"),
                 parsed("{`a`: [1, 2], `b`: `\\u002c]\\\\`, `c`: {`d`: `\\`\\u002c}`}}"));
        VERIFY_CONTAINS(errorOf([] { parseJson("[,]"); }), "syntax error");
    }

    void saysWhenItGuessesTheEncoding()
    {
        const std::string text = sceneText({.about = {"TITLE"}});
        const auto warningsFor = [&](const char* title) {
            const WarningCatcher warnings;
            parseScene(std::string(text).replace(text.find("TITLE"), 5, title));
            return warnings.texts.size();
        };
        QCOMPARE(warningsFor("Κρύσταλλος 晶体"), 0U);
        QCOMPARE(warningsFor("\xCA\xF1\xFD\xF3\xF4"), 1U); // Greek, Chinese and Korean code pages
        QCOMPARE(warningsFor("\xBE\xA7\xCC\xE5"), 1U);
        QCOMPARE(warningsFor("\xB0\xE1\xC1\xA4"), 1U);
    }

    void settingsDoWhatWasMeantOrSayWhy()
    {
        const auto warningsOf = [](const QString& preset, const SceneSettings& settings) {
            const WarningCatcher warnings;
            openScene(preset, settings);
            QString all;
            for (const std::string& text : warnings.texts)
                all += QString::fromStdString(text);
            return all;
        };
        QCOMPARE(warningsOf("tensile-test", {"loading.strain_rate=1e-5"}), "");
        QVERIFY(openScene("tensile-test", {"loading.strain_rate=1e-5"}).events.at(2).command ==
                Command(SetParameter{Parameter::strainRate, 1e-5}));
        VERIFY_CONTAINS(warningsOf("tensile-test", {"loading.stress=1e-3"}), "events[2]");
        VERIFY_CONTAINS(warningsOf("tensile-test", {"events=[]", "loading.strain_rate=1e-5"}),
                        "has no effect");
        VERIFY_CONTAINS(warningsOf("tensile-test", {"loading.mode=y"}), "until t = 400");
        VERIFY_CONTAINS(warningsOf("elastic", {"loading.strain_rate=1e-5"}), "events[1]");
        VERIFY_CONTAINS(warningsOf("liquid", {"model.r=0"}), "until t = 60");
        VERIFY_CONTAINS(warningsOf("epitaxy", {"grid.nx=1024"}), "spanned the box");
        VERIFY_CONTAINS(warningsOf("elastic", {"grid.dx=0.81"}), "by 1.9% along x");
        QCOMPARE(warningsOf("tensile-test", {"events[2].value=1e-5", "seed=3", "grid.nx=500"}), "");
        QCOMPARE(warningsOf("elastic", {"grid.nx=384"}), "");

        // What was set in the window before the run began gives way.
        const QString path = folder_.filePath("steered.json");
        saveScene(path, {.events = {{0, SetLoadingMode{LoadingMode::Y}, 1}}});
        QVERIFY(openScene(path, {"loading.mode=x"}).events.at(0).command ==
                Command(SetLoadingMode{LoadingMode::X}));
        QCOMPARE(warningsOf(path, {"loading.mode=x"}), "");
        QCOMPARE(openScene(path, {"model.r=-1"}).events.size(), 1U);
        VERIFY_CONTAINS(warningsOf("crack", {"initial[0].fill.strain_y=0.08"}), "fitted to it");

        const Box fitted = openScene("elastic").grid;
        const WarningCatcher warnings;
        const Box wider = openScene("elastic", {"grid.nx=200"}).grid;
        VERIFY_NEAR(wider.width() / 22, fitted.width() / 21, 1e-4);
        QCOMPARE(warnings.texts.size(), 1U);
    }

    void ignoresACommaLocale()
    {
        const std::string text = sceneText(sampleScene());
#ifdef Q_OS_LINUX
        const char* const german = "comma";
        VERIFY_SUCCEEDS(runProgram("localedef", {"-i", "de_DE", "-f", "ISO-8859-1", "./comma"},
                                   folder_.path()));
        qputenv("LOCPATH", folder_.path().toLocal8Bit());
#elif defined(Q_OS_WIN)
        const char* const german = "German_Germany";
#else
        const char* const german = "de_DE.UTF-8";
#endif
        const auto restore = qScopeGuard([] {
            std::setlocale(LC_NUMERIC, "C");
            qunsetenv("LOCPATH");
        });
        QVERIFY(std::setlocale(LC_NUMERIC, german));
        QCOMPARE(std::to_string(0.5), "0,500000");
        QCOMPARE(sceneText(sampleScene()), text);
        QVERIFY(parseScene(text) == sampleScene());
        QCOMPARE(parseNumber("+.25"), 0.25);
    }

    void refusesWithKeyAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const std::string& text, const char* message) {
            QTest::newRow(message) << QByteArray::fromStdString(text) << message;
        };
        const auto painting = [](const std::string& shape) {
            return sceneWith(
                R"("initial": [{"type": "paint", "fill": {"type": "notch"}, "shape": )" + shape +
                "}]");
        };
        row(replaced("psi0", "psi_0"), R"(unknown key "model.psi_0". Did you mean "model.psi0"?)");
        row(replaced("model", "modle"), R"(unknown key "modle". Did you mean "model"?)");
        row(sceneWith(R"("loading": {"strainRate": 0})"), R"(Did you mean "loading.strain_rate"?)");
        row(sceneWith(R"("loading": {"velocity": 0})"),
            "The keys there are mode, strain_rate, stress, quasi_static.");
        row(painting(R"({"type": "disc", "center": [1, 2]})"), R"("initial[0].shape.centre"?)");
        row(painting(R"({"type": "disk"})"), R"(Did you mean "disc"?)");
        row(painting("{}"), "initial[0].shape.type is missing");
        row(painting(R"({"type": "disc", "centre": [1]})"),
            "centre: a point has two or three numbers");
        row(painting(R"({"type": "stroke", "points": []})"), "points: the list has 0 items");
        row(painting(R"({"type": "disc", "centre": [1, 2], "radius": -1})"),
            "initial[0].shape.radius: -1 is out of range");
        row(replaced(R"("r": -0.25, )", ""), "model.r is missing");
        row(replaced("-0.25", "\"cold\""), R"(model.r: must be a number, not the text "cold")");
        row(replaced("-0.25", "null"), "model.r: must be a number, not null");
        row(replaced("-0.25", "NaN"), "line 3, at model.r: NaN and infinity are not allowed");
        row(replaced("0.285", "-Infinity"), "model.psi0: NaN and infinity are not allowed");
        row(replaced("-0.25", "1e999"), "model.r: the number is too large");
        row(replaced("48", "48.5"), "grid.nx: must be a whole number, not 48.5");
        row(replaced("48", "0"), "grid.nx: 0 is out of range");
        row(replaced("48", "4294967344"), "grid.nx: 4294967344 is out of range");
        row(replaced("48, \"ny\": 32", "100000, \"ny\": 100000"),
            "more than the limit of 67108864");
        row(replaced("0.8", "4"), "grid.dx: 4 is too coarse");
        row(sceneWith(R"("seed": -1)"), "seed: -1 is out of range");
        row(sceneWith(R"("solver": {"dt": 0})"), "solver.dt: 0 is out of range");
        row(sceneWith(R"("solver": [])"), "solver: must be an object");
        row(replaced("\"version\": 1", R"("version": 2, "new": 0)"), "needs a newer PFC Studio");
        row(replaced("pfc-scene", "other"), R"(format: must be "pfc-scene")");
        row(replaced("\"ny\"", "\"nx\""), "grid.nx: the key stands twice");
        row(replaced("32,", "32"), "line 2, at grid: syntax error");
        row(replaced("0.8}", "0.8,,}"), "syntax error");
        row(sceneWith("").substr(0, 70), "the text ends too soon");
        row(sceneWith("") + "{}", "line 3: syntax error");
        row(std::string(100'000, '['), "nesting is deeper than the limit of 32");
        row(" \n", "the file is empty");
        row("[1, 2]", "this is not a scene");
        row(sceneWith(R"("events": [{"time": 2, "type": "pause"}, {"time": 1, "type": "pause"}])"),
            "events[1].time: 1 comes after an event at 2");
        row(sceneWith(
                R"("events": [{"time": 2, "type": "set", "parameter": "noise", "value": -1}])"),
            "events[0].value: -1 is out of range");
        row(sceneWith(R"("lesson": [{"done_when": [{"quantity": "grain"}]}])"),
            R"(Did you mean "grains"?)");
        row(sceneWith(
                R"("lesson": [{"prediction": {"question": "", "choices": [""], "answer": 1}}])"),
            "there is no choice 1");
    }

    void refusesWithKeyAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { parseScene(text.toStdString()); }), message);
    }

    void messagesAreTranslatedAndKeepTheUsersText()
    {
        setTranslator([](const char*) -> std::string { return "%2 nach %1, 5%"; });
        const std::string translated = phrase("%1 before %2", {"%2", "b"});
        setTranslator(nullptr);
        QCOMPARE(translated, "b nach %2, 5%");
        QCOMPARE(phrase("%1% of %3", {"50"}), "50% of %3");
    }

    void settingsReplaceWhatTheyName()
    {
        Scene wanted = sampleScene();
        wanted.model.r = -0.5;
        wanted.solver.dt.reset();
        wanted.loading.mode = LoadingMode::Y;
        wanted.about.title = "a = b";
        std::get<Disc>(std::get<Paint>(wanted.initial[0]).shape) = {{3, 4}, 12};
        wanted.events.push_back({9, ZeroStrain{}});
        QVERIFY(withSettings(sampleScene(), {"model.r=-.5", "solver.dt=auto", "loading.mode = y",
                                             "about.title=a = b", "initial[0].shape.radius=12",
                                             "initial.0.shape.centre=[3,4]",
                                             R"(events[8]={"time": 9, "type": "zero-strain"})"}) ==
                wanted);
        QCOMPARE(parseScene(sceneWith(""), {"grid.dx=0.5"}).grid.dy, 0.5);
        QCOMPARE(parseScene(replaced("0.8", "0.8, \"dy\": 0.8"), {"grid.dx=0.5"}).grid.dy, 0.8);

        const auto refusal = [](const char* setting) {
            return errorOf([&] { parseScene(sceneWith(""), {setting}); });
        };
        VERIFY_CONTAINS(refusal("model.nosie=1"),
                        R"(--set, unknown key "model.nosie". Did you mean "model.noise"?)");
        VERIFY_CONTAINS(refusal("model.r"), "KEY=VALUE");
        VERIFY_CONTAINS(refusal("model.r=nan"), "model.r: must be a number");
        VERIFY_CONTAINS(refusal("model.r.x=1"), "not an object");
        VERIFY_CONTAINS(refusal("events[3].time=1"), "no item 3");
    }

    void opensTheSceneThatAPictureCarries()
    {
        // Qt writes a short text as tEXt, a long one as zTXt, and one beyond Latin-1 as iTXt.
        const QString path = folder_.filePath("picture.png");
        QImage image(8, 8, QImage::Format_RGB32);
        image.fill(Qt::gray);
        image.setText("Title", "Short");
        QVERIFY(image.save(path));
        VERIFY_CONTAINS(errorOf([&] { openSource(path); }), "carries no scene");
        image.setText(pngSceneKey, "{}");
        QVERIFY(image.save(path));
        VERIFY_CONTAINS(errorOf([&] { openSource(path); }), "this is not a scene");
        for (const Scene& scene : {Scene{.about = {"50 Å²"}}, sampleScene()}) {
            image.setText(pngSceneKey, QString::fromStdString(sceneText(scene)));
            QVERIFY(image.save(path));
            QVERIFY(openSource(path).scene == scene);
        }
        writeFile(path, readFile(path).substr(0, 300));
        VERIFY_CONTAINS(errorOf([&] { openSource(path); }), "cut short");
    }

    void listsAUsersPresetsBesideTheBuiltInOnes()
    {
        const QTemporaryDir own;
        qputenv("PFC_STUDIO_PRESETS", own.path().toLocal8Bit());
        saveScene(own.filePath("Mine.JSON"), sampleScene());
        writeFile(own.filePath("Mine.png"), "");
        writeFile(own.filePath("broken.json"), "{");
        const std::vector<Preset> presets = presetsIn(userPresetFolder());
        QCOMPARE(presets.size(), 2U);
        VERIFY_CONTAINS(presets[0].error.c_str(), "line 1");
        QCOMPARE(presets[1].thumbnail, own.filePath("Mine.png"));
        QVERIFY(openSource("Mine").scene == sampleScene());

        QCOMPARE(std::ssize(builtInPresets()),
                 QDir(PFC_SOURCE_DIR "/presets").entryList({"*.json"}).size());
        for (const Preset& preset : builtInPresets())
            QCOMPARE(preset.error, "");
        VERIFY_CONTAINS(errorOf([] { openSource("three-crystals"); }),
                        R"(Did you mean "three-crystallites"?)");
    }

    void theShippedSchemaIsCurrent()
    {
        QVERIFY2(readFile(PFC_SOURCE_DIR "/resources/pfc-scene.schema.json") ==
                     toText(sceneSchema()),
                 "Run: pfc-cli schema > resources/pfc-scene.schema.json");
    }

    void theSchemaAgreesWithTheReader()
    {
        for (unsigned seed = 0; seed < 20; ++seed)
            saveScene(folder_.filePath(QString("random-%1.json").arg(seed)), randomScene(seed));
        VERIFY_SUCCEEDS(runPython("top = '" PFC_SOURCE_DIR "'\n"
                                  R"(
import glob, json, jsonschema
read = lambda path: open(path, encoding='utf-8').read()
schema = json.loads(read(top + '/resources/pfc-scene.schema.json'))
jsonschema.Draft7Validator.check_schema(schema)
validator = jsonschema.Draft7Validator(schema)
sample = top + '/tests/io/samples/version-1.json'
presets = glob.glob(glob.escape(top) + '/presets/*.json')
assert presets
for path in presets + glob.glob('random-*.json') + [sample]:
    validator.validate(json.loads(read(path)))
for right, wrong in [('"centre"', '"center"'), ('"gesture"', '"hand"'), ('"nx": 48', '"nx": 0'),
                     ('"disc"', '"disk"'), ('"at_strain"', '"radius"'), ('"psi0": -0.28,', '')]:
    assert not validator.is_valid(json.loads(read(sample).replace(right, wrong))), wrong
alloy = json.loads(read(top + '/presets/eutectic.json'))
for parameter, value, valid in [('M', 20, True), ('M', -1, False), ('r', -1, True), ('r', 20, False)]:
    alloy['initial'] = [{'type': 'set', 'parameter': parameter, 'value': value}]
    assert validator.is_valid(alloy) == valid, (parameter, value)
formula = json.loads(read(top + '/presets/graphene.json'))
for scene in alloy, formula:
    scene['initial'] = [{'type': 'set', 'parameter': 'tau', 'value': 1}]
    assert validator.is_valid(scene) == (scene is formula)
)",
                                  folder_.path()));
    }

    void tablesKeepNumbersAndDisarmText()
    {
        QCOMPARE(toText(CsvTable{{"steps", "=a,\"b\""}, {{1e5, 0.1 + 0.2}, {-2, NAN}}}),
                 "steps,\"'=a,\"\"b\"\"\"\n100000,0.30000000000000004\n-2,nan\n");
    }
};

QTEST_GUILESS_MAIN(SceneFileTest)
#include "scene_file_test.moc"
