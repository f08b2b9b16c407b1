#pragma once

#include <array>
#include <map>
#include <tuple>

#include "reconstruct/views.h"

namespace kumiki::reconstruct {

/// A solid of unit cubes in a small grid, with a projector that shares nothing with the engine's.
struct CubeGrid {
  using Place = std::array<int, 3>;
  /// (axis of sight, axis of the line, its place across, its start) to whether it is hidden.
  using Lines = std::map<std::tuple<int, int, int, int>, bool>;

  static constexpr Place kSize{3, 2, 2};
  static constexpr unsigned kSolids = 1U << 12;

  unsigned bits = 0;

  [[nodiscard]] bool has(const Place& at) const {
    for (int axis = 0; axis < 3; ++axis) {
      if (at[axis] < 0 || at[axis] >= kSize[axis]) return false;
    }
    return ((bits >> (at[0] + 3 * at[1] + 6 * at[2])) & 1U) != 0;
  }

  /// Returns false if two cubes share only an edge.
  bool project(Lines& lines) const {
    for (int sight = 0; sight < 3; ++sight) {
      for (const int along : axes_across(sight)) {
        for (int place = 0; place <= kSize[third_axis(sight, along)]; ++place) {
          for (int start = 0; start < kSize[along]; ++start) {
            if (!project_line({sight, along, place, start}, lines)) return false;
          }
        }
      }
    }
    return true;
  }

  // Walks away from the eye between two rows of cubes. Only the front view looks up its axis.
  bool project_line(const Lines::key_type& line, Lines& lines) const {
    const auto [sight, along, place, start] = line;
    std::array<bool, 2> near{};
    bool covered = false;
    for (int step = 0; step <= kSize[sight]; ++step) {
      Place at{};
      at[sight] = sight == 1 ? step : kSize[sight] - 1 - step;
      at[along] = start;
      std::array<bool, 2> far{};
      for (const int side : {0, 1}) {
        at[third_axis(sight, along)] = place - side;
        far[side] = has(at);
      }
      if (near[0] != near[1] && near[0] == far[1] && near[1] == far[0]) return false;
      if ((near[0] != near[1]) != (far[0] != far[1])) lines.try_emplace(line, covered);
      covered = covered || far[0] || far[1];
      near = far;
    }
    return true;
  }

  static drawing::Reading drawing_of(const Lines& lines) {
    std::array<Strokes, 3> strokes;
    for (const auto& [line, hidden] : lines) {
      const auto [sight, along, place, start] = line;
      Vec3 from = unit_axis(third_axis(sight, along)) * place + unit_axis(along) * start;
      strokes[sight].push_back(
          drawing::segment(flatten(sight, from), flatten(sight, from + unit_axis(along))));
      strokes[sight].back().hidden = hidden;
    }
    return views(strokes[1], strokes[2], strokes[0]);
  }
};

}  // namespace kumiki::reconstruct
