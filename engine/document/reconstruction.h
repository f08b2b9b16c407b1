#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "drawing/read_drawing.h"
#include "reconstruct/reconstruct.h"

namespace kumiki {

/// A drawing that has been read, and the latest search for its solids. Its answers are JSON.
class OpenDrawing {
 public:
  /// Takes one sheet, or one file per view in the order front, top, right.
  explicit OpenDrawing(const std::vector<drawing::DrawingFile>& files);

  /// The lines and outlines of the sheets, whether or not they make a solid.
  [[nodiscard]] std::string sheet(const drawing::Corrections& corrections) const;

  /// Starts a search, and tells how the drawing was read. With `same_cells`, it tells the stages
  /// too. Throws `Error` if no solid fits the views; the earlier search then goes on.
  std::string solve(const drawing::Corrections& corrections, const reconstruct::Options& options);

  /// Up to `count` further solutions, each with its model file, and the state of the search.
  /// Precondition: `solve` has succeeded.
  std::string more(std::size_t count);

 private:
  std::string names_;
  std::vector<drawing::Sheet> sheets_;
  std::unique_ptr<reconstruct::Solutions> solutions_;
  bool with_stages_ = false;
};

}  // namespace kumiki
