#include "ui/window/save_check.h"

#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QPushButton>

namespace pfc {
namespace {

struct SaveCheckText {
    Q_DECLARE_TR_FUNCTIONS(SaveCheckText)
};

} // namespace

SaveChoice checkBeforeReplacing(QWidget* window, const QString& path, bool changed, double time,
                                const std::string& owner)
{
    const QString name = QFileInfo(path).fileName();
    const auto [held, heldOwner] = outlineOfProject(path);
    // Whoever adds to a name is still the same person.
    const QString other = QString::fromStdString(heldOwner).trimmed();
    const bool isAnothers = !QString::fromStdString(owner).trimmed().startsWith(other);
    if (!changed && !isAnothers && !(held > time))
        return SaveChoice::Replace;

    constexpr auto buttons = QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel;
    QMessageBox* box = nullptr;
    if (changed) {
        QString text = SaveCheckText::tr(
                           "Another window or program has changed %1 since you opened or saved it.")
                           .arg(name);
        if (held && *held != time)
            text +=
                u' ' + SaveCheckText::tr("It now holds a run up to t = %1, and yours is at t = %2.")
                           .arg(numberText(*held, 5), numberText(time, 5));
        text += "\n\n" + SaveCheckText::tr("Save As keeps both. Reload drops your unsaved changes, "
                                           "and Replace drops those in the file.");
        box = question(window, SaveCheckText::tr("The File Has Changed"), text,
                       buttons | QMessageBox::Reset);
        box->button(QMessageBox::Reset)->setText(SaveCheckText::tr("Re&load"));
    } else if (isAnothers) {
        box = question(window, SaveCheckText::tr("Replace Another Notebook?"),
                       SaveCheckText::tr(
                           "%1 holds the notebook of %2. Save As keeps it, and Replace drops it.")
                           .arg(name, other.left(200)),
                       buttons);
    } else {
        box = question(
            window, SaveCheckText::tr("Replace a Longer Run?"),
            SaveCheckText::tr("%1 holds the run up to t = %2. Replace it with this one, at t = %3?")
                .arg(name, numberText(*held, 5), numberText(time, 5)),
            buttons);
    }
    box->button(QMessageBox::Yes)->setText(SaveCheckText::tr("&Replace"));
    box->button(QMessageBox::No)->setText(SaveCheckText::tr("Save &As…"));
    box->setDefaultButton(QMessageBox::No);
    const int answer = box->exec();
    return answer == QMessageBox::Yes     ? SaveChoice::Replace
           : answer == QMessageBox::No    ? SaveChoice::SaveAs
           : answer == QMessageBox::Reset ? SaveChoice::Reload
                                          : SaveChoice::Cancel;
}

} // namespace pfc
