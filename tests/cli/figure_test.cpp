// Figures of several panels, read back with Pillow and an XML parser.
#include "core/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/cli_script.h"

using namespace pfc;
using namespace pfc::test;

class FigureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void theHowToRunsAsItStands()
    {
        NEEDS_POSIX();
        const QTemporaryDir folder;
        const QString commands =
            commandsIn(QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/figures.md")));
        VERIFY_SUCCEEDS(runProgram("sh", {"-c", commands}, folder.path()));
        VERIFY_SUCCEEDS(runPython(QString(scriptPrelude) + R"(
import re
pdf = open('figure.pdf', 'rb').read()
assert abs(float(re.search(rb'MediaBox \[0 0 ([\d.]+)', pdf)[1]) / 72 * 25.4 - 178) < 0.4
assert len(re.findall(rb'/Subtype /Image', pdf)) == 2 and b'/Font' in pdf
assert Image.open('colder.png').size == Image.open('simple.png').size and os.path.getsize('film.mp4') > 1000
)",
                                  folder.path()));
    }

    void aPrintedFigureHasItsSizeAndItsWords()
    {
        VERIFY_SUCCEEDS(python(R"(
import re, xml.etree.ElementTree as xml
scene('a.json', grid={'nx': 96, 'ny': 96, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.285}, loading={'strain_rate': 1e-4},
      initial=[{'type': 'paint', 'fill': {'type': 'crystal'}}],
      view={'axes': [{'plot': 'strain', 'x': {'label': 'my <time> & more', 'low': 100, 'high': 700}, 'y': {'log': True}}]})
cli('render a.json --until 30 --plot strain --letters --colour-bar --time --mm 120 --type-size 7 --out a.svg')
svg = xml.parse('a.svg').getroot()
assert abs(float(svg.get('width')[:-2]) - 120) < 0.1
texts = [(each.text or '', float(each.get('font-size')) * float(re.findall(r'[-\d.e]+', group.get('transform'))[0]))
         for group in svg.iter() for each in group if each.tag.endswith('}text')]
words = [text for text, size in texts]
assert {'my <time> & more', '(a) t = 30.0', '(b)', '600', 'Density'} <= set(words), words
points = [size / 600 * 72 for text, size in texts if text in ('(b)', '600', 'Density', 'my <time> & more')]
assert np.allclose(points, 7, atol=0.1), points
cli('render a.json --until 30 --mm 50.8 --out a.png')
assert Image.open('a.png').width == 1200 and round(Image.open('a.png').info['dpi'][0]) == 600
assert 'composition' in cli('render a.json --plot composition-profile --out no.png', 2)
assert 'strain' in cli('render a.json --plot strian --out no.png', 2) and '.svg' in cli('render a.json --out no.jpg', 2)
)"));
    }

    void aProjectIsDrawnAgainWithAChange()
    {
        VERIFY_SUCCEEDS(python(R"(
scene('a.json', grid={'nx': 96, 'ny': 96, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.285}, loading={'strain_rate': 1e-4},
      initial=[{'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': 3}}],
      view={'axes': [{'plot': 'strain', 'fit': {'from': 10, 'to': 50, 'power_law': True}}]})
pixels = lambda name: np.array(Image.open(name).convert('RGB'))
cli('run a.json --until 60 --out run')
cli('render run/state.pfcz --restart --set model.r=-0.3 --width 200 --out again.png')
cli('render a.json --until 60 --set model.r=-0.3 --width 200 --out fresh.png')
assert np.array_equal(pixels('again.png'), pixels('fresh.png'))
cli('render run/state.pfcz --plot strain --mm 86 --out a.svg')
assert 'exponent 1 ± ' in open('a.svg', encoding='utf-8').read()

scene('b.json', grid={'nx': 40, 'ny': 40, 'nz': 40, 'dx': 1.1}, model={'r': -0.25, 'psi0': 0.3},
      initial=[{'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': 3}}])
cli('run b.json --until 100 --out cube')
cli('render cube/state.pfcz --view spheres --width 200 --out saved.png')
cli('render b.json --until 100 --view spheres --width 200 --out direct.png')
assert np.array_equal(pixels('saved.png'), pixels('direct.png'))
)"));
    }

    void everyRouteGivesTheSameFigure()
    {
        VERIFY_SUCCEEDS(python(R"(
scene('a.json', grid={'nx': 128, 'ny': 128, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.285}, about={'duration': 100},
      initial=[{'type': 'paint', 'shape': {'type': 'disc', 'centre': [50, 50], 'radius': 12}, 'fill': {'type': 'crystal'}}])
pixels = lambda name: np.array(Image.open(name).convert('RGB')).astype(int)
cli('render a.json --until 60 --width 400 --out bare.png')
cli('render a.json --until 60 --width 400 --colour-bar --out bar.png')
assert np.array_equal(pixels('bar.png')[:400], pixels('bare.png')) and np.ptp(pixels('bar.png')[400:]) > 200

options = '--plot grain-size --letters --width 808 --height 400'
cli(f'render a.json --until 60 {options} --out one.png')
cli('render one.png --out again.png')
assert np.array_equal(pixels('one.png'), pixels('again.png'))
assert np.array_equal(pixels('one.png')[50:, :400], pixels('bare.png')[50:])
cli(f'movie a.json --until 60 --frames 4 {options} --out frames')
cli(f"render a.json --until 60 {options} --set 'view.axes=" + json.dumps([{'plot': 'grain-size', 'x': {'high': 60}}]) + "' --out held.png")
assert np.array_equal(pixels('frames/frame_00003.png')[:, 408:], pixels('held.png')[:, 408:])
# The curve, and the ring at its end, reach further in each frame.
charts = [pixels(f'frames/frame_0000{n}.png')[:, 408:] for n in (1, 2, 3)]
ends = [np.nonzero((np.ptp(chart, axis=2) > 80).any(0))[0].max() for chart in charts]
assert abs(ends[2] - 2 * ends[1] + ends[0]) < 6 and ends[1] > ends[0] + 80, ends
)"));
    }
};

QTEST_GUILESS_MAIN(FigureTest)
#include "figure_test.moc"
