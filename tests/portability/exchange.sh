#!/usr/bin/env bash
# tests/portability/exchange.sh PFC_CLI OTHER_COMMAND... passes projects from one build of pfc-cli
# to another and back. Each must end where a run that never left does, but for rounding.
set -euo pipefail

own=$1
other=("${@:2}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

while read -r -a scene; do
    "$own" run "${scene[@]}" --until 10 --out "$work/there" >/dev/null
    "${other[@]}" run "$work/there/state.pfcz" --until 20 --out "$work/back" >/dev/null
    "$own" run "$work/back/state.pfcz" --until 30 --out "$work/home" >/dev/null
    "$own" run "$work/there/state.pfcz" --until 20 --out "$work/stayed" >/dev/null
    "$own" run "$work/stayed/state.pfcz" --until 30 --out "$work/still" >/dev/null
    /usr/bin/python3 - "$work" "${scene[0]}" <<'END'
import numpy, sys
home, still = (numpy.load(f'{sys.argv[1]}/{name}/psi.npy') for name in ('home', 'still'))
apart = numpy.linalg.norm(home - still) / numpy.linalg.norm(still - still.mean())
print(f'{sys.argv[2]}: {apart:.1e} apart')
sys.exit(not apart < 1e-3)
END
    rm -r "${work:?}"/*
done <<END
three-crystallites --set model.noise=1e-4
tensile-test
epitaxy
weld
eutectic
twist-boundary
END
