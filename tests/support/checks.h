#pragma once

#include <QTest>

#include <cmath>

/// Fails the test, with both values, unless |actual − expected| ≤ tolerance.
#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double nearActual = (actual);                                                        \
        const double nearExpected = (expected);                                                    \
        QVERIFY2(std::abs(nearActual - nearExpected) <= (tolerance),                               \
                 qPrintable(QString("%1 is %2, not %3")                                            \
                                .arg(#actual)                                                      \
                                .arg(nearActual, 0, 'g', 10)                                       \
                                .arg(nearExpected, 0, 'g', 10)));                                  \
    } while (false)

/// Fails the test, with both values, unless low < high.
#define VERIFY_LESS(low, high)                                                                     \
    do {                                                                                           \
        const double lessLow = (low);                                                              \
        const double lessHigh = (high);                                                            \
        QVERIFY2(lessLow < lessHigh, qPrintable(QString("%1 (%2) is not below %3 (%4)")            \
                                                    .arg(#low)                                     \
                                                    .arg(lessLow, 0, 'g', 10)                      \
                                                    .arg(#high)                                    \
                                                    .arg(lessHigh, 0, 'g', 10)));                  \
    } while (false)
