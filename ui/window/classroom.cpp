#include "ui/window/classroom.h"

#include "core/scene/names.h"
#include "ui/charts/phase_diagram.h"
#include "ui/classroom/gallery.h"
#include "ui/classroom/help_dialog.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/classroom/lesson_player.h"
#include "ui/classroom/spotlight.h"
#include "ui/controls/actions.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/side_panel.h"
#include "ui/panels/speed_control.h"
#include "ui/tools/tool_box.h"
#include "ui/window/file_controls.h"
#include "ui/window/view_controls.h"
#include "ui/window/workspace.h"

#include <QMessageBox>

namespace pfc {
namespace {

constexpr const char* lessonExtra = "lesson.json";

bool isTool(Control control)
{
    return control == Control::Seed || control == Control::Notch || control == Control::Substrate ||
           control == Control::Erase;
}

void tell(QWidget* window, const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::Close, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

Classroom::Classroom(Document& document, Workspace& workspace, ViewControls& view,
                     SpeedControl& speed, FileControls& files, QWidget* window)
    : QObject(window), document_(document), workspace_(workspace), window_(window),
      player_(new LessonPlayer(document, this)), spotlight_(new Spotlight(window)),
      gallery_(makeAction(this,
                          {"file.gallery",
                           tr("&Gallery…"),
                           "gallery",
                           {Qt::CTRL | Qt::Key_G},
                           tr("Presets and lessons")},
                          [this, &files] {
                              auto* gallery = new Gallery(window_);
                              gallery->setAttribute(Qt::WA_DeleteOnClose);
                              connect(gallery, &QDialog::accepted, this,
                                      [gallery, &files] { files.open(gallery->chosen()); });
                              gallery->open();
                          }))
{
    gallery_->setIconText(tr("Gallery"));
    workspace.setLessonPanel(new LessonPanel(*player_));
    // Outside a lesson the clicker plays and resets.
    lessonActions_ = {
        makeAction(this, {"lesson.advance", tr("&Next Step of the Lesson"), {}, {Qt::Key_PageDown}},
                   [this] {
                       player_->step() ? player_->advance()
                                       : document_.setPlaying(!document_.playing());
                   }),
        makeAction(this,
                   {"lesson.retreat", tr("Pre&vious Step of the Lesson"), {}, {Qt::Key_PageUp}},
                   [this] { player_->step() ? player_->retreat() : document_.reset(); })};
    makeHelpActions();

    connect(&document, &Document::opened, this,
            [this](const QString&, SourceKind, const Document::Extras& extras) {
                player_->start(extras.contains(lessonExtra) ? extras.at(lessonExtra)
                                                            : std::string());
            });
    connect(player_, &LessonPlayer::changed, this, &Classroom::highlight);
    connect(player_, &LessonPlayer::changed, this, [this] {
        workspace_.side().setPredicting(player_->step() &&
                                        player_->stage() == LessonPlayer::Stage::Predicting);
    });
    connect(player_, &LessonPlayer::viewWanted, this,
            [&view, &speed](const ViewSettings& settings) {
                view.setSettings(settings);
                speed.setPace(settings.pace);
            });
}

void Classroom::makeHelpActions()
{
    const auto page = [this](const ActionInfo& info, HelpDialog::Page which) {
        return makeAction(this, info, [this, which] {
            (new HelpDialog(which, window_->actions(), window_))->show();
        });
    };
    helpActions_ = {
        makeAction(this,
                   {"help.preset",
                    tr("About This &Preset"),
                    "help",
                    {Qt::Key_I},
                    tr("What this preset shows, and things to try")},
                   [this] {
                       const About about =
                           document_.isOpen() ? document_.frame().scene->about : About{};
                       const QString text = aboutText(about).trimmed().left(3000);
                       tell(window_, QString::fromStdString(about.title),
                            text.isEmpty() ? tr("This scene has no description.") : text);
                   }),
        page({"help.model", tr("The &Model"), {}, {Qt::Key_F1}}, HelpDialog::Page::Model),
        page({"help.views", tr("&Views and Plots")}, HelpDialog::Page::Views),
        page({"help.shortcuts", tr("&Shortcuts")}, HelpDialog::Page::Shortcuts),
        makeAction(this, {"help.about", tr("&About PFC Studio")}, [this] {
            tell(window_, tr("About PFC Studio"),
                 tr("PFC Studio %1\n\nSee and steer crystals with the phase field crystal model of "
                    "Elder and Grant.\n\n"
                    "Free software under the GNU General Public License, version 3 or later, with "
                    "no warranty.")
                     .arg(PFC_VERSION));
        })};
}

void Classroom::dress(Project& project) const
{
    if (player_->step())
        project.extras[lessonExtra] = player_->position();
}

void Classroom::highlight()
{
    const LessonStep* step = player_->step();
    const std::optional<Control> control = step ? step->highlight : std::nullopt;
    if (control && isTool(*control) && spotlight_->target() != widgetOf(*control))
        workspace_.tools().choose(QString::fromUtf8(nameOf(*control)));
    spotlight_->pointAt(control ? widgetOf(*control) : nullptr);
}

QWidget* Classroom::widgetOf(Control control) const
{
    const SidePanel& side = workspace_.side();
    switch (control) {
    case Control::R:
        return side.slider(Parameter::r);
    case Control::Psi0:
        return side.slider(Parameter::psi0);
    case Control::StrainRate:
        return side.slider(Parameter::strainRate);
    case Control::PhaseDiagram:
        return side.plots().phaseDiagram();
    case Control::Plots:
        return side.plots().chart();
    case Control::Play:
        return window_->findChild<QWidget*>("button.run.play");
    default:
        return workspace_.tools().button(QString::fromUtf8(nameOf(control)));
    }
}

} // namespace pfc
