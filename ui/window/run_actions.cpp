#include "ui/window/run_actions.h"

#include "ui/style/actions.h"
#include "ui/style/icons.h"

#include <QCoreApplication>

namespace pfc {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(RunActions)
};

} // namespace

RunActions::RunActions(Document& document, QObject* parent)
    : play(makeAction(
          parent,
          {"run.play", Text::tr("&Play"), "play", {Qt::Key_Space}, Text::tr("Play or pause")},
          [&document] { document.setPlaying(!document.playing()); })),
      step(makeAction(parent,
                      {"run.step",
                       Text::tr("&Step"),
                       "step",
                       {Qt::Key_Period},
                       Text::tr("Go on a little, and pause")},
                      [&document] { document.step(); })),
      reset(makeAction(parent,
                       {"run.reset",
                        Text::tr("&Reset"),
                        "reset",
                        {Qt::Key_R},
                        Text::tr("Start again, without what you did on the way")},
                       [&document] { document.reset(); })),
      replay(makeAction(parent,
                        {"run.replay",
                         Text::tr("Repla&y"),
                         "replay",
                         {Qt::SHIFT | Qt::Key_R},
                         Text::tr("Start again, and repeat what you did")},
                        [&document] {
                            document.replay();
                            document.setPlaying(true);
                        })),
      undo(makeAction(parent, {"edit.undo", Text::tr("&Undo"), "undo", {QKeySequence::Undo}},
                      [&document] { document.undo(); })),
      redo(makeAction(parent,
                      {"edit.redo",
                       Text::tr("&Redo"),
                       "redo",
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
                      [&document] { document.redo(); }))
{
    QObject::connect(&document, &Document::controlsChanged, parent,
                     [&document, actions = *this, shown = false]() mutable {
                         actions.undo->setEnabled(document.frame().canUndo || !document.settled());
                         actions.redo->setEnabled(document.frame().canRedo || !document.settled());
                         if (std::exchange(shown, document.playing()) == document.playing())
                             return;
                         actions.play->setText(shown ? Text::tr("&Pause") : Text::tr("&Play"));
                         actions.play->setIcon(icon(shown ? "pause" : "play"));
                     });
}

} // namespace pfc
