#include "tests/support/suite.h"
#include "widgets/composing/composer.h"
#include "widgets/composing/slicing.h"

#include <QTest>

#include <random>
#include <tuple>

namespace derivo::testing {
namespace {

constexpr Room slideRoom{{0, 0, 900, 400}, 10, 1, 1.25, 1.5};

/// Every outline of every slicing, by brute force over the orders of the pieces.
bool fitsSomehow(std::vector<Piece> pieces, QSizeF area, qreal gap) {
    const std::size_t count = pieces.size();
    for (bool goesOn = true; goesOn; goesOn = std::ranges::next_permutation(pieces, {}, &Piece::claim).found) {
        std::map<std::pair<std::size_t, std::size_t>, std::vector<QSizeF>> outlines;
        for (std::size_t i = 0; i < count; ++i) {
            for (const auto& size : pieces[i].sizes) {
                outlines[{i, 1}].push_back(size.first);
            }
        }
        for (std::size_t length = 2; length <= count; ++length) {
            for (std::size_t both = 0; both < (count - length + 1) * (length - 1); ++both) {
                const std::size_t first = both / (length - 1);
                const std::size_t cut = 1 + (both % (length - 1));
                for (const QSizeF a : outlines[{first, cut}]) {
                    for (const QSizeF b : outlines[{first + cut, length - cut}]) {
                        outlines[{first, length}].emplace_back(a.width() + gap + b.width(),
                                                               std::max(a.height(), b.height()));
                        outlines[{first, length}].emplace_back(std::max(a.width(), b.width()),
                                                               a.height() + gap + b.height());
                    }
                }
            }
        }
        if (std::ranges::any_of(outlines[{0, count}], [&](QSizeF size) { return size.expandedTo(area) == area; })) {
            return true;
        }
    }
    return false;
}

QSizeF randomSize(std::mt19937& engine) {
    return {static_cast<qreal>(30 + (engine() % 400)), static_cast<qreal>(30 + (engine() % 300))};
}

Loss lossOf(const Composition& composition, const std::vector<Claim>& claims, std::size_t claim) {
    return claims[claim].lossOf(composition.placements[claim].value_or(Placement()).form);
}

class ComposerTest : public QObject {
    Q_OBJECT

private slots:
    static void theSlicerFindsAFitWheneverThereIsOne() {
        std::mt19937 engine(1);
        std::size_t fitting = 0;
        for (int round = 0; round < 300; ++round) {
            std::vector<Piece> pieces;
            for (std::size_t i = 0, count = 1 + (engine() % 4); i < count; ++i) {
                pieces.push_back({i, {{randomSize(engine), 0}, {randomSize(engine), 1}}});
            }
            const bool fits = slice(pieces, {520, 330}, 8, Order::Free).has_value();
            QCOMPARE(fits, fitsSomehow(pieces, {520, 330}, 8));
            fitting += fits ? 1 : 0;
        }
        QVERIFY(fitting > 100 && fitting < 280);
    }

    static void theBoxesHoldTheirFormsAndKeepApart() {
        std::mt19937 engine(2);
        for (int round = 0; round < 200; ++round) {
            std::vector<Claim> claims(1 + (engine() % 6));
            for (Claim& claim : claims) {
                const QSizeF size = randomSize(engine);
                claim = {static_cast<PaneRole>(engine() % 5),
                         {{size}, {size * 0.8, Loss::Optional}, {{30, 30}, Loss::Rows, size}},
                         {6, 20},
                         40,
                         engine() % 2 == 0};
            }
            const Composition composition = compose(claims, slideRoom);
            QVERIFY(composition.scale >= slideRoom.least && composition.scale <= slideRoom.most);
            for (std::size_t i = 0; i < claims.size(); ++i) {
                const std::optional<Placement> placement = composition.placements[i];
                const QRectF box = composition.tiling.boxOf(i).adjusted(-0.01, -0.01, 0.01, 0.01);
                QVERIFY(placement || claims[i].role == PaneRole::Extra);
                const auto [form, scale] = placement.value_or(Placement());
                QVERIFY(!placement ||
                        (claims[i].needs(claims[i].forms[form].size, scale).expandedTo(box.size()) == box.size() &&
                         slideRoom.area.adjusted(-1, -1, 1, 1).contains(box)));
                for (std::size_t other = 0; placement && other < i; ++other) {
                    QVERIFY(!box.intersects(composition.tiling.boxOf(other)));
                }
            }
        }
    }

    static void thingsAreGivenUpInOrder() {
        const std::vector<Claim> claims{
            {PaneRole::Consulted, {{{200, 300}}, {{100, 100}, Loss::Rows, {100, 300}}}},
            {PaneRole::Main, {{{400, 300}}, {{300, 300}, Loss::Optional}, {{200, 100}, Loss::Rows, {200, 300}}}},
            {PaneRole::Extra, {{{100, 300}}}}};
        const auto within = [&](qreal width) {
            const Composition result = compose(claims, {{0, 0, width, 390}, 0, 1, 1.25, 1.25});
            return std::tuple(result.placements[2].has_value(), lossOf(result, claims, 1), result.scale > 1.19,
                              lossOf(result, claims, 0));
        };
        QVERIFY(within(900) == std::tuple(true, Loss::None, true, Loss::None));
        QVERIFY(within(800) == std::tuple(false, Loss::None, true, Loss::None));
        QVERIFY(within(660) == std::tuple(false, Loss::Optional, true, Loss::None));
        QVERIFY(within(520) == std::tuple(false, Loss::Optional, false, Loss::None));
        QVERIFY(within(420) == std::tuple(false, Loss::Optional, false, Loss::Excerpt));
        QVERIFY(std::get<1>(within(290)) == Loss::Rows);
    }

    static void whatCannotFitIsShrunkAndSaysSo() {
        const Composition composition = compose({{PaneRole::Main, {{{1800, 100}}}}}, slideRoom);
        QVERIFY(composition.scale <= 0.5 && composition.scale > 0.4);
        QCOMPARE(composition.tiling.boxOf(0), slideRoom.area);
    }
};

} // namespace

DERIVO_SUITE(ComposerTest)

} // namespace derivo::testing

#include "composer_test.moc"
