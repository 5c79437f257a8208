#!/usr/bin/env bash
# tests/portability/exchange.sh PFC_CLI OTHER_COMMAND... starts scenes on another build of pfc-cli,
# and passes them here and back. Each must end where a run that never left does, but for rounding.
set -euo pipefail

own=$1
other=("${@:2}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

while read -r -a scene; do
    "${other[@]}" run "${scene[@]}" --until 1 --out "$work/home" >/dev/null
    "$own" run "${scene[@]}" --until 1 --out "$work/still" >/dev/null
    "$own" run "$work/home/state.pfcz" --until 10 --out "$work/home" >/dev/null
    "$own" run "$work/still/state.pfcz" --until 10 --out "$work/still" >/dev/null
    "${other[@]}" run "$work/home/state.pfcz" --until 15 --out "$work/home" >/dev/null
    "$own" run "$work/still/state.pfcz" --until 15 --out "$work/still" >/dev/null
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
bcc-tensile-test
END
