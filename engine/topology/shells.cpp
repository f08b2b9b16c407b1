#include "topology/shells.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "topology/adjacency.h"
#include "topology/flood.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

Shell make_shell(Complex& complex, Volume volume) {
  const Shell shell = complex.shells.make();
  complex[shell].volume = volume;
  complex[volume].shells.push_back(shell);
  return shell;
}

void free_shell(Complex& complex, Shell shell) {
  std::erase(complex[complex[shell].volume].shells, shell);
  complex.shells.free(shell);
}

void move_shell(Complex& complex, Shell shell, Volume volume) {
  if (complex[shell].volume == volume) return;
  std::erase(complex[complex[shell].volume].shells, shell);
  complex[volume].shells.push_back(shell);
  complex[shell].volume = volume;
  for (const Side side : complex[shell].sides) complex.log.relabelled.insert(side.face);
}

/// Those of `candidates` that enclose the space beside `shell`. It is itself one if it is outer.
std::set<Shell> enclosing(const Complex& complex, Shell shell, const std::set<Shell>& candidates) {
  const std::vector<Side>& sides = complex[shell].sides;
  const auto size = [&](Side side) {
    const std::vector<Loop>& loops = complex[side.face].loops;
    return std::pair(loops.size(), complex[loops.front()].size);
  };
  const Side small = *std::min_element(sides.begin(), sides.end(),
                                       [&](Side a, Side b) { return size(a) < size(b); });
  const auto wanted = [&](Face face) {
    return candidates.contains(complex[face].shells[0]) ||
           candidates.contains(complex[face].shells[1]);
  };
  std::set<Shell> odd;
  for (const Side hit : sides_hit(complex, ray_from(complex, small), wanted)) {
    for (const Shell crossed : complex[hit.face].shells) {
      if (candidates.contains(crossed) && !odd.insert(crossed).second) odd.erase(crossed);
    }
  }
  return odd;
}

/// Gives each complete patch a shell. What is left of the old shells that were reached belongs to
/// the incomplete patch, whose shell is returned if there is one.
Shell reshell(Complex& complex, const std::vector<Patch>& patches, std::set<Shell>& made) {
  std::set<Shell> reached;
  const Patch* incomplete = nullptr;
  for (const Patch& patch : patches) {
    const Shell shell = patch.complete ? make_shell(complex, patch.volume) : Shell{};
    for (const Side side : patch.sides) {
      if (const Shell old = shell_of(complex, side)) reached.insert(old);
      if (shell) set_shell(complex, side, shell);
    }
    if (shell) {
      made.insert(shell);
    } else {
      incomplete = &patch;
    }
  }
  Shell rest;
  if (incomplete != nullptr) {
    rest = *std::max_element(reached.begin(), reached.end(), [&](Shell a, Shell b) {
      return complex[a].sides.size() < complex[b].sides.size();
    });
    complex[rest].outer = false;
    for (const Side side : incomplete->sides) {
      if (!shell_of(complex, side)) set_shell(complex, side, rest);
    }
  }
  for (const Shell old : reached) {
    if (old == rest) continue;
    while (!complex[old].sides.empty()) set_shell(complex, complex[old].sides.back(), rest);
    free_shell(complex, old);
  }
  return rest;
}

/// Makes a volume of each new outer shell, and hands each cavity to the innermost one around it.
void divide_volume(Complex& complex, Volume volume, const std::vector<Patch>& patches) {
  std::set<Shell> made;
  const Shell rest = reshell(complex, patches, made);
  const std::vector<Shell> shells = complex[volume].shells;
  bool walled = volume == kOutside || std::any_of(shells.begin(), shells.end(),
                                                  [&](Shell s) { return complex[s].outer; });
  if (rest && !walled) complex[rest].outer = walled = true;

  std::map<Shell, std::set<Shell>> around;
  Box cut_off;
  for (const Shell shell : made) {
    around[shell] = enclosing(complex, shell, made);
    complex[shell].outer = around[shell].contains(shell);
    if (!complex[shell].outer) continue;
    cut_off.include(complex[shell].box);
    if (!std::exchange(walled, true)) continue;
    const Volume part = complex.volumes.make();
    complex[part].cover = complex[volume].cover;
    complex.log.volumes.insert(part);
    move_shell(complex, shell, part);
  }

  const auto is_outer = [&](Shell shell) { return complex[shell].outer; };
  for (const Shell cavity : shells) {
    if (cavity == rest || is_outer(cavity) || !cut_off.overlaps(complex[cavity].box)) continue;
    std::ptrdiff_t deepest = 0;
    for (const Shell wall :
         made.contains(cavity) ? around[cavity] : enclosing(complex, cavity, made)) {
      const auto depth = std::count_if(around[wall].begin(), around[wall].end(), is_outer);
      if (!is_outer(wall) || depth <= deepest) continue;
      deepest = depth;
      move_shell(complex, cavity, complex[wall].volume);
    }
  }
}

void rebuild_shells(Complex& complex, const std::vector<Side>& seeds) {
  std::map<Volume, std::vector<Patch>> by_volume;
  for (Patch& patch : flood_shells(complex, seeds)) {
    by_volume[patch.volume].push_back(std::move(patch));
  }
  for (const auto& [volume, patches] : by_volume) divide_volume(complex, volume, patches);
}

void join_volumes(Complex& complex, Volume kept, Volume dropped) {
  if (kept == dropped) return;
  const auto weight = [&](Volume volume) {
    std::size_t sides = 0;
    for (const Shell shell : complex[volume].shells) sides += complex[shell].sides.size();
    return std::pair(volume == kOutside, sides);
  };
  if (weight(kept) < weight(dropped)) std::swap(kept, dropped);
  while (!complex[dropped].shells.empty())
    move_shell(complex, complex[dropped].shells.back(), kept);
  complex.volumes.free(dropped);
  complex.log.volumes.insert(dropped);
}

}  // namespace

void update_shells(Complex& complex) {
  std::vector<Side> seeds;
  for (const Face face : complex.loose_faces) {
    for (const bool front : {false, true}) seeds.push_back({face, front});
  }
  rebuild_shells(complex, seeds);
  complex.loose_faces.clear();
}

void kill_faces(Complex& complex, const std::vector<Face>& faces) {
  std::vector<Edge> borders;
  for (const Face face : faces) {
    join_volumes(complex, volume_of(complex, {face, false}), volume_of(complex, {face, true}));
    for_each_coedge(complex, face, [&](Coedge coedge) { borders.push_back(complex[coedge].edge); });
  }
  std::vector<Side> seeds;
  std::set<Shell> opened;
  for (const Face face : faces) {
    opened.insert(complex[face].shells.begin(), complex[face].shells.end());
    free_face(complex, face);
  }
  for (const Edge edge : borders) {
    for (const Coedge coedge : complex[edge].radial) {
      for (const bool front : {false, true}) {
        const Side side{face_of(complex, coedge), front};
        if (opened.contains(shell_of(complex, side))) seeds.push_back(side);
      }
    }
  }
  for (const Shell shell : opened) {
    if (complex[shell].sides.empty()) free_shell(complex, shell);
  }
  rebuild_shells(complex, seeds);
}

}  // namespace kumiki
