#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [READER]...] builds the fuzz targets, and runs each for that long (60).
# Each corpus grows in build-fuzz/corpus, and an input that fails is left in build-fuzz.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=../../packaging/common.sh
source "$(dirname "$0")/../../packaging/common.sh"

seconds=${1:-60}
readers=("${@:2}")
if ((${#readers[@]} == 0)); then
    readers=(scene project npy sq_table table atoms ebsd picture formula)
fi
install_groups build run test fuzz
build=$top/build-fuzz
cmake -S "$top" --preset fuzz --log-level=WARNING
compile --target fuzzers

cd "$build"
mkdir -p corpus/{scene,project,npy,sq_table,table,atoms,ebsd,picture,formula}
cp "$top"/presets/*.json "$top"/tests/io/samples/*.json corpus/scene/
cp "$top"/tests/io/samples/*.pfcz corpus/project/
/usr/bin/python3 - <<'END'
import gzip, numpy, struct, zlib
numpy.save('corpus/npy/rows', numpy.eye(3, 4))
numpy.save('corpus/npy/columns', numpy.eye(3, 4, dtype='>f4', order='F'))
chunk = b'zTXtpfc-scene\0\0' + zlib.compress(open('corpus/scene/three-crystallites.json', 'rb').read())
open('corpus/scene/picture', 'wb').write(
    b'\x89PNG\r\n\x1a\n' + struct.pack('>I', len(chunk) - 4) + chunk + struct.pack('>I', zlib.crc32(chunk)))
def seed(name, *lines):
    open('corpus/' + name, 'w').write('\n'.join(lines) + '\n')
atoms = [f'{i + j % 2 / 2} {0.866 * j} 0' for i in range(3) for j in range(4)]
numbered = [f'{n} 1 {atom}' for n, atom in enumerate(atoms)]
seed('atoms/xyz', '12', 'Lattice="3 0 0 0 3.464 0 0 0 9" Properties=species:S:1:pos:R:3 pbc=[T, T, F]', *['C ' + a for a in atoms])
seed('atoms/cubic', '2', 'Lattice=[[1, 0, 0], [0.2, 1, 0], [0, 0, 1]]', 'Fe 0 0 0', 'Fe 0.5 0.5 0.5')
seed('atoms/dump', 'ITEM: UNITS', 'metal', 'ITEM: NUMBER OF ATOMS', '12', 'ITEM: BOX BOUNDS xy xz yz pp pp ff',
     '0 4 1', '0 3.464 0', '-1 1 0', 'ITEM: ATOMS id type x y z', *numbered)
seed('atoms/data', 'units = real', '12 atoms', '0 3 xlo xhi', '0 3.464 ylo yhi', '0 1 zlo zhi', '1 0 0 xy xz yz', 'Atoms', *numbered)
seed('atoms/csv', 'x,y,frame', *[atom.replace(' ', ',') for atom in atoms])
open('corpus/atoms/packed', 'wb').write(gzip.compress(open('corpus/atoms/dump', 'rb').read()))
points = [(i, j) for j in range(6) for i in range(6)]
seed('ebsd/ctf', 'Channel Text File', 'XCells\t6', 'YCells\t6', 'Phases\t1', '3;3;3\t90;90;90\tIron\t11\t229',
     'Phase\tX\tY\tBands\tError\tEuler1\tEuler2\tEuler3', *[f'{min(i + j, 1)}\t{i}\t{j}\t8\t0\t{i // 3 * 20}\t5\t0' for i, j in points])
seed('ebsd/ang', '# Phase 1', '# MaterialName Ti', '# Symmetry 62', '# GRID: HexGrid', '# NROWS: 6',
     *[f'{j // 3} 0.1 0 {i + j % 2 / 2} {0.866 * j} 9 {i - 1} 0' for i, j in points])
open('corpus/formula/peaks', 'w').write('r + 1 - max(exp(-(k - 1)^2/0.05), 1/S(q*k))\n-psi^3/6 + psi^4/12')
open('corpus/formula/usual', 'w').write('r + (1 − k²)² * abs(cos(pi*q))\n(ψ**2 - 1e-1)^2')
q = numpy.linspace(1, 3, 25)
table = numpy.c_[q, 1 / (0.4 + 0.5 * (4 - q**2)**2)]
numpy.savetxt('corpus/sq_table/spaces', table, '%.3f', header='q S(q)')
numpy.savetxt('corpus/sq_table/semicolons', table, '%.3f', ';', header='"Q (1/nm)";"S"', comments='')
numpy.savetxt('corpus/table/commas', table[:5], '%.3f', ',', header='T (K),"density, solid"', comments='')
from PIL import Image
grains = Image.fromarray(numpy.kron(numpy.arange(12).reshape(2, 2, 3) * 20, numpy.ones((8, 8, 1))).astype('u1'))
for name, mode in ('a.png', 'P'), ('b.png', 'RGBA'), ('c.jpg', 'RGB'), ('d.tif', 'CMYK'), ('e.tif', 'L'), ('f.tif', 'F'), ('g.tif', 'I'), ('h.bmp', 'RGB'):
    grains.convert(mode).save('corpus/picture/' + name)
END
PFC_CORPUS=corpus/project tests/fuzz/project_fuzz -runs=0 -verbosity=0

for reader in "${readers[@]}"; do
    "tests/fuzz/${reader}_fuzz" -max_total_time="$seconds" -timeout=20 -verbosity=0 -print_funcs=0 \
        -print_final_stats=1 -artifact_prefix="$reader-" "corpus/$reader"
done
