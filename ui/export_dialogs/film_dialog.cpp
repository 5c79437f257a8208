#include "ui/export_dialogs/film_dialog.h"

#include "core/scene/properties.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"
#include "ui/export_dialogs/picture_form.h"
#include "ui/exports/ffmpeg.h"

#include <QComboBox>

namespace pfc {

FilmDialog::FilmDialog(const SnapshotPtr& snapshot, Scene scene, const ViewSettings& view,
                       QWidget* parent)
    : ExportDialog(tr("Export Film"), scene.about, parent), scene_(std::move(scene)),
      start_(snapshot->start),
      form_(new PictureForm(snapshot, view, view.second || snapshot->unchanged ? 1440 : 960)),
      format_(new QComboBox),
      from_(new NumberField(tr("Time of the first frame"), 0, limits::time)),
      until_(new NumberField(tr("Time of the last frame"), 0, limits::time)),
      frames_(new NumberField(tr("Frames"), 1, mostFrames)),
      rate_(new NumberField(tr("Frames a second"), 1, 120))
{
    if (hasFfmpeg()) {
        format_->addItem(tr("MP4 film"), static_cast<int>(FilmFormat::Mp4));
        format_->addItem(tr("Animated GIF"), static_cast<int>(FilmFormat::Gif));
    }
    format_->addItem(tr("Numbered PNGs"), static_cast<int>(FilmFormat::Pngs));
    format_->setAccessibleName(tr("Format"));

    const FilmOptions defaults;
    const double now = std::round(snapshot->sample.time);
    from_->setValue(0);
    until_->setValue(now > 0 ? now : scene_.about.duration);
    frames_->setValue(defaults.frames);
    frames_->setWhole(true);
    rate_->setValue(defaults.framesPerSecond);
    for (NumberField* field : {from_, until_, frames_, rate_}) {
        field->setDigits(field == until_ || field == from_ ? 6 : 4);
        field->setStep(field == rate_ ? 1 : 10);
        connect(field, &NumberField::edited, this, &FilmDialog::describe);
    }
    form_->addRow(tr("&Time"), {from_, plainLabel(tr("to")), until_});
    form_->addRow(tr("F&rames"),
                  {frames_, plainLabel(tr("at")), rate_, plainLabel(tr("a second"))});
    form_->addRow(tr("&Format"), {format_});
    // The frames take their size from the box at the start, not from the present one.
    const auto sizeLikeTheFilm = [this] {
        form_->setSizing([format = options().format, box = scene_.grid](PictureOptions picture) {
            const QSize size = pfc::frameSize({format, picture}, {.grid = box, .box = box});
            picture.width = size.width();
            picture.height = size.height();
            return picture;
        });
    };
    connect(format_, &QComboBox::currentIndexChanged, this, sizeLikeTheFilm);
    sizeLikeTheFilm();
    setContent(form_);
    describe();
}

void FilmDialog::offerRegion(const QRectF& region)
{
    form_->offerRegion(region);
}

FilmOptions FilmDialog::options() const
{
    return {.format = static_cast<FilmFormat>(format_->currentData().toInt()),
            .picture = form_->options(),
            .from = *from_->value(),
            .until = *until_->value(),
            .frames = qRound(*frames_->value()),
            .framesPerSecond = *rate_->value()};
}

void FilmDialog::describe()
{
    const FilmOptions film = options();
    if (film.until < film.from) {
        showStatus(tr("The last frame cannot come before the first."));
        return;
    }
    QString text = tr("The scene is run again, for a film of %1 s.")
                       .arg(numberText(film.frames / film.framesPerSecond, 4));
    if (format_->count() == 1)
        text += u' ' + tr("Install ffmpeg to make MP4 and GIF.");
    showStatus(text);
}

void FilmDialog::save()
{
    const FilmOptions film = options();
    if (film.until < film.from) {
        until_->setFocus();
        return;
    }
    const auto write = [film, scene = scene_, start = start_](const QString& path,
                                                              const Progress& progress) {
        Simulation simulation = Simulation::anew(scene, start);
        return exportFilm(path, simulation, film, progress);
    };
    if (film.format == FilmFormat::Pngs)
        saveInFolder(JobKind::Film, write);
    else
        saveAs(format_->currentText(), film.format == FilmFormat::Mp4 ? "mp4" : "gif", write);
}

} // namespace pfc
