#include "sketch/profile/enclosure.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "sketch/profile/network.h"

namespace kumiki::sketch {
namespace {

/// A way is a piece in one direction: twice its index, and one more against its own.
using Ways = std::vector<int>;

Span span_along(const Network& network, int way) {
  const Span& span = network.pieces[way / 2].span;
  return way % 2 == 0 ? span : span.reversed();
}

int junction_before(const Network& network, int way) {
  return way % 2 == 0 ? network.pieces[way / 2].from : network.pieces[way / 2].to;
}

/// The ways that leave each junction, anticlockwise. They are compared on a small circle about it,
/// where tangent ones have parted.
std::vector<Ways> fans_of(const Network& network) {
  std::vector<Ways> fans(network.junctions.size());
  for (int way = 0; way < 2 * static_cast<int>(network.pieces.size()); ++way) {
    fans[junction_before(network, way)].push_back(way);
  }
  for (Ways& fan : fans) {
    double reach = Box::kFar;
    for (const int way : fan) reach = std::min(reach, span_along(network, way).size() / 8);
    std::multimap<double, int> by_angle;
    for (const int way : fan) {
      const Span span = span_along(network, way);
      by_angle.emplace(turn_between({1, 0, 0}, span.at(reach / span.size()) - span.from), way);
    }
    fan.clear();
    for (const auto& entry : by_angle) fan.push_back(entry.second);
  }
  return fans;
}

/// Walks round every region, keeping it on the left, and cuts each walk into simple loops.
std::vector<Ways> simple_loops(const Network& network, const std::vector<Ways>& fans) {
  Ways next(2 * network.pieces.size());
  for (const Ways& fan : fans) {
    for (std::size_t i = 0; i < fan.size(); ++i) next[fan[(i + 1) % fan.size()] ^ 1] = fan[i];
  }
  std::vector<Ways> loops;
  std::vector<int> left_at(fans.size(), -1);
  for (int first = 0; first < static_cast<int>(next.size()); ++first) {
    Ways path;
    for (int way = first; next[way] >= 0; way = std::exchange(next[way], -1)) {
      left_at[junction_before(network, way)] = static_cast<int>(path.size());
      path.push_back(way);
      const int start = left_at[junction_before(network, way ^ 1)];
      if (start < 0) continue;
      loops.emplace_back(path.begin() + start, path.end());
      path.resize(start);
      for (const int done : loops.back()) left_at[junction_before(network, done)] = -1;
    }
  }
  return loops;
}

/// A clockwise loop has a region outside it. So it is the outline of a shape.
bool is_outline(const Network& network, const Ways& loop, double slack) {
  const Vec3 origin = span_along(network, loop.front()).from;
  double area = 0;
  double perimeter = 0;
  for (const int way : loop) {
    area += span_along(network, way).area_about(origin);
    perimeter += span_along(network, way).size();
  }
  return area < -slack * perimeter / 4;
}

/// Turns a clockwise loop round, and starts it at its earliest piece. Corners are left only where
/// one span gives way to another, or an arc would pass half a turn.
std::vector<ProfilePoint> profile_loop(const Network& network, Ways loop) {
  std::reverse(loop.begin(), loop.end());
  const auto owner = [&](int way) { return network.pieces[way / 2].owners.front(); };
  std::rotate(loop.begin(), std::min_element(loop.begin(), loop.end()), loop.end());
  for (std::size_t i = 0; i < loop.size() && owner(loop.back()) == owner(loop.front()); ++i) {
    std::rotate(loop.begin(), loop.end() - 1, loop.end());
  }
  std::vector<ProfilePoint> corners;
  double sweep = 0;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Span span = span_along(network, loop[i] ^ 1);
    if (i == 0 || owner(loop[i]) != owner(loop[i - 1]) ||
        std::abs(sweep + span.sweep) > kTurn / 2) {
      corners.push_back({tidied(span.from.x), tidied(span.from.y)});
      sweep = 0;
    }
    sweep += span.sweep;
    corners.back().bulge = std::round(std::tan(sweep / 4) * 1e14) / 1e14;
  }
  return corners;
}

}  // namespace

Enclosure enclosure_of(const std::vector<Span>& spans, double slack) {
  const Network network = network_of(spans, slack);
  const std::vector<Ways> fans = fans_of(network);
  Enclosure enclosure;
  std::vector<bool> used(spans.size());
  for (const Ways& loop : simple_loops(network, fans)) {
    if (!is_outline(network, loop, slack)) continue;
    enclosure.profile.push_back(profile_loop(network, loop));
    for (const int way : loop) {
      for (const int owner : network.pieces[way / 2].owners) used[owner] = true;
    }
  }
  for (std::size_t i = 0; i < fans.size(); ++i) {
    if (fans[i].size() == 1) enclosure.loose_ends.push_back(network.junctions[i]);
  }
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (!used[i]) enclosure.unused.push_back(static_cast<int>(i));
  }
  return enclosure;
}

Enclosure enclosure_of(const Sketch& sketch) {
  std::vector<Span> spans;
  std::vector<int> curves;
  for (std::size_t i = 0; i < sketch.curves.size(); ++i) {
    if (sketch.curves[i].construction) continue;
    spans.push_back(span_of(sketch, sketch.curves[i]));
    curves.push_back(static_cast<int>(i));
  }
  Enclosure enclosure = enclosure_of(spans, kJoinDistance);
  for (int& index : enclosure.unused) index = curves[index];
  return enclosure;
}

}  // namespace kumiki::sketch
