// Maps of measured orientations become grains.
#include "tests/support/checks.h"
#include "tests/support/sample_files.h"

using namespace pfc;
using namespace pfc::test;

class MapImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void measuredAnglesAreJoinedIntoGrains()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
for seed in range(4):
    random = np.random.default_rng(seed)
    labels = cells(random, 3, 2, random.integers(20, 50))
    true = (random.permutation(6) * 10 + random.uniform(-2, 2, 6))[labels]
    measured = true + random.normal(0, random.uniform(0.1, 0.8), labels.shape)
    gaps = np.where(random.random(labels.shape) < 0.15, np.nan, measured % 60)
    wild = np.where(random.random(labels.shape) < 0.03, random.uniform(0, 60, labels.shape), measured)
    for name, values in ('scatter', measured), ('gaps', gaps), ('wild', wild), ('radians', np.radians(measured)):
        np.save('a.npy', values[::-1])
        words = take('a.npy', 'grains')
        assert count(words) == 6 and np.mean(apart(angles(), true) < 0.2) > 0.98, (seed, name, words)
        assert ('taken as radians' in words) == (name == 'radians')
assert count(take('a.npy', 'grains', '--unit degrees')) == 1
np.save('a.npy', np.repeat([[0., 2., 5.]], 40, 0).repeat(20, 1))
assert count(take('a.npy', 'grains')) == 2 and count(take('a.npy', 'grains', '--least-angle 1')) == 3
assert set(np.unique(angles()).round(3)) == {0, 2, 5}
)"));
    }

    void bothFormatsGiveTheSameGrains()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
from scipy.spatial.transform import Rotation
cube = Rotation.create_group('O')
onto = Rotation.from_matrix([np.array([1, -1, 0]) / 2 ** 0.5, np.array([1, 1, -2]) / 6 ** 0.5, np.ones(3) / 3 ** 0.5])
for seed in range(3):
    random = np.random.default_rng(seed)
    labels = cells(random, 3, 2, 24)
    turns = random.permutation(6) * 10 + random.uniform(0, 3, 6)
    tilts = np.where(np.arange(6) == 0, 25, random.uniform(0, 8, 6))
    grains = Rotation.from_euler('x', tilts[:, None], True) * Rotation.from_euler('z', turns[:, None], True) * onto
    # Each point has any of its 24 equivalents, as indexing gives them.
    points = Rotation.from_rotvec(random.normal(0, 0.004, (labels.size, 3))) * grains[labels.ravel()] * cube[random.integers(0, 24, labels.size)]
    euler = points.as_euler('ZXZ') % (2 * np.pi)
    y, x = np.indices(labels.shape).reshape(2, -1)
    phase = np.where(random.random(labels.size) < 0.08, 0, np.where((abs(x - 36) < 3) & (abs(y - 12) < 3), 1, 2))
    head = ('Channel Text File\nPrj\tx\nJobMode\tGrid\nXCells\t72\nYCells\t48\nXStep\t0.3\nYStep\t0.3\nPhases\t2\n'
            '3;3;5\t90;90;120\tTi Hex\t9\t194\n4;4;4\t90;90;90\tIron fcc\t11\t225\nPhase\tX\tY\tBands\tError\tEuler1\tEuler2\tEuler3\tMAD\tBC\tBS')
    np.savetxt('a.ctf', np.c_[phase, 0.3 * x, 0.3 * y, 0 * x, 0 * x, np.degrees(euler), 0 * euler], ['%d'] + ['%.4f'] * 10, '\t', header=head, comments='')
    open('commas.ctf', 'w').write(open('a.ctf').read().replace('.', ','))
    head = 'Phase 2\nMaterialName\tIron fcc\nSymmetry 43\nPhase 1\nMaterialName\tTi Hex\nSymmetry 62\nGRID: '
    def ang(name, x, y, kept):
        np.savetxt(name, np.c_[np.where(phase[:, None] > 0, euler, 4 * np.pi), x, y, 0 * x, np.where(phase > 0, 0.8, -1), phase][kept], '%.5f', header=head)
    ang('square.ang', x / 30, y / 30, random.permutation(labels.size))
    ang('hex.ang', (x + y % 2 / 2) / 30, y * 0.866 / 30, x + y % 2 < 72)
    for name in ['a.ctf', 'commas.ctf', 'square.ang', 'hex.ang'] + [each for one in ('a.ctf', 'hex.ang') if seed == 0 for each in savedAgain(one)]:
        words = take(name, 'grains')
        assert count(words) == 6 and np.mean(apart(angles(), turns[labels]) < 0.1) > 0.97, (seed, name, words)
        assert '⟨111⟩' in words and ('hexagonal' in words) == ('hex.' in name) and 'Iron fcc is taken' in words
        assert abs(int(re.search(r'suits (\d+)%', words)[1]) - 100 * np.mean(labels == 0)) < 2, words
assert 'starts as liquid' in take('a.ctf', 'grains', '--phase "ti hex"') and np.mean(angles() >= 0) < 0.1
assert 'Iron fcc' in refused('a.ctf', 'grains', '--phase 3')
assert 'µm' in take('a.ctf', 'grains', '--crop 2,1,20,10') and angles().shape == (10, 20)
lines = open('a.ctf').readlines()
open('cut.ctf', 'w').writelines(lines[:2000])
assert 'cut short' in take('cut.ctf', 'grains')
open('bad.ctf', 'w').writelines(lines[:30] + ['2\t0.1\tx\n'] + lines[31:])
assert 'line 31' in refused('bad.ctf', 'grains')
)"));
    }

    void aFilePastTheLimitsIsRefusedEarly()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
open('huge.ctf', 'w').write('Channel Text File\nXCells\t5000\nYCells\t5000\n')
assert 'limit' in refused('huge.ctf', 'grains')
for filler in b'\n', b'0', b'# 1\n':
    open('bomb.ang.gz', 'wb').write(gzip.compress(filler * (4 << 20)) * 1000)
    assert 'limit' in refused('bomb.ang.gz', 'grains'), filler
open('cut.ang.gz', 'wb').write(gzip.compress(b'0 0 0 0 0 1 1 0\n' * 9)[:-9])
assert 'cut short' in refused('cut.ang.gz', 'grains')
open('far.ang', 'w').write(''.join(f'0 0 0 {x} {x * x % 997} 1 1 0\n' for x in range(500)))
assert 'grid' in refused('far.ang', 'grains')
open('many.xyz', 'w').write('2000000000\n\nC 0 0 0\n')
assert 'limit' in refused('many.xyz', 'atoms')
)"));
    }

    void whatWeExportComesInAsTheSameSample()
    {
        VERIFY_SUCCEEDS(withSamples(R"(
for seed in range(int(os.environ.get('PFC_SEED', 0)), int(os.environ.get('PFC_SEED', 0)) + 3):
    random = np.random.default_rng(seed)
    grid = {'nx': int(random.choice([256, 320])), 'ny': 256, 'dx': random.uniform(0.7, 0.85)}
    model = {'r': -0.25, 'psi0': random.choice([-0.285, 0.285])}
    scene('empty.json', grid=grid, model=model)
    scene('a.json', grid=grid, model=model, seed=seed, initial=[{'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': int(random.integers(3, 9))}}])
    cli('run a.json --until 150 --out run')
    def state(source):
        cli(f'export {source} --view orientation --out seen.npy')
        return analysed(source), np.load('seen.npy')
    before, turned = state('run/state.pfcz')
    for name, role, view in [('a.xyz', 'atoms', 'psi'), ('psi.npy', 'field', 'psi'), ('angles.npy', 'grains', 'orientation'),
                             ('a.tif', 'grains', 'psi'), ('a.png', 'grains', 'psi'), ('a.ctf', 'grains', 'psi')]:
        cli(f'export run/state.pfcz --view {view} --out {name}')
        words = take(name, role, into='empty.json')
        assert 'Warning' not in words, (seed, name, words)
        after, again = state('in.json --until ' + ('10' if role == 'grains' else '0'))
        # Two grains that lie near the least angle may be counted either way.
        slack = 1 if role == 'grains' and min(each['misorientation'] for each in before['boundary_list']) < 4 else 0
        assert abs(after['grains'] - before['grains']) <= slack, (seed, name, before['grains'], after['grains'], words)
        assert abs(after['atoms'] / before['atoms'] - 1) < (0.03 if role == 'grains' else 0.004), (seed, name)
        assert np.mean(apart(again, turned) < 3) > (0.7 if role == 'grains' else 0.97), (seed, name, np.mean(apart(again, turned) < 3))
        if name[-3:] in ('tif', 'png', 'ctf'):
            assert count(words) == before['grains'], (seed, name, words)
    labels = np.array(Image.open('a.tif'))
    areas = np.bincount(labels.ravel())[1:] * grid['dx'] ** 2
    assert np.allclose(areas, [grain['area'] for grain in before['grain_list']], rtol=0.05, atol=100)
    assert np.array_equal(labels, np.array(Image.open('a.png')))
    table = np.loadtxt('a.ctf', skiprows=15)
    expected = np.array([np.nan] + [grain['angle'] for grain in before['grain_list']])[labels[::-1]].ravel()
    assert np.nanmax(apart(table[:, 5], expected)) < 1e-3 and table[-1, 2] > 0
cli('run three-crystallites --until 20 --out seeds')
for name, view in ('b.tif', 'psi'), ('b.ctf', 'psi'), ('b.npy', 'orientation'):
    cli(f'export seeds/state.pfcz --view {view} --out {name}')
    assert count(take(name, 'grains', into='three-crystallites')) == 3, name
    assert abs(np.mean(angles() >= 0) - analysed('seeds/state.pfcz')['solid_fraction']) < 0.06, name
)"));
    }
};

QTEST_GUILESS_MAIN(MapImportTest)
#include "map_import_test.moc"
