#include "ui/window/run_actions.h"

#include "ui/controls/actions.h"
#include "ui/style/icons.h"

#include <QCoreApplication>

namespace pfc {
namespace {

struct RunActionsText {
    Q_DECLARE_TR_FUNCTIONS(RunActionsText)
};

} // namespace

RunActions::RunActions(Document& document, QObject* parent)
    : play(makeAction(parent,
                      {"run.play",
                       RunActionsText::tr("&Play"),
                       "play",
                       {Qt::Key_Space},
                       RunActionsText::tr("Play or pause")},
                      [&document] {
                          if (document.frame().settling)
                              document.stopSettling();
                          document.setPlaying(!document.playing() && !document.frame().settling);
                      })),
      step(makeAction(parent,
                      {"run.step",
                       RunActionsText::tr("&Step"),
                       "step",
                       {Qt::Key_Period},
                       RunActionsText::tr("Go on a little, and pause")},
                      [&document] { document.step(); })),
      reset(makeAction(parent,
                       {"run.reset",
                        RunActionsText::tr("&Reset"),
                        "reset",
                        {Qt::Key_R},
                        RunActionsText::tr("Start again, without what you did on the way")},
                       [&document] { document.reset(); })),
      replay(makeAction(parent,
                        {"run.replay",
                         RunActionsText::tr("Repla&y"),
                         "replay",
                         {Qt::SHIFT | Qt::Key_R},
                         RunActionsText::tr("Start again, and repeat what you did")},
                        [&document] { document.replay(); })),
      undo(makeAction(parent,
                      {"edit.undo", RunActionsText::tr("&Undo"), "undo", {QKeySequence::Undo}},
                      [&document] { document.undo(); })),
      redo(makeAction(parent,
                      {"edit.redo",
                       RunActionsText::tr("&Redo"),
                       "redo",
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
                      [&document] { document.redo(); })),
      compare(makeToggle(
          parent,
          {"run.compare",
           RunActionsText::tr("&Compare"),
           "compare",
           {Qt::SHIFT | Qt::Key_C},
           RunActionsText::tr(
               "Split the field into two runs. What you change next acts on only one of them")},
          [&document](bool on) { document.apply(Compare{on}); })),
      settle(
          makeToggle(parent,
                     {"run.settle",
                      RunActionsText::tr("Se&ttle"),
                      "settle",
                      {Qt::Key_Z},
                      RunActionsText::tr(
                          "Go straight to equilibrium, with no time passing. Press again to stop")},
                     [&document](bool on) { on ? document.settle() : document.stopSettling(); }))
{
    QObject::connect(&document, &Document::controlsChanged, parent,
                     [&document, actions = *this, shown = false]() mutable {
                         actions.undo->setEnabled(document.frame().canUndo || !document.upToDate());
                         actions.redo->setEnabled(document.frame().canRedo || !document.upToDate());
                         if (document.upToDate())
                             actions.compare->setChecked(document.frame().unchanged != nullptr);
                         if (document.upToDate() || document.frame().settling)
                             actions.settle->setChecked(document.frame().settling);
                         if (std::exchange(shown, document.playing()) == document.playing())
                             return;
                         actions.play->setText(shown ? RunActionsText::tr("&Pause")
                                                     : RunActionsText::tr("&Play"));
                         actions.play->setIcon(icon(shown ? "pause" : "play"));
                     });
}

} // namespace pfc
