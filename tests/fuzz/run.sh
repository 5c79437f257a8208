#!/usr/bin/env bash
# tests/fuzz/run.sh [SECONDS [READER]...] builds the fuzz targets, and runs each for that long (60).
# Each corpus grows in build-fuzz/corpus, and an input that fails is left in build-fuzz.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=../../packaging/common.sh
source "$(dirname "$0")/../../packaging/common.sh"

seconds=${1:-60}
readers=("${@:2}")
if ((${#readers[@]} == 0)); then
    readers=(scene project npy sq_table table xyz picture formula)
fi
install_groups build run test fuzz
build=$top/build-fuzz
cmake -S "$top" --preset fuzz --log-level=WARNING
compile --target fuzzers

cd "$build"
mkdir -p corpus/{scene,project,npy,sq_table,table,xyz,picture,formula}
cp "$top"/presets/*.json "$top"/tests/io/samples/*.json corpus/scene/
cp "$top"/tests/io/samples/*.pfcz corpus/project/
/usr/bin/python3 - <<'END'
import numpy, struct, zlib
numpy.save('corpus/npy/rows', numpy.eye(3, 4))
numpy.save('corpus/npy/columns', numpy.eye(3, 4, dtype='>f4', order='F'))
chunk = b'zTXtpfc-scene\0\0' + zlib.compress(open('corpus/scene/three-crystallites.json', 'rb').read())
open('corpus/scene/picture', 'wb').write(
    b'\x89PNG\r\n\x1a\n' + struct.pack('>I', len(chunk) - 4) + chunk + struct.pack('>I', zlib.crc32(chunk)))
open('corpus/xyz/cell', 'w').write(
    '3\nLattice="9 0 0 0 9 0 0 0 1" Properties=species:S:1:pos:R:3\nC 0 0 0\nC 3 0 0\nC 0 3 0\n')
open('corpus/formula/peaks', 'w').write('r + 1 - max(exp(-(k - 1)^2/0.05), 1/S(q*k))\n-psi^3/6 + psi^4/12')
open('corpus/formula/usual', 'w').write('r + (1 − k²)² * abs(cos(pi*q))\n(ψ**2 - 1e-1)^2')
q = numpy.linspace(1, 3, 25)
table = numpy.c_[q, 1 / (0.4 + 0.5 * (4 - q**2)**2)]
numpy.savetxt('corpus/sq_table/spaces', table, '%.3f', header='q S(q)')
numpy.savetxt('corpus/sq_table/semicolons', table, '%.3f', ';', header='"Q (1/nm)";"S"', comments='')
numpy.savetxt('corpus/table/commas', table[:5], '%.3f', ',', header='T (K),"density, solid"', comments='')
from PIL import Image
grains = Image.fromarray(numpy.kron(numpy.arange(12).reshape(2, 2, 3) * 20, numpy.ones((8, 8, 1))).astype('u1'))
for name, mode in ('a.png', 'P'), ('b.png', 'RGBA'), ('c.jpg', 'RGB'), ('d.tif', 'CMYK'), ('e.tif', 'L'):
    grains.convert(mode).save('corpus/picture/' + name)
END
PFC_CORPUS=corpus/project tests/fuzz/project_fuzz -runs=0 -verbosity=0

for reader in "${readers[@]}"; do
    "tests/fuzz/${reader}_fuzz" -max_total_time="$seconds" -timeout=20 -verbosity=0 -print_funcs=0 \
        -print_final_stats=1 -artifact_prefix="$reader-" "corpus/$reader"
done
