#include <algorithm>
#include <utility>

#include "topology/adjacency.h"
#include "topology/links.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

/// A loop up to this long gets a tight box again after it has lost a part.
constexpr std::uint32_t kShortLoop = 32;

bool is_outer(const Complex& complex, Loop loop) {
  return complex[complex[loop].face].loops.front() == loop;
}

/// Hands the coedges of `from` to `into`, and frees it. Call it before the walks are relinked.
void absorb(Complex& complex, Loop into, Loop from) {
  for_each_coedge(complex, from, [&](Coedge coedge) { complex[coedge].loop = into; });
  complex[into].size += complex[from].size;
  complex[into].box.include(complex[from].box);
  complex.loops.free(from);
}

Loop join_loops(Complex& complex, Loop kept, Loop dropped) {
  if (complex[kept].size < complex[dropped].size) std::swap(kept, dropped);
  std::vector<Loop>& loops = complex[complex[kept].face].loops;
  if (loops.front() == dropped)
    std::iter_swap(loops.begin(), std::find(loops.begin(), loops.end(), kept));
  std::erase(loops, dropped);
  absorb(complex, kept, dropped);
  complex[kept].lone = {};
  return kept;
}

/// The loop has become two closed walks. The shorter, found in its own time, gets a new loop.
Loop part_walks(Complex& complex, Loop loop, Coedge a, Coedge b) {
  for (Coedge x = complex[a].next, y = complex[b].next; x != a;
       x = complex[x].next, y = complex[y].next) {
    if (y != b) continue;
    std::swap(a, b);
    break;
  }
  const Loop shorter = complex.loops.make();
  complex[shorter].face = complex[loop].face;
  adopt_walk(complex, shorter, a);
  complex[loop].first = b;
  complex[loop].size -= complex[shorter].size;
  if (complex[loop].size <= kShortLoop) adopt_walk(complex, loop, b);
  return shorter;
}

/// Makes the area within `outline` a face of its own, with the rings that lie there.
void split_face(Complex& complex, Face face, Loop outline, Loop neighbour) {
  const Face part = complex.faces.make();
  FaceData& whole = complex[face];
  complex[part].plane = whole.plane;
  complex[part].sources = whole.sources;
  complex[part].loops = {outline};
  const Projection view = Projection::of(whole.plane);
  const Box& within = complex[outline].box;
  const auto moved =
      std::stable_partition(whole.loops.begin() + 1, whole.loops.end(), [&](Loop ring) {
        return ring == neighbour || !within.overlaps(complex[ring].box) ||
               !loop_surrounds(complex, outline, view,
                               point_of(complex, any_vertex(complex, ring)));
      });
  complex[part].loops.insert(complex[part].loops.end(), moved, whole.loops.end());
  whole.loops.erase(moved, whole.loops.end());
  for (const Loop loop : complex[part].loops) complex[loop].face = part;
  for (const bool front : {false, true}) {
    set_shell(complex, {part, front}, shell_of(complex, {face, front}));
  }
  if (!whole.shells[0]) complex.loose_faces.insert(part);
  note_outline(complex, part);
  complex.log.reshape(face, within);
}

void join_faces(Complex& complex, Coedge kept, Coedge dropped) {
  const auto weight = [&](Coedge coedge) {
    const Loop loop = complex[coedge].loop;
    return std::pair(!is_outer(complex, loop), complex[loop].size);
  };
  if (weight(kept) < weight(dropped)) std::swap(kept, dropped);
  const Loop loop = complex[kept].loop;
  const Face face = complex[loop].face;
  const Face other = face_of(complex, dropped);
  const std::vector<Loop> loops = std::exchange(complex[other].loops, {});
  free_face(complex, other);
  complex.log.reshape(face, complex[loops.front()].box);
  absorb(complex, loop, loops.front());
  for (std::size_t i = 1; i < loops.size(); ++i) {
    complex[loops[i]].face = face;
    complex[face].loops.push_back(loops[i]);
  }
  link(complex, complex[kept].previous, complex[dropped].next);
  link(complex, complex[dropped].previous, complex[kept].next);
  complex[loop].first = complex[kept].next;
  complex[loop].size -= 2;
}

/// Takes an edge out of the loop that runs along both its sides, which parts the loop in two.
void cut_bridge(Complex& complex, Coedge out, Coedge back) {
  if (complex[back].next == out) std::swap(out, back);
  const Loop loop = complex[out].loop;
  const Face face = complex[loop].face;
  const Coedge near = complex[back].next;
  const Coedge far = complex[out].next;
  complex[loop].size -= 2;
  if (near == out) {
    adopt_vertex(complex, loop, start_of(complex, out));
  } else {
    link(complex, complex[out].previous, near);
    complex[loop].first = near;
  }
  if (far == back) return make_vertex_ring(complex, face, start_of(complex, back));
  link(complex, complex[back].previous, far);
  const Loop shorter = part_walks(complex, loop, near, far);
  std::vector<Loop>& loops = complex[face].loops;
  loops.push_back(shorter);
  if (loops.front() == loop &&
      encloses_area(complex, shorter, Projection::of(complex[face].plane))) {
    std::swap(loops.front(), loops.back());
  }
}

}  // namespace

Edge make_edge_in_face(Complex& complex, const Corner& from, const Corner& to, const Line& line) {
  const auto take_loop = [&](const Corner& corner) {
    return corner.coedge ? complex[corner.coedge].loop
                         : std::exchange(complex[corner.vertex].ring, {});
  };
  const Loop from_loop = take_loop(from);
  const Loop to_loop = take_loop(to);
  const Loop loop = from_loop == to_loop ? from_loop : join_loops(complex, from_loop, to_loop);
  const Face face = complex[loop].face;

  const Edge edge = make_wire(complex, from.vertex, to.vertex, line);
  const Coedge out = make_coedge(complex, edge, false, loop);
  const Coedge back = make_coedge(complex, edge, true, loop);
  complex[edge].radial = {out, back};
  const auto splice = [&](Coedge corner, Coedge arriving, Coedge leaving) {
    link(complex, corner ? complex[corner].previous : arriving, leaving);
    if (corner) link(complex, arriving, corner);
  };
  splice(from.coedge, back, out);
  splice(to.coedge, out, back);
  complex[loop].first = out;
  complex[loop].size += 2;

  if (from_loop == to_loop) {
    Loop outline = part_walks(complex, loop, out, back);
    Loop rest = loop;
    if (!is_outer(complex, loop) &&
        !encloses_area(complex, outline, Projection::of(complex[face].plane))) {
      std::swap(outline, rest);
      std::replace(complex[face].loops.begin(), complex[face].loops.end(), outline, rest);
    }
    split_face(complex, face, outline, rest);
  }
  note_outline(complex, face, complex.edge_tree.box(edge.index));
  return edge;
}

void kill_edge_in_face(Complex& complex, Edge edge) {
  const Coedge first = complex[edge].radial[0];
  const Coedge second = complex[edge].radial[1];
  if (complex[first].loop == complex[second].loop) {
    cut_bridge(complex, first, second);
  } else {
    join_faces(complex, first, second);
  }
  note_outline(complex, face_of(complex, first), complex.edge_tree.box(edge.index));
  complex.coedges.free(first);
  complex.coedges.free(second);
  kill_wire(complex, edge);
}

}  // namespace kumiki
