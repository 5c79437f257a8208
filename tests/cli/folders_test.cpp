// A folder holds one job, and a job that cannot be done is refused before it begins.
#include "tests/support/cli_script.h"

using namespace pfc::test;

namespace {

constexpr char folderPrelude[] = R"(
seed = {'type': 'paint', 'shape': {'type': 'disc', 'centre': [12, 12]}, 'fill': {'type': 'crystal'}}
small = {'nx': 32, 'ny': 32, 'dx': 0.785}
pure, alloy = {'r': -0.25, 'psi0': 0.285}, {'kind': 'alloy', 'r': -0.25, 'psi0': 0.3}
scene('seed.json', grid=small, model=pure, initial=[seed])
scene('alloy.json', grid=small, model=alloy, initial=[seed])
def files(folder):
    return {os.path.relpath(os.path.join(root, name), folder).replace(os.sep, '/')
            for root, _, names in os.walk(folder) for name in names if not name.startswith('.pfc-')}
def begin(line, sign):
    process = subprocess.Popen(['pfc-cli'] + line.split(), stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True)
    while not sign():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.01)
    return process
plain = {'psi.npy', 'series.csv', 'state.pfcz', 'summary.json'}
samples = ')" PFC_SOURCE_DIR R"(/tests/io/samples/'
)";

Outcome inFolder(const char* script)
{
    return python(QString(folderPrelude) + script);
}

} // namespace

class FoldersTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void aSecondWriterIsRefusedUntilTheFirstHasGone()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
first = begin('run seed.json --set model.noise=1e-4 --until 1e7 --every 1000 --threads 1 --out a', lambda: os.path.exists('a/frames.pvd'))
try:
    for second in 'run alloy.json', 'sweep seed.json --vary seed=1,2', 'sweep seed.json --vary seed=1,2 --run 1', 'movie seed.json':
        assert f'process {first.pid}' in cli(second + ' --until 5 --out a', 2)
finally:
    first.kill()
    first.wait()
cli('run alloy.json --until 5 --out a')
assert {name for name in files('a') if not name.startswith('earlier/') and '.npy.' not in name and '.vti.' not in name} == plain | {'c.npy'}
)"));
    }

    void aJobReplacesTheLastAsAWholeAndNothingElse()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
cli('run alloy.json --until 10 --every 5 --out a')
mine = {'notes.txt', 'frames/psi_99999.npy', 'figure.png'}
for name in mine:
    open('a/' + name, 'w').write('mine')
cli('run seed.json --until 5 --out a')
assert files('a') == plain | mine, files('a')

for again in range(2):
    assert 'other work' not in cli('run one-dimension --until 5 --out new')
assert files('new') == plain

cli('sweep seed.json --vary loading.strain_rate=1e-4,2e-4,3e-4 --until 20 --out s')
assert 'stress-strain.png' in files('s')
for folder in 's', 'fresh':
    cli('sweep seed.json --vary model.r=-0.25,-0.3 --until 20 --out ' + folder)
assert files('s') == files('fresh') and 'stress-strain.png' not in files('s')

# Another kind of job is not meant to replace it, so it is kept.
cli('run seed.json --until 5 --out s')
assert files('s') == plain | {'earlier/' + name for name in files('fresh')}

# A film may lie beside the run that it shows.
cli('movie a/state.pfcz --from 0 --until 5 --frames 4 --width 64 --out a')
cli('movie a/state.pfcz --from 0 --until 5 --frames 2 --width 80 --out a')
assert files('a') == plain | mine | {'frame_00000.png', 'frame_00001.png'}
)"));
    }

    void aFileThatTheUserHasChangedIsNeverDeleted()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
os.mkdir('a')
open('a/summary.json', 'w').write('mine')
cli('run seed.json --until 5 --out a')
assert open('a/earlier/summary.json').read() == 'mine'
open('a/series.csv', 'w').write('edited')
os.utime('a/series.csv', (time.time() + 5,) * 2)
open('outside', 'w').write('mine')
open('a/.pfc-results', 'a').write('file ../outside\nearlier ../outside\nfile ' + os.path.abspath('outside') + '\n')
cli('run seed.json --until 6 --out a')
assert files('a') == plain | {'earlier/summary.json', 'earlier-2/series.csv'} and os.path.exists('outside')
)"));
    }

    void workFromTheWindowOutlivesLaterRuns()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
import zipfile
cli('run seed.json --until 10 --every 5 --out a')
cli('run a/state.pfcz --until 12 --out window')
with zipfile.ZipFile('window/state.pfcz') as old, zipfile.ZipFile('a/state.pfcz', 'w') as new:
    for name in set(old.namelist()) - {'extras/recording.json'}:
        new.writestr(name, old.read(name).replace(b'"recording.json"', b'"notebook.json"') if name == 'state/state.json' else old.read(name))
    new.writestr('extras/notebook.json', '{"name": "Ada"}')
os.utime('a/state.pfcz', (time.time() + 5,) * 2)
for until in 20, 30:
    cli(f'run a/state.pfcz --until {until} --every 5 --out a')
assert open('a/earlier/frames.pvd').read().count('<DataSet') == 3
assert open('a/frames.pvd').read().count('<DataSet') == 4
cli('movie seed.json --until 5 --frames 2 --width 64 --out a')
again = subprocess.run('pfc-cli run seed.json --until 5 --out a', shell=True, capture_output=True, text=True)
assert 'The film in a is older' in again.stderr
assert b'Ada' in zipfile.ZipFile('a/earlier-2/state.pfcz').read('extras/notebook.json')
)"));
    }

    void aReleasedFolderGoesOnOrIsSetAside()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
for folder in 'a', 'b':
    shutil.copytree(samples + '0.2/run-folder', folder)
old = files('a')
cli('run a/state.pfcz --until 20 --every 10 --out a')
assert old <= files('a') and open('a/frames.pvd').read().count('<DataSet') == 3
cli('run seed.json --until 5 --out b')
assert files('b') == plain | {'earlier/' + name for name in old}
)"));
    }

    void theRunsOfASweepWriteAtOnce()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
cli('sweep seed.json --vary loading.strain_rate=1e-4,2e-4 --until 20 --out s')
sweep = 'sweep seed.json --vary model.r=-0.25,-0.3,-0.35,-0.4 --vary model.psi0=0.27,0.28,0.29 --until 20 --out '
tasks = [subprocess.Popen(line, shell=True) for line in cli(sweep + 's --print-runs').splitlines()]
assert [task.wait() for task in tasks] == [0] * 12
assert not os.path.exists('s/results.csv')
cli(sweep + 's --collect')
cli(sweep + 'fresh')
assert files('s') == files('fresh') and rows('s/results.csv') == rows('fresh/results.csv')
)"));
    }

    void aFilmThatIsCutShortReplacesNothing()
    {
        NEEDS_POSIX();
        VERIFY_SUCCEEDS(inFolder(R"(
import resource
for name in 'g.mp4', 'g.gif':
    movie = 'movie seed.json --until 50 --frames 20 --width 300 --out ' + name
    cli(movie)
    good = open(name, 'rb').read()
    for room in len(good) // 2, len(good) - 2000, len(good) - 1:
        done = subprocess.run(['pfc-cli'] + movie.split(), capture_output=True, text=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
        assert done.returncode == 1 and 'ffmpeg' in done.stderr, (name, room, done.stderr)
        assert open(name, 'rb').read() == good

cli('movie seed.json --until 5 --frames 3 --width 64 --out film')
before = {name: open('film/' + name, 'rb').read() for name in files('film')}
second = begin('movie seed.json --until 5 --frames 90000 --width 80 --out film', lambda: len(files('film')) > 6)
second.terminate()
assert second.wait() == 1 and before == {name: open('film/' + name, 'rb').read() for name in files('film')}
)"));
    }

    void whatCannotRunIsRefusedBeforeItBegins()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
def heat(speed):
    return {'time': 20, 'type': 'paint', 'shape': seed['shape'], 'fill': {'type': 'heat', 'velocity': [speed, 0]}}
def ramp(time, parameter, value, duration):
    return {'time': time, 'type': 'set', 'parameter': parameter, 'value': value, 'duration': duration}
for cause, model, initial, events in [
        ('events[0], at t = 20: solver.method', alloy, [], [{'time': 20, 'type': 'set-solver', 'solver': {'method': 'euler-stencil'}}]),
        ('no faster', pure, [], [heat(101)]),
        ('events[16]', pure, [], [heat(k / 100) for k in range(17)]),
        ('ramp', alloy, [], [ramp(10, 'u', 3, 2000), ramp(20, 'r2', -1.3, 100)]),
        ('initial[0]', pure, [{'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': 100000}}], []),
        ('initial[0]', pure, [{'type': 'scatter-seeds', 'count': 100000, 'radius': 1000}], []),
        ('painting', pure, [{'type': 'insert-dislocations', 'from': [1, 1], 'to': [9, 1]}] * 5000, []),
        ('painting', pure, [], [{'time': 5, 'type': 'scatter-seeds', 'count': 100000}])]:
    scene('bad.json', grid=small, model=model, initial=initial, events=events)
    for line in 'scene', 'run --until 400 --out no', 'analyze --until 400', 'sweep --vary seed=1 --until 400 --out no', 'movie --until 400 --out no':
        assert cause in cli(line + ' bad.json', 2), (cause, line)
        assert not os.path.exists('no')
cli('run bad.json --until 4 --out early')

# Each ramp alone would leave F without a lower bound.
for events in [ramp(10, 'u', 3, 200), ramp(20, 'r2', -1.3, 400)], [ramp(0, 'r2', -1.3, 400), ramp(10, 'u', 3, 0)]:
    scene('fair.json', grid=small, model=alloy, initial=[seed], events=events)
    cli('scene fair.json')
    cli('run fair.json --until 450 --out fair')
# The largest scenes that people use are within the limit.
for initial in {'type': 'paint', 'fill': {'type': 'polycrystal', 'grains': 40000}}, {'type': 'scatter-seeds', 'count': 100000}:
    scene('large.json', grid={'nx': 8192, 'ny': 8192, 'dx': 0.785}, model=pure, initial=[initial])
    cli('scene large.json')
)"));
    }

    void aRunThatStopsSavesWhatItHas()
    {
        VERIFY_SUCCEEDS(inFolder(R"(
# Whether the eraser takes any heat away is not known beforehand.
def heat(time, speed):
    return {'time': time, 'type': 'paint', 'shape': {'type': 'disc', 'centre': [30, 30], 'radius': 2}, 'fill': {'type': 'heat', 'velocity': [speed, 0]}}
eraser = {'time': 10, 'type': 'paint', 'shape': {'type': 'disc', 'centre': [5, 5], 'radius': 1}, 'fill': {'type': 'liquid'}}
scene('late.json', grid={'nx': 64, 'ny': 64, 'dx': 0.785}, model=pure, events=[heat(1, k / 1000) for k in range(16)] + [eraser, heat(20, 0.1)])
assert 'events[17], at t = 20' in cli('run late.json --until 50 --out a', 1)
summary = json.load(open('a/summary.json'))
assert files('a') == plain and summary['time'] == 20 and not summary['finished']
assert analysed('a/state.pfcz')['time'] == 20
)"));
    }
};

QTEST_GUILESS_MAIN(FoldersTest)
#include "folders_test.moc"
