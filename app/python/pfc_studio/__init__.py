"""Phase field crystal simulations, with the core of PFC Studio and no window.

    run = pfc_studio.Simulation("three-crystallites")
    run.run(until=100)
    run.analyze()["grains"]

Bad input raises ValueError, and a run that cannot go on raises RuntimeError.
What goes on, but maybe not as it was meant, gives a UserWarning.
"""

import json
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core, _formats
from ._formats import Table

__all__ = ["Simulation", "Table", "presets", "set_threads", "theory"]
__version__: str = _core.version


def presets() -> list[str]:
    """The names of the built-in presets."""
    return _core.presets()


def set_threads(count: int) -> None:
    """Limit the threads that all simulations use. No result depends on it."""
    _core.set_threads(count)


def theory(
    r: float = -0.25, psi0: float = 0.285, dimensions: int = 2
) -> dict[str, Any]:
    """One-mode and converged theory of the usual model, as `pfc-cli theory`."""
    return dict(json.loads(_core.theory(r, psi0, dimensions)))


class Simulation:
    """A scene as it runs.

    `source` is a preset's name, the path of a scene or a project, or a scene as a
    dict. `settings` change its keys as `--set` does: {"model.r": -0.3}. With
    `keep_ids`, each grain keeps its id throughout the run, which takes some time.
    Otherwise grains are numbered by size.
    """

    def __init__(
        self,
        source: "str | os.PathLike[str] | Mapping[str, Any]",
        settings: Mapping[str, Any] | None = None,
        *,
        keep_ids: bool = False,
    ) -> None:
        if isinstance(source, Mapping):
            text = _formats.to_json({"format": "pfc-scene", "version": 1, **source})
        else:
            text = _formats.to_path(source)
        self._session = _core.Session(
            text,
            isinstance(source, Mapping),
            _formats.to_settings(settings or {}),
            keep_ids,
        )

    def run(self, until: float, *, every: float | None = None) -> None:
        """Run on to exactly this time.

        With `every`, the field is also analysed at each multiple of that time, for
        series(). Other threads go on meanwhile. Ctrl+C stops the run after its
        present step, and it can then be read, saved or run further.
        """
        self._session.run(until, every)

    def apply(self, command: Mapping[str, Any], *, gesture: int = 0) -> None:
        """Carry out a command now, and add it to the scene's events.

        The command is a dict, as in a scene but without its time. Commands that share
        a `gesture` above 0 are one drag of the mouse.
        """
        self._session.apply(_formats.to_json(command), gesture)

    def paint(
        self, fill: Mapping[str, Any], shape: Mapping[str, Any] | None = None
    ) -> None:
        """Paint a fill into a shape, or else everywhere."""
        where = {} if shape is None else {"shape": shape}
        self.apply({"type": "paint", "fill": fill, **where})

    def set(self, parameter: str, value: float, *, duration: float = 0) -> None:
        """Set a parameter such as "r" at once, or ramp it there over a duration."""
        self.apply(
            {
                "type": "set",
                "parameter": parameter,
                "value": value,
                "duration": duration,
            }
        )

    @property
    def time(self) -> float:
        """The simulated time."""
        return float(self.sample["time"])

    @property
    def sample(self) -> dict[str, float]:
        """The solver's own values now, such as "free_energy" and "stress_xx"."""
        return dict(json.loads(self._session.sample()))

    @property
    def scene(self) -> dict[str, Any]:
        """A copy of the scene, with all that has been applied among its events."""
        return dict(json.loads(self._session.scene()))

    @property
    def fields(self) -> dict[str, NDArray[np.float64]]:
        """A copy of each field by its name: "psi", and in an alloy "c"."""
        return self._session.fields()

    @property
    def psi(self) -> NDArray[np.float64]:
        """A copy of ψ, of shape (ny, nx) or (nz, ny, nx), with row 0 at y = 0."""
        return self.fields["psi"]

    def analyze(self, *, details: bool = False) -> dict[str, Any]:
        """The measures of the field now, as `pfc-cli analyze` prints them."""
        return dict(json.loads(self._session.analyze(details)))

    def theory(self) -> dict[str, Any]:
        """The lattice, moduli and coexistence of this material at its present r."""
        return dict(json.loads(self._session.theory()))

    def series(self) -> Table:
        """The run over time, with the columns of series.csv."""
        return _formats.table_of_csv(self._session.series())

    def atoms(self) -> Table:
        """The atoms now: x, y and z in the model's units, and their properties."""
        return _formats.table_of_xyz(self._session.atoms())

    def grains(self) -> Table:
        """The grains now, with the columns of grains.csv."""
        return self._table("grains.csv")

    def boundaries(self) -> Table:
        """The grain boundaries now, with the columns of boundaries.csv."""
        return self._table("boundaries.csv")

    def dislocations(self) -> Table:
        """The dislocations now, with the columns of dislocations.csv."""
        return self._table("dislocations.csv")

    def cracks(self) -> Table:
        """The cracks now, with the columns of cracks.csv."""
        return self._table("cracks.csv")

    def render(
        self, path: "str | os.PathLike[str] | None" = None, **options: Any
    ) -> bytes:
        """Draw a figure, and return it as a PNG. A path saves it as PNG, PDF or SVG.

        The options are keys of the scene's view, such as view="orientation" or
        dislocations=True, and of its figure, such as width=600 or scale_bar=True.
        `plots` and `views` list the names of further panels.
        """
        settings = _formats.to_settings(_formats.view_keys(options), "view.")
        name = "" if path is None else _formats.to_path(path)
        return self._session.render(settings, name)

    def save(self, path: "str | os.PathLike[str]") -> None:
        """Write a project, which the window and `pfc-cli` open and go on with."""
        self._session.save(_formats.to_path(path))

    def _table(self, file: str) -> Table:
        return _formats.table_of_csv(self._session.table(file))

    def _repr_png_(self) -> bytes:
        return self.render(width=640, colour_bar=True, scale_bar=True, time=True)

    def __repr__(self) -> str:
        title = self.scene.get("about", {}).get("title", "")
        return f"<pfc_studio.Simulation {title!r} at t = {self.time:g}>"
