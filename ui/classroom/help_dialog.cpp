#include "ui/classroom/help_dialog.h"

#include "core/scene/names.h"
#include "ui/charts/plot.h"
#include "ui/controls/glossary.h"
#include "ui/render/layer.h"

#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QScreen>
#include <QTabWidget>
#include <QTextBrowser>

namespace pfc {
namespace {

struct HelpText {
    Q_DECLARE_TR_FUNCTIONS(HelpText)
};

QString modelPage()
{
    return HelpText::tr(
        "<h3>One field, with atoms in it</h3>"
        "<p>The phase field crystal model of Elder and Grant describes matter by its density ψ, "
        "averaged over the fast "
        "vibrations of the atoms. In a liquid ψ is uniform. In a crystal it is a lattice of peaks, "
        "drawn bright. "
        "The free energy is</p>"
        "<p align='center'><i>F</i> = ∫ ½ ψ [ <i>r</i> + (1 + ∇²)² ] ψ + ¼ ψ⁴</p>"
        "<p>The term (1 + ∇²)² is least for waves of one length, in any direction. That is all it "
        "takes: elasticity, "
        "grains, dislocations and cracks follow. Atoms are about 7.3 apart.</p>"
        "<h3>How it moves</h3>"
        "<p align='center'>∂ψ/∂<i>t</i> = ∇² δ<i>F</i>/δψ + noise</p>"
        "<p>Mass diffuses so that <i>F</i> falls, and none is made or lost. There are no sound "
        "waves, so the model "
        "reaches the slow times on which crystals grow and creep.</p>"
        "<h3>The three sliders</h3>"
        "<p><b>Temperature <i>r</i>.</b> Above 0 everything is liquid. Lower is colder.</p>"
        "<p><b>Mean density ψ₀</b>, the mean of ψ. Far from 0 is liquid, nearer is the triangular "
        "crystal, and near 0 are "
        "stripes. Both signs give the same physics. The lessons use ψ₀ &lt; 0, where atoms are "
        "peaks. The paper and most presets use ψ₀ &gt; 0, where they are minima.</p>"
        "<p><b>Strain rate.</b> It stretches the periodic box. Tension is positive.</p>"
        "<h3>Coexistence</h3>"
        "<p>Between the densities at which a common tangent touches the free energies of crystal "
        "and liquid, the box "
        "splits into the two, in the shares that the lever rule gives. Inside the spinodal, "
        "<i>r</i> + 3ψ₀² &lt; 0, any "
        "disturbance of the liquid grows. Outside it, a crystal needs a seed that is large "
        "enough.</p>");
}

QString entry(const QString& name, const QString& text)
{
    return QStringLiteral("<p><b>%1.</b> %2</p>").arg(name.toHtmlEscaped(), text.toHtmlEscaped());
}

QString viewsPage()
{
    QString page = HelpText::tr("<h3>Views</h3>");
    for (const ViewKind* view : Registry<ViewKind>::all())
        page += entry(textOf(view->title), textOf(view->help));
    page += HelpText::tr("<h3>Plots</h3>");
    for (const PlotKind* plot : Registry<PlotKind>::all())
        page += entry(textOf(plot->title), textOf(plot->help));
    return page;
}

QString glossaryPage()
{
    QString page;
    for (const Term& term : glossary())
        page += explanation({term.id});
    return page;
}

QString shortcutsPage(const QList<QAction*>& actions)
{
    const auto row = [](const QString& keys, const QString& text) {
        return QStringLiteral("<tr><td><b>%1</b></td><td>%2</td></tr>")
            .arg(keys.toHtmlEscaped(), text.toHtmlEscaped());
    };
    QString page = QStringLiteral("<table cellspacing='6'>");
    page += row(HelpText::tr("Wheel"), HelpText::tr("Zoom the field or the phase diagram"));
    page += row(HelpText::tr("Right button"), HelpText::tr("Drag to pan either"));
    page += row(HelpText::tr("Arrows, Enter"),
                HelpText::tr("On the field: move the pointer, and use the tool there"));
    page += row(HelpText::tr("Shift+Arrows"), HelpText::tr("On the field: drag the tool"));
    page += row(HelpText::tr("Ctrl+Arrows"), HelpText::tr("On the field: pan"));
    for (const QAction* action : actions)
        if (!action->shortcut().isEmpty())
            page += row(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
    return page + "</table>";
}

} // namespace

HelpDialog::HelpDialog(Page page, const QList<QAction*>& actions, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Help"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Help pages"));
    for (const auto& [title, html] :
         {std::pair(tr("The Model"), modelPage()), std::pair(tr("Views and Plots"), viewsPage()),
          std::pair(tr("Shortcuts"), shortcutsPage(actions)),
          std::pair(tr("Glossary"), glossaryPage())}) {
        auto* text = new QTextBrowser;
        text->setAccessibleName(title);
        text->document()->setDocumentMargin(14);
        text->setHtml(html);
        tabs->addTab(text, title);
    }
    tabs->setCurrentIndex(static_cast<int>(page));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs);
    column->addWidget(buttons);
    resize(QSize(720, 720).boundedTo(screen()->availableSize() - QSize(60, 80)));
}

} // namespace pfc
