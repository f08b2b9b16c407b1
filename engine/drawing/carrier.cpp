#include "drawing/carrier.h"

#include <array>
#include <utility>

#include "drawing/neighbours.h"

namespace kumiki::drawing {
namespace {

/// Judged from the chord between their outermost ends, which a slip at one end tilts the least.
bool are_collinear(const Stroke& shorter, const Stroke& longer, double slack) {
  const Vec2 along = normalized(longer.to() - longer.from());
  if (std::abs(cross(along, shorter.to() - shorter.from())) > 0.1 * length(shorter)) return false;
  const std::array ends{shorter.from(), shorter.to(), longer.from(), longer.to()};
  const auto [first, last] = std::minmax_element(
      ends.begin(), ends.end(), [&](Vec2 a, Vec2 b) { return dot(a, along) < dot(b, along); });
  const Vec2 origin = *first;
  const Vec2 chord = normalized(*last - origin);
  return std::all_of(ends.begin(), ends.end(),
                     [&](Vec2 end) { return std::abs(cross(chord, end - origin)) <= slack; });
}

bool lies_on(const Stroke& shorter, const Stroke& longer, double slack) {
  if (shorter.shape != longer.shape || longer.shape == Shape::kCurve) return false;
  if (longer.shape == Shape::kSegment) return are_collinear(shorter, longer, slack);
  // The centre of a short arc is poorly known, so its points decide.
  if (distance(shorter.centre, longer.centre) > 1.5 * slack + 0.05 * longer.radius) return false;
  for (const double t : {0.0, 0.3, 0.6, 1.0}) {
    const double off = distance(point_at(shorter, t), longer.centre) - longer.radius;
    if (std::abs(off) > 1.5 * slack) return false;
  }
  return true;
}

Stretch stretch_of(const Stroke& stroke, std::size_t index, const Stroke& model) {
  if (model.shape == Shape::kArc) {
    const double start = wrapped(angle_of(stroke.from() - model.centre));
    const double end = angle_of(stroke.to() - model.centre);
    const double sweep = stroke.sweep + std::remainder(end - start - stroke.sweep, kFullTurn);
    return {start * model.radius, (start + sweep) * model.radius, stroke.from(), stroke.to(),
            index};
  }
  const Vec2 along = normalized(model.to() - model.from());
  const double from = dot(stroke.from() - model.from(), along);
  const double to = dot(stroke.to() - model.from(), along);
  return from < to ? Stretch{from, to, stroke.from(), stroke.to(), index}
                   : Stretch{to, from, stroke.to(), stroke.from(), index};
}

/// Segments that each continue the next may still bend as a whole. Such a row is split at its
/// farthest point from the chord, until each part is straight.
void append_straight(std::vector<Carrier>& carriers, Carrier whole, double slack) {
  std::vector<Carrier> pending;
  pending.push_back(std::move(whole));
  while (!pending.empty()) {
    Carrier carrier = std::move(pending.back());
    pending.pop_back();
    std::vector<Stretch>& row = carrier.stretches;
    const Vec2 origin = row.front().from;
    const auto outermost = std::max_element(
        row.begin(), row.end(), [](const Stretch& a, const Stretch& b) { return a.high < b.high; });
    const Vec2 chord = normalized(outermost->to - origin);
    const auto off = [&](const Stretch& stretch) {
      return std::abs(cross(chord, stretch.from - origin));
    };
    const auto bend =
        std::max_element(row.begin(), row.end(),
                         [&](const Stretch& a, const Stretch& b) { return off(a) < off(b); });
    if (carrier.model.shape == Shape::kArc || off(*bend) <= 1.5 * slack) {
      carriers.push_back(std::move(carrier));
      continue;
    }
    pending.push_back({carrier.model, {bend, row.end()}});
    row.erase(bend, row.end());
    pending.push_back(std::move(carrier));
  }
}

}  // namespace

double Carrier::period() const { return kFullTurn * model.radius; }

Stroke Carrier::stroke_over(const Stretch& stretch, bool hidden) const {
  Stroke stroke = segment(stretch.from, stretch.to);
  if (model.shape == Shape::kArc) {
    stroke = arc(model.centre, model.radius, stretch.low / model.radius,
                 stretch.length() / model.radius);
    if (!stroke.is_circle()) stroke.points = {stretch.from, stretch.to};
  }
  stroke.hidden = hidden;
  return stroke;
}

std::vector<Carrier> find_carriers(const std::vector<Stroke>& strokes, double slack, double reach) {
  std::vector<double> lengths;
  lengths.reserve(strokes.size());
  for (const Stroke& stroke : strokes) lengths.push_back(length(stroke));
  const auto shorter = [&](std::size_t a, std::size_t b) { return lengths[a] < lengths[b]; };

  std::vector<Pair> links = near_pairs(strokes, reach);
  std::erase_if(links, [&](const Pair& pair) {
    const auto [small, large] = std::minmax(pair.first, pair.second, shorter);
    return !lies_on(strokes[small], strokes[large], slack);
  });

  std::vector<Carrier> carriers;
  for (const std::vector<std::size_t>& set : linked_sets(strokes.size(), links)) {
    Carrier carrier{strokes[*std::max_element(set.begin(), set.end(), shorter)], {}};
    if (carrier.model.shape == Shape::kCurve) continue;
    for (const std::size_t i : set) {
      carrier.stretches.push_back(stretch_of(strokes[i], i, carrier.model));
    }
    std::stable_sort(carrier.stretches.begin(), carrier.stretches.end(),
                     [](const Stretch& a, const Stretch& b) { return a.low < b.low; });
    append_straight(carriers, std::move(carrier), slack);
  }
  return carriers;
}

}  // namespace kumiki::drawing
