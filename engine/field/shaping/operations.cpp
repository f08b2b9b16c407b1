#include "field/shaping/operations.h"

#include <utility>

#include "field/offset/finish.h"
#include "field/offset/grow.h"
#include "field/shaping/chosen_edges.h"
#include "field/shaping/combine.h"
#include "field/shaping/convex_hull.h"
#include "field/shaping/face_names.h"
#include "field/shaping/fit.h"
#include "model/shapes/solids.h"

namespace kumiki::field {
namespace {

/// A ball that fits a wall or a slot exactly is made smaller by this many weld distances, so that
/// its centre still has room. The paper's open ball has the same effect.
constexpr double kClearance = 2000;

/// Out by the concave radius, in by both, and out by the convex one (Tokumasu 4.2).
Skin filleted(const Skin& operand, double convex, double concave, double step,
              const Progress& progress) {
  if (is_round_already(operand, convex, concave)) return operand;
  if (is_as_good_as_flat(operand, concave)) {
    const std::optional<Skin> hull = convex_hull(operand, weld_distance(operand, 0));
    if (hull) return filleted(*hull, convex, 0, step, progress);
  }
  const double clearance = kClearance * weld_distance(operand, convex + concave);
  convex = fitted_radius(operand, convex, 1, clearance);
  concave = fitted_radius(operand, concave, -1, clearance);
  Grown out = grow(operand, concave, step, progress.stage(0, 0.2));
  if (out.pinched && concave > clearance) out = grow(operand, concave -= clearance, step);
  Grown in = grow(out.skin, -convex - concave, step, progress.stage(0.2, 0.6));
  if (in.pinched && convex > clearance) in = grow(out.skin, -(convex -= clearance) - concave, step);
  return grow(in.skin, convex, step, progress.stage(0.6, 1)).skin;
}

Skin rounded(const Skin& operand, const Shaping& shaping, double step, const Progress& progress) {
  Skin whole = shaping.edges ? round_chosen_edges(operand, shaping, step)
                             : filleted(operand, shaping.convex, shaping.concave, step, progress);
  if (!shaping.region) return whole;
  Combiner combiner;
  const Step box = combiner.operand(make_box(shaping.region->high - shaping.region->low),
                                    translation(shaping.region->low));
  Step within;
  within.group = {combiner.operand(whole), acting(box, Operator::intersect)};
  return combiner.result({combiner.operand(operand), acting(box, Operator::subtract), within});
}

/// Gives the faces that a wall adds names of their own.
Skin renamed(Skin skin, const char* side) {
  for (Skin::Patch& patch : skin.patches) patch.name = on_side(patch.name, side);
  return skin;
}

/// A wall is all that lies on one side of the closed faces, and within its thickness of them.
Skin wall(const Skin& operand, const Shaping& shaping, double step, const Progress& progress) {
  const bool outward = shaping.distance > 0;
  const char* side = outward ? "outer" : "inner";
  Skin closed = operand;
  std::erase_if(closed.triangles, [&](const Skin::Triangle& triangle) {
    return std::any_of(shaping.open.begin(), shaping.open.end(), [&](const std::string& name) {
      return names_face(name, operand.patch_of(triangle).name);
    });
  });
  if (closed.triangles.size() == operand.triangles.size()) {
    Skin moved = renamed(grow(operand, shaping.distance, step, progress).skin, side);
    append(outward ? moved : closed, inverted(outward ? operand : moved));
    return outward ? moved : closed;
  }
  add_back_sides(closed, closed.triangles);
  const Skin near = renamed(grow(closed, std::abs(shaping.distance), step, progress).skin, side);
  return combine(near, outward ? Operator::subtract : Operator::intersect, operand);
}

Skin residual(const Skin& operand, const Shaping& shaping, double step, const Progress& progress) {
  const Skin smooth =
      filleted(operand, shaping.convex, shaping.concave, step, progress.stage(0, 0.7));
  const Skin rest = shaping.convex > 0 ? combine(operand, Operator::subtract, smooth)
                                       : combine(smooth, Operator::subtract, operand);
  const double radius = shaping.convex + shaping.concave;
  return without_films(rest, Ball{radius, step}.ridge() / 4);
}

}  // namespace

bool is_as_good_as_flat(const Skin& operand, double radius) {
  constexpr double kDiagonals = 15;
  const Box box = bounds_of(operand);
  return !box.empty() && radius >= kDiagonals * length(box.high - box.low);
}

Skin operate(const Skin& operand, const Shaping& shaping, double step, const Progress& progress) {
  switch (shaping.kind) {
    case Shaping::Kind::round:
      return rounded(operand, shaping, step, progress);
    case Shaping::Kind::shell:
      return wall(operand, shaping, step, progress);
    case Shaping::Kind::residual:
      return residual(operand, shaping, step, progress);
    case Shaping::Kind::offset:
      break;
  }
  return grow(operand, shaping.distance, step, progress).skin;
}

}  // namespace kumiki::field
