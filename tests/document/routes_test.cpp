// One question, one answer: each measure of random scenes, by every route that there is to it.
#include "core/editing/builders.h"
#include "core/fills/heat.h"
#include "core/fills/noise.h"
#include "core/fills/notch.h"
#include "core/io/files.h"
#include "core/io/scenes/scene_file.h"
#include "tests/support/checks.h"
#include "tests/support/cli_script.h"
#include "ui/document/workbench.h"

#include <random>

using namespace pfc;
using namespace pfc::test;

namespace {

/// The window, `--every 48`, `--every 64` and a sweep until 240 all measure at this time.
constexpr double moment = 192;
constexpr int features = 8;

/// It has the feature `seed % features`, and each of the others by chance.
Scene randomScene(unsigned seed)
{
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    const auto has = [&](unsigned feature) {
        return between(0, 1) < 0.2 || seed % features == feature;
    };
    Scene scene{.about = {.duration = 256},
                .grid = {160, 128},
                .model = {.r = between(-0.4, -0.25), .psi0 = 0.28},
                .seed = seed};
    if (seed % features == 0)
        scene.grid = {56, 40, 1.1, 1.1, 0, 40, 1.1};
    if (has(1))
        scene.model.kind = "alloy";
    scene = polycrystal(scene, 3 + static_cast<int>(random() % 9));
    if (scene.model.kind == "alloy")
        scene.initial.emplace_back(Paint{{}, NoiseFill{.amplitude = 0, .composition = 0.1}});
    if (has(2))
        scene.model.noise = between(1e-4, 2e-3);
    if (has(3))
        scene.initial.emplace_back(
            Paint{Disc{{30, 30}, 18},
                  HeatFill{.deltaR = between(0.05, 0.3), .velocity = {between(0, 0.1), 0.03}}});
    scene.loading.mode = static_cast<LoadingMode>(random() % 4);
    if (has(4))
        scene.loading.strainRate = between(-2e-4, 3e-4);
    if (has(5))
        scene.events.push_back({between(0, 100), HoldStress{between(3e-4, 2e-3)}});
    if (has(6) && scene.grid.nz == 1) {
        scene.model.r = -1;
        scene.model.psi0 = 0.49;
        scene.loading = {LoadingMode::Y, 4e-4};
        scene.events.push_back(
            {between(100, 150), Paint{Rectangle{{60, 50}, 50, 12}, NotchFill{}}, 1});
    }
    if (has(7))
        scene.analysis = {between(1, 8), std::round(between(3, 20))};
    return scene;
}

void playTo(Workbench& bench, double time)
{
    while (bench.simulation().time() < time) {
        bench.step();
        if (bench.simulation().steps() % 8 == 0)
            bench.keepFrame();
    }
}

/// What the plots show for the moment, and the ids that the field shows then.
Json windowsAnswer(const Scene& scene, bool jumps)
{
    Workbench bench({scene}, History::defaultBudget);
    if (jumps) {
        playTo(bench, 160);
        bench.apply(Paint{Disc{{20, 20}}, NotchFill{}}, 1);
        playTo(bench, 220);
        bench.undo();
        bench.scrubTo(40);
    }
    playTo(bench, 230);
    bench.finishMeasuring();
    Json answer = toJson(*std::ranges::find(
        *bench.observations(), moment, [](const Observation& seen) { return seen.sample.time; }));
    bench.scrubTo(moment - 70);
    while (bench.simulation().time() < moment)
        bench.step(moment);
    answer["ids"] = Json::Array();
    for (const Grain& grain : analyseWithIds(*bench.simulation().snapshot()).grains)
        answer["ids"].append(grain.id);
    return answer;
}

constexpr char comparison[] = R"(
def at(path):
    return next(row for row in rows(path) if abs(float(row['time']) - 192) < 1e-6)
def ids(folder):
    return [int(row['id']) for row in rows(folder + '/grains.csv') if row['time'] == '192']
def number(value):
    return float('nan' if value is None else value)

cli('run s.json --until 192 --out plain')
answers = {'run': at('plain/series.csv'), 'summary': json.load(open('plain/summary.json')), 'analyze': analysed('s.json --until 192')}
for every in 48, 64:
    cli(f'run s.json --until 250 --every {every} --out e{every}')
    answers[every] = at(f'e{every}/series.csv')
cli('sweep s.json --until 240 --out long')
cli('sweep s.json --until 192 --out short')
answers['curve of a sweep'] = at('long/curves.csv')
answers['end of a sweep'] = end = rows('short/results.csv')[0]
assert (end['followed_grains'], end['followed_grain_size']) == (end['grains'], end['grain_size'])
for name in 'straight', 'jumped':
    answers[name] = json.load(open(name + '.json'))

cli('run s.json --until 250 --every 4 --out whole')
for source, frame in ('s.json', 5), ('broken/state.pfcz', 25):
    run = subprocess.Popen(f'pfc-cli run {source} --until 250 --every 4 --out broken'.split(), stderr=subprocess.DEVNULL)
    while run.poll() is None and not os.path.exists(f'broken/frames/psi_{frame:05}.npy'):
        time.sleep(0.001)
    run.send_signal(signal.SIGINT)
    print('stopped' if run.wait() else 'finished')
cli('run broken/state.pfcz --until 250 --every 4 --out broken')
for name in 'series.csv', 'grains.csv', 'boundaries.csv', 'cracks.csv', 'dislocations.csv', 'atoms.xyz':
    assert open('broken/' + name).read() == open('whole/' + name).read(), name
answers['resumed'] = at('broken/series.csv')

truth = answers['run']
assert float(truth['atoms']) > 50 and float(truth['grains']) > 0
for route, answer in answers.items():
    for name in truth:
        if name in answer or route != 'analyze':
            one, other = number(truth[name]), number(answer.get(name))
            assert np.isclose(one, other, rtol=1e-9, atol=0, equal_nan=True), (route, name, one, other)
assert 'orientation_length' in answers['analyze'] and 'chemical_potential' in answers['analyze']
for seen in ids('e64'), ids('broken'), answers['straight']['ids'], answers['jumped']['ids'], [g['id'] for g in answers['analyze']['grain_list']]:
    assert seen == ids('e48'), (seen, ids('e48'))
)";

} // namespace

class RoutesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    /// PFC_SEED and PFC_SCENES choose others, and more.
    void everyRouteGivesTheSameAnswer()
    {
        const int first = qEnvironmentVariableIntValue("PFC_SEED");
        const int count = std::max(features, qEnvironmentVariableIntValue("PFC_SCENES"));
        qsizetype interruptions = 0;
        for (int seed = first; seed < first + count; ++seed) {
            const QTemporaryDir folder;
            const Scene scene = randomScene(seed);
            saveScene(folder.filePath("s.json"), scene);
            writeFile(folder.filePath("straight.json"), toText(windowsAnswer(scene, false)));
            writeFile(folder.filePath("jumped.json"), toText(windowsAnswer(scene, true)));
            const Outcome outcome = runPython(QString(scriptPrelude) + comparison, folder.path());
            QVERIFY2(outcome.status == 0, qPrintable(QString("seed %1: ").arg(seed) + outcome.err));
            interruptions += outcome.out.count("stopped");
        }
        VERIFY_LESS(count, 2 * interruptions);
    }

    void theRatesInTheTablesAreTheSlopesOfTheirOwnColumns()
    {
        VERIFY_SUCCEEDS(python(R"(
def check(path, values, rate, tolerance, sign=lambda rows: 1):
    table, checked = rows(path), 0
    for id in {row['id'] for row in table}:
        own = [row for row in table if row['id'] == id]
        column = lambda name: np.array([float(row[name]) for row in own])
        if len(own) > 5 and np.ptp(np.diff(column('time'))) == 0 and not any(row.get('regrouped') == '1' for row in own):
            slope = np.gradient(column(values), column('time'))
            assert np.allclose(sign(own) * slope[2:], column(rate)[2:], rtol=tolerance, atol=tolerance * abs(slope).max()), (path, slope, column(rate))
            checked += 1
    assert checked, path
cli('run crack --until 3000 --every 250 --out c')
check('c/cracks.csv', 'x_1', 'speed_1', 0.05, lambda own: -1)
check('c/cracks.csv', 'x_2', 'speed_2', 0.05)
cli('run crack --until 1500 --every 250 --out still --set initial[0].fill.strain_y=0 --set loading.strain_rate=2e-5')
for tip in 'speed_1', 'speed_2':  # the box narrows, and carries both by 0.001 or more
    assert abs(np.mean([float(row[tip]) for row in rows('still/cracks.csv')[1:-1]])) < 4e-4
cli('run shrinking-grain --until 800 --every 100 --out s')
check('s/grains.csv', 'area', 'growth_rate', 1e-6)
cli('run dislocation-pair --until 500 --every 50 --out d')
check('d/dislocations.csv', 'x', 'velocity_x', 1e-6)
)"));
    }

    void aSweepChartsWhatTheWindowDoes()
    {
        VERIFY_SUCCEEDS(python(R"(
for source, until, quantity in ('crack --set loading.strain_rate=2e-5', 600, 'load'), ('tensile-test', 1000, 'stress'):
    cli(f'sweep {source} --until {until} --out s')
    curve, end = rows('s/stress-strain.csv'), rows('s/results.csv')[0]
    assert np.isclose(float(curve[-1]['stress']), float(end[quantity])) and curve[-1].get('quantity', 'stress') == quantity
    assert not np.isclose(float(end['load']), float(end['stress']))
assert float(curve[0]['strain']) == 0 and len(curve) == 61  # it begins after the annealing
)"));
    }

    void theRateOfATensileTestCanBeSwept()
    {
        VERIFY_SUCCEEDS(python(R"(
new = 'new tensile-test --set grid.nx=64 --set grid.ny=64 --grain-size 30 --strain 4'
cli(new + ' --out t.json')
cli(new + ' --rate 4e-4 --out fast.json')
assert json.loads(cli('scene t.json --set loading.strain_rate=4e-4'))['events'] == json.load(open('fast.json'))['events']
cli('run fast.json --until 1000 --out fast')
cli('run t.json --set loading.strain_rate=4e-4 --until 10 --out begun')
resumed = 'pfc-cli run begun/state.pfcz --set loading.strain_rate=1e-4 --until 20 --out begun'
assert 'events[2]' in subprocess.run(resumed.split(), capture_output=True, text=True, check=True).stderr
cli('new creep --out creep.json')
cli('new creep --stress 7e-4 --out other.json')
assert json.loads(cli('scene creep.json --set loading.stress=7e-4'))['events'] == json.load(open('other.json'))['events']

def sweep(more):
    line = f'pfc-cli sweep t.json --vary loading.strain_rate=1e-4,4e-4,-2e-5 --until 1000 --out s {more}'
    return subprocess.run(line.split(), capture_output=True, text=True, check=True).stderr
assert 'The pulls ended at different times' in sweep('')
ends = rows('s/results.csv')
assert np.allclose([float(row['strain']) for row in ends], [0.04, 0.04, -0.012])
assert np.isclose(float(ends[1]['stress']), json.load(open('fast/summary.json'))['stress'], rtol=1e-3, atol=0)
assert json.load(open('s/summary.json'))['warnings'] == [] and len(rows('s/curves.csv')) == 3 * 101

assert 'different times' not in sweep('--stop strain>0.03')
strains = [float(row['strain']) for row in rows('s/stress-strain.csv') if row['series'].endswith('=4e-4')]
assert strains[0] == 0 and strains[-1] > 0.03 and max(np.diff(strains)) < 6e-4, strains

cli('sweep elastic --vary loading.strain_rate=1e-5,2e-5 --until 30 --out e')
assert 'events[1]' in json.load(open('e/summary.json'))['warnings'][0]
)"));
    }

    void settingsMeanTheSameInEverySubcommand()
    {
        VERIFY_SUCCEEDS(python(R"(
rate = lambda time, value, gesture: dict(time=time, type='set', parameter='strain-rate', value=value, gesture=gesture)
scene('s.json', grid={'nx': 32, 'ny': 32, 'dx': 0.8}, model={'r': 0, 'psi0': 0.4}, solver={'dt': 1},
      events=[dict(time=0, type='set-loading-mode', mode='y', gesture=1), rate(0, 1e-3, 2), rate(10, 2e-3, 0)])
for index, strain in (1, 0.02), (2, 0.004):
    one, other = 'loading.strain_rate=4e-4', f'events[{index}].value=0'
    done = subprocess.run(f'pfc-cli run s.json --until 20 --out a --set {one} --set {other}'.split(), capture_output=True, text=True)
    assert ('events[2]' in done.stderr) == (index == 1) and 'events[1]' not in done.stderr, done.stderr
    found = [json.load(open('a/summary.json'))['strain']]
    open('t.json', 'w').write(cli(f"scene s.json --set {one} --set '{other}'"))
    for line in 't.json', f"s.json --set {one} --vary '{other}'", f"s.json --set '{other}' --set {one}", f"s.json --vary {one} --vary '{other}'":
        cli(f'sweep {line} --until 20 --out b')
        found.append(float(rows('b/results.csv')[0]['strain']))
    assert np.allclose(found, strain), (index, found)
)"));
    }
};

QTEST_GUILESS_MAIN(RoutesTest)
#include "routes_test.moc"
