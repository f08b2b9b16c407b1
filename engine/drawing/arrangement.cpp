#include "drawing/arrangement.h"

#include <array>

#include "drawing/title.h"

namespace kumiki::drawing {
namespace {

Projection other_than(Projection projection) {
  return projection == Projection::kFirst ? Projection::kThird : Projection::kFirst;
}

/// In third angle a view stands on the side from which it looks; in first angle, opposite.
Pose pose_at(Place place, const Pose& hub, Projection projection) {
  const Vec3 away = projection == Projection::kThird ? -hub.eye() : hub.eye();
  switch (place) {
    case Place::kAbove:
      return {hub.right, away};
    case Place::kBelow:
      return {hub.right, -away};
    case Place::kRight:
      return {away, hub.up};
    case Place::kLeft:
      return {-away, hub.up};
    case Place::kBeyond:
      return {-hub.right, hub.up};
    default:
      return hub;
  }
}

/// The hub is the front view, unless that would leave the part with a bottom view and no plan.
/// Then it is the plan, and any side view is projected from it.
Arrangement folded(const Layout& layout, Projection column, Projection row) {
  const bool third = column == Projection::kThird;
  const bool hub_is_plan = layout.has(third ? Place::kBelow : Place::kAbove) &&
                           !layout.has(third ? Place::kAbove : Place::kBelow);
  const Pose hub = upright_pose(hub_is_plan ? ViewName::kTop : ViewName::kFront);
  Arrangement arrangement{column, {}, column == row, {}};
  if (column != row) arrangement.warning = "the views mix first and third angle";
  if (!layout.has(Place::kHub)) {
    arrangement.warning = "the views do not line up, and were read as a plan and a side view";
  }
  for (const PlacedView& view : layout.views) {
    if (view.place == Place::kApart) continue;
    const bool in_column = view.place == Place::kAbove || view.place == Place::kBelow;
    arrangement.views.push_back(
        {0, view.cluster, pose_at(view.place, hub, in_column ? column : row)});
  }
  return arrangement;
}

/// The angle that the title block states, in words or by its symbol.
std::optional<Projection> stated_projection(const Survey& survey, const Layout& layout) {
  if (const auto named = read_title(survey.sheet.labels).projection) return named;
  std::vector<bool> in_view(survey.sheet.marks.size());
  for (const PlacedView& view : layout.views) {
    for (const std::size_t i : survey.clusters[view.cluster].marks) in_view[i] = true;
  }
  std::vector<Stroke> rest;
  for (std::size_t i = 0; i < in_view.size(); ++i) {
    if (!in_view[i]) rest.push_back(survey.sheet.marks[i].stroke);
  }
  return read_projection_symbol(rest);
}

Projection usual_projection(const Survey& survey, const Layout& layout) {
  const bool above = layout.has(Place::kAbove);
  if (above == layout.has(Place::kBelow)) {
    return survey.sheet.imperial ? Projection::kThird : Projection::kFirst;
  }
  // Of two views alone the taller is likelier the plan, since parts are drawn lying flat.
  const auto height = [&](std::size_t view) {
    return survey.clusters[layout.views[view].cluster].box.size().y;
  };
  const bool in_row = layout.has(Place::kLeft) || layout.has(Place::kRight);
  const bool hub_is_plan = !in_row && height(0) > height(1);
  return above != hub_is_plan ? Projection::kThird : Projection::kFirst;
}

/// Adds the view that stands apart, from both sides and at each quarter turn. Those that do not
/// fit the other views are weeded out later.
void append_with_view_apart(std::vector<Arrangement>& arrangements, const Arrangement& base,
                            std::size_t cluster) {
  const Vec3 missing = cross(base.views[0].pose.eye(), base.views[1].pose.eye());
  const std::array names = missing.x != 0 ? std::array{ViewName::kRight, ViewName::kLeft}
                                          : std::array{ViewName::kTop, ViewName::kBottom};
  std::array poses{upright_pose(names[0]), upright_pose(names[1])};
  for (int turn = 0; turn < 4; ++turn) {
    for (Pose& pose : poses) {
      arrangements.push_back(base);
      arrangements.back().views.push_back({0, cluster, pose});
      arrangements.back().warning = "one view is out of line with the others";
      pose = {pose.up, -pose.right};
    }
  }
}

}  // namespace

Pose upright_pose(ViewName name) {
  constexpr Vec3 kX{1, 0, 0};
  constexpr Vec3 kY{0, 1, 0};
  constexpr Vec3 kZ{0, 0, 1};
  const std::array<Pose, 6> poses{{{kX, kZ}, {kX, kY}, {kY, kZ}, {-kY, kZ}, {kX, -kY}, {-kX, kZ}}};
  return poses.at(static_cast<std::size_t>(name));
}

ViewName name_of(const Pose& pose) {
  const Vec3 eye = pose.eye();
  if (eye.x != 0) return eye.x > 0 ? ViewName::kRight : ViewName::kLeft;
  if (eye.y != 0) return eye.y > 0 ? ViewName::kBack : ViewName::kFront;
  return eye.z > 0 ? ViewName::kTop : ViewName::kBottom;
}

bool views_fit(const Pose& a, Vec2 size_a, const Pose& b, Vec2 size_b) {
  const Vec3 span_a = a.right * size_a.x + a.up * size_a.y;
  const Vec3 span_b = b.right * size_b.x + b.up * size_b.y;
  const double extent = std::max(length(size_a), length(size_b));
  for (const int axis : {0, 1, 2}) {
    if (a.eye()[axis] != 0 || b.eye()[axis] != 0) continue;
    if (!sizes_match(std::abs(span_a[axis]), std::abs(span_b[axis]), extent)) return false;
  }
  return true;
}

std::vector<Arrangement> fold(const Survey& survey, const Layout& layout,
                              std::optional<Projection> only) {
  const Projection first =
      stated_projection(survey, layout).value_or(usual_projection(survey, layout));
  const Projection second = other_than(first);
  const std::vector<Arrangement> standard{folded(layout, first, first),
                                          folded(layout, second, second)};
  std::vector<Arrangement> arrangements;
  if (layout.has(Place::kApart)) {
    for (const Arrangement& base : standard) {
      append_with_view_apart(arrangements, base, layout.views.back().cluster);
    }
    for (Arrangement& arrangement : arrangements) arrangement.standard = false;
  }
  arrangements.insert(arrangements.end(), standard.begin(), standard.end());
  if (layout.is_full() && !layout.has(Place::kApart)) {
    arrangements.push_back(folded(layout, first, second));
    arrangements.push_back(folded(layout, second, first));
  }
  std::erase_if(arrangements, [&](const Arrangement& arrangement) {
    return only && only != arrangement.projection;
  });
  return arrangements;
}

}  // namespace kumiki::drawing
