#include "ui/window/file_names.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace pfc {

QString fileStem(const std::string& title)
{
    static const QRegularExpression gaps(QStringLiteral(R"([^\p{L}\p{N}]+)"));
    const QString stem =
        QString::fromStdString(title).toLower().split(gaps, Qt::SkipEmptyParts).join(u'-').left(60);
    return stem.isEmpty() ? QStringLiteral("untitled") : stem;
}

QString lastFolder()
{
    return QSettings().value("folder", QDir::homePath()).toString();
}

void rememberFolder(const QString& path)
{
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters)
{
    QFileDialog dialog(parent, title, QFileInfo(suggestion).absolutePath());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The dialog must know the extension, or it would not ask before it replaces a file.
    const auto follow = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section(u'.', -1).chopped(1));
    };
    follow(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
    dialog.selectFile(QFileInfo(suggestion).fileName());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace pfc
