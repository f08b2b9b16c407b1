#include "exchange/brep/recover.h"

#include <algorithm>

#include "exchange/brep/stages.h"

namespace kumiki::brep {
namespace {

/// For this many attempts a fault costs only its smallest face, then all of its faces, and in the
/// end every face is given up.
constexpr int kSparingAttempts = 6;
constexpr int kMostAttempts = 16;

/// A face that wraps is valid without a seam, so it does without where cutting one fails.
Boundary with_seams(const Boundary& whole, const Skin& skin, Faults& faults) {
  Indices faces;
  for (Index id = 0; id < whole.faces.size(); ++id) {
    if (whole.faces[id].wraps || has_handle(whole.faces[id])) faces.push_back(id);
  }
  while (!faces.empty()) {
    Boundary cut = whole;
    Faults own;
    add_seams(cut, skin, faces);
    close_loops(cut, skin, own);
    if (own.empty()) return cut;
    const auto named = [&](Index face) {
      return std::any_of(own.begin(), own.end(),
                         [&](const Indices& suspects) { return suspects[0] == face; });
    };
    const bool any_named = std::any_of(faces.begin(), faces.end(), named);
    std::erase_if(faces, [&](Index face) {
      if (any_named && !named(face)) return false;
      if (has_handle(whole.faces[face])) faults.push_back({face});
      return true;
    });
  }
  return whole;
}

Boundary attempt(const Skin& skin, const std::vector<bool>& faceted, Seams seams, Faults& faults) {
  const Patches patches = whole_faces(skin, faceted);
  Boundary boundary;
  boundary.vertices = skin.positions;
  const auto failed = [&] {
    const auto all_flat = [&](const Indices& faces) {
      return std::none_of(faces.begin(), faces.end(),
                          [&](Index face) { return boundary.is_curved(face); });
    };
    std::erase_if(faults, all_flat);
    return !faults.empty();
  };
  add_faces(boundary, skin, patches, faceted, faults);
  if (failed()) return boundary;
  add_edges(boundary, skin, patches);
  place_vertices(boundary, faults);
  if (failed()) return boundary;
  trim_edges(boundary, skin, faults);
  if (failed()) return boundary;
  drop_slivers(boundary);
  close_loops(boundary, skin, faults);

  find_crossings(boundary, skin, faults);
  if (!failed() && seams == Seams::cut) boundary = with_seams(boundary, skin, faults);
  if (!failed()) gather_bodies(boundary, skin);
  return boundary;
}

void give_up(const Boundary& boundary, Indices suspects, bool sparing, std::vector<bool>& faceted) {
  std::erase_if(suspects, [&](Index face) {
    return !boundary.is_curved(face) || boundary.faces[face].triangles.empty();
  });
  const auto given_up = [&](Index face) { return faceted[boundary.faces[face].triangles[0]]; };
  if (sparing && std::any_of(suspects.begin(), suspects.end(), given_up)) return;
  if (sparing && !suspects.empty()) {
    suspects = {*std::min_element(suspects.begin(), suspects.end(), [&](Index a, Index b) {
      return boundary.faces[a].area < boundary.faces[b].area;
    })};
  }
  for (const Index face : suspects) {
    for (const Index t : boundary.faces[face].triangles) faceted[t] = true;
  }
}

}  // namespace

Boundary recover_boundary(const Skin& skin, Seams seams) {
  std::vector<bool> faceted(skin.triangles.size());
  const Patches whole = whole_faces(skin, faceted);
  for (Index t = 0; t < faceted.size(); ++t) {
    faceted[t] = is_free_form(skin.surfaces[skin.triangles[t].surface]);
  }
  for (int count = 0;; ++count) {
    if (count == kMostAttempts) faceted.assign(faceted.size(), true);
    Faults faults;
    Boundary boundary = attempt(skin, faceted, seams, faults);
    for (const Indices& suspects : faults) {
      give_up(boundary, suspects, count < kSparingAttempts, faceted);
    }
    if (!faults.empty()) continue;
    for (const Patch& patch : whole.list) {
      const Surface& tag = skin.surfaces[skin.triangles[patch.triangles[0]].surface];
      if (is_free_form(tag)) {
        ++boundary.free_form;
      } else if (tag.curved() && faceted[patch.triangles[0]]) {
        ++boundary.unfitted;
      }
    }
    return boundary;
  }
}

Boundary faceted_boundary(const Skin& skin) {
  Faults none;
  return attempt(skin, std::vector<bool>(skin.triangles.size(), true), Seams::none, none);
}

}  // namespace kumiki::brep
