#include "ui/classroom/notebook_pages.h"

#include "core/io/files.h"
#include "core/io/homework/questions.h"
#include "ui/charts/chart_export.h"
#include "ui/controls/file_names.h"
#include "ui/controls/number_field.h"
#include "ui/controls/widgets.h"

#include <QCoreApplication>
#include <QDate>
#include <QPdfWriter>
#include <QTextDocument>

namespace pfc {

namespace {

struct NotebookText {
    Q_DECLARE_TR_FUNCTIONS(NotebookText)
};

QString givenText(const Notebook::Answer& answer)
{
    if (answer.choice.empty())
        return answer.shownFirst ? NotebookText::tr("(not answered; the answer was shown)")
                                 : NotebookText::tr("(not answered)");
    const QString given = presetText(answer.choice);
    return answer.shownFirst ? NotebookText::tr("%1 (given after the answer was shown)").arg(given)
           : !answer.right   ? given
           : *answer.right   ? NotebookText::tr("%1 (right)").arg(given)
                             : NotebookText::tr("%1 (wrong)").arg(given);
}

QString tagged(const QString& tag, const QString& text)
{
    return "<" + tag + ">" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</" + tag + ">";
}

/// The size in points at which the longest word of each column fits across the page, since a column
/// that is too narrow breaks its words.
int tableType(const Notebook& notebook, QFont font)
{
    constexpr double pageWidth = 480; // of A4 within its margins, in points
    constexpr double padding = 6.5;
    constexpr int measuredAt = 100;
    font.setPixelSize(measuredAt);
    font.setBold(true);
    const QFontMetricsF metrics(font);
    double words = 0;
    double room = pageWidth;
    for (const std::string_view column : columnsOf(notebook)) {
        QStringList texts = quantityText(column).split(u' ');
        for (const Notebook::Record& point : notebook.points)
            texts << cellText(point, column).split(u' ');
        double widest = 0;
        for (const QString& text : texts)
            widest = std::max(widest, metrics.horizontalAdvance(text));
        words += widest / measuredAt;
        room -= padding;
    }
    return std::clamp(static_cast<int>(room / words), 4, 8);
}

} // namespace

std::vector<std::string_view> columnsOf(const Notebook& notebook)
{
    std::vector<std::string_view> names{"time", "r", "psi0"};
    const auto has = [&](std::string_view quantity) {
        return std::ranges::any_of(notebook.points, [=](const Observation& point) {
            return quantityNamed(point, quantity).value_or(0) != 0;
        });
    };
    for (const std::string_view quantity :
         {"solid_fraction", "solid_density", "liquid_density", "free_energy", "dislocations",
          "grains", "grain_size", "crack_length", "film_height"})
        if (has(quantity))
            names.push_back(quantity);
    if (has("strain"))
        names.insert(names.end(), {"strain", "stress"});
    if (notebook.spansScenes())
        names.emplace_back("scene");
    return names;
}

ChartData chartOf(const Notebook& notebook, std::string_view x, std::string_view y)
{
    Curve curve{.mark = Mark::Points, .colour = 3};
    for (const Observation& point : notebook.points)
        if (const auto across = quantityNamed(point, x), up = quantityNamed(point, y); across && up)
            curve.points << QPointF(*across, *up);
    return {.x = {quantityText(x)}, .y = {quantityText(y)}, .curves = {curve}};
}

QString quantityText(std::string_view name)
{
    const std::map<std::string_view, QString> texts{
        {"time", NotebookText::tr("time")},
        {"r", NotebookText::tr("temperature r")},
        {"psi0", NotebookText::tr("mean density ψ₀")},
        {"solid_fraction", NotebookText::tr("solid fraction")},
        {"solid_density", NotebookText::tr("solid density")},
        {"liquid_density", NotebookText::tr("liquid density")},
        {"free_energy", NotebookText::tr("free energy")},
        {"dislocations", NotebookText::tr("dislocations")},
        {"grains", NotebookText::tr("grains")},
        {"grain_size", NotebookText::tr("grain diameter")},
        {"crack_length", NotebookText::tr("crack length")},
        {"film_height", NotebookText::tr("film height")},
        {"strain", NotebookText::tr("strain")},
        {"stress", NotebookText::tr("stress")},
        {"scene", NotebookText::tr("scene")}};
    return texts.at(name);
}

QString cellText(const Notebook::Record& point, std::string_view quantity)
{
    if (quantity == "scene")
        return presetText(point.scene);
    const std::optional<double> value = quantityNamed(point, quantity);
    if (!value)
        return QStringLiteral("–");
    return quantity == "time" ? numberText(std::round(*value), 12) : numberText(*value, 4);
}

QString answerText(const Notebook::Answer& answer)
{
    return (answer.lesson.empty()
                ? QString()
                : presetText(answer.lesson) + ", " + presetText(answer.step) + ":\n") +
           presetText(answer.question) + u'\n' + givenText(answer);
}

std::vector<Notebook::Answer> answersOf(const Notebook& notebook, const Scene& scene)
{
    Notebook all;
    for (const LessonQuestion& question : questionsOf(scene))
        all.answers.push_back(question.answerIn(notebook));
    for (const Notebook::Answer& answer : notebook.answers)
        all.add(answer);
    return all.answers;
}

QString handInName(const Scene& scene, const Notebook& notebook)
{
    return fileStem(notebook.name + ' ' + scene.about.title);
}

void saveHandIn(const QString& path, const Scene& scene, const Notebook& notebook,
                const HandInFigures& figures)
{
    QTextDocument pages;
    QString html = tagged("h1", scene.about.title.empty() ? NotebookText::tr("Notebook")
                                                          : presetText(scene.about.title)) +
                   tagged("p", (QString::fromStdString(notebook.name) + u'\n' +
                                QLocale().toString(QDate::currentDate(), QLocale::LongFormat))
                                   .trimmed());
    const std::vector<Notebook::Answer> answers = answersOf(notebook, scene);
    if (!answers.empty())
        html += tagged("h2", NotebookText::tr("Answers"));
    for (int number = 1; const Notebook::Answer& answer : answers) {
        const QString lesson = answer.lesson.empty() || answer.lesson == scene.about.title
                                   ? QString()
                                   : presetText(answer.lesson) + ": ";
        html +=
            "<p>" +
            tagged("b", QString::number(number++) + ". " + lesson + presetText(answer.question)) +
            "<br>" + tagged("span", givenText(answer)) + "</p>";
    }
    if (!notebook.notes.empty())
        html += tagged("h2", NotebookText::tr("Notes")) +
                tagged("p", QString::fromStdString(notebook.notes));
    if (!notebook.points.empty()) {
        html += tagged("h2", NotebookText::tr("Recorded points"));
        html += QStringLiteral(
                    "<table border=1 cellspacing=0 cellpadding=3 width=100% style='font-size: ") +
                QString::number(tableType(notebook, pages.defaultFont())) +
                "pt; border-collapse: collapse'><thead><tr>";
        for (const std::string_view column : columnsOf(notebook))
            html += tagged("th", quantityText(column));
        html += "</tr></thead>";
        for (const Notebook::Record& point : notebook.points) {
            html += "<tr>";
            for (const std::string_view column : columnsOf(notebook))
                html += tagged("td", cellText(point, column));
            html += "</tr>";
        }
        html += "</table>";
    }
    QList<QImage> images{figures.field};
    for (const ChartData& chart : figures.charts)
        images << chartImage(chart, {600, 380});
    for (qsizetype k = 0; k < images.size(); ++k) {
        const QString name = "figure:" + QString::number(k);
        pages.addResource(QTextDocument::ImageResource, QUrl(name), images[k]);
        if (!images[k].isNull())
            html += QStringLiteral("<p align=center><img width=%1 src='%2'></p>")
                        .arg(std::min(400, 400 * images[k].width() / images[k].height()))
                        .arg(name);
    }
    pages.setHtml(html);
    writeFile(path, [&](QIODevice& file) {
        QPdfWriter pdf(&file);
        pdf.setPageSize(QPageSize::A4);
        pdf.setPageMargins({});
        pdf.setCreator(QStringLiteral("PFC Studio"));
        pages.print(&pdf);
    });
}

} // namespace pfc
