#include "ui/window/recent_menu.h"

#include "core/io/scenes/presets.h"
#include "ui/controls/file_names.h"

#include <QDir>
#include <QSettings>

namespace pfc {

RecentMenu::RecentMenu(QWidget* window) : QMenu(tr("Open &Recent"), window)
{
    connect(this, &QMenu::aboutToShow, this, &RecentMenu::fill);
}

void RecentMenu::remember(const QString& path)
{
    constexpr qsizetype mostRecent = 10;
    QSettings settings;
    QStringList paths = settings.value("recent").toStringList();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    settings.setValue("recent", paths.mid(0, mostRecent));
    if (QDir(userPresetFolder()) != QFileInfo(path).dir())
        rememberFolder(path);
}

void RecentMenu::fill()
{
    clear();
    for (const QString& path : QSettings().value("recent").toStringList())
        addAction(QDir::toNativeSeparators(path).replace(u'&', QStringLiteral("&&")), this,
                  [this, path] { Q_EMIT chosen(path); });
    if (isEmpty())
        addAction(tr("Nothing yet"))->setEnabled(false);
}

} // namespace pfc
