#include "sketch/profile/network.h"

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/error.h"
#include "sketch/places.h"

namespace kumiki::sketch {
namespace {

constexpr std::size_t kMaxJunctions = 10 * kMaxCurves;

/// For each span: the share of the way at which each junction lies, and its number.
using Stops = std::vector<std::map<double, int>>;

/// Calls `visit` with each pair of spans whose boxes overlap.
template <class Visit>
void for_each_near_pair(const std::vector<Span>& spans, double slack, const Visit& visit) {
  std::vector<Box> boxes;
  std::multimap<double, int> from_the_left;
  for (const Span& span : spans) {
    boxes.push_back(span.box().padded(slack));
    from_the_left.emplace(boxes.back().low.x, static_cast<int>(boxes.size()) - 1);
  }
  std::vector<int> open;
  for (const auto& entry : from_the_left) {
    std::erase_if(open, [&](int other) { return boxes[other].high.x < entry.first; });
    for (const int other : open) {
      if (boxes[other].overlaps(boxes[entry.second])) visit(other, entry.second);
    }
    open.push_back(entry.second);
  }
}

Stops find_stops(const std::vector<Span>& spans, Places& places, double slack) {
  Stops stops(spans.size());
  for (std::size_t i = 0; i < spans.size(); ++i) {
    stops[i] = {{0, places.number(spans[i].from)}, {1, places.number(spans[i].to)}};
  }
  const auto stop_at = [&](int span, const Vec3& position) {
    if (spans[span].gap_to(position) > slack) return;
    const int junction = places.number(position);
    if (junction == stops[span][0] || junction == stops[span][1]) return;
    stops[span].emplace(spans[span].share_near(position), junction);
  };
  for_each_near_pair(spans, slack, [&](int a, int b) {
    std::vector<Vec3> meetings = crossings(spans[a], spans[b], slack);
    for (const Span& span : {spans[a], spans[b]}) {
      if (!span.closed()) meetings.insert(meetings.end(), {span.from, span.to});
    }
    for (const Vec3& position : meetings) {
      if (spans[a].gap_to(position) > slack || spans[b].gap_to(position) > slack) continue;
      stop_at(a, position);
      stop_at(b, position);
    }
    if (places.all().size() > kMaxJunctions) {
      throw Error("limit-exceeded", "the curves cross each other in too many places");
    }
  });
  // A loop needs two corners.
  for (std::size_t i = 0; i < spans.size(); ++i) {
    if (stops[i][0] != stops[i][1] || std::abs(spans[i].sweep) < kTurn / 2) continue;
    stop_at(static_cast<int>(i), spans[i].at(0.5));
  }
  return stops;
}

}  // namespace

Network network_of(const std::vector<Span>& spans, double slack) {
  Places places(slack);
  const Stops stops = find_stops(spans, places, slack);
  Network network{places.all(), {}};
  std::map<std::pair<int, int>, std::vector<int>> between;
  const auto add = [&](const Piece& piece) {
    std::vector<int>& rivals = between[std::minmax(piece.from, piece.to)];
    for (const int rival : rivals) {
      if (length(network.pieces[rival].span.at(0.5) - piece.span.at(0.5)) > 2 * slack) continue;
      network.pieces[rival].owners.push_back(piece.owners.front());
      return;
    }
    rivals.push_back(static_cast<int>(network.pieces.size()));
    network.pieces.push_back(piece);
  };
  for (std::size_t i = 0; i < spans.size(); ++i) {
    std::pair<double, int> last = *stops[i].begin();
    for (const auto& [share, junction] : stops[i]) {
      if (junction == last.second) continue;
      const Span span{network.junctions[last.second], network.junctions[junction], spans[i].centre,
                      spans[i].sweep * (share - last.first)};
      add({span, last.second, junction, {static_cast<int>(i)}});
      last = {share, junction};
    }
  }
  return network;
}

}  // namespace kumiki::sketch
