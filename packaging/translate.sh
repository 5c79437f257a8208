#!/usr/bin/env bash
# packaging/translate.sh FILE.ts collects all the window's text into a file for Qt Linguist, such as
# pfc-studio_de.ts. What is translated in it already stays.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR source=common.sh
source "$(dirname "$0")/common.sh"

if (($# != 1)) || [[ $1 != *.ts ]]; then
    sed -n '2,3s/^# //p' "$0" >&2
    exit 2
fi
install_groups words
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# lupdate sees only Qt's own calls. So the phrases of core, which has no Qt, and the words of the
# scene list, which are those of the schema, and the presets' text, are written out as such calls.
marked() {
    sed "s/.*/QT_TRANSLATE_NOOP(\"$1\", &);/"
}
{
    find "$top/core" "$top/ui" -name '*.cpp' -print0 | sort -z |
        xargs -0 xgettext --keyword= --keyword=phrase --keyword=words --from-code=UTF-8 --no-wrap --output=- |
        sed -n 's/^msgid \("..*"\)$/\1/p' | marked Core
    jq '.definitions | keys[], (.. | objects
        | (.description, .const, .enum[]?, (.properties | objects | keys[])) | strings)' \
        "$top/resources/pfc-scene.schema.json" | sort -u | marked Scene
    jq '(.about, .lesson[]? | .title, .topic, .description, .things_to_try[]?, .text, .outcome,
            .question.text, .prediction.question, .prediction.choices[]?),
        (.view.table | .source, .x_label, .y_label, .series[]?.name) | strings' \
        "$top"/presets/*.json | sort -u | marked Presets
} >"$work/marked.cpp"

PATH=/usr/lib/qt6/bin:$PATH lupdate -no-obsolete -locations none -I "$top" "$top/app" "$top/ui" "$work/marked.cpp" -ts "$1"
