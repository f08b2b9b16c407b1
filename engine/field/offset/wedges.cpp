#include "field/offset/wedges.h"

#include <numbers>

#include "field/skin/true_surface.h"

namespace kumiki::field {
namespace {

constexpr double kHalfTurn = std::numbers::pi;

/// An angle may exceed a whole number of steps by this part of one. So the facets of a circle whose
/// sides are a step apart stay as they are.
constexpr double kSpareStep = 0.05;

/// The angle about `along` from one face's normal to the next's: positive at a convex edge, and a
/// half turn at a sheet's border.
double opening(const Vec3& along, const Vec3& first, const Vec3& second) {
  const double angle = std::atan2(dot(cross(first, second), along), dot(first, second));
  return angle < 1e-9 - kHalfTurn ? kHalfTurn : angle;
}

int steps_in(double angle, const Ball& ball) {
  return std::max(1, static_cast<int>(std::ceil(angle / ball.step - kSpareStep)));
}

/// Fills in the facets between the wedge's two.
void subdivide(Pieces& pieces, const Vec3& at, Wedge& wedge, double angle, std::uint32_t patch,
               const Ball& ball) {
  const Vec3 first = pieces.facets[wedge.facets[0]].plane.normal;
  const Vec3 onward = cross(wedge.along, first);
  const int steps = steps_in(angle, ball);
  for (int step = 1; step < steps; ++step) {
    const double turn = angle * step / steps;
    const Vec3 normal = normalized(first * std::cos(turn) + onward * std::sin(turn));
    const std::uint32_t facet = pieces.add_facet({normal, dot(normal, at) + ball.radius}, patch);
    wedge.facets.insert(wedge.facets.end() - 1, facet);
  }
}

std::optional<Wedge> edge_wedge(Pieces& pieces, const Skin& skin, const Sides& sides,
                                const Sides::Side& side, const Ball& ball) {
  const Vec3& from = skin.positions[side.from];
  const Vec3& to = skin.positions[side.to];
  Wedge wedge{
      {side.from, side.to}, normalized(to - from), {skin.triangles[side.triangle].facet, 0}};
  const Skin::Facet& left = skin.facets[wedge.facets[0]];
  double angle = Box::kFar;
  sides.for_each_along(side.to, side.from, [&](std::uint32_t triangle) {
    const std::uint32_t facet = skin.triangles[triangle].facet;
    const double next = opening(wedge.along, left.plane.normal, skin.facets[facet].plane.normal);
    if (next >= angle) return;
    angle = next;
    wedge.facets[1] = facet;
  });
  if (angle > kHalfTurn || angle * ball.radius < ball.slack()) return std::nullopt;

  const Skin::Facet& right = skin.facets[wedge.facets[1]];
  // The planes fix the direction better than the ends of a short edge do.
  const Vec3 shared = cross(left.plane.normal, right.plane.normal);
  if (length(shared) * length(to - from) > ball.weld) wedge.along = normalized(shared);
  const Skin::Patch& one = skin.patches[left.patch];
  const Skin::Patch& other = skin.patches[right.patch];
  if (steps_in(angle, ball) == 1 || (angle < kSmoothAngle && one.continues(other))) return wedge;
  std::optional<Surface> pipe;
  if (!one.free_form() && !other.free_form()) {
    pipe = pipe_surface(from, to, {one.surface, left.plane.normal},
                        {other.surface, right.plane.normal}, ball.radius);
  }
  subdivide(pieces, from, wedge, angle, pieces.rolled_patch(pipe), ball);
  return wedge;
}

void add_wire_wedges(std::vector<Wedge>& wedges, Pieces& pieces, const Skin& skin,
                     const std::array<std::uint32_t, 2>& ends, const Ball& ball) {
  const Vec3& at = skin.positions[ends[0]];
  const Vec3 along = normalized(skin.positions[ends[1]] - at);
  Surface tube;
  tube.kind = Surface::Kind::cylinder;
  tube.origin = at;
  tube.axis = along;
  tube.radius = ball.radius;
  const std::uint32_t patch = pieces.rolled_patch(tube);
  std::vector<std::uint32_t> facets;
  for (const Vec3& normal : {across(along), -across(along)}) {
    facets.push_back(pieces.add_facet({normal, dot(normal, at) + ball.radius}, patch));
  }
  for (const int half : {0, 1}) {
    wedges.push_back({ends, along, {facets[half], facets[1 - half]}});
    subdivide(pieces, at, wedges.back(), kHalfTurn, patch, ball);
  }
}

bool holds(const Piece& piece, const Vec3& point, double slack) {
  return std::all_of(piece.planes.begin(), piece.planes.end(),
                     [&](const HalfSpace& plane) { return plane.height(point) <= slack; });
}

}  // namespace

std::vector<Wedge> wedges_of(Pieces& pieces, const Skin& skin, const Sides& sides,
                             const Ball& ball) {
  std::vector<Wedge> wedges;
  for (const Sides::Side& side : sides.all()) {
    if (side.from > side.to) continue;
    if (auto wedge = edge_wedge(pieces, skin, sides, side, ball))
      wedges.push_back(std::move(*wedge));
  }
  for (const auto& wire : skin.wires) add_wire_wedges(wedges, pieces, skin, wire, ball);
  return wedges;
}

void add_wedge(Pieces& pieces, const Skin& skin, const Wedge& wedge,
               const std::vector<std::optional<std::uint32_t>>& cones, const Ball& ball) {
  const std::array ends{skin.positions[wedge.ends[0]], skin.positions[wedge.ends[1]]};
  const std::array caps{HalfSpace::through(ends[0], -wedge.along),
                        HalfSpace::through(ends[1], wedge.along)};
  const auto normal = [&](std::size_t i) { return pieces.facets[wedge.facets[i]].plane.normal; };
  const std::size_t last = wedge.facets.size() - 1;
  Piece& piece = pieces.solids.emplace_back();
  piece.planes = {HalfSpace::through(ends[0], cross(normal(0), wedge.along)),
                  HalfSpace::through(ends[0], cross(wedge.along, normal(last))), caps[0], caps[1]};
  piece.walls = piece.planes.size();

  // The cross-section: where it leaves one face, each ridge, and where it joins the other.
  std::vector<Vec3> section{normal(0) * ball.radius};
  for (std::size_t i = 0; i < last; ++i) {
    const Vec3 sum = normal(i) + normal(i + 1);
    section.push_back(sum * (ball.radius / dot(sum, normal(i))));
  }
  section.push_back(normal(last) * ball.radius);
  for (std::size_t i = 0; i <= last; ++i) {
    piece.planes.push_back(pieces.facets[wedge.facets[i]].plane);
    pieces.add_tile({ends[0] + section[i], ends[0] + section[i + 1], ends[1] + section[i + 1],
                     ends[1] + section[i]},
                    wedge.facets[i]);
  }

  // Only a ridge stands off the ball, so only there can an end of the wedge show.
  for (const int end : {0, 1}) {
    const std::optional<std::uint32_t>& cone = cones[wedge.ends[end]];
    std::optional<std::uint32_t> riser;
    for (std::size_t i = 0; i < last; ++i) {
      Ring cap{ends[end] + normal(i) * ball.radius, ends[end] + section[i + 1],
               ends[end] + normal(i + 1) * ball.radius};
      if (cone && holds(pieces.solids[*cone], cap[1], ball.slack())) continue;
      if (end == 0) std::swap(cap[0], cap[2]);
      if (!riser) riser = pieces.add_facet(caps[end], pieces.rolled_patch({}), true);
      pieces.add_tile(std::move(cap), *riser);
    }
  }
}

}  // namespace kumiki::field
