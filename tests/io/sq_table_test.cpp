#include "core/io/sq_table.h"
#include "core/theory/material_fit.h"
#include "tests/support/checks.h"
#include "tests/support/file_checks.h"

#include <QFile>
#include <QStringEncoder>

#include <functional>
#include <random>

using namespace pfc;

namespace {

double liquid(double q)
{
    return 1 / (1 / 2.5 + 0.3 * std::pow(2.3 * 2.3 - q * q, 2));
}

/// Rows in which {q}, {s}, {e} (an error), {i} (the row's number) and {n} (q in nm⁻¹) are filled
/// in.
QString rows(const QString& pattern, QChar decimal = '.', bool falling = false,
             const std::function<double(double)>& curve = liquid)
{
    QString text;
    for (int i = 1; i <= 150; ++i) {
        const double q = 0.03 * (falling ? 151 - i : i);
        const auto number = [&](double x) {
            return QString::number(x, 'f', 8).replace('.', decimal);
        };
        text += QString(pattern)
                    .replace("{q}", number(q))
                    .replace("{n}", number(10 * q))
                    .replace("{s}", number(curve(q)))
                    .replace("{e}", number(0.01 + 0.001 * (i % 3)))
                    .replace("{i}", QString::number(i));
    }
    return text;
}

MaterialFit fitOf(const QByteArray& bytes)
{
    return fitMaterial(parseSqTable(bytes.toStdString()).points);
}

} // namespace

class SqTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void recoversTheLiquid_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QString& text) {
            QTest::newRow(name) << text.toUtf8();
        };
        add("spaces", rows("   {q}    {s}\n"));
        add("tabs and comments", "# 85 1973\n" + rows("{q}\t{s} # 1 2\n") + "# end\n");
        add("csv with a title", "Argon at 85 K, 1 bar\r\n\r\nq,S(q)\r\n" + rows("{q},{s}\r\n"));
        add("comma and space", rows("{q}, {s},\n"));
        add("semicolons", "q;S\n" + rows("{q};{s}\n", ',') + ";\nMean;1,02\n");
        add("decimal commas and spaces", rows("{q} {s}\n", ','));
        add("quoted decimal commas", rows("\"{q}\",\"{s}\"\n", ','));
        add("falling q", rows("{q} {s}\n", '.', true));
        add("S first", rows("{s}\t{q}\n"));
        add("errors and remarks", rows("{q},{s},{e},two words\n"));
        add("row numbers", rows("{i},{q},{s}\n"));
        add("named columns", "Q (1/Å),dQ,sigma,S(Q)\n" + rows("{q},{e},{e},{s}\n"));
        add("nanometres", "# q (1/nm)  S(q)\n" + rows("{n} {s}\n"));
        add("a row of units", "q\tS\nnm^-1\t\n" + rows("{n}\t{s}\n"));
        add("missing values", "0.01,NaN\n" + rows("{q},{s}\n9.5,\n"));
        add("rise at small q", rows("{q} {s}\n", '.', false,
                                    [](double q) { return liquid(q) + 30 * std::exp(-20 * q); }));
        const QString table = "q (Å-1)\tS\r\n" + rows("{q}\t{s}\r\n");
        QTest::newRow("Latin-1") << table.toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(table));
    }

    void recoversTheLiquid()
    {
        QFETCH(QByteArray, bytes);
        const MaterialFit fit = fitOf(bytes);
        VERIFY_NEAR(fit.q0, 2.3, 1e-6);
        VERIFY_NEAR(fit.peak, 2.5, 1e-6);
        VERIFY_NEAR(fit.lambda, 0.3, 1e-6);
    }

    void noiseDoesNotHideThePeak()
    {
        std::mt19937 random(1);
        std::normal_distribution<double> noise(1, 0.02);
        for (int sample = 0; sample < 20; ++sample) {
            const auto noisy = [&](double q) { return liquid(q) * noise(random); };
            VERIFY_NEAR(fitOf(rows("{q} {s}\n", '.', false, noisy).toUtf8()).q0, 2.3, 0.01);
        }
    }

    void refuses_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto of = [](const std::function<double(double)>& curve) {
            return rows("{q} {s}\n", '.', false, curve);
        };
        QTest::newRow("empty") << "" << "no table";
        QTest::newRow("one column") << rows("{s}\n") << "no table";
        QTest::newRow("short") << "1.5 1\n2.5 2\n3.5 1\n" << "too few";
        QTest::newRow("flat") << of([](double) { return 1; }) << "no peak";
        QTest::newRow("rising") << of([](double q) { return q * q; }) << "no peak";
        QTest::newRow("noise") << of([](double q) { return 1 + 0.1 * std::sin(1e4 * q * q); })
                               << "no peak";
        QTest::newRow("S - 1") << of([](double q) { return liquid(q) - 1; }) << "S − 1";
        QTest::newRow("S - 1 by heading") << "q,S(q)-1\n" + rows("{q},{s}\n") << "S − 1";
        QTest::newRow("commas twice") << rows("{q},{s}\n", ',') << "semicolons";
        QTest::newRow("typing error") << "0.01 0.1\n0.02 0.l\n" + of(liquid) << "line 2";
    }

    void refuses()
    {
        QFETCH(QString, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(test::errorOf([&] { fitOf(text.toUtf8()); }), message);
    }

    void argon()
    {
        QFile file(PFC_SOURCE_DIR "/../shared/data/argon-85K.sq");
        if (!file.open(QIODevice::ReadOnly))
            QSKIP("the measured table of argon is absent");
        const MaterialFit fit = fitOf(file.readAll());
        VERIFY_NEAR(fit.q0, 2.005, 0.001);
        VERIFY_NEAR(fit.peak, 2.70, 0.01);
        VERIFY_NEAR(fit.lambda, 0.544, 0.002);
        VERIFY_NEAR(fit.spinodalDistance(), 0.042, 0.001);
    }
};

QTEST_APPLESS_MAIN(SqTableTest)
#include "sq_table_test.moc"
