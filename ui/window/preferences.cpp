#include "ui/window/preferences.h"

#include "core/base/parallel.h"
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

void applySavedThreads()
{
    setThreadCount(std::max(QSettings().value("threads").toInt(), 0));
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
    QAction* threads =
        makeAction(window, {"edit.threads", PreferencesText::tr("&Processor Cores…")}, [=] {
            bool accepted = false;
            const int count = QInputDialog::getInt(
                window, PreferencesText::tr("Processor Cores"),
                PreferencesText::tr("Cores that the solver may use, of %1. Leave one free if you "
                                    "record the screen:")
                    .arg(slotCount()),
                std::min(threadCount(), slotCount()), 1, slotCount(), 1, &accepted);
            if (accepted) {
                QSettings().setValue("threads", count < slotCount() ? count : 0);
                applySavedThreads();
            }
        });
    return {light, memory, threads};
}

} // namespace pfc
