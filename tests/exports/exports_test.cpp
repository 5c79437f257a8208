#include "core/analysis/analysis.h"
#include "core/fills/crystal.h"
#include "core/fills/notch.h"
#include "core/io/files.h"
#include "core/io/scenes/source.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"
#include "ui/export_dialogs/data_dialog.h"
#include "ui/export_dialogs/film_dialog.h"
#include "ui/export_dialogs/picture_dialog.h"

#include <QSignalSpy>
#include <QtWidgets>

using namespace pfc;
using namespace pfc::test;

namespace {

const Scene seed{.about = {.title = "Ångström's <b>seed</b>"},
                 .grid = {96, 64, 0.8, 0.75},
                 .loading = {LoadingMode::Shear, 1e-3},
                 .initial = {Paint{Disc{{30, 20}, 14}, CrystalFill{.angle = 8}}}};

SnapshotPtr seedAt(double time)
{
    Simulation simulation(seed);
    simulation.runTo(time);
    return simulation.snapshot();
}

double meanDifference(const QImage& a, const QImage& b)
{
    double sum = 0;
    for (int y = 0; y < a.height(); ++y)
        for (int x = 0; x < a.width(); ++x)
            sum += std::abs(qGreen(a.pixel(x, y)) - qGreen(b.pixel(x, y)));
    return sum / a.width() / a.height();
}

/// By its accessible name, or by the text on it.
template <class Widget = QWidget>
Widget* control(const QWidget& dialog, const QString& name)
{
    for (Widget* widget : dialog.findChildren<Widget*>())
        if (widget->accessibleName() == name ||
            (widget->inherits("QPushButton") &&
             widget->property("text").toString().remove('&') == name))
            return widget;
    qFatal("No control is called %s", qPrintable(name));
}

void click(const QWidget& dialog, const QString& name)
{
    QWidget* button = control(dialog, name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void type(QWidget* field, const QString& text)
{
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Tab);
}

void saveTo(const QWidget& dialog, const QString& path)
{
    click(dialog, "Save…");
    auto* chooser = dialog.findChildren<QFileDialog*>().back();

    auto* name = chooser->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path); // typing it would open the list of completions
    QTest::keyClick(name, Qt::Key_Return);
}

bool showActive(QWidget& dialog)
{
    dialog.show();
    dialog.activateWindow();
    return QTest::qWaitForWindowActive(&dialog);
}

QString statusOf(const QWidget& dialog)
{
    return dialog.findChild<QLabel*>("status")->text();
}

} // namespace

class ExportsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QByteArray searchPath_ = qgetenv("PATH");

    QString path(const QString& name) const { return folder_.filePath(name); }
    Outcome cli(const QString& arguments) const
    {
        return runProgram(PFC_BIN_DIR "/pfc-cli", QProcess::splitCommand(arguments),
                          folder_.path());
    }
    QString probe(const QString& film) const
    {
        return runProgram("ffprobe",
                          {"-v", "error", "-count_frames", "-of", "csv=p=0", "-show_entries",
                           "stream=codec_name,width,height,pix_fmt,nb_read_frames", path(film)},
                          folder_.path())
            .out.trimmed();
    }
    /// Puts a shell script in the place of ffmpeg, or nothing.
    void replaceFfmpeg(const std::string& script)
    {
        makeFolder(path("bin"));
        QFile::remove(path("bin/ffmpeg"));
        if (!script.empty()) {
            writeFile(path("bin/ffmpeg"), "#!/bin/sh\n" + script);
            QFile::setPermissions(path("bin/ffmpeg"), QFile::ReadOwner | QFile::ExeOwner);
        }
        qputenv("PATH", path("bin").toLocal8Bit());
    }

private Q_SLOTS:
    void initTestCase()
    {
        QStandardPaths::setTestModeEnabled(true);
        saveScene(path("seed.json"), seed);
    }
    void cleanup() { qputenv("PATH", searchPath_); }

    void theCommandLineGivesTheWindowsNumbersAndPicture()
    {
        const SnapshotPtr now = seedAt(40);
        const Outcome analyzed = cli("analyze seed.json --until 40 --details");
        VERIFY_SUCCEEDS(analyzed);
        Json result = parseJson(analyzed.out.toStdString());
        const Measures measures = analyse(*now).measures;
        VERIFY_LESS(20, *measures.atoms);
        for (const MeasureColumn& column : measureColumns)
            QCOMPARE(result.find(column.name)->number(), measures.*column.value);
        QCOMPARE(result["grain_list"].as<Json::Array>()->size(), 1U);

        VERIFY_SUCCEEDS(
            cli("render seed.json --until 40 --view energy --atoms --width 333 --out new/a.png"));
        const ViewSettings view{.view = "energy", .atoms = true};
        QCOMPARE(QImage(path("new/a.png")), PictureMaker({view, 333}).draw(now));
        Scene expected = seed;
        expected.view = view;
        expected.view.figure = FigureLayout{.width = 333};
        QVERIFY(openSource(path("new/a.png")).scene == expected);
    }

    void aLargePictureIsTheSameFigure()
    {
        PictureOptions options{.view = {.second = "stress-xy", .dislocations = true},
                               .width = 4000,
                               .colourBar = true,
                               .scaleBar = true,
                               .time = true,
                               .caption = "A <b>seed</b> under shear"};
        const QImage large = PictureMaker(options).draw(seedAt(20));
        const QImage preview = PictureMaker(options).draw(seedAt(20), 0.125);
        QCOMPARE(preview.width(), 500);
        VERIFY_LESS(
            meanDifference(preview, large.scaled(preview.size(), {}, Qt::SmoothTransformation)), 4);
        options.caption.clear();
        VERIFY_LESS(PictureMaker(options).sizeFor(*seedAt(20)).height() + 60, large.height());

        VERIFY_SUCCEEDS(
            cli("render seed.json --width 16384 --height 40 --region 0,20,76,1 --out wide.png"));
        QCOMPARE(QImageReader(path("wide.png")).size(), QSize(16384, 40));
    }

    void refusesBadArguments_data()
    {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("message");
        QTest::newRow("view") << "render seed.json --view enrgy --out x.png" << "energy";
        QTest::newRow("width") << "render seed.json --width 16385 --out x.png" << "--width";
        QTest::newRow("tall") << "render seed.json --set grid.nx=8 --width 9000 --out x.png"
                              << "width";
        QTest::newRow("region") << "render seed.json --region 1,2,3 --out x.png" << "--region";
        QTest::newRow("picture") << "render seed.json --out x.jpg" << ".png";
        QTest::newRow("film") << "movie seed.json --until 5 --out x.avi" << ".mp4";
        QTest::newRow("times") << "movie seed.json --from 9 --until 5 --out x.gif" << "until";
        QTest::newRow("data") << "export seed.json --out x.csv" << ".vti";
    }
    void refusesBadArguments()
    {
        QFETCH(QString, arguments);
        QFETCH(QString, message);
        const Outcome outcome = cli(arguments);
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, message);
        QVERIFY(QDir(folder_.path()).entryList({"x.*"}).isEmpty());
    }

    void otherProgramsReadFieldsAndAtoms()
    {
        for (const char* out : {"psi.npy", "psi.vti", "atoms.xyz", "f.vti --view energy"})
            VERIFY_SUCCEEDS(cli(QString("export seed.json --until 40 --out ") + out));
        const QString script = R"(
import ase.io, numpy as np, vtk
from vtk.util.numpy_support import vtk_to_numpy
def read(name):
    reader = vtk.vtkXMLImageDataReader(); reader.SetFileName(name); reader.Update()
    return reader.GetOutput()
psi, image = np.load('psi.npy'), read('psi.vti')
assert psi.shape == (64, 96) and image.GetDimensions() == (96, 64, 1)
assert (vtk_to_numpy(image.GetPointData().GetArray('psi')).reshape(64, 96) == psi).all()
assert np.allclose(image.GetPoint(10 * 96 + 5), (5 * 0.8 + 0.04 * 10 * 0.75, 10 * 0.75, 0))
assert image.GetFieldData().GetArray('TimeValue').GetValue(0) == 40
energy = vtk_to_numpy(read('f.vti').GetPointData().GetArray('energy'))
assert energy.size == psi.size and abs(energy.mean() - %1) < 1e-5

atoms = ase.io.read('atoms.xyz')
assert len(atoms) == %2 and list(atoms.pbc) == [True, True, False]
assert np.allclose(atoms.cell[:2, :2], [[76.8, 0], [0.04 * 48, 48]])
i, j = np.rint(atoms.get_scaled_positions()[:, :2] * (96, 64)).astype(int).T
inner = atoms.arrays['coordination'] == 6
depth = psi.mean() - psi[j % 64, i % 96]
assert inner.sum() > 6 and depth.min() > 0.1 and depth.max() > 0.6
assert abs(np.median(atoms.arrays['angle'][inner]) - 8) < 2
)";
        const SnapshotPtr now = seedAt(40);
        VERIFY_SUCCEEDS(runPython(
            script.arg(now->sample.freeEnergy, 0, 'g', 10).arg(analyse(*now).atoms.size()),
            folder_.path()));
    }

    void framesAreEvenInSimulatedTime()
    {
        const QString movie =
            "movie seed.json --set loading.strain_rate=0 --width 96 --out frames ";
        VERIFY_SUCCEEDS(cli(movie + "--until 5 --frames 7"));
        VERIFY_SUCCEEDS(cli(movie + "--from 10 --until 70 --frames 4"));
        QCOMPARE(QDir(path("frames")).entryList(QDir::Files).size(), 4);
        Scene still = seed;
        still.loading.strainRate = 0;
        for (int frame = 0; frame < 4; ++frame) {
            const QImage image(path(QString("frames/frame_0000%1.png").arg(frame)));
            const auto errorAt = [&](double time) {
                Simulation simulation(still);
                simulation.runTo(time);
                return meanDifference(image,
                                      PictureMaker({.width = 96}).draw(simulation.snapshot()));
            };
            const double time = 10 + 20 * frame;
            VERIFY_LESS(errorAt(time), std::min({errorAt(time - 3), errorAt(time + 3), 1.5}));
        }
    }

    void filmsHaveTheFormatAndTheColoursAskedFor()
    {
        const QString movie = "movie seed.json --until 40 --frames 5 --view envelope --out ";
#ifdef Q_OS_WIN
        VERIFY_CONTAINS(cli(movie + "one:two.gif").err, "Windows allows none");
        const QString name = "a film; é.MP4";
#else
        const QString name = "a film: é.MP4"; // ffmpeg would take it for a protocol
#endif
        VERIFY_SUCCEEDS(cli(movie + '"' + name + "\" --width 301 --height 201"));
        QCOMPARE(probe(name), "h264,302,202,yuv420p,5");
        VERIFY_SUCCEEDS(cli(movie + "a.gif --width 301 --height 201"));
        QCOMPARE(probe("a.gif"), "gif,301,201,bgra,5");

        for (const QString& film : {name, QString("a.gif")}) {
            VERIFY_SUCCEEDS(runProgram(
                "ffmpeg", {"-y", "-i", path(film), "-frames:v", "1", "first.png"}, folder_.path()));
            const QImage first(path("first.png"));
            const PictureOptions same{{"envelope"}, first.width(), first.height()};
            VERIFY_LESS(meanDifference(first, PictureMaker(same).draw(seedAt(0))), 2.5);
        }
    }

    void filmsSayWhatTheyCannotDo()
    {
        const QString movie = "movie seed.json --until 4 --frames 20 ";
        const Outcome atoms = cli(movie + "--out t.xyz");
        QCOMPARE(atoms.status, 2);
        QVERIFY(!QFile::exists(path("t.xyz")));
        VERIFY_CONTAINS(cli(movie + "--width 32 --out my.frames").err, "folder of numbered PNGs");
        const Outcome huge = cli(movie + "--width 16384 --height 16384 --out huge.mp4");
        QCOMPARE(huge.status, 2);
        VERIFY_CONTAINS(huge.err, "too large");

        VERIFY_CONTAINS(cli(movie + "--width 96 --fps 100 --out fast.gif").err, "50 a second");
        VERIFY_SUCCEEDS(runPython(R"(
from PIL import Image, ImageSequence
delays = [frame.info['duration'] for frame in ImageSequence.Iterator(Image.open('fast.gif'))]
assert min(delays) == 20 and 190 <= sum(delays) <= 220, delays
)",
                                  folder_.path()));

        NEEDS_POSIX();
        const QString real = QStandardPaths::findExecutable("ffmpeg");
        replaceFfmpeg(
            "case \"$*\" in *libx264*) exit 1;; *-encoders) echo ' V mpeg4 '; exit;; esac\n"
            "exec " +
            real.toStdString() + " \"$@\"");
        const Outcome plain = cli(movie + "--width 96 --out plain.mp4");
        cleanup();
        VERIFY_SUCCEEDS(plain);
        VERIFY_CONTAINS(plain.err, "MPEG-4");
        QVERIFY(probe("plain.mp4").startsWith("mpeg4,96,"));
    }

    void pillowReadsAnySceneThatAPictureCarries()
    {
        for (const int strokes : {1, 9000}) {
            Scene scene{.about = {"50 Å²"}};
            for (int k = 0; k < strokes; ++k)
                scene.events.push_back(
                    {k / 7.0, Paint{Stroke{{{k / 3.0, 1}}}, NotchFill{}}, k + 1});
            savePicture(path("carrier.png"), PictureMaker({.width = 64}).draw(seedAt(0)), scene);
            QVERIFY(openScene(path("carrier.png")) == scene);
            VERIFY_SUCCEEDS(runPython(R"(
import json
from PIL import Image
text = Image.open('carrier.png').text['pfc-scene']
scene = json.loads(text)
assert scene['about']['title'] == '50 Å²' and (len(scene['events']) == 1 or len(text) > 2**20)
)",
                                      folder_.path()));
        }
    }

    void aFailedFilmSaysWhyAndKeepsTheOldFile_data()
    {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("message");
        QTest::newRow("missing") << "" << "ffmpeg, which was not found";
        QTest::newRow("at once") << "echo Unknown encoder >&2; exit 1" << "Unknown encoder";
        QTest::newRow("at the end")
            << "/bin/cat >/dev/null; echo No space >&2; exit 1" << "No space";
        QTest::newRow("silently") << "/bin/cat >/dev/null" << "no film";
    }
    void aFailedFilmSaysWhyAndKeepsTheOldFile()
    {
        QFETCH(QString, script);
        QFETCH(QString, message);
        NEEDS_POSIX();
        writeFile(path("old.mp4"), "old");
        replaceFfmpeg(script.toStdString());
        const Outcome outcome =
            cli("movie seed.json --until 5 --frames 3 --width 300 --out old.mp4");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, message);
        QCOMPARE(readFile(path("old.mp4")), "old");
    }

    void thePictureDialogPreviewsCopiesAndSaves()
    {
        const SnapshotPtr now = seedAt(30);
        PictureDialog dialog(now, seed, {});
        QVERIFY(showActive(dialog));
        QWidget* preview = control(dialog, "Preview");
        const auto middle = [&] {
            return preview->grab().toImage().pixel(preview->rect().center());
        };
        QTRY_VERIFY(middle() != preview->palette().base().color().rgb());
        const QRgb before = middle();
        QTest::keyClick(control(dialog, "View"), Qt::Key_Down);
        QTRY_VERIFY(middle() != before);

        type(control(dialog, "Width"), "5e2");
        click(dialog, "Scale bar");
        click(dialog, "Copy");
        QTRY_COMPARE(statusOf(dialog), "Copied to the clipboard.");
        const QImage expected =
            PictureMaker({.view = {"energy"}, .width = 500, .colourBar = true, .time = true})
                .draw(now);
        QCOMPARE(QGuiApplication::clipboard()->image(), expected);

        saveTo(dialog, path("dialog"));
        QTRY_COMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(QImage(path("dialog.png")), expected);
        QCOMPARE(openSource(path("dialog.png")).scene.view.view, "energy");
    }

    void theFilmDialogCancelsShowsErrorsAndSaves()
    {
        FilmDialog dialog(seedAt(30), seed, {});
        QVERIFY(showActive(dialog));
        type(control(dialog, "Width"), "119");
        QTRY_COMPARE(dialog.findChild<QLabel*>("label.size")->text(),
                     "It will be 120 × 88 pixels.");
        type(control(dialog, "Frames"), "90000");
        saveTo(dialog, path("dialog.mp4"));
        QTRY_VERIFY_WITH_TIMEOUT(control<QProgressBar>(dialog, "Progress")->value() > 0, 60000);
        click(dialog, "Cancel");
        QTRY_COMPARE(statusOf(dialog), "Cancelled.");
        QVERIFY(dialog.isVisible() && !QFile::exists(path("dialog.mp4")));

        QVERIFY(showActive(dialog));
        type(control(dialog, "Frames"), "6");
        NEEDS_POSIX();
        replaceFfmpeg("echo '<b>Broken</b>' >&2; exit 3");
        saveTo(dialog, path("dialog.mp4"));
        QTRY_COMPARE(statusOf(dialog), "ffmpeg failed: <b>Broken</b>");

        cleanup();
        saveTo(dialog, path("dialog.mp4"));
        QTRY_COMPARE_WITH_TIMEOUT(dialog.result(), QDialog::Accepted, 60000);
        QCOMPARE(probe("dialog.mp4"), "h264,120,88,yuv420p,6");
    }

    void theDataDialogSavesAtoms()
    {
        const SnapshotPtr now = seedAt(30);
        DataDialog dialog(now, seed, {.angstroms = 0.5});
        QSignalSpy exported(&dialog, &ExportDialog::exported);
        QVERIFY(showActive(dialog));
        click(dialog, "Atoms for OVITO or ASE (.xyz)");
        saveTo(dialog, path("dialog"));
        QTRY_COMPARE(exported.size(), 1);
        VERIFY_CONTAINS(QString::fromStdString(readFile(path("dialog.xyz"))),
                        QString("%1\nLattice=\"38.4 0 0 ").arg(analyse(*now).atoms.size()));
    }
};

QTEST_MAIN(ExportsTest)
#include "exports_test.moc"
