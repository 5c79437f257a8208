// Handouts, marks, mirrored scenes and comparisons, as a lecturer's script would use them.
#include "tests/support/checks.h"
#include "tests/support/cli_script.h"

using namespace pfc;
using namespace pfc::test;

namespace {

constexpr char homework[] = R"(
import zipfile
lesson = [
    {'title': 'One', 'prediction': {'question': 'Then?', 'choices': ['Grow', 'Melt'], 'answer': 1, 'points': 1}, 'outcome': 'It melts away.'},
    {'title': 'Two', 'question': {'text': 'Which?', 'answer': -0.4371, 'tolerance': 0.02, 'points': 2.5},
     'solution': [{'type': 'set', 'parameter': 'psi0', 'value': -0.4371}], 'done_when': [{'quantity': 'psi0', 'below': -0.437}]},
    {'title': 'Three', 'question': {'text': 'Why?', 'points': 3}},
    {'prediction': {'question': 'Ready?', 'choices': ['Yes', 'No'], 'answer': 0}, 'outcome': 'Practice.'}]
scene('key.json', about={'title': 'Sheet 1'}, grid={'nx': 32, 'ny': 32, 'dx': 0.8}, model={'r': -0.25, 'psi0': -0.3}, lesson=lesson)
cli('handout key.json --out h.pfcz')
def hand_in(path, name, given, shown=()):
    # Each claims to be right, which marking must not believe.
    answers = [{'lesson': 'Sheet 1', 'step': step['title'], 'question': text, 'choice': choice, 'right': True, 'shown_first': k in shown}
               for k, (step, text, choice) in enumerate(zip(lesson, ['Then?', 'Which?', 'Why?'], given))]
    shutil.copy('h.pfcz', path)
    with zipfile.ZipFile(path, 'a') as project:
        project.writestr('extras/notebook.json', json.dumps({'name': name, 'points': [], 'answers': answers}))
)";

} // namespace

class MarkingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { putProgramsOnPath(); }

    void aHandoutHoldsNoMarkedAnswer()
    {
        VERIFY_SUCCEEDS(python(QString(homework) + R"(
whole = ''.join(zipfile.ZipFile('h.pfcz').read(name).decode('latin-1') for name in zipfile.ZipFile('h.pfcz').namelist() if not name.endswith('.npy'))
for secret in ['0.4371', 'melts away', '0.437', 'notebook']:
    assert secret not in whole, secret
steps = json.loads(cli('scene h.pfcz'))['lesson']
assert 'answer' not in steps[0]['prediction'] and steps[1]['controls'] == ['psi0'] and steps[1]['question']['numeric']
assert steps[3]['prediction']['answer'] == 0 and steps[3]['outcome'] == 'Practice.'
assert 'lacks its answers' in cli('marks . --key h.pfcz --out m.csv', 2)
assert 'no questions' in cli('marks . --key box.json --out m.csv', 2)
assert 'no such folder' in cli('marks nowhere --key key.json --out m.csv', 2)
assert 'lesson itself' in cli('handout h.pfcz --out h.pfcz', 2)
scene('typo.json', grid={'nx': 32, 'ny': 32, 'dx': 0.8}, model={'r': -0.25, 'psi0': -0.3}, lesson=[{'controls': ['psi']}])
assert 'lesson[0].controls' in cli('scene typo.json', 2)
)"));
    }

    void aHandoutStartsWithWhatWasPaintedByHand()
    {
        VERIFY_SUCCEEDS(python(R"(
seed = {'type': 'paint', 'shape': {'type': 'disc', 'centre': [30, 30], 'radius': 15}, 'fill': {'type': 'crystal'}}
scene('mine.json', about={'description': 'Look closely.'}, grid={'nx': 80, 'ny': 80, 'dx': 0.8}, model={'r': -0.25, 'psi0': -0.3},
      events=[{'time': 37, 'gesture': 1, **seed}, {'time': 90, 'type': 'set', 'parameter': 'r', 'value': -0.2}])
cli('run mine.json --until 60 --out mine')
cli('handout mine/state.pfcz --out h.pfcz')
handout = json.loads(cli('scene h.pfcz'))
assert handout['lesson'][0]['text'] == 'Look closely.' and [event['time'] for event in handout['events']] == [0, 90]
assert analysed('h.pfcz')['time'] == 0 and analysed('h.pfcz')['atoms'] >= 7
)"));
    }

    void everyFileGetsARow()
    {
        VERIFY_SUCCEEDS(python(QString(homework) + R"(
os.makedirs('in/late')
quoted = 'Anna, ' + json.dumps('A') + ' Müller'
hand_in('in/anna.pfcz', quoted, ['Melt', '−0,44', 'Because.\nSo.'])
hand_in('in/ben.pfcz', '=1+1', ['Grow', '-0.4572', '@A1'])
hand_in('in/edge.pfcz', 'Edge', ['Melt', '-0.4571'], shown=[0])
hand_in('in/late/none.pfcz', '', [])
shutil.copy('h.pfcz', 'in/untouched.pfcz')
for name, number in [('per', '-44 %'), ('cent', '-44')]:
    hand_in(f'in/{name}.pfcz', name, ['Grow', number, 'The two phases share one chemical potential.'])
open('in/cut.pfcz', 'wb').write(open('in/anna.pfcz', 'rb').read()[:900])
open('in/essay.pdf', 'w').write('%PDF')
cli('handout box.json --out in/other.pfcz')
for number in range(200):
    shutil.copy('in/anna.pfcz', f'in/copy{number}.pfcz')
for again in range(2):
    cli('marks in --key key.json --out in/marks.csv')
table = {row['file']: row for row in csv.DictReader(open('in/marks.csv', encoding='utf-8', newline=''))}
assert len(table) == 210 and list(table['anna.pfcz'])[:4] == ['file', 'name', 'answer_1', 'points_1']
def cells(file, *columns):
    return [table[file][column] for column in columns]
assert cells('anna.pfcz', 'name', 'answer_2', 'answer_3', 'points_3', 'total', 'possible', 'to_mark') == [quoted, '-0.44', 'Because.\nSo.', '', '3.5', '6.5', '3']
assert cells('ben.pfcz', 'name', 'answer_3', 'total') == [chr(39) + '=1+1', chr(39) + '@A1', '0']
assert cells('edge.pfcz', 'points_1', 'points_2', 'to_mark') == ['0', '2.5', '0'] and 'shown first' in table['edge.pfcz']['remark']
assert cells('late/none.pfcz', 'total', 'remark') == ['0', 'It has no name.']
assert cells('untouched.pfcz', 'total') == ['0'] and cells('per.pfcz', 'total', 'remark') == ['2.5', 'Answer 3 is the same as in cent.pfcz.']
assert cells('cent.pfcz', 'total', 'remark') == ['0', 'Question 2 would be right as a percentage.']
for file, why in [('cut.pfcz', 'damaged'), ('essay.pdf', 'not a project'), ('other.pfcz', 'none of the')]:
    assert table[file]['total'] == '' and why in table[file]['remark'], table[file]
)"));
    }

    void aComparisonIsDrawnAndFilmedInTwoPanels()
    {
        VERIFY_SUCCEEDS(python(R"(
seed = {'type': 'paint', 'shape': {'type': 'disc', 'centre': [30, 30], 'radius': 15}, 'fill': {'type': 'crystal'}}
scene('two.json', grid={'nx': 80, 'ny': 80, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.29}, initial=[seed],
      events=[{'time': 10, 'type': 'compare'}, {'time': 10, 'type': 'set', 'parameter': 'r', 'value': 0}])
cli('render two.json --until 200 --width 800 --out two.png')
cli('movie two.json --until 200 --frames 3 --width 800 --out film')
for name in ['two.png', 'film/frame_00002.png']:
    pixels = np.array(Image.open(name).convert('L'))[100:]
    assert pixels.shape[0] < 310 and pixels[:, :390].std() < 2 and pixels[:, 410:].std() > 30, name
open('mirror.json', 'w').write(cli('scene two.json --mirror'))
for name in ['two', 'mirror']:
    cli(f'run {name}.json --until 5 --out {name}')
assert np.allclose(np.load('two/psi.npy'), -np.load('mirror/psi.npy'), atol=1e-5)
)"));
    }
};

QTEST_GUILESS_MAIN(MarkingTest)
#include "marking_test.moc"
