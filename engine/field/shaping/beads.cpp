#include "field/shaping/beads.h"

#include <utility>

#include "field/offset/links.h"
#include "field/offset/ring.h"
#include "field/skin/true_surface.h"

namespace kumiki::field {
namespace {

using Section = std::vector<Vec3>;

Vec3 meet(const HalfSpace& a, const HalfSpace& b, const HalfSpace& c) {
  return (cross(b.normal, c.normal) * a.offset + cross(c.normal, a.normal) * b.offset +
          cross(a.normal, b.normal) * c.offset) /
         dot(a.normal, cross(b.normal, c.normal));
}

/// The plane of the centres of balls that touch this one, on the ball's side.
HalfSpace beside(HalfSpace plane, const Crease& crease, double radius) {
  plane.offset += crease.convex ? -radius : radius;
  return plane;
}

int strips_for(double angle, double step) {
  return std::max(2, static_cast<int>(std::ceil(angle / step - 0.05)));
}

/// The edges between planes that touch the ball in even steps, from one bank to the other.
Section ridges_of(const Seat& seat, double radius, int strips) {
  const Vec3& first = seat.contacts[0];
  const Vec3 onward = normalized(seat.contacts[1] - first * dot(first, seat.contacts[1]));
  const double step = seat.angle() / strips;
  Section ridges;
  for (int i = 0; i < strips; ++i) {
    const double turn = step * (i + 0.5);
    ridges.push_back(seat.centre + (first * std::cos(turn) + onward * std::sin(turn)) *
                                       (radius / std::cos(step / 2)));
  }
  return ridges;
}

/// The ridges, the outer two drawn out past the banks, and then a point beyond the edge.
Section section_of(const Seat& seat, const Vec3& edge, double radius, int strips) {
  const Section ridges = ridges_of(seat, radius, strips);
  Section section = ridges;
  section.front() = ridges[0] * 2 - ridges[1];
  section.back() = ridges[strips - 1] * 2 - ridges[strips - 2];
  const Vec3 out = (seat.contacts[0] + seat.contacts[1]) / (1 + std::cos(seat.angle()));
  const double lift = dot(section[0] - seat.centre, seat.contacts[0]) - radius;
  const double reach = std::max(radius, dot(edge - seat.centre, out) / dot(out, out));
  section.push_back(seat.centre + out * (reach + 2 * lift));
  return section;
}

void slide_onto(Section& section, const Vec3& along, const HalfSpace& plane) {
  for (Vec3& point : section)
    point = point - along * (plane.height(point) / dot(plane.normal, along));
}

/// The plane on which a bead stops. `outward` leads on past the end of the crease.
HalfSpace run_out(const Skin& skin, const Crease& crease, int end, const Vec3& outward,
                  double radius) {
  const std::uint32_t corner = crease.ends[end];
  HalfSpace stop = HalfSpace::through(skin.positions[corner], outward);
  double squarest = 0.3;
  for (const Skin::Triangle& triangle : skin.triangles) {
    const HalfSpace& plane = skin.facets[triangle.facet].plane;
    const Skin::Patch& patch = skin.patch_of(triangle);
    const double facing = dot(plane.normal, outward);
    if (std::count(triangle.corners.begin(), triangle.corners.end(), corner) == 0 ||
        &patch == crease.banks[0].patch || &patch == crease.banks[1].patch ||
        std::abs(facing) <= squarest) {
      continue;
    }
    squarest = std::abs(facing);
    stop = facing > 0 ? plane : plane.flipped();
    // A curved face leaves its plane, so a cut goes on into the air and a fill into the material.
    if (!patch.flat() && crease.convex == (facing > 0)) stop.offset += radius / 2;
  }
  return stop;
}

std::optional<Surface> surface_along(const Crease& crease, const Seat& from, const Seat& to,
                                     double radius) {
  std::array<Surface, 2> moved;
  for (const int i : {0, 1}) {
    const Bank& bank = crease.banks[i];
    if (bank.patch->free_form()) return std::nullopt;
    if (bank.curvature == 0) continue;
    const auto surface =
        parallel_surface(bank.patch->surface, (crease.convex ? -radius : radius) * bank.curvature);
    if (!surface) return std::nullopt;
    moved[i] = *surface;
  }
  return pipe_surface(from.centre, to.centre, {moved[0], crease.banks[0].plane.normal},
                      {moved[1], crease.banks[1].plane.normal}, radius);
}

/// Builds a closed surface from rows of points.
class Loft {
 public:
  Loft() { skin_.patches.push_back({{}, Skin::Patch::kRolled}); }

  static constexpr std::uint32_t kFlat = 0;

  std::uint32_t patch(const std::optional<Surface>& surface) {
    const Skin::Patch next{surface.value_or(free_form_surface()), Skin::Patch::kRolled, true};
    if (!next.continues(skin_.patches.back())) skin_.patches.push_back(next);
    return skin_.patches.size() - 1;
  }

  std::uint32_t row(const Section& points) {
    skin_.positions.insert(skin_.positions.end(), points.begin(), points.end());
    return skin_.positions.size() - points.size();
  }

  void triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t patch) {
    skin_.triangles.push_back({{a, b, c}, static_cast<std::uint32_t>(skin_.facets.size())});
    const Vec3 normal = normalized(skin_.area_of(skin_.triangles.back()));
    skin_.facets.push_back({HalfSpace::through(skin_.positions[a], normal), patch});
  }

  /// Joins the ith side of one row of `size` points to that of another.
  void quad(std::uint32_t from, std::uint32_t to, std::uint32_t i, std::uint32_t size,
            std::uint32_t patch) {
    const std::uint32_t next = (i + 1) % size;
    triangle(from + i, from + next, to + next, patch);
    triangle(from + i, to + next, to + i, patch);
  }

  /// Facing outward.
  Skin finish() { return volume_of(skin_) < 0 ? inverted(std::move(skin_)) : std::move(skin_); }

 private:
  Skin skin_;
};

}  // namespace

Seat seat_of(const Skin& skin, const Crease& crease, int end, double radius) {
  const Vec3& corner = skin.positions[crease.ends[end]];
  std::array planes{crease.banks[0].tangent(corner), crease.banks[1].tangent(corner)};
  const auto shared = [&] { return cross(planes[0].normal, planes[1].normal); };
  if (length(shared()) < 0.02) planes = {crease.banks[0].plane, crease.banks[1].plane};
  const double sign = crease.convex ? 1 : -1;
  const HalfSpace square = HalfSpace::through(corner, normalized(shared()) * sign);
  const auto seat = [&] {
    return Seat{meet(beside(planes[0], crease, radius), beside(planes[1], crease, radius), square),
                {planes[0].normal * sign, planes[1].normal * sign},
                square.normal};
  };
  // Newton's method follows curved banks. Where the ball cannot rest on them, their tangents serve.
  const Seat first = seat();
  Seat last = first;
  for (int round = 0; round < 8; ++round) {
    planes = {crease.banks[0].tangent(last.centre), crease.banks[1].tangent(last.centre)};
    if (dot(shared(), square.normal) * sign < 0.01) return first;
    last = seat();
  }
  return length(last.centre - first.centre) < 2 * radius ? last : first;
}

Skin bead_along(const Skin& skin, const Chain& chain, double radius, double step) {
  const std::size_t count = chain.creases.size();
  std::vector<std::array<Seat, 2>> seats;
  int strips = 2;
  for (const Crease& crease : chain.creases) {
    seats.push_back({seat_of(skin, crease, 0, radius), seat_of(skin, crease, 1, radius)});
    strips = std::max(strips, strips_for(seats.back()[0].angle(), step));
  }
  const auto cut = [&](std::size_t i, int end, const HalfSpace& plane) {
    Section section =
        section_of(seats[i][end], skin.positions[chain.creases[i].ends[end]], radius, strips);
    slide_onto(section, seats[i][end].along, plane);
    return section;
  };
  const auto joint = [&](std::size_t before, std::size_t after) {
    const HalfSpace mitre =
        HalfSpace::through(skin.positions[chain.creases[after].ends[0]],
                           normalized(seats[before][1].along + seats[after][0].along));
    Section section = cut(before, 1, mitre);
    const Section other = cut(after, 0, mitre);
    for (std::size_t k = 0; k < section.size(); ++k) section[k] = (section[k] + other[k]) / 2;
    return section;
  };
  const auto free_end = [&](std::size_t i, int end) {
    const Vec3 outward = seats[i][end].along * (end == 0 ? -1 : 1);
    return cut(i, end, run_out(skin, chain.creases[i], end, outward, radius));
  };

  Loft loft;
  const std::uint32_t size = strips + 1;
  const std::uint32_t start = loft.row(chain.closed ? joint(count - 1, 0) : free_end(0, 0));
  std::uint32_t from = start;
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint32_t to = i + 1 < count  ? loft.row(joint(i, i + 1))
                             : chain.closed ? start
                                            : loft.row(free_end(i, 1));
    const std::uint32_t patch =
        loft.patch(surface_along(chain.creases[i], seats[i][0], seats[i][1], radius));
    for (std::uint32_t k = 0; k < size; ++k)
      loft.quad(from, to, k, size, k + 2 < size ? patch : Loft::kFlat);
    from = to;
  }
  for (std::uint32_t k = 0; k + 2 < size && !chain.closed; ++k) {
    loft.triangle(start + strips, start + k + 1, start + k, Loft::kFlat);
    loft.triangle(from + strips, from + k, from + k + 1, Loft::kFlat);
  }
  return loft.finish();
}

Skin bead_at_corner(const Skin& skin, const std::array<Crease, 3>& creases, double radius,
                    double step) {
  const auto bank = [&](int i) { return beside(creases[i].banks[0].plane, creases[i], radius); };
  Surface ball;
  ball.kind = Surface::Kind::sphere;
  ball.origin = meet(bank(0), bank(1), bank(2));
  ball.radius = radius;
  // Each crease's right bank is the left bank of the one before it, going round.
  const bool in_order = creases[0].banks[1].patch == creases[1].banks[0].patch;
  Section rim;
  for (const int i : {0, in_order ? 1 : 2, in_order ? 2 : 1}) {
    Seat seat = seat_of(skin, creases[i], 0, radius);
    seat.centre = ball.origin;
    for (const Vec3& ridge : ridges_of(seat, radius, strips_for(seat.angle(), step)))
      rim.push_back(ridge);
  }
  const Vec3 pole = normalized(middle_of(rim) - ball.origin);
  const auto toward_pole = [&](const Vec3& ridge, double part) {
    const Vec3 spoke = ridge - ball.origin;
    return ball.origin + normalized(spoke * (1 - part) + pole * (radius * part)) * length(spoke);
  };
  const int rows = strips_for(std::acos(dot(pole, normalized(rim[0] - ball.origin))), step);
  const double beyond = 1.1 * length(skin.positions[creases[0].ends[0]] - ball.origin);

  Loft loft;
  const std::uint32_t patch = loft.patch(ball);
  const auto size = static_cast<std::uint32_t>(rim.size());
  const auto close = [&](std::uint32_t row, const Vec3& tip, bool inward, std::uint32_t kind) {
    const std::uint32_t apex = loft.row({tip});
    for (std::uint32_t k = 0; k < size; ++k) {
      const std::uint32_t next = (k + 1) % size;
      loft.triangle(row + (inward ? k : next), row + (inward ? next : k), apex, kind);
    }
  };
  Section skirt;
  for (const Vec3& ridge : rim)
    skirt.push_back(ball.origin + normalized(ridge - ball.origin) * beyond);
  std::uint32_t from = loft.row(skirt);
  close(from, ball.origin + pole * beyond, false, Loft::kFlat);
  for (int row = 0; row < rows; ++row) {
    Section points;
    for (const Vec3& ridge : rim)
      points.push_back(toward_pole(ridge, static_cast<double>(row) / rows));
    const std::uint32_t to = loft.row(points);
    for (std::uint32_t k = 0; k < size; ++k)
      loft.quad(from, to, k, size, row == 0 ? Loft::kFlat : patch);
    from = to;
  }
  close(from, toward_pole(rim[0], 1), true, patch);
  return loft.finish();
}

}  // namespace kumiki::field
