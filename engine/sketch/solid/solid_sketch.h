#pragma once

#include <optional>
#include <vector>

#include "sketch/solid/aim.h"
#include "sketch/solid/back_project.h"

namespace kumiki::sketch {

/// Where a line would end.
struct Aim {
  Dot dot;
  /// Whether it joins a vertex or an earlier line there.
  bool joins = false;
  /// Whether it starts or continues a hole loop.
  bool in_face = false;
};

/// What a stroke did.
struct Drawn {
  /// The loops that it closed, in order.
  std::vector<Laid> loops;
  /// Where it ended, unless it closed a loop.
  std::optional<Vec3> pen;
};

/// A solid that is drawn face by face on the projection plane (Fukui et al. 1985). Positions given
/// to it are points on their lines of sight. A call that throws changes nothing. Copies are cheap.
class SolidSketch {
 public:
  SolidSketch() = default;

  /// Goes on from a solid. Throws `invalid-shape` if the faces enclose none, and `limit-exceeded`.
  explicit SolidSketch(const FaceList& solid);

  /// Where a line from `from` to the pointer would end; without `from`, where one would start.
  [[nodiscard]] Aim aim(const View& view, const std::optional<Vec3>& from, const Vec3& pointer,
                        const Intent& intent = {}) const;

  /// Draws the edges of a stroke, up to the first that closes a loop. Flat openings that this
  /// leaves with all their edges are closed too. A length or an angle is for the last edge. Throws
  /// `skew-edges`, `edge-on`, `self-cutting` and `open-loop`.
  Drawn draw(const View& view, const std::vector<Vec3>& stroke, const Intent& intent = {});

  /// Takes away the nearest face under the pointer. Returns false if there is none.
  bool erase_face(const View& view, const Vec3& pointer);

  void drop_lines() { tracing_ = {}; }

  [[nodiscard]] const Skin& skin() const { return skin_; }
  [[nodiscard]] const Tracing& tracing() const { return tracing_; }

 private:
  int put(const Dot& dot);
  int start_at(const View& view, const Vec3& pointer, bool hole);
  [[nodiscard]] bool retraces(const View& view, int from, const Dot& joint) const;
  /// Draws one line, and moves `from` to its end.
  std::vector<Laid> draw_line(const View& view, int& from, const Vec3& pointer,
                              const Intent& intent);
  std::vector<Laid> join(const View& view, int from, int to, bool visibly);
  Laid lay(const View& view, const Circuit& circuit, bool visibly);
  void close_openings(std::vector<Laid>& loops, const std::vector<Vertex>& near, const Vec3& eye);

  Skin skin_;
  Tracing tracing_;
};

}  // namespace kumiki::sketch
