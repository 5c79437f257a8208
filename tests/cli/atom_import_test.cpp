// Atoms from molecular dynamics and particle trackers, and fields from other codes.
#include "tests/support/checks.h"
#include "tests/support/sample_files.h"

using namespace pfc;
using namespace pfc::test;

class AtomImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }
    // These are defined below, since moc loses its way among the quotes of their scripts.
    void atomsAndFieldsComeBack();
    void everyFormatGivesTheSameCrystal();
    void heatAndDefectsStrainNothing();
    void aCellBecomesAnUprightBox();
    void aFieldBringsItsOwnSpacing();
};

void AtomImportTest::atomsAndFieldsComeBack()
{
    VERIFY_SUCCEEDS(python(R"(
import ase, ase.io
cli('new grain-growth --grain-size 120 --set grid.nx=320 --set grid.ny=256 --out grains.json')
cli('run grains.json --until 300 --out run')
cli('import run/psi.npy --into coexistence --as field --out field.json')
cli('run field.json --until 0 --out again')
assert np.abs(np.load('again/psi.npy') - np.load('run/psi.npy')).max() < 1e-5

cli('export run/state.pfcz --out atoms.xyz')
atoms = ase.io.read('atoms.xyz')
ase.io.write('copper.xyz', ase.Atoms(f'Cu{len(atoms)}', atoms.positions * 0.35, cell=atoms.cell * 0.35, pbc=True))
for name in 'atoms.xyz', 'copper.xyz':
    cli(f'import {name} --into box.json --as atoms --out atoms.json')
    found = analysed('atoms.json --until 10')
    assert abs(found['atoms'] - len(atoms)) <= 5 and found['grains'] == analysed('run/state.pfcz')['grains'], name
open('bulk.xyz', 'w').write('4\n\nC 0 0 0\nC 1 1 0\nC 0 1 1\nC 1 0 1\n')
assert 'one plane' in cli('import bulk.xyz --into box.json --as atoms --out no.json', 2)
open('bad.xyz', 'w').write('2\n\nC 0 0 0\nC 1 x 0\n')
assert 'line 4' in cli('import bad.xyz --into box.json --as atoms --out no.json', 2)
)"));
}

void AtomImportTest::everyFormatGivesTheSameCrystal()
{
    VERIFY_SUCCEEDS(withSamples(R"(
import ase, ase.io
random = np.random.default_rng(1)
cell = np.array([[12, 0, 0], [7, 14 * 0.75 ** 0.5, 0], [0, 0, 9]]) * 2.5
scaled = np.array([[i / 12, j / 14, 0] for i in range(12) for j in range(14)]) + random.normal(0, 0.003, (168, 3))
places = scaled % 1 @ cell
def write(name, head, table, form='%.5f', delimiter=' '):
    np.savetxt(name, table, form, delimiter, header=head, comments='')
    return name
ids = np.c_[np.arange(1, 169), np.ones(168)]
dump = f'ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n168\nITEM: BOX BOUNDS xy xz yz pp pp pp\n-3 44.5 17.5\n0 {cell[1, 1]} 0\n0 22.5 0\nITEM: ATOMS id type '
data = f'made up\n\n168 atoms\n1 atom types\n0 30 xlo xhi\n0 {cell[1, 1]} ylo yhi\n0 22.5 zlo zhi\n17.5 0 0 xy xz yz\n\nMasses\n\n1 12\n\nAtoms'
ase.io.write('ase.xyz', ase.Atoms('C168', places, cell=cell, pbc=True))
ase.io.write('ase.data', ase.Atoms('C168', places, cell=cell, pbc=True), 'lammps-data', atom_style='full')
ase.io.write('side.xyz', ase.Atoms('C168', places[:, [0, 2, 1]], cell=cell[[0, 2, 1]][:, [0, 2, 1]], pbc=True))
flat = ' '.join(map(str, cell.ravel()))
names = ['ase.xyz', 'ase.data', 'side.xyz',
         write('plain.dump', dump + 'x y z', np.c_[ids, places - [3, 0, 0]]),
         write('scaled.dump', dump + 'xs ys zs', np.c_[ids, scaled]),
         write('far.dump', dump + 'xu yu zu', np.c_[ids, (scaled + random.integers(-3, 4, (168, 3))) @ cell]),
         write('charge.data', data + '\n', np.c_[ids, 0 * ids[:, 0], places, np.zeros((168, 3))], '%d %d %.1f %f %f %f %d %d %d'),
         write('late.xyz', f'168\nProperties=forces:R:3:pos:R:3:Z:I:1 note="a Lattice=\'1\'" Lattice="{flat}"', np.c_[0 * places, places, ids[:, 1]])]
for n, form in enumerate([f"'{flat}'", '{' + flat + '}', str(cell.ravel().tolist()), str(cell.tolist())]):
    names.append(write(f'{n}.xyz', f'168\nLattice={form} pbc=[T, T, F]', places, 'X %f %f %f'))
for name in names + [each for one in ('ase.xyz', 'far.dump', 'ase.data') for each in savedAgain(one)]:
    words = take(name, 'atoms')
    assert count(words) == 168 and 'Warning' not in words and 'liquid' not in words, (name, words)
    grid = json.load(open('in.json'))['grid']
    assert abs(grid['nx'] * grid['dx'] / 12 - 7.272) < 0.002, name
    if name in names:
        found = analysed('in.json --until 5')
        assert (found['atoms'], found['dislocations'], found['grains']) == (168, 0, 1), name
assert 'liquid' in take(write('strip.xyz', f'168\nLattice="{flat}" pbc="T F F"', places, 'X %f %f %f'), 'atoms')

flake = scaled @ cell * 4
write('charges.xyz', '168\n', np.c_[flake * [1, 1, 0], 0.5 * ids[:, 1]])
write('tracks.csv', ',y,x,mass,frame', np.r_[np.c_[ids[:9, 0], flake[:9], 0 * ids[:9, 1]], np.c_[ids[:, 0], flake[:, [1, 0, 2]], ids[:, 1]]], delimiter=',')
open('german.csv', 'w').write('X (px);Y (px)\n' + ''.join(f'{x:.3f};{y:.3f}\n' for x, y, z in flake).replace('.', ','))
open('summed.csv', 'w').write('n, x, y\n' + ''.join(f'7, {x:.3f}, {y:.3f}\n' for x, y, z in flake) + 'Mean, 50.5, 60.5\n')
for name in 'charges.xyz', 'tracks.csv', 'german.csv', 'summed.csv':
    words = take(name, 'atoms')
    assert count(words) == 168 and abs(float(re.search(r'constant, ([\d.]+)', words)[1]) - 10) < 0.05, words
    assert abs(analysed('in.json --until 0')['atoms'] - 168) <= 2, name
assert count(take('tracks.csv', 'atoms', '--page 1')) == 9
open('areas.csv', 'w').write('area,perimeter\n1.5,2\n3,4.5\n')
assert 'x and y' in refused('areas.csv', 'atoms')
)"));
}

void AtomImportTest::heatAndDefectsStrainNothing()
{
    VERIFY_SUCCEEDS(withSamples(R"(
import ase, ase.build, ase.io
scene('cube.json', grid={'nx': 32, 'ny': 32, 'nz': 32, 'dx': 1}, model={'r': -0.25, 'psi0': 0.3})
root = 3 ** 0.5
crystals = {'triangular': ase.Atoms('C2', [[0, 0, 0], [0.5, root / 2, 0]], cell=[1, root, 9], pbc=True) * (16, 9, 1),
            'honeycomb': ase.Atoms('C4', [[0, 0, 0], [0, 1 / root, 0], [0.5, root / 2, 0], [0.5, 2.5 / root, 0]], cell=[1, root, 9], pbc=True) * (12, 7, 1),
            'square': ase.Atoms('C', cell=[1, 1, 9], pbc=True) * (17, 17, 1),
            'bcc': ase.build.bulk('Fe', 'bcc', 1, cubic=True) * 5, 'fcc': ase.build.bulk('Cu', 'fcc', 1, cubic=True) * 4}
bonds = {'honeycomb': 1 / root, 'bcc': root / 2, 'fcc': 0.5 ** 0.5}
for seed, (lattice, trait) in enumerate((one, other) for one in crystals for other in ('whole', 'vacancies', 'flake')):
    random = np.random.default_rng(seed)
    atoms = crystals[lattice].copy()
    atoms.rattle(random.uniform(0.03, 0.06) * bonds.get(lattice, 1), rng=random)
    atoms = atoms[random.random(len(atoms)) > (0.03 if trait == 'vacancies' else 0)]
    atoms.pbc = trait != 'flake'
    atoms.wrap()
    unit = random.uniform(2, 9)
    atoms.set_cell(atoms.cell * unit, scale_atoms=True)
    ase.io.write('a.xyz', atoms)
    words = take('a.xyz', 'atoms', into='cube.json' if lattice[1:] == 'cc' else 'box.json')
    assert count(words) == len(atoms) and f'"{lattice}"' in words, (lattice, trait, words)
    error = abs(float(re.search(r'constant, ([\d.]+)', words)[1]) / unit - 1)
    assert error < (3e-4 if trait == 'whole' else 7e-3), (lattice, trait, error)
    assert ('melt or rearrange' in words) == (lattice in ('square', 'fcc'))
    if trait == 'whole' and 'rearrange' not in words:
        found = analysed('in.json --until 20')
        assert (found['atoms'], found['lattice'], found['grains']) == (len(atoms), lattice, 1), (lattice, found['atoms'])
        cli('run in.json --until 20 --out run')
        assert abs(json.load(open('run/summary.json'))['stress_xx']) < 1e-4, lattice
)"));
}

void AtomImportTest::aCellBecomesAnUprightBox()
{
    VERIFY_SUCCEEDS(withSamples(R"(
import ase.build, ase.io
sheet = ase.build.graphene(vacuum=8) * (9, 9, 1)
sheet.positions[:, 2] += 0.8 * np.sin(2 * np.pi * sheet.get_scaled_positions()[:, 0]) - 8
sheet.rotate(40, 'z', rotate_cell=True)
ase.io.write('rippled.xyz', sheet)
for into in 'box.json', 'graphene':
    assert count(take('rippled.xyz', 'atoms', into=into)) == 324
    found = analysed('in.json --until 10')
    assert (found['atoms'], found['five_rings'], found['lattice']) == (324, 0, 'honeycomb'), into
ase.io.write('primitive.xyz', ase.build.bulk('Fe', 'bcc', 2.87) * 3)
words = take('primitive.xyz', 'atoms')
found = analysed('in.json --until 5')
assert 'three-dimensional' in words and found['atoms'] == count(words) and found['bcc_share'] == 1, words
cli('export in.json --until 5 --out own.xyz')
assert count(take('own.xyz', 'atoms', into='in.json')) == found['atoms']
tight = ase.build.graphene_nanoribbon(20, 12, vacuum=5)
tight.set_cell(np.ptp(tight.positions, 0) + [1.23, 10, 0])
tight.pbc = True
ase.io.write('tight.xyz', tight)
assert 'do not match' in take('tight.xyz', 'atoms')
words = take('tight.xyz', 'atoms', '--flake')
assert count(words) == len(tight) and 'Warning' not in words and analysed('in.json --until 0')['five_rings'] == 0, words
assert 'bcc' in take('primitive.xyz', 'atoms', into='in.json')
mixed = sheet + ase.Atoms('Cu9', sheet.positions[:9] - [0, 0, 3])
ase.io.write('mixed.xyz', mixed)
assert count(take('mixed.xyz', 'atoms', '--phase C')) == 324
)"));
}

void AtomImportTest::aFieldBringsItsOwnSpacing()
{
    VERIFY_SUCCEEDS(withSamples(R"(
for seed in range(4):
    random = np.random.default_rng(seed)
    nx, ny = (random.uniform(0.95, 1.15, 2) * random.choice([70, 140])).astype(int)
    y, x = np.mgrid[:ny, :nx] / np.array([ny / 6, nx / 10])[:, None, None] * 2 * np.pi
    waves = 0.5 * (np.cos(x) * np.cos(y) + np.cos(2 * y) / 2)
    np.save('other.npy', waves - 0.285)
    words = take('other.npy', 'field')
    dx, dy = map(float, re.search(r'made with dx = ([\d.]+), dy = ([\d.]*\d)', words).groups())
    assert abs(dx * nx / 72.72 - 1) < 0.01 and abs(dy * ny / 75.57 - 1) < 0.01, words
    assert 'Warning' not in take('other.npy', 'field', '--fit-grid') and analysed('in.json --until 50')['atoms'] == 120
np.save('warm.npy', waves - 0.45)
assert 'melts' in take('warm.npy', 'field', '--fit-grid')
np.save('noise.npy', random.normal(0.285, 0.1, (64, 64)))
assert 'no lattice' in take('noise.npy', 'field')
q = np.linspace(5, 80, 200)
np.savetxt('counts.txt', np.c_[q, 900 * (1 + 1.7 * np.exp(-((q - 22) / 2.2) ** 2) - np.exp(-(q / 16) ** 6))])
words = subprocess.run('pfc-cli fit counts.txt', shell=True, capture_output=True, text=True).stderr
assert 'nm' in words and 'never normalised' in words
)"));
}

QTEST_GUILESS_MAIN(AtomImportTest)
#include "atom_import_test.moc"
