#include "ui/window/preferences.h"

#include "ui/controls/actions.h"
#include "ui/document/document.h"
#include "ui/style/theme.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QSettings>

namespace pfc {
namespace {

struct PreferencesText {
    Q_DECLARE_TR_FUNCTIONS(PreferencesText)
};

constexpr int mostMegabytes = 1 << 20;

bool wantsLight()
{
    return QSettings().value("theme").toString() == u"light";
}

int historyMegabytes()
{
    return std::clamp(
        QSettings()
            .value("history-megabytes", static_cast<int>(History::defaultBudget >> 20))
            .toInt(),
        0, mostMegabytes);
}

} // namespace

void applySavedTheme()
{
    applyTheme(wantsLight() ? Theme::Light : Theme::Dark);
}

QList<QAction*> preferenceActions(Document& document, QWidget* window)
{
    QAction* light = makeToggle(
        window, {"view.light", PreferencesText::tr("&Light Theme"), {}, {Qt::Key_T}}, [](bool on) {
            QSettings().setValue("theme", on ? "light" : "dark");
            applySavedTheme();
        });
    light->setChecked(wantsLight());

    const auto applyBudget = [&document] {
        document.setHistoryBytes(static_cast<std::size_t>(historyMegabytes()) << 20);
    };
    applyBudget();
    QAction* memory =
        makeAction(window, {"edit.memory", PreferencesText::tr("&Memory for History…")}, [=] {
            bool accepted = false;
            const int megabytes = QInputDialog::getInt(
                window, PreferencesText::tr("Memory for History"),
                PreferencesText::tr("Megabytes that the timeline and undo may use:"),
                historyMegabytes(), 0, mostMegabytes, 128, &accepted);
            if (accepted) {
                QSettings().setValue("history-megabytes", megabytes);
                applyBudget();
            }
        });
    return {light, memory};
}

} // namespace pfc
