#include "exchange/views/overlay.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "exchange/brep/root.h"
#include "geometry/box_tree.h"

namespace kumiki::exchange::views {
namespace {

using brep::kTurn;
using Intervals = std::vector<std::pair<double, double>>;

/// Directions that differ by less are one, in radians.
constexpr double kSameHeading = 2e-6;

/// Splines that stay this many tolerances from each other are drawn once.
constexpr double kSplineSlack = 50;

/// The same points, on the one form of their line or conic: forward, and anticlockwise.
Arc canonical(const Arc& arc) {
  Arc own = arc;
  Curve& curve = own.curve;
  if (curve.x.x + 0.377 * curve.x.y < 0) curve.x = -curve.x;
  if (curve.kind == Curve::Kind::circle) curve.x = {length(curve.x), 0, 0};
  curve.y = normalized({-curve.x.y, curve.x.x, 0}) * length(curve.y);
  if (!curve.periodic()) curve.origin = curve.origin - curve.x * dot(curve.origin, curve.x);
  const bool reversed =
      curve.periodic() ? cross(arc.curve.x, arc.curve.y).z < 0 : curve.x != arc.curve.x;
  own.start = curve.place_of(arc.at_share(reversed ? 1 : 0));
  own.end = own.start + arc.end - arc.start;
  return own;
}

/// The numbers of a canonical curve, rounded at steps that round numbers do not fall on.
std::array<double, 6> key_of(const Curve& curve, double tolerance) {
  const auto rounded = [](double value, double step) { return std::floor(value / step + 0.4371); };
  const double step = 5 * tolerance;
  const double turn = curve.periodic() ? step : kSameHeading;
  return {rounded(curve.origin.x, step),  rounded(curve.origin.y, step),
          rounded(curve.x.x, turn),       rounded(curve.x.y, turn),
          rounded(length(curve.y), step), curve.periodic() ? 1.0 : 0.0};
}

Intervals united(Intervals all, double slack) {
  std::sort(all.begin(), all.end());
  Intervals joined;
  for (const auto& [low, high] : all) {
    if (joined.empty() || low > joined.back().second + slack) joined.emplace_back(low, high);
    joined.back().second = std::max(joined.back().second, high);
  }
  return joined;
}

struct Carrier {
  Curve curve;
  Intervals drawn;
  Intervals covered;

  void add(Intervals& to, const Arc& arc) const {
    const double start = curve.place_of(arc.at_share(0));
    const double end = start + arc.end - arc.start;
    const bool wraps = curve.periodic() && end > kTurn / 2;
    to.emplace_back(start, wraps ? kTurn / 2 : end);
    if (wraps) to.emplace_back(-kTurn / 2, end - kTurn);
  }

  void append_to(Arcs& arcs, double tolerance) const {
    const double slack = 5 * tolerance / (curve.periodic() ? length(curve.y) : 1);
    const std::size_t first = arcs.size();
    const Intervals gone = united(covered, slack);
    for (auto [low, high] : united(drawn, slack)) {
      for (const auto& [from, to] : gone) {
        if (to < low || from > high) continue;
        if (from > low + slack) arcs.push_back({curve, low, from});
        low = to;
      }
      if (high > low + slack) arcs.push_back({curve, low, high});
    }
    if (!curve.periodic() || arcs.size() == first ||
        arcs.back().end - arcs[first].start < kTurn - slack)
      return;
    if (arcs.size() == first + 1) {
      arcs.back() = {curve, 0, kTurn};
    } else {
      arcs[first].start = arcs.back().start - kTurn;
      arcs.pop_back();
    }
  }
};

/// Splines have no form to compare, so each is held against those that are drawn already.
class SplineOverlay {
 public:
  explicit SplineOverlay(double tolerance) : slack_(kSplineSlack * tolerance) {}

  void cover(const Arc& arc) {
    tree_.set(drawn_.size(), box_of(arc).padded(slack_));
    drawn_.push_back(arc);
  }

  void add(const Arc& arc, Arcs& arcs) {
    const Box box = box_of(arc);
    std::vector<const Arc*> others;
    std::vector<double> cuts{arc.start, arc.end};
    tree_.for_each_overlapping(box, [&](brep::Index item) {
      others.push_back(&drawn_[item]);
      for (const double share : {0, 1}) {
        if (const auto cut = place_on(arc, drawn_[item].at_share(share), slack_))
          cuts.push_back(*cut);
      }
    });
    std::sort(cuts.begin(), cuts.end());
    const std::size_t first = arcs.size();
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      const Arc piece{arc.curve, cuts[i - 1], cuts[i]};
      const auto lies_on = [&](const Arc* other) {
        const auto on = [&](double share) {
          return place_on(*other, piece.at_share(share), slack_);
        };
        return on(0.5) && on(0.1) && on(0.9);
      };
      if (piece.rough_length() < slack_ / 5 || std::any_of(others.begin(), others.end(), lies_on))
        continue;
      if (arcs.size() > first && piece.start - arcs.back().end < slack_) {
        arcs.back().end = piece.end;
      } else {
        arcs.push_back(piece);
      }
    }
    cover(arc);
  }

 private:
  double slack_;
  Arcs drawn_;
  BoxTree tree_;
};

}  // namespace

Arc mapped(const Arc& arc, const Affine& map) {
  const Curve& own = arc.curve;
  Curve curve{own.kind, map.point(own.origin), map.direction(own.x), map.direction(own.y), {}};
  for (const brep::Knot& knot : own.knots) {
    curve.knots.push_back({knot.place, map.point(knot.point), map.direction(knot.velocity)});
  }
  return {std::move(curve), arc.start, arc.end};
}

std::vector<Vec3> extremes(const Arc& arc) {
  std::vector<Vec3> points{arc.at_share(0), arc.at_share(1)};
  for (int axis = 0; axis < 2 && arc.curve.kind != Curve::Kind::line; ++axis) {
    const auto speed = [&](double place) { return arc.curve.velocity(place)[axis]; };
    for (const double place : brep::roots_along(arc.places(0.5), 0, speed))
      points.push_back(arc.curve.at(place));
  }
  return points;
}

Box box_of(const Arc& arc) {
  Box box;
  for (const Vec3& point : extremes(arc)) box.include(point);
  return box;
}

Arcs overlay(const Arcs& arcs, const Arcs& cover, double tolerance) {
  std::map<std::array<double, 6>, Carrier> carriers;
  SplineOverlay splines(tolerance);
  Arcs result;
  for (const Arcs* list : {&cover, &arcs}) {
    for (const Arc& arc : *list) {
      if (arc.curve.kind != Curve::Kind::spline) {
        const Arc own = canonical(arc);
        Carrier& carrier =
            carriers.try_emplace(key_of(own.curve, tolerance), Carrier{own.curve, {}, {}})
                .first->second;
        carrier.add(list == &arcs ? carrier.drawn : carrier.covered, own);
      } else if (list == &arcs) {
        splines.add(arc, result);
      } else {
        splines.cover(arc);
      }
    }
  }
  for (const auto& [key, carrier] : carriers) carrier.append_to(result, tolerance);
  return result;
}

}  // namespace kumiki::exchange::views
