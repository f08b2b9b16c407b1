#pragma once

#include <array>
#include <string>
#include <vector>

#include "exchange/views/view.h"

namespace kumiki::exchange::views {

/// The heights of lettering and the length of an arrowhead, in mm on paper.
constexpr double kFigureHeight = 3.5;
constexpr double kArrowLength = 3;

struct Lettering {
  std::string text;
  Vec3 at;  ///< The middle of its baseline.
  double height = kFigureHeight;
  bool upright = false;  ///< Whether it reads upward.
};

struct Dimension {
  std::array<Vec3, 2> measured;  ///< The points of the view.
  std::array<Vec3, 2> tips;      ///< Of the arrows.
  Arcs lines;
  std::array<std::array<Vec3, 3>, 2> arrowheads;
  Lettering figure;
};

struct Pen {
  const char* layer;
  double width;                ///< In mm on paper, as are the dashes.
  std::vector<double> dashes;  ///< Each with the gap after it.
};

struct Layer {
  Pen pen;
  Arcs arcs;
};

/// A drawing in the part's millimetres, with the paper's lower left corner at the origin.
struct Sheet {
  std::string title;
  Vec3 paper;        ///< In mm on paper.
  double scale = 1;  ///< Paper to part: 0.5 for 1:2.
  std::vector<Layer> layers;
  std::vector<Dimension> dimensions;
  std::vector<Lettering> title_block;
};

inline Pen dimension_pen() { return {"Dimensions", 0.18, {}}; }
constexpr const char* kFrameLayer = "Frame";

/// Lays out the front, top and right views on A4 or A3, at the largest usual scale that fits.
Sheet make_sheet(const brep::Skin& skin, const brep::Boundary& boundary, const std::string& title,
                 bool first_angle, bool smooth_mesh);

/// In millimetres on paper.
std::string svg_of(const Sheet& sheet);

/// DXF 2000, at full size in model space.
std::string dxf_of(const Sheet& sheet);

}  // namespace kumiki::exchange::views
