#include "reconstruct/fault_lines.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <tuple>

#include "reconstruct/figures.h"

namespace kumiki::reconstruct {
namespace {

using Piece = std::array<Vec2, 2>;

bool are_in_line(const std::vector<Piece>& pieces, const Slope& line, double tolerance) {
  return std::all_of(pieces.begin(), pieces.end(), [&](const Piece& piece) {
    return std::max(std::abs(line.offset_of(piece[0])), std::abs(line.offset_of(piece[1]))) <=
           4 * tolerance;
  });
}

// Follows pieces from the first one as far as they lead, and takes them out of the list.
std::vector<Vec2> take_chain(std::vector<Piece>& pieces, double tolerance) {
  std::deque<Vec2> chain{pieces[0][0], pieces[0][1]};
  const auto is_in_chain = [&](Vec2 point) {
    return std::any_of(chain.begin(), chain.end(),
                       [&](Vec2 corner) { return distance(corner, point) <= tolerance; });
  };
  for (std::size_t before = 0; before != pieces.size();) {
    before = pieces.size();
    std::erase_if(pieces, [&](const Piece& piece) {
      const bool closes = chain.size() > 2 && distance(chain.front(), chain.back()) > tolerance &&
                          distance(piece[0] + piece[1], chain.front() + chain.back()) <= tolerance;
      if (!closes && is_in_chain(piece[0]) && is_in_chain(piece[1])) return true;
      for (const int end : {0, 1}) {
        if (distance(chain.back(), piece[end]) <= tolerance) {
          chain.push_back(piece[1 - end]);
          return true;
        }
        if (distance(chain.front(), piece[end]) <= tolerance) {
          chain.push_front(piece[1 - end]);
          return true;
        }
      }
      return false;
    });
  }
  return {chain.begin(), chain.end()};
}

std::vector<std::vector<Vec2>> join_pieces(std::vector<Piece> pieces, double tolerance) {
  std::vector<std::vector<Vec2>> lines;
  Slope line{pieces[0][0], normalized(pieces[0][1] - pieces[0][0]), {}};
  if (!are_in_line(pieces, line, tolerance)) {
    while (!pieces.empty()) lines.push_back(take_chain(pieces, tolerance));
    return lines;
  }
  for (const Piece& piece : pieces) {
    line.drawn.push_back(between(line.place_of(piece[0]), line.place_of(piece[1])));
  }
  for (const Interval& part : joined(line.drawn, 4 * tolerance)) {
    lines.push_back({line.at(part.low), line.at(part.high)});
  }
  return lines;
}

}  // namespace

std::vector<ViewLine> unexplained_lines(const std::vector<Fault>& faults,
                                        const drawing::Reading& reading) {
  std::map<std::pair<std::size_t, std::size_t>, Intervals> parts;
  std::set<std::pair<std::size_t, std::size_t>> hatching;
  for (const Fault& fault : faults) {
    if (fault.kind == Fault::Kind::unfilled) hatching.emplace(fault.view, fault.line);
    if (fault.kind == Fault::Kind::unexplained || fault.kind == Fault::Kind::wrong_kind) {
      parts[{fault.view, fault.line}].push_back(fault.part);
    }
  }
  std::vector<ViewLine> lines;
  const double gap = 8 * tolerance_of(reading);
  for (const auto& [where, pieces] : parts) {
    const Stroke& stroke = reading.views[where.first].strokes[where.second];
    for (const Interval& part : joined(pieces, gap)) {
      lines.push_back({where.first, polyline(part_of(stroke, part.low, part.high)), stroke.hidden});
    }
  }
  for (const auto& [view, line] : hatching) {
    lines.push_back({view, polyline(reading.views[view].hatching[line]), false});
  }
  return lines;
}

std::vector<ViewLine> assumed_lines(const std::vector<Fault>& faults, double tolerance) {
  std::map<std::tuple<std::size_t, Fault::Kind, std::size_t>, std::vector<Piece>> pieces;
  for (const Fault& fault : faults) {
    if (fault.assumed()) pieces[{fault.view, fault.kind, fault.line}].push_back(fault.ends);
  }
  std::vector<ViewLine> lines;
  for (const auto& [line, ends] : pieces) {
    for (std::vector<Vec2>& points : join_pieces(ends, tolerance)) {
      lines.push_back(
          {std::get<0>(line), std::move(points), std::get<1>(line) == Fault::Kind::assumed_hidden});
    }
  }
  return lines;
}

}  // namespace kumiki::reconstruct
