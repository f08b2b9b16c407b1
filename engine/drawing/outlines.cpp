#include "drawing/outlines.h"

#include "drawing/neighbours.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

constexpr int kMaxTrimRounds = 40;

struct Contacts {
  std::vector<Pair> links;
  /// For each end, numbered as in `end_gaps`, the strokes that it rests on.
  std::vector<std::vector<std::size_t>> rests;
};

/// Segments that merely cross are a leader and an edge, unless corners are drawn with `overshoot`.
bool crosses(const Stroke& a, const Stroke& b, double touch, bool overshoot) {
  if (a.is_circle()) {
    if (distance(b, a.centre) > a.radius + touch) return false;
    const std::vector<Vec2> points = polyline(b);
    return std::any_of(points.begin(), points.end(),
                       [&](Vec2 point) { return distance(point, a.centre) >= a.radius - touch; });
  }
  if (!overshoot || a.shape != Shape::kSegment || b.shape != Shape::kSegment) return false;
  const auto straddles = [](const Stroke& line, const Stroke& other) {
    const Vec2 along = line.to() - line.from();
    return cross(along, other.from() - line.from()) * cross(along, other.to() - line.from()) < 0;
  };
  return straddles(a, b) && straddles(b, a);
}

Contacts find_contacts(const std::vector<Stroke>& strokes, double touch, bool overshoot) {
  Contacts contacts{{}, std::vector<std::vector<std::size_t>>(2 * strokes.size())};
  for (const Pair& pair : near_pairs(strokes, touch)) {
    bool linked = false;
    for (const auto& [own, other] : {pair, Pair{pair.second, pair.first}}) {
      for (const std::size_t end : {2 * own, 2 * own + 1}) {
        if (distance(strokes[other], end_of(strokes[own], end)) > touch) continue;
        contacts.rests[end].push_back(other);
        linked = true;
      }
      linked = linked || crosses(strokes[own], strokes[other], touch, overshoot);
    }
    if (linked) contacts.links.push_back(pair);
  }
  return contacts;
}

std::vector<Outline> connected(const std::vector<Stroke>& strokes, std::vector<Pair>& links,
                               const std::vector<bool>& trimmed) {
  std::erase_if(links,
                [&](const Pair& link) { return trimmed[link.first] || trimmed[link.second]; });
  std::vector<Outline> outlines;
  for (std::vector<std::size_t>& set : linked_sets(strokes.size(), links)) {
    if (trimmed[set.front()]) continue;
    Rect box;
    for (const std::size_t i : set) box.include(bounds(strokes[i]));
    outlines.push_back({box, std::move(set)});
  }
  return outlines;
}

/// Where most lines are short, `touch` is less than the gaps that will be mended. So an open end
/// also rests on what lies that near.
void bridge_gaps(Contacts& contacts, const std::vector<Stroke>& strokes, double touch) {
  const double widest = 3 * touch;
  std::vector<double> reach(strokes.size());
  for (const Outline& outline :
       connected(strokes, contacts.links, std::vector<bool>(strokes.size()))) {
    for (const std::size_t i : outline.strokes) reach[i] = kMendShare * outline.box.diagonal();
  }
  const std::vector<Gap> gaps = end_gaps(strokes, widest);
  for (std::size_t end = 0; end < gaps.size(); ++end) {
    const auto [width, other] = gaps[end];
    if (width <= touch || width > std::min(widest, std::max(reach[end / 2], reach[other])))
      continue;
    contacts.rests[end].push_back(other);
    contacts.links.emplace_back(end / 2, other);
  }
}

}  // namespace

std::vector<Outline> find_outlines(const std::vector<Stroke>& strokes, double touch, bool trim) {
  Contacts contacts = find_contacts(strokes, touch, !trim);
  bridge_gaps(contacts, strokes, touch);
  std::vector<bool> trimmed(strokes.size());
  const auto sticks_out = [&](std::size_t end, const Rect& box) {
    const Stroke& stroke = strokes[end / 2];
    const std::vector<std::size_t>& rests = contacts.rests[end];
    return distance(stroke.from(), stroke.to()) > touch &&
           !box.padded(-touch).contains(end_of(stroke, end)) &&
           std::all_of(rests.begin(), rests.end(), [&](std::size_t i) { return trimmed[i]; });
  };

  std::vector<Outline> outlines = connected(strokes, contacts.links, trimmed);
  for (int round = 0; trim && round < kMaxTrimRounds; ++round) {
    std::vector<std::size_t> loose;
    for (const Outline& outline : outlines) {
      for (const std::size_t i : outline.strokes) {
        if (sticks_out(2 * i, outline.box) || sticks_out(2 * i + 1, outline.box))
          loose.push_back(i);
      }
    }
    if (loose.empty()) break;
    for (const std::size_t i : loose) trimmed[i] = true;
    outlines = connected(strokes, contacts.links, trimmed);
  }
  std::stable_sort(outlines.begin(), outlines.end(), [](const Outline& a, const Outline& b) {
    return a.box.diagonal() > b.box.diagonal();
  });
  return outlines;
}

}  // namespace kumiki::drawing
