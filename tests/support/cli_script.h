#pragma once

#include "tests/support/file_checks.h"

#include <QDir>
#include <QTemporaryDir>

// Tests that use pfc-cli as a researcher's script would.
namespace pfc::test {

inline constexpr char scriptPrelude[] = R"(
import base64, csv, json, os, shutil, signal, subprocess, time, zlib, numpy as np
from PIL import Image, ImageDraw, ImageFilter
def cli(line, status=0):
    done = subprocess.run('pfc-cli ' + line, shell=True, capture_output=True, text=True)
    assert done.returncode == status, line + ': ' + done.stderr
    return done.stderr if status else done.stdout
def analysed(line):
    return json.loads(cli('analyze --details ' + line))
def rows(path):
    return list(csv.DictReader(open(path)))
def scene(name, **parts):
    json.dump({'format': 'pfc-scene', 'version': 1, **parts}, open(name, 'w'))
scene('box.json', grid={'nx': 320, 'ny': 256, 'dx': 0.8}, model={'r': -0.25, 'psi0': 0.285})
)";

inline void putProgramsOnPath()
{
    qputenv("PATH",
            PFC_BIN_DIR + QByteArray(1, QDir::listSeparator().toLatin1()) + qgetenv("PATH"));
}

/// A shell script of the commands on a page of the docs.
inline QString commandsIn(const QString& page)
{
    QString script = "set -e\n";
    for (const QString& line : page.split(u'\n'))
        script += line.startsWith("    pfc-cli") ? line + u'\n' : QString();
    return script;
}

/// Runs it in a folder of its own, after the prelude.
inline Outcome python(const QString& script)
{
    const QTemporaryDir folder;
    return runPython(scriptPrelude + script, folder.path());
}

} // namespace pfc::test
