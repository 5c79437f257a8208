"""The module against pfc-cli, which must give the same for the same events."""

import csv
import gc
import json
import os
import re
import signal
import subprocess
import threading
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

import pfc_studio
from pfc_studio import Simulation

GRID = {"nx": 128, "ny": 96, "dx": 0.8}
GRAINS = [{"type": "paint", "fill": {"type": "polycrystal", "grains": 3}}]
DISC = {"type": "disc", "centre": [30, 20], "radius": 12}
SCENES = {
    "plain": {"grid": GRID, "model": {"r": -0.25, "psi0": 0.285}, "initial": GRAINS},
    "noise and load": {
        "grid": GRID,
        "model": {"r": -0.3, "psi0": -0.3, "noise": 1e-3},
        "loading": {"strain_rate": 1e-4},
        "initial": GRAINS,
    },
    "alloy": {
        "grid": GRID,
        "model": {"kind": "alloy", "r": -0.25, "psi0": 0.285},
        "initial": GRAINS,
    },
    "3D": {
        "grid": {"nx": 32, "ny": 24, "nz": 16, "dx": 1.1},
        "model": {"r": -0.25, "psi0": 0.3},
        "initial": [{"type": "paint", "fill": {"type": "crystal"}}],
    },
}


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def cli(line):
    program = Path(os.environ["PFC_BIN_DIR"], "pfc-cli")
    return subprocess.check_output([program, *line.split()], text=True)


def steered(name, **options):
    run = Simulation(SCENES[name], **options)
    run.run(until=7.5)
    run.paint({"type": "crystal", "angle": np.float32(20)}, DISC)
    run.paint({"type": "heat"}, {**DISC, "centre": np.array([5, 9])})
    run.set("r", -0.35, duration=4)
    run.run(until=20, every=5)
    Path("scene.json").write_text(json.dumps(run.scene))
    return run


@pytest.mark.parametrize("every", [0.3, 2, 160])
def test_a_fresh_run_is_measured_from_its_start(every):
    run = Simulation(SCENES["plain"])
    run.run(until=3, every=every)
    assert run.time == 3


@pytest.mark.parametrize("name", SCENES)
def test_a_run_is_the_one_that_the_command_makes(name):
    run = steered(name)
    cli("run scene.json --until 20 --out whole")
    for field, values in run.fields.items():
        assert np.array_equal(values, np.load(f"whole/{field}.npy"))
    assert run.analyze() == json.loads(cli("analyze scene.json --until 20"))

    run.save("half.pfcz")
    cli("run half.pfcz --until 30 --out rest")
    again = Simulation(Path("half.pfcz"))
    for each in run, again:
        each.run(until=30)
        assert each.time == 30 and np.array_equal(each.psi, np.load("rest/psi.npy"))
        series = each.series()
        assert list(series["time"][~np.isnan(series["atoms"])]) == [10, 15, 20]


def test_tables_theory_and_pictures_are_those_of_the_commands():
    run = steered("plain", keep_ids=True)
    cli("run scene.json --until 20 --every 20 --out run")
    for name in "grains", "boundaries", "dislocations", "cracks":
        with open(f"run/{name}.csv") as file:
            reader = csv.DictReader(file)
            rows = [row for row in reader if row["time"] == "20"]
        table = getattr(run, name)()
        assert list(table) == reader.fieldnames
        assert len(table["time"]) == len(rows) and (rows or name == "cracks")
        for column in {"x", "area", "length", "angle"} & set(table):
            expected = sorted(float(row[column]) for row in rows)
            assert np.allclose(sorted(table[column]), expected)
    details = json.loads(cli("analyze scene.json --until 20 --details"))
    assert run.analyze(details=True) == details
    assert list(run.grains()["neighbours"][0]) == details["grain_list"][0]["neighbours"]
    atoms = run.atoms()
    assert list(np.bincount(atoms["grain"])) == list(run.grains()["atoms"])

    assert run.theory() == json.loads(cli("theory scene.json --r -0.35"))
    assert pfc_studio.theory(-0.3, 0.3) == json.loads(cli("theory --r -0.3 --psi0 0.3"))
    run.render("mine.png", width=300, view="orientation", atoms=True, scale_bar=True)
    options = "--width 300 --view orientation --atoms --scale-bar"
    cli(f"render scene.json --until 20 {options} --out its.png")
    assert np.array_equal(Image.open("mine.png"), Image.open("its.png"))
    assert run._repr_png_().startswith(b"\x89PNG") and "t = 20" in repr(run)


def test_bad_input_raises_the_programs_message_and_changes_nothing():
    run = Simulation(SCENES["plain"])
    run.run(until=1)
    before = run.psi, run.scene
    for words, call in [
        ("three-crystallites", lambda: Simulation("three-crystalites")),
        ("grid.nx", lambda: Simulation("coexistence", {"grid.nx": -4})),
        ("radius", lambda: run.paint({"type": "crystal"}, {**DISC, "radius": -1})),
        ("paint", lambda: run.apply({"type": "pain"})),
        ("until", lambda: run.run(until=0.5)),
        ("until", lambda: run.run(until=float("nan"))),
        ("every", lambda: run.run(until=2, every=0)),
        ("orientation", lambda: run.render(view="orientaton")),
        ("width", lambda: run.render(width=1)),
        ("JSON", lambda: run.set("r", float("inf"))),
    ]:
        with pytest.raises(ValueError, match=words):
            call()
    assert np.array_equal(run.psi, before[0]) and run.scene == before[1]
    with pytest.raises(RuntimeError, match="cannot be written"):
        run.save("no/such/folder.pfcz")


def test_an_array_outlives_its_simulation():
    run = Simulation(SCENES["plain"])
    psi = run.psi
    kept = psi.copy()
    run.run(until=5)
    del run
    gc.collect()
    assert psi.shape == (96, 128) and np.array_equal(psi, kept)


def test_ctrl_c_stops_a_run_that_lets_other_threads_go_on():
    run = Simulation(SCENES["noise and load"], {"loading.strain_rate": 0})
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # The timer's thread can only send the signal if the run has released the lock.
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        run.run(until=1e9)
    until = run.time + 5
    assert 5 < until < 1e9
    run.run(until)
    unbroken = Simulation(run.scene)
    unbroken.run(until)
    assert np.array_equal(run.psi, unbroken.psi)


def test_the_page_runs_as_it_stands():
    page = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.S)), {})
    assert json.loads(cli("analyze mine.pfcz"))["time"] == 200
    assert "three-crystallites" in pfc_studio.presets()
    public = [name for name in dir(Simulation) if not name.startswith("_")]
    for name in public + pfc_studio.__all__:
        assert re.search(rf"^\| .*[`.]{name}[`(]", page, re.M), name
