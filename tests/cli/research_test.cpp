// The pages on research, series of frames and sweeps, against NumPy, Pillow, VTK and ASE.
#include "core/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/cli_script.h"

#include <QDir>
#include <QTemporaryDir>

using namespace pfc;
using namespace pfc::test;

class ResearchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void theWalkThroughRunsAsItStands()
    {
        const QTemporaryDir folder;
        QVERIFY(
            QFile::copy(PFC_SOURCE_DIR "/docs/images/sketch.png", folder.filePath("sketch.png")));
        NEEDS_POSIX();
        const QString script = commandsIn(
            QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/sketch-to-figure.md")));
        VERIFY_SUCCEEDS(runProgram("sh", {"-c", script}, folder.path()));
        VERIFY_SUCCEEDS(runPython(QString(scriptPrelude) + R"(
assert Image.open('grains.png').width == 2000 and os.path.exists('temperatures/grain_size.png')
lengths = [float(row['crack_length']) for row in rows('strains/results.csv')]
assert lengths[0] < 100 and lengths[0] < lengths[1] < lengths[2] and lengths[2] > 180, lengths
last = rows('cracked/cracks.csv')[-1]
assert last['id'] == '0' and 0.012 < float(last['speed_1']) < 0.03, last
assert analysed('mine.json --until 50')['grains'] == 7
stresses = [float(row['stress']) for row in rows('rates/results.csv') if row['stopped'] == 'true']
assert 0 < stresses[0] < stresses[1] < stresses[2], stresses
)",
                                  folder.path()));
    }

    void thePageOnMaterialsRunsAsItStands()
    {
        const QTemporaryDir folder;
        NEEDS_POSIX();
        const QString page = QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/materials.md"));
        writeFile(folder.filePath("mine.json"),
                  page.section("```json", 1).section("```", 0, 0).toStdString());
        // Hard spheres by Percus and Yevick stand in for the measured table.
        VERIFY_SUCCEEDS(runPython(R"(
import numpy as np
q, x, eta = np.arange(0.1, 10, 0.05), np.linspace(0, 1, 2001), 0.47
c = -((1 + 2*eta)**2 * (1 + eta * x**3 / 2) - 6*eta * (1 + eta/2)**2 * x) / (1 - eta)**4
direct = [24 * eta * np.mean(c * x**2 * np.sinc(3.44 * each * x / np.pi)) for each in q]
np.savetxt('argon.txt', np.c_[q, 1 / (1 - np.array(direct))])
)",
                                  folder.path()));
        VERIFY_SUCCEEDS(runProgram("sh", {"-c", commandsIn(page)}, folder.path()));
        VERIFY_SUCCEEDS(runPython(QString(scriptPrelude) + R"(
theory = json.loads(cli('theory mine.json'))
assert theory['converged']['lattice'] == 'honeycomb' and abs(theory['converged']['C11'] - 0.268194) < 1e-5, theory
for row in rows('taus/results.csv'):
    alone = analysed('mine.json --until 100 --set model.parameters.tau=' + row['model.parameters.tau'])
    assert alone['lattice'] == 'honeycomb' and alone['five_rings'] == float(row['five_rings']) > 5, row
usual, named = json.loads(cli('theory --r -0.3 --psi0 0.31')), json.loads(cli('theory coexistence --r -0.3 --psi0 0.31'))
assert abs(usual['coexistence']['converged']['triangular'] - named['coexistence']['converged']['solid']) < 1e-5
assert abs(usual['converged']['C44'] - named['converged']['C44']) < 1e-8
assert json.loads(cli('theory argon.json --r -0.03'))['phase']['region'] == 'triangular'
assert 'at character 5' in cli('theory mine.json --set model.w=r+2*q', 2)
assert 'one field' in cli('theory eutectic', 2)
)",
                                  folder.path()));
    }

    void aLinePartsTwoGrainsOfOneColour()
    {
        VERIFY_SUCCEEDS(python(R"(
picture = Image.new('RGB', (640, 512), (200, 40, 40))
draw = ImageDraw.Draw(picture)
draw.rectangle((0, 256, 640, 512), fill=(30, 60, 220))
draw.rectangle((322, 0, 640, 255), fill=(202, 41, 40))
draw.line((320, 0, 320, 256), fill='black', width=4)
picture.save('map.jpg', quality=92)
cli('import map.jpg --into box.json --as grains --out map.json')
assert analysed('map.json --until 20')['grains'] == 3
)"));
    }

    void anAlloyStartsFromAScriptsProject()
    {
        VERIFY_SUCCEEDS(python(R"(
import io, zipfile
scene = json.load(open('box.json'))
scene['grid'].update(nx=48, ny=32)
scene['model'].update(kind='alloy', psi0=0.4, w=0.3)
c = 0.1 + 0.05 * np.cos(np.arange(48) * 2 * np.pi / 48) * np.ones((32, 1))
with zipfile.ZipFile('made.pfcz', 'w') as made:
    made.writestr('scene.json', json.dumps(scene))
    for name, field in (('psi', np.full((32, 48), 0.4)), ('c', c)):
        np.save(buffer := io.BytesIO(), field)
        made.writestr(name + '.npy', buffer.getvalue())
cli('run made.pfcz --until 0 --out a')
assert abs(np.load('a/c.npy') - c).max() < 1e-6
cli('run a/state.pfcz --until 20 --every 10 --set model.c0=0.2 --out b')
assert abs(np.load('b/state.pfcz')['c'].mean() - 0.2) < 1e-6 and np.load('b/frames/c_00002.npy').std() < 0.02
assert 'model.u' in cli('run made.pfcz --until 1 --set model.u=0.9 --out c', 2)
)"));
    }

    void threeDimensionsReadBack()
    {
        VERIFY_SUCCEEDS(python(R"(
import ase.io, vtk
from vtk.util.numpy_support import vtk_to_numpy
scene = json.load(open('box.json'))
scene.update(grid={'nx': 24, 'ny': 16, 'nz': 32, 'dx': 8.9418 / 8}, model={'r': -0.25, 'psi0': 0.3},
             initial=[{'type': 'paint', 'fill': {'type': 'crystal'}}])
json.dump(scene, open('cube.json', 'w'))
cli('run cube.json --until 20 --every 10 --out a')
psi = np.load('a/psi.npy')
assert psi.shape == (32, 16, 24) == np.load('a/state.pfcz')['psi'].shape
reader = vtk.vtkXMLImageDataReader()
reader.SetFileName('a/frames/psi_00002.vti')
reader.Update()
assert reader.GetOutput().GetDimensions() == (24, 16, 32)
assert abs(vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars()) - psi.ravel()).max() < 1e-5
atoms = ase.io.read('a/atoms.xyz', -1)
assert len(atoms) == 48 == atoms.arrays['bcc'].sum() and atoms.pbc.all()
assert abs(np.sort(atoms.get_all_distances(mic=True)[0])[1:9] - 7.744).max() < 0.02
rough = psi + 0.01 * np.random.default_rng(1).normal(size=psi.shape)
np.save('f.npy', np.asfortranarray(rough))
cli('run cube.json --field f.npy --until 0 --out b')
assert abs(np.load('b/psi.npy') - rough).max() < 1e-5
np.save('f.npy', psi.reshape(16, 32, 24))
assert '(32, 16, 24)' in cli('run cube.json --field f.npy --until 0 --out b', 2)
cli('export a/state.pfcz --view energy --out e.npy')
assert np.load('e.npy').shape == psi.shape and abs(np.load('e.npy').mean() - 0.034373) < 2e-5
cli('movie cube.json --until 5 --frames 3 --second spheres --width 300 --out film')
cli('sweep cube.json --vary model.psi0=0.29,0.3 --until 5 --out s')
assert [row['bcc_share'] for row in rows('s/results.csv')] == ['1', '1']
assert 'orientation' in cli('render cube.json --view orientation --out o.png', 2)
assert abs(json.loads(cli('theory --r -0.25 --psi0 0.3 --dimensions 3'))['converged']['C11'] - 0.039585) < 1e-5
)"));
    }

    void framesReadBackAndGoOnAfterABreak()
    {
        VERIFY_SUCCEEDS(python(R"(
import ase.io, vtk, xml.etree.ElementTree as xml
from vtk.util.numpy_support import vtk_to_numpy
cli('new grain-growth --set grid.nx=256 --set grid.ny=192 --set solver.dt=0.5 --out grains.json')
cli('run grains.json --until 300 --every 50 --out whole')
cli('run grains.json --until 300 --out plain')
assert np.array_equal(np.load('whole/psi.npy'), np.load('plain/psi.npy'))
assert np.abs(np.load('whole/frames/psi_00006.npy') - np.load('whole/psi.npy')).max() < 1e-6
sets = xml.parse('whole/frames.pvd').findall('.//DataSet')
assert [float(each.get('timestep')) for each in sets] == list(range(0, 301, 50))
reader = vtk.vtkXMLImageDataReader()
reader.SetFileName('whole/' + sets[3].get('file'))
reader.Update()
assert np.array_equal(vtk_to_numpy(reader.GetOutput().GetPointData().GetArray('psi')),
                      np.load('whole/frames/psi_00003.npy').ravel())
frames = ase.io.read('whole/atoms.xyz', ':')
a, b = (dict(zip(frame.arrays['id'], frame.positions)) for frame in frames[-2:])
assert len(frames) == 7 and len(b) == len(frames[-1]) and len(a.keys() & b.keys()) > 0.95 * len(b)
assert np.median([np.linalg.norm(a[n] - b[n]) for n in a.keys() & b.keys()]) < 1
for row in rows('whole/grains.csv'):
    frame = frames[int(row['time']) // 50]
    assert (frame.arrays['grain_id'] == int(row['id'])).sum() == int(row['atoms'])

# Killed after its checkpoint, it has written frames that the checkpoint does not know.
cli('run grains.json --until 100 --every 50 --out parts')
checkpoint = open('parts/state.pfcz', 'rb').read()
cli('run parts/state.pfcz --until 200 --every 50 --out parts')
open('parts/state.pfcz', 'wb').write(checkpoint)
assert 'another folder' in cli('run parts/state.pfcz --until 300 --every 70 --out parts', 2)
cli('run parts/state.pfcz --until 300 --every 50 --out parts')
for name in 'grains.csv', 'atoms.xyz', 'boundaries.csv', 'frames.pvd':
    assert open('parts/' + name).read() == open('whole/' + name).read(), name

open('whole/frames/notes.txt', 'w').write('mine')
cli('run grains.json --until 50 --every 50 --out whole')
assert sorted(os.listdir('whole/frames')) == ['notes.txt'] + [f'psi_0000{n}.{kind}' for n in (0, 1) for kind in ('npy', 'vti')]
assert 'limit' in cli('run grains.json --until 1e6 --every 1 --out none', 2)
)"));
    }

    void theGuideToSettlingRunsAsItStands()
    {
        NEEDS_POSIX();
        const QTemporaryDir folder;
        const QString page = QString::fromStdString(readFile(PFC_SOURCE_DIR "/docs/settling.md"));
        VERIFY_SUCCEEDS(runProgram("sh", {"-c", commandsIn(page)}, folder.path()));
        VERIFY_SUCCEEDS(runPython(QString(scriptPrelude) + R"(
short, long = (float(row['strain']) for row in rows('critical/results.csv'))
assert 0.055 < long < 0.08 and long + 0.005 < short < 0.1, (short, long)
assert json.load(open('critical/summary.json'))['draft'] and os.path.exists('critical/strain_end.png')
)",
                                  folder.path()));
    }

    void aSweepFitsItsSamplesAndStopsOnARule()
    {
        VERIFY_SUCCEEDS(python(R"(
scene('grow.json', grid={'nx': 192, 'ny': 160, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.285},
      initial=[{'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': 12}}])
cli('sweep grow.json --vary model.r=-0.25,-0.3 --samples 3 --until 400 --fit orientation_length --from 80 --out s')
error = lambda values: np.std(values, ddof=1) / 3 ** 0.5
for fit, mean in zip(rows('s/fits.csv'), rows('s/means.csv'), strict=True):
    curves = [np.array([[float(row[key]) for key in ('time', 'orientation_length')] for row in rows('s/curves.csv')
                        if (row['model.r'], row['sample']) == (fit['model.r'], sample) and row['orientation_length'] != 'nan'])
              for sample in '123']
    slopes = [np.polyfit(*np.log(curve[curve[:, 0] >= 80]).T, 1)[0] for curve in curves]
    assert np.allclose([float(fit['exponent']), float(fit['exponent_error'])], [np.mean(slopes), error(slopes)]), fit
    ends = [curve[-1, 1] for curve in curves]
    assert np.allclose([float(mean['orientation_length']), float(mean['orientation_length_error'])], [np.mean(ends), error(ends)])
assert np.isclose(float(rows('s/orientation_length.csv')[-1]['error']), error(ends))

pull = 'sweep grow.json --vary loading.strain_rate=1e-5,2e-4,4e-4 --until 200 --out p'
cli(pull + ' --stop "strain>0.01"')
assert [row['stopped'] for row in rows('p/results.csv')] == ['false', 'true', 'true']
for row in rows('p/results.csv')[1:]:
    assert 0.01 < float(row['strain']) < 0.012 and row['grains'] != 'nan', row
cli(pull)
assert [row['time'] for row in rows('p/results.csv')] == ['200'] * 3
cli('new crack --notch 60 --strain 12 --set grid.nx=192 --set grid.ny=192 --out crack.json')
cli('sweep crack.json --until 10000 --stop parted --out c')
assert rows('c/results.csv')[0]['stopped'] == 'true' and float(rows('c/results.csv')[0]['time']) < 8000
cli('sweep crack.json --until 500000 --stop parted --out longer')
assert abs(float(rows('longer/results.csv')[0]['time']) / float(rows('c/results.csv')[0]['time']) - 1) < 0.03
assert [row['quantity'] for row in rows('s/fits.csv')] == ['orientation_length'] * 2 and float(rows('s/fits.csv')[0]['from']) == 80
assert np.allclose([float(row['exponent']) for row in rows('s/results.csv')[3:]], slopes)
cli(pull + ' --samples 2 --stop "strain>0.01"')
assert [row['stopped'] for row in rows('p/means.csv')] == ['0', '2', '2']
assert 'grain_size' in cli(pull + ' --fit grain_sise', 2) and 'parted' in cli(pull + ' --stop strain', 2)
)"));
    }

    void aSweepGivesWhatSingleRunsGive()
    {
        VERIFY_SUCCEEDS(python(R"(
cli('new tensile-test --grain-size 50 --set grid.nx=128 --set grid.ny=96 --out pull.json')
sweep = 'sweep pull.json --vary model.r=-0.3,-0.35 --vary "events[0].mode=x,shear" --samples 2 --until 600 --out '
cli(sweep + 'here')
table = rows('here/results.csv')
assert [(row['model.r'], row['events[0].mode'], row['sample']) for row in table] == [
    (r, mode, n) for r in ('-0.3', '-0.35') for mode in ('x', 'shear') for n in '12']
cli('run pull.json --set model.r=-0.35 --set "events[0].mode=shear" --set seed=2 --until 600 --out one')
for key, value in json.load(open('one/summary.json')).items():
    assert json.loads(table[-1][key]) == value, key
assert len(rows('here/curves.csv')) == 8 * 101 and os.path.exists('here/stress-strain.pdf')

cli('sweep zone-annealing --vary "initial[1].fill.velocity[0]=0,0.04" --until 300 --out band')
ends = [row['grain_size'] for row in rows('band/curves.csv') if row['time'] == '300']
assert [row['followed_grain_size'] for row in rows('band/results.csv')] == ends and len(ends) == 2
assert [row['grain diameter at the end'] for row in rows('band/grain_size_end.csv')][:2] == ends

commands = cli(sweep + 'spread --print-runs').splitlines()
for command in commands[:5]:
    subprocess.run(command, shell=True, check=True, cwd='/')
assert cli(sweep + 'spread --print-runs').splitlines() == commands[5:]
cli(sweep + 'spread')
assert rows('spread/results.csv') == table
assert 'model.r' in cli('sweep pull.json --vary model.rr=1,2 --until 1 --out none', 2)
assert 'KEY=V1' in cli('sweep pull.json --vary model.r --until 1 --out none', 2)
assert not os.path.exists('none')
)"));
    }

    void aFixedRangeHoldsAndIsKept()
    {
        VERIFY_SUCCEEDS(python(R"(
cli('render box.json --view density --colours grey --range=-0.715,0.285 --out white.png')
cli('render box.json --view density --colours grey --range 0.285,1 --out black.png')
cli('render black.png --set model.psi0=0.64 --out half.png')
white, black, half = (np.array(Image.open(name + '.png').convert('RGB'))[50, 50] for name in ('white', 'black', 'half'))
assert white.min() > 250 and black.max() < 8 and 90 < half[0] < 140 and np.ptp(half) <= 1
assert 'after the one before' in cli('render box.json --times 5,3 --out no.png', 2)
)"));
    }
};

QTEST_GUILESS_MAIN(ResearchTest)
#include "research_test.moc"
