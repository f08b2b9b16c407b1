#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// The clip paths of a sheet. Programs hatch a section by clipping long lines to its outline.
class Clips {
 public:
  /// The strokes from one move of the pen to the next. It need not close.
  using Loop = std::vector<Stroke>;
  /// Loops that are filled even-odd.
  using Area = std::vector<Loop>;
  using Id = std::size_t;

  /// The clip that hides nothing.
  static constexpr Id kNone = 0;

  /// Adds the clip that shows what lies in one of `areas`, and within `outer`.
  Id add(const std::vector<Area>& areas, Id outer);

  /// Nothing outside this shows.
  [[nodiscard]] const Rect& box(Id clip) const { return clips_[clip].box; }

  /// The parts of a stroke that show, as all do within `margin` of the clip's border. Throws
  /// `bad-drawing` once the sheet's clips have taken more work than any drawing needs.
  std::vector<Stroke> cut(const Stroke& stroke, Id clip, double margin);

 private:
  using Chords = std::vector<std::array<Vec2, 2>>;
  struct Clip {
    Rect box;
    /// None for an upright rectangle, which `box` stands for.
    std::vector<Chords> areas;
    /// The nearest clip around it that has areas.
    Id outer = kNone;
  };

  void cut_to(const std::vector<Chords>& areas, const Stroke& stroke, double margin,
              std::vector<Stroke>& parts);
  void charge(std::size_t steps);

  std::vector<Clip> clips_{{{{-Rect::kFar, -Rect::kFar}, {Rect::kFar, Rect::kFar}}, {}, kNone}};
  std::uint64_t work_ = 0;
};

}  // namespace kumiki::drawing
