#include <gtest/gtest.h>

#include <functional>

#include "document/cell_list.h"
#include "kernel/inspection.h"
#include "kernel/random_model.h"
#include "kernel/viewer.h"
#include "model/extract.h"
#include "setting.h"

namespace kumiki {
namespace {

using Property = std::function<void(RandomModel&, const std::vector<Piece>&)>;

void check(const RandomModel::Kinds& kinds, const Property& property, int seed) {
  RandomModel random(seed, kinds);
  const std::vector<Piece> pieces = random.pieces(2 + random.below(4));
  SCOPED_TRACE("seed " + std::to_string(seed) + ": " + model_file(texts(pieces)));
  EXPECT_NO_THROW(property(random, pieces));
}

void for_random_models(const RandomModel::Kinds& kinds, const Property& property) {
  for_seeds(12, [&](int seed) { check(kinds, property, seed); });
}

void expect_same(const Summary& a, const Summary& b, double volume_slack = 1e-6) {
  EXPECT_EQ(a.merged, b.merged);
  EXPECT_EQ(a.result, b.result);
  EXPECT_NEAR(a.volume, b.volume, volume_slack);
}

void order_does_not_matter(RandomModel& /*random*/, const std::vector<Piece>& pieces) {
  Document backward;
  for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
    backward.add(piece->text(), {}, 0);
    EXPECT_EQ(validate(backward.tree().model().merged().complex()), "");
  }
  expect_same(summary_of(backward), summary_of(texts(pieces)));
}

void removal_is_building_without(RandomModel& random, const std::vector<Piece>& pieces) {
  Document document;
  document.set(model_file(texts(pieces)));
  const int removed = random.below(static_cast<int>(pieces.size()));
  document.remove("p" + std::to_string(removed));
  std::vector<Piece> rest = pieces;
  rest.erase(rest.begin() + removed);
  expect_same(summary_of(document), summary_of(texts(rest)));
}

void turning_changes_nothing(RandomModel& random, const std::vector<Piece>& pieces) {
  const std::vector<std::string> turned =
      texts(pieces, {random.any_turn(), R"({"translate":[1.1,-20.2,303.3]})"});
  SCOPED_TRACE(model_file(turned));
  expect_same(summary_of(turned), summary_of(texts(pieces)));
}

void noise_changes_nothing(RandomModel& random, const std::vector<Piece>& pieces) {
  std::vector<std::string> shaken;
  shaken.reserve(pieces.size());
  for (const Piece& piece : pieces) shaken.push_back(piece.text({random.noise()}));
  SCOPED_TRACE(model_file(shaken));
  Document still;
  still.set(model_file(texts(pieces)));
  // The noise moves each face, by less than 1e-8 mm.
  const double swept = 1e-8 * still.tree().model().measure().area;
  expect_same(summary_of(shaken), summary_of(still), 1e-6 + swept);
}

void pattern_is_symmetric(RandomModel& random, const std::vector<Piece>& pieces) {
  const int count = 3 + random.below(3);
  const auto pattern = [&](int first) {
    std::vector<std::string> copies;
    for (int i = 0; i < count; ++i) {
      Piece copy = pieces[0];
      copy.keys.replace(copy.keys.find("p0"), 2, "c" + std::to_string(i));
      copies.push_back(
          copy.text({R"({"rotate":[0,0,)" + number(360.0 * (first - i) / count) + "]}"}));
    }
    return copies;
  };
  SCOPED_TRACE(model_file(pattern(0)));
  expect_same(summary_of(pattern(0)), summary_of(pattern(1)));
}

void adding_and_removing_restores(RandomModel& random, const std::vector<Piece>& pieces) {
  Document document;
  document.set(model_file(texts(pieces)));
  const Summary before = summary_of(document);
  const std::string extra = random.piece("extra").text();
  SCOPED_TRACE(extra);
  document.add(extra);
  summary_of(document);
  document.remove("extra");
  expect_same(summary_of(document), before);
}

void viewer_follows_edits(RandomModel& random, const std::vector<Piece>& pieces) {
  Document document;
  Viewer viewer;
  const auto look = [&] {
    viewer.apply(document.tree().mesh_changes());
    EXPECT_NEAR(viewer.area(), document.tree().model().measure().area, 1e-2);
  };
  for (const Piece& piece : pieces) {
    document.add(piece.text());
    look();
  }
  document.move("p1", 0);
  look();
  document.remove("p0");
  if (random.below(2) == 0) look();
  document.add(random.piece("extra").text());
  look();
  summary_of(document);
}

void reselecting_is_extracting_anew(RandomModel& random, const std::vector<Piece>& pieces) {
  Document document;
  document.set(model_file(texts(pieces)));
  const std::array changes{R"({"op":"add"})",
                           R"({"op":"subtract"})",
                           R"({"suppressed":true})",
                           R"({"suppressed":null})",
                           R"({"priority":1})",
                           R"({"op":"intersect"})",
                           R"({"transform":[{"translate":[1,0,0]}]})"};
  for (int edit = 0; edit <= 12; ++edit) {
    Model& model = document.tree().model();
    const Selection& kept = model.selection();
    const Selection fresh = extract(model.merged(), model.expression());
    EXPECT_EQ(kept.volumes, fresh.volumes);
    EXPECT_TRUE(std::equal(kept.sheets.begin(), kept.sheets.end(), fresh.sheets.begin(),
                           fresh.sheets.end()));
    Document reopened;
    reopened.set(document.text());
    EXPECT_NEAR(model.measure().volume, reopened.tree().model().measure().volume, 1e-6);
    EXPECT_NEAR(model.measure().area, reopened.tree().model().measure().area, 1e-5);
    if (edit % 2 == 0) document.tree().mesh_changes();
    const std::string id = "p" + std::to_string(random.below(pieces.size()));
    if (edit == 11) {
      document.remove(id);
    } else if (edit % 3 == 2) {
      document.move(id, random.below(pieces.size()));
    } else if (edit < 11) {
      document.update(id, changes[random.below(changes.size())]);
    }
  }
}

void flattening_keeps_the_shape(RandomModel& /*random*/, const std::vector<Piece>& pieces) {
  Document document;
  document.set(model_file(texts(pieces)));
  const Summary before = summary_of(document);
  const double area = document.tree().model().measure().area;
  document.flatten("body");
  const Summary after = summary_of(document);
  EXPECT_NEAR(after.volume, before.volume, 1e-6);
  EXPECT_NEAR(document.tree().model().measure().area, area, 1e-5);
  EXPECT_EQ(after.result.faces, before.result.faces);
}

void cells_add_up(RandomModel& /*random*/, const std::vector<Piece>& pieces) {
  Document document;
  document.set(model_file(texts(pieces)));
  const std::vector<CellReport> cells = list_cells(document.tree());
  std::map<std::string, double> volumes;
  for (const CellReport& cell : cells) {
    for (const std::string& id : cell.primitives) volumes[id] += cell.volume;
  }
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Document alone;
    alone.set(model_file({pieces[i].text()}));
    const std::string id = "p" + std::to_string(i);
    alone.update(id, R"({"op":"add"})");
    EXPECT_NEAR(volumes[id], alone.tree().model().measure().volume, 1e-6);
  }
  if (cells.empty()) return;
  const auto smaller = [](auto& a, auto& b) { return a.volume < b.volume; };
  const CellReport& cell = *std::max_element(cells.begin(), cells.end(), smaller);
  const double before = document.tree().model().measure().volume;
  document.switch_cell(cell.at, !cell.on);
  EXPECT_NEAR(summary_of(document).volume, before + (cell.on ? -cell.volume : cell.volume), 1e-6);
}

constexpr RandomModel::Kinds kSolids{};
constexpr RandomModel::Kinds kAll{.thin = true, .bent = true, .oblique = true};
constexpr RandomModel::Kinds kAllSolids{.bent = true, .oblique = true};

TEST(Property, MergeOrderDoesNotChangeSolids) {
  for_random_models(kAllSolids, order_does_not_matter);
}
TEST(Property, MergeOrderDoesNotChangeMixedModels) {
  for_random_models(kAll, order_does_not_matter);
}
TEST(Property, RemovalEqualsBuildingWithout) {
  for_random_models(kAll, removal_is_building_without);
}
TEST(Property, TurningAnAssemblyKeepsItsContacts) {
  for_random_models(kAll, turning_changes_nothing);
}
TEST(Property, NoiseKeepsContacts) { for_random_models(kSolids, noise_changes_nothing); }
TEST(Property, APolarPatternIsTheSameFromEachOfItsSteps) {
  for_random_models(kAll, pattern_is_symmetric);
}
TEST(Property, AddingThenRemovingRestoresTheComplex) {
  for_random_models(kAll, adding_and_removing_restores);
}
TEST(Property, FlatteningKeepsTheShape) { for_random_models(kAll, flattening_keeps_the_shape); }
TEST(Property, CellsAddUpToEachPrimitive) { for_random_models(kAll, cells_add_up); }
TEST(Property, ReselectingLocallyEqualsExtractingAnew) {
  for_random_models(kAll, reselecting_is_extracting_anew);
}
TEST(Property, AViewerFollowsAnyEdits) { for_random_models(kAll, viewer_follows_edits); }

// Models on which long runs have failed.

TEST(HardCase, AFacetMeetsMoreContactsThanAPlaneCan) {
  for (const int seed : {1507, 2132}) check(kSolids, order_does_not_matter, seed);
  for (const int seed : {184, 187, 1115, 1705}) check(kAllSolids, order_does_not_matter, seed);
}
TEST(HardCase, AProfileThatCrossesItselfMeetsTheModel) {
  for (const int seed : {72, 417, 526, 599, 988}) {
    check(kAllSolids, order_does_not_matter, seed);
    check(kAll, turning_changes_nothing, seed);
    check(kSolids, noise_changes_nothing, seed);
  }
}
TEST(HardCase, ABentFacetsDiagonalGrazesAnEdge) { check(kSolids, noise_changes_nothing, 40); }
TEST(HardCase, NoiseMovesLargeFacesThatTouchNothing) {
  check(kSolids, noise_changes_nothing, 50019);
}
TEST(HardCase, AChainOfWeldsKeepsItsNumbersNarrow) {
  for (const int seed : {255, 657, 703, 742}) check(kAll, pattern_is_symmetric, seed);
}
TEST(HardCase, EqualDrillsCrossInOnePointOfATurnedBlock) {
  for (const int count : {3, 5}) {
    RandomModel random(count, {});
    const std::string turn = random.any_turn();
    std::vector<Piece> pieces{{R"("id":"block","shape":"box","size":[20,20,8])",
                               {R"({"translate":[-10,-10,-4]})", turn}}};
    for (int i = 0; i < count; ++i) {
      pieces.push_back({R"("op":"subtract","shape":"cylinder","radius":2,"height":40,)"
                        R"("segments":16,"id":"drill-)" +
                            std::to_string(i) + "\"",
                        {R"({"translate":[0,0,-20]})",
                         R"({"rotate":[0,90,)" + number(180.0 * i / count) + "]}", turn}});
    }
    order_does_not_matter(random, pieces);
  }
}
TEST(HardCase, ASheetFoldedOnItselfHasAStraightBorder) {
  check(kAll, turning_changes_nothing, 738);
  check(kAll, order_does_not_matter, 1667);
}
TEST(HardCase, AFlattenedShapeTouchesItselfInsideAFace) {
  check(kAll, flattening_keeps_the_shape, 680);
  check({.thin = true}, flattening_keeps_the_shape, 1617);
}

}  // namespace
}  // namespace kumiki
