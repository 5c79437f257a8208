#include "ui/controls/file_names.h"

#include "ui/controls/widgets.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace pfc {
namespace {

struct FileNamesText {
    Q_DECLARE_TR_FUNCTIONS(FileNamesText)
};

} // namespace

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

QString withExtension(QWidget* parent, const QString& path, const QString& extension)
{
    const QString suffix = QFileInfo(path).suffix();
    if (path.isEmpty() || extension.isEmpty() || (!suffix.isEmpty() && suffix[0].isLetter()))
        return path;
    const QFileInfo whole(path + u'.' + extension);
    if (whole.exists() &&
        !confirm(parent, FileNamesText::tr("Replace the File?"),
                 FileNamesText::tr("%1 exists already. Replace it?").arg(whole.fileName())))
        return {};
    return whole.filePath();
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
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return withExtension(parent, dialog.selectedFiles().value(0), dialog.defaultSuffix());
}

} // namespace pfc
