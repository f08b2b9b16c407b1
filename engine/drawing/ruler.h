#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace kumiki::drawing {

/// How well a coordinate of a view is known, and how surely the next view names it too.
enum class Evidence {
  kBound,   ///< The bounds of a view, which may be those of a flattened curve.
  kEnd,     ///< The end of a stroke.
  kCentre,  ///< The centre of an arc, which the next view need not name.
  kFirm,    ///< A line across the axis, or an extreme of an arc.
};

/// One coordinate of the model, and the range of drawn values that stand for it.
struct Tick {
  double value = 0;
  double low = 0;
  double high = 0;
  double weight = 0;
  /// The views that name it, and those that name it firmly, as bits.
  unsigned views = 0;
  unsigned firm_views = 0;
  /// It is where some view begins or ends.
  bool bound = false;
  /// An arc depends on its value, which may change no more.
  bool settled = false;

  [[nodiscard]] bool is_shared() const { return (views & (views - 1)) != 0; }
};

/// The coordinates along one axis of the model, gathered from all views that share it.
class Ruler {
 public:
  void add(double value, std::size_t view, Evidence evidence);

  /// Makes one tick of the values within `tolerance` of each other.
  void gather(double tolerance);

  /// How many ticks one view alone names firmly, and how many of those have a like neighbour from
  /// another view within `reach`. Both are zero where a single view has this axis.
  [[nodiscard]] std::pair<int, int> count_lone_and_paired(double reach) const;

  /// Merges neighbouring ticks within `reach` that no view names both of, since the views then
  /// differ about one coordinate. With `firm_only`, ends of strokes are left apart. The views'
  /// bounds merge within `outer_reach`. Returns the widest distance closed.
  double match_views(double reach, double outer_reach, bool firm_only);

  /// Makes the low bound zero, and gives the others the round values that they are near.
  /// Returns the drawn value of that zero.
  double calibrate(double tolerance);

  /// The tick that stands for a value that was added.
  Tick& tick_of(double drawn);

 private:
  Tick& low_bound();

  std::vector<Tick> ticks_;
};

/// The roundest number, such as 12 or 12.5, that `value` may be if it is off by `error`. A number
/// is round only if few values would come that near one by chance.
double rounded(double value, double error);

}  // namespace kumiki::drawing
