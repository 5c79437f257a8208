// Micrographs, drawings and label images become grains or shapes.
#include "core/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/sample_files.h"

using namespace pfc;
using namespace pfc::test;

class PictureImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void aMapGivesItsGrainsHoweverItWasSaved()
    {
        VERIFY_SUCCEEDS(python(R"(
for seed in range(3):
    random = np.random.default_rng(seed)
    sites = (np.array([[i, j] for i in range(3) for j in range(2)]) + random.uniform(0.2, 0.8, (6, 2))) * [200, 240]
    y, x = np.mgrid[:480, :600]
    labels = np.argmin([(x - a) ** 2 + (y - b) ** 2 for a, b in sites], axis=0)
    colours = random.permutation([[220, 40, 40], [40, 200, 60], [50, 60, 230], [240, 220, 50], [20, 20, 20], [200, 200, 200]])
    rgb = Image.fromarray(colours[labels].astype('uint8'))
    rgb.quantize(6).save('palette.png')
    rgb.save('poor.jpg', quality=60)
    rgb.filter(ImageFilter.GaussianBlur(2)).convert('RGBA').save('soft.png')
    rgb.save('packed.tif', compression='tiff_lzw')
    Image.fromarray((labels + 1).astype('uint16')).save('labels.tif')
    edges = (labels != np.roll(labels, 3, 0)) | (labels != np.roll(labels, 3, 1))
    Image.fromarray(~edges).save('outlines.png')
    shares = np.sort(np.bincount(labels.ravel())) / labels.size
    for name in 'palette.png poor.jpg soft.png packed.tif labels.tif outlines.png'.split():
        cli(f'import {name} --into box.json --as grains --out in.json')
        os.remove(name)
        packed = json.load(open('in.json'))['initial'][0]['fill']['angles']['data']
        areas = np.sort(np.unique(np.frombuffer(zlib.decompress(base64.b64decode(packed)), '<f4'), return_counts=True)[1])
        assert len(areas) == 6 and np.abs(areas / areas.sum() - shares).max() < 0.01, (seed, name, areas)
        assert analysed('in.json --until 10')['grains'] == 6, (seed, name)
)"));
    }

    void aShapeLiesWhereItWasDrawn()
    {
        VERIFY_SUCCEEDS(python(R"(
for name, mode, ground, ink in [('a.png', 'L', 255, 0), ('b.jpg', 'RGB', 'black', 'orange'),
                                ('c.png', 'RGBA', (0, 0, 0, 0), 'black'), ('d.tif', 'I;16', 0, 1)]:
    picture = Image.new(mode, (500, 400), ground)
    picture.paste(ink, (50, 40, 250, 160))
    picture.save(name)
    cli(f'import {name} --into box.json --as seed --out in.pfcz')
    lattice = np.abs(np.load('in.pfcz')['psi'] - 0.285) > 0.1
    j, i = np.nonzero(lattice)
    assert np.allclose([i.min(), i.max(), j.min(), j.max()], [32, 160, 154, 230], atol=5), name
for role in 'notch', 'substrate', 'wall':
    cli(f'import a.png --into box.json --as {role} --out in.json')
    assert f'"{role}"' in open('in.json').read()
    cli('run in.json --until 5 --out run')
Image.new('1', (20000, 9000)).save('huge.png')
assert 'limit' in cli('import huge.png --into box.json --as seed --out no.json', 2)
Image.new('L', (50, 40)).save('blank.png')
assert 'one colour' in cli('import blank.png --into box.json --as seed --out no.json', 2)
open('cut.png', 'wb').write(open('a.png', 'rb').read()[:90])
assert 'cut.png' in cli('import cut.png --into box.json --as grains --out no.json', 2)
assert not os.path.exists('no.json')
)"));
    }

    void eachEnclosedRegionIsAGrain()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
for seed in range(4):
    random = np.random.default_rng(seed)
    size = random.integers(24, 50)
    labels = cells(random, 9, 7, size)
    lines = edges(labels, random.integers(1, 4))
    broken = lines.copy()
    for j, i in random.permutation(np.argwhere(lines))[:25]:
        if np.array_equal(*(each[j - 12:j + 12, i - 12:i + 12] for each in (lines, broken))):
            broken[j - 2:j + 3, i - 2:i + 3] = False
    Image.fromarray(np.where(lines, 20, 215).astype('u1')).save('dark.png')
    Image.fromarray(broken).save('broken.png')
    Image.fromarray(np.dstack([0 * lines, 255 * lines]).astype('u1'), 'LA').save('clear.png')
    light = np.linspace(-25, 25, labels.shape[1])
    etched = Image.fromarray(np.where(lines, 70, random.uniform(170, 215, 63)[labels]).astype('u1')).filter(ImageFilter.GaussianBlur(0.8))
    Image.fromarray((etched + light + random.normal(0, 4, labels.shape)).clip(0, 255).astype('u1')).save('etched.jpg', quality=85)
    for name in 'dark.png broken.png clear.png etched.jpg'.split():
        assert count(take(name, 'grains')) == 63 and agreement(angles(), labels) > 0.9, (seed, name, len(np.unique(angles())), agreement(angles(), labels))
    # The angles show no texture, differ between neighbours, and follow the scene's seed.
    found = angles()
    assert np.ptp(np.histogram(np.unique(found), 6, (0, 60))[0]) <= 1
    steps = apart(found[1:], found[:-1])
    assert steps[steps > 0].min() > 4
    take('etched.jpg', 'grains', '--set seed=7')
    assert np.mean(apart(angles(), found) > 2) > 0.7
assert count(take('etched.jpg', 'grains', '--threshold 95')) == 1
)"));
    }

    void labelsAreReadInEveryLayout()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
import tifffile
labels = cells(np.random.default_rng(1), 4, 3, 20)
colours = np.random.default_rng(2).integers(0, 65535, (12, 3)).astype('u2')[labels]
tifffile.imwrite('wide.tif', (labels + 3_000_000_000 * (labels > 5)).astype('u4'))
tifffile.imwrite('signed.tif', (labels - 4).astype('>i4'), compression='zlib', tile=(32, 32))
tifffile.imwrite('float.tif', labels.astype('f4'), compression='zlib')
tifffile.imwrite('double.tif', labels / 7, bigtiff=True)
tifffile.imwrite('white.tif', labels.astype('u2'), photometric='miniswhite')
tifffile.imwrite('planes.tif', colours.transpose(2, 0, 1), photometric='rgb', planarconfig='separate')
tifffile.imwrite('turned.tif', np.rot90(labels).astype('u1'), extratags=[(274, 'H', 1, 6)])
tifffile.imwrite('lined.tif', np.where(edges(labels), 0, labels + 1).astype('u2'))
Image.fromarray(labels.astype('u1')).convert('P').save('palette.tif')
np.save('labels.npy', labels[::-1])
for name in 'wide.tif signed.tif float.tif double.tif white.tif planes.tif turned.tif lined.tif palette.tif labels.npy'.split():
    assert count(take(name, 'grains')) == 12 and agreement(angles(), labels) > (0.94 if name == 'lined.tif' else 0.999), name
tifffile.imwrite('pages.tif', np.array([labels // 6, labels], 'u1'))
words = take('pages.tif', 'grains')
assert count(words) == 2 and '2 pages' in words and 'page 1' in words
assert count(take('pages.tif', 'grains', '--page 2')) == 12 and 'no page' in refused('pages.tif', 'grains', '--page 3')
# Particles on a background are seeds in a liquid.
tifffile.imwrite('particles.tif', np.pad(np.kron(np.arange(1, 17).reshape(4, 4), np.pad(np.ones((8, 8)), 9)), 9).astype('u2'))
assert count(take('particles.tif', 'grains')) == 16 and np.mean(angles() < 0) > 0.9
)"));
    }

    void aCutPictureIsRefused()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
picture = Image.fromarray(np.random.default_rng(1).integers(0, 255, (12, 3)).astype('u1')[cells(np.random.default_rng(1), 4, 3, 60)])
for name, options in ('a.jpg', {}), ('b.jpg', {'progressive': True}), ('c.tif', {}), ('d.bmp', {}):
    picture.save(name, **options)
    data = open(name, 'rb').read()
    open(name, 'ab').write(b'what a phone adds')
    assert count(take(name, 'grains')) == 12, name
    open(name, 'wb').write(data[:len(data) * 2 // 3])
    assert re.search('cut short|damaged', refused(name, 'grains')), name
)"));
    }

    void theProposedGridKeepsTheShapeAndTheGrains()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
for across, down, size in (3, 3, 30), (7, 2, 21), (14, 13, 12):
    labels = cells(np.random.default_rng(size), across, down, size)[:, :-5]
    Image.fromarray(np.pad(labels + 1, ((0, 20), (0, 0)), constant_values=250).astype('u1')).save('legend.png')
    crop = f'--crop 0,0,{labels.shape[1]},{labels.shape[0]}'
    words = take('legend.png', 'grains', crop)
    assert count(words) == across * down and ('too small' in words) == (across > 10)
    nx, ny = map(int, re.search(r'grid of (\d+) × (\d+)', words).groups())
    assert (nx, ny) != (320, 256) and abs(nx / ny * labels.shape[0] / labels.shape[1] - 1) < 0.04
    assert 'Warning' not in take('legend.png', 'grains', crop + ' --fit-grid')
    assert json.load(open('in.json'))['grid']['nx'] == nx
    assert abs(analysed('in.json --until 5')['grains'] / (across * down) - 1) < 0.03
assert 'does not lie within' in refused('legend.png', 'grains', '--crop 100,0,100,10')
assert 'least-angle' in refused('legend.png', 'grains', '--least-angle 3')
)"));
    }

    void theHowToRunsAsItStands()
    {
        NEEDS_POSIX();
        const QString commands =
            commandsIn(QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/real-samples.md")));
        VERIFY_SUCCEEDS(withSamples("commands = '''" + commands + R"('''
random = np.random.default_rng(5)
lines = edges(cells(random, 8, 6, 75), 3)
Image.fromarray(np.pad(200 - 130 * lines + random.normal(0, 5, lines.shape), ((0, 30), (0, 0))).astype('u1')).save('steel.jpg')
labels = cells(random, 5, 4, 20)
y, x = np.indices(labels.shape)
table = np.c_[np.radians(random.permutation(20)[labels].ravel() * 3.0), np.zeros((labels.size, 2)), x.ravel(), y.ravel(), np.ones((labels.size, 3))]
np.savetxt('scan.ang', table, '%.4f', header='Phase 1\nMaterialName Magnesium\nSymmetry 62')
assert subprocess.run(commands, shell=True).returncode == 0
counts = [float(row['grains']) for row in rows('steel/series.csv') if row['grains'] not in ('', 'nan')]
assert counts[0] == 48 and counts[-1] < 48, counts
assert 15 <= analysed('scan/state.pfcz')['grains'] <= 20
assert os.path.exists('grown.ctf') and os.path.exists('grown.tif')
)"));
    }
};

QTEST_GUILESS_MAIN(PictureImportTest)
#include "picture_import_test.moc"
