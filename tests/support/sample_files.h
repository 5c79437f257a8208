#pragma once

#include "tests/support/cli_script.h"

// Made-up samples for the tests of imports, with the traits of real files.
namespace pfc::test {

inline constexpr char samplePrelude[] = R"(
import gzip, re
def take(name, role, options='', into='box.json'):
    "Imports into in.json, and returns all that the program said."
    done = subprocess.run(f'pfc-cli import {name} --into {into} --as {role} {options} --out in.json',
                          shell=True, capture_output=True, text=True)
    assert done.returncode == 0, name + ': ' + done.stderr
    return done.stderr
def refused(name, role, options=''):
    words = cli(f'import {name} --into box.json --as {role} {options} --out no.json', 2)
    assert not os.path.exists('no.json')
    return words
def count(words):
    return int(re.search(r'^(Grains|Atoms): (\d+)', words, re.M)[2])
def angles():
    "The map in in.json, with its top row first."
    raster = json.load(open('in.json'))['initial'][0]['fill']['angles']
    return np.frombuffer(zlib.decompress(base64.b64decode(raster['data'])), '<f4').reshape(raster['ny'], -1)[::-1]
def cells(random, across, down, size):
    "Voronoi cells round the points of a shaken grid."
    sites = (np.array([[i, j] for i in range(across) for j in range(down)]) + random.uniform(0.25, 0.75, (across * down, 2))) * size
    y, x = np.mgrid[:down * size, :across * size].astype('f4')
    return np.argmin([(x - a) ** 2 + (y - b) ** 2 for a, b in sites.astype('f4')], axis=0)
def edges(labels, width=1):
    lines = np.zeros(labels.shape, bool)
    lines[width:] |= labels[width:] != labels[:-width]
    lines[:, width:] |= labels[:, width:] != labels[:, :-width]
    return lines
def agreement(found, labels):
    "The share of the pixels that lie in the region that stands for their own, both ways round."
    pairs, areas = np.unique(np.c_[found.ravel(), labels.ravel()], axis=0, return_counts=True)
    return min(sum(areas[side == n].max() for n in np.unique(side)) for side in pairs.T) / labels.size
def apart(one, other, period=60):
    return abs((one - other + period / 2) % period - period / 2)
def savedAgain(name):
    "The same text with other line ends and encodings, and gzipped."
    text = open(name).read()
    for n, data in enumerate([text.replace('\n', '\r\n').encode('utf-8-sig'), text.replace('\n', '\r').encode(),
                              text.encode('utf-16'), text.rstrip().encode(), gzip.compress(text.encode())]):
        open(f'{n}-{name}', 'wb').write(data)
        yield f'{n}-{name}'
)";

inline Outcome withSamples(const QString& script)
{
    return python(samplePrelude + script);
}

} // namespace pfc::test
