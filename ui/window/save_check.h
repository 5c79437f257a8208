#pragma once

#include "core/io/runs/project.h"

class QWidget;

namespace pfc {

enum class SaveChoice { Replace, SaveAs, Reload, Cancel };

/// What stands between every save and the document's own file. It asks the user, and waits, if
/// another program has `changed` that file, or if the file holds a longer run than `time`.
SaveChoice checkBeforeReplacing(QWidget* window, const QString& path, bool changed, double time);

} // namespace pfc
