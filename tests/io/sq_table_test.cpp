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
        add("a unit in words", "run 7\nQ (Inverse Nanometres)\nS(Q)\n 150\n" + rows("{n} {s}\n"));
        add("a wavelength in nm", "# 0.07 nm X-rays\n" + rows("{q} {s}\n"));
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
        QVERIFY(fit.warnings.empty());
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

    void findsTheMainPeakOfRandomLiquids()
    {
        std::mt19937 random(2);
        const auto between = [&](double low, double high) {
            return std::uniform_real_distribution(low, high)(random);
        };
        for (int sample = 0; sample < 300; ++sample) {
            const double q0 = between(1.5, 3.2);
            const double height = between(0.3, 1.9);
            const double width = between(0.07, 0.12) * q0;
            const double side = q0 * (sample % 2 == 0 ? between(1.2, 1.4) : between(0.5, 0.75));
            const double shoulder = between(0, 0.5) * height;
            const double ripple = sample % 3 == 0 ? between(0.3, 1) : 0;
            const auto bump = [](double x) { return std::exp(-x * x / 2); };
            const auto curve = [&](double q) {
                return 0.03 + 0.97 / (1 + std::exp((0.75 * q0 - q) / (0.06 * q0))) +
                       height * bump((q - q0) / width) + shoulder * bump((q - side) / width) +
                       0.3 * height * bump((q - 1.9 * q0) / (2 * width)) -
                       0.2 * bump((q - 1.5 * q0) / width) +
                       ripple * std::cos(14 * q) * std::exp(-2 * q);
            };
            std::normal_distribution noise(0.0, between(0, 0.01));
            std::vector<Point> table;
            const double step = between(0.01, 0.05);
            for (int i = 1; i * step < 12; ++i)
                table.push_back({i * step, curve(i * step) + noise(random)});
            double top = q0;
            for (int i = -200; i <= 200; ++i)
                top = curve(q0 * (1 + i * 5e-4)) > curve(top) ? q0 * (1 + i * 5e-4) : top;
            VERIFY_NEAR(fitMaterial(table).q0 / top, 1, 0.02);
        }
    }

    void tablesWithTheTraitsOfRealOnes_data()
    {
        QTest::addColumn<double>("q0");
        QTest::addColumn<QString>("warning");
        QTest::newRow("shoulder") << 2.54 << "";
        QTest::newRow("broad-flank") << 2.03 << "";
        QTest::newRow("weak-double-peak") << 3.04 << "suits this liquid badly";
        QTest::newRow("ripple-at-small-q") << 2.53 << "";
        QTest::newRow("unit-in-words") << 2.53 << "";
        QTest::newRow("raw-counts") << 2.53 << "tends to 1";
        QTest::newRow("crystal-powder") << 2.14 << "Bragg";
    }
    void tablesWithTheTraitsOfRealOnes()
    {
        QFETCH(double, q0);
        QFETCH(QString, warning);
        QFile file(
            QString(PFC_SOURCE_DIR "/../shared/cases/liquids/%1.txt").arg(QTest::currentDataTag()));
        if (!file.open(QIODevice::ReadOnly))
            QSKIP("the table is absent");
        const MaterialFit fit = fitOf(file.readAll());
        VERIFY_NEAR(fit.q0 / q0, 1, 0.02);
        QCOMPARE(fit.warnings.size(), warning.isEmpty() ? 0U : 1U);
        if (!warning.isEmpty())
            VERIFY_CONTAINS(fit.warnings[0].c_str(), warning);
    }

    void warnsOfWhatIsNoLiquid()
    {
        const auto warningOf = [](const char* pattern, const std::function<double(double)>& curve) {
            return QString::fromStdString(
                fitOf(rows(pattern, '.', false, curve).toUtf8()).warnings.at(0));
        };
        VERIFY_CONTAINS(warningOf("{q} {s}\n", [](double q) { return 900 * liquid(q); }),
                        "tends to 1");
        VERIFY_CONTAINS(warningOf("{n} {s}\n", liquid), "nm⁻¹");
        VERIFY_CONTAINS(
            warningOf("{q} {s}\n", [](double q) { return 9 / (1 + 500 * (q - 2) * (q - 2)); }),
            "Bragg");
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
        QTest::newRow("angles") << "2-Theta Angle (Degrees)\nIntensity\n" + of(liquid) << "2θ";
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
        QVERIFY(fit.warnings.empty());
        VERIFY_NEAR(fit.spinodalDistance(), 0.042, 0.001);
    }
};

QTEST_APPLESS_MAIN(SqTableTest)
#include "sq_table_test.moc"
