#pragma once

#include "core/io/runs/project.h"

class QWidget;

namespace pfc {

enum class SaveChoice { Replace, SaveAs, Reload, Cancel };

/// What stands between every save and the document's own file. It asks the user, and waits, if
/// another program has `changed` that file, if the file holds a longer run than `time`, or if its
/// notebook has another name than `owner`.
SaveChoice checkBeforeReplacing(QWidget* window, const QString& path, bool changed, double time,
                                const std::string& owner);

} // namespace pfc
