#include "exchange/mend/bodies.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "drawing/text.h"
#include "exchange/mend/flat_faces.h"
#include "exchange/text.h"
#include "geometry/box_tree.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

/// No file is taken to be finer than this, in mm.
constexpr double kLeastError = 2e-9;

/// Open edges are joined across this share of the part's size, or across a few roundings.
constexpr double kWidestCrack = 1e-5;

void turn_over(Patchwork& mesh, const Indices& faces) {
  for (const Index face : faces) std::reverse(mesh.faces[face].begin(), mesh.faces[face].end());
}

class BodyFinder {
 public:
  BodyFinder(Soup& soup, bool any_sheets) : soup_(soup), any_sheets_(any_sheets) {
    Box box;
    for (const Vec3& vertex : soup.vertices) box.include(vertex);
    const double size = box.empty() ? 0 : max_norm(box.high - box.low);
    const double scale = soup.largest_scale;
    error_ = kLeastError + (scale > 0 ? scale * soup.precision.error(size / scale) : 0);
    reach_ = std::max(4 * error_, kWidestCrack * size);
  }

  std::vector<Body> find() && {
    std::vector<Indices> by_object(soup_.objects.size());
    for (Index face = 0; face < soup_.faces.size(); ++face)
      by_object[soup_.faces[face].object].push_back(face);
    std::erase_if(by_object, [](const Indices& faces) { return faces.empty(); });
    Indices open;
    for (Indices& faces : by_object) {
      if (by_object.size() == 1) {
        open = std::move(faces);
      } else {
        take_closed(std::move(faces), open);
      }
    }
    take_rest(std::move(open));
    face_outward();
    for (Body& body : bodies_) finish(body);
    report();
    return std::move(bodies_);
  }

 private:
  /// Faces that double back on each other enclose nothing.
  [[nodiscard]] bool is_solid(const Piece& piece) const {
    return piece.open_edges == 0 && std::abs(piece.volume) > piece.area * error_;
  }

  void add_body(const Patchwork& mesh, const Indices& faces, bool solid) {
    if (faces.empty()) return;
    Body& body = bodies_.emplace_back();
    body.solid = solid;
    append_faces(body.mesh, mesh, faces);
  }

  void take_closed(Indices faces, Indices& open) {
    Patchwork mesh = welded(soup_, std::move(faces));
    Mends mends;
    close_up(mesh, reach_, mends);
    Indices closed;
    for (const Piece& piece : pieces_of(mesh)) {
      for (const Index face : piece.faces) {
        (is_solid(piece) ? closed : open).push_back(is_solid(piece) ? face : mesh.sources[face]);
      }
    }
    if (!closed.empty()) mends_ = {mends_.turned + mends.turned, mends_.doubled + mends.doubled};
    add_body(mesh, closed, true);
  }

  void take_rest(Indices faces) {
    Patchwork mesh = welded(soup_, std::move(faces));
    close_up(mesh, reach_, mends_);
    std::map<std::pair<bool, Index>, Indices> groups;
    for (const Piece& piece : pieces_of(mesh)) {
      if (piece.area <= reach_ * reach_) continue;
      if (!is_solid(piece)) allow_open(piece, soup_.objects[object_of(mesh, piece.faces[0])]);
      for (const Index face : piece.faces) {
        groups[{!is_solid(piece), object_of(mesh, is_solid(piece) ? piece.faces[0] : face)}]
            .push_back(face);
      }
    }
    for (const auto& [key, members] : groups) add_body(mesh, members, !key.first);
  }

  [[nodiscard]] Index object_of(const Patchwork& mesh, Index face) const {
    return soup_.faces[mesh.sources[face]].object;
  }

  void allow_open(const Piece& piece, const SoupObject& object) {
    open_edges_ += piece.open_edges;
    // A flat, closed speck beside a solid is a common fault of meshes, and does no harm.
    if (any_sheets_ || piece.open_edges == 0 || (object.may_be_open && !soup_.may_be_cut_off))
      return;
    const Vec3& at = piece.gap;
    throw Error("open-mesh", fill("the mesh is not closed%: it has %, one at (%, %, %); repair it, "
                                  "or import it as sheets",
                                  {soup_.may_be_cut_off ? ", and the file may be cut off" : "",
                                   counted(piece.open_edges, "open edge"), drawing::figure(at.x),
                                   drawing::figure(at.y), drawing::figure(at.z)}));
  }

  /// A shell that faces inward is a cavity if a larger one lies around it, in whichever object.
  void face_outward() {
    std::vector<std::pair<Index, Piece>> shells;
    for (Index body = 0; body < bodies_.size(); ++body) {
      if (!bodies_[body].solid) continue;
      for (Piece& piece : pieces_of(bodies_[body].mesh))
        shells.emplace_back(body, std::move(piece));
    }
    std::stable_sort(shells.begin(), shells.end(), [](const auto& a, const auto& b) {
      return std::abs(a.second.volume) > std::abs(b.second.volume);
    });
    std::vector<bool> turned(shells.size());
    BoxTree larger;
    for (Index i = 0; i < shells.size(); ++i) {
      const auto& [body, piece] = shells[i];
      Index around = 0;
      bool inside = false;
      larger.search([&, own = piece.box](const Box& box) { return box.contains(own); },
                    [&](Index other) { around = std::max(around, other), inside = true; });
      larger.set(i, piece.box);
      const bool with_outer = inside && turned[around] && shells[around].first == body;
      turned[i] = inside ? with_outer : piece.volume < 0;
      if (turned[i]) turn_over(bodies_[body].mesh, piece.faces);
      if (turned[i]) soup_.note("It was inside out, wholly or in part, and has been turned.");
      if (inside && piece.volume < 0 && shells[around].first != body)
        hand_over(piece, body, shells[around].first);
    }
    std::erase_if(bodies_, [](const Body& body) {
      return std::all_of(body.mesh.faces.begin(), body.mesh.faces.end(),
                         [](const Polygon& face) { return face.empty(); });
    });
  }

  void hand_over(const Piece& cavity, Index from, Index to) {
    append_faces(bodies_[to].mesh, bodies_[from].mesh, cavity.faces);
    for (const Index face : cavity.faces) bodies_[from].mesh.faces[face].clear();
  }

  void finish(Body& body) {
    std::map<Paint, double> areas;
    for (Index face = 0; face < body.mesh.faces.size(); ++face) {
      areas[soup_.faces[body.mesh.sources[face]].paint] +=
          length(area_vector(body.mesh.vertices, body.mesh.faces[face]));
    }
    const auto smaller = [](const auto& a, const auto& b) { return a.second < b.second; };
    body.paint = std::max_element(areas.begin(), areas.end(), smaller)->first;
    if (areas.size() > 1)
      soup_.note(
          "A primitive has one colour, so a body of several took the one that covers most of it.");
    body.name = soup_.objects[object_of(body.mesh, 0)].name;
    restore_flat_faces(body.mesh, error_);
  }

  void report() {
    if (mends_.doubled > 0)
      soup_.note(fill("Dropped % that it had twice.", {counted(mends_.doubled, "face")}));
    if (mends_.turned > 0)
      soup_.note(fill("Turned % that looked the wrong way.", {counted(mends_.turned, "face")}));
    if (open_edges_ > 0) {
      soup_.note(fill("What is not closed came in as sheets, without volume: it has %.",
                      {counted(open_edges_, "open edge")}));
    }
  }

  Soup& soup_;
  bool any_sheets_;
  double error_ = 0;
  double reach_ = 0;
  std::vector<Body> bodies_;
  Mends mends_;
  std::size_t open_edges_ = 0;
};

}  // namespace

std::vector<Body> find_bodies(Soup& soup, bool any_sheets) {
  return BodyFinder(soup, any_sheets).find();
}

}  // namespace kumiki::exchange
