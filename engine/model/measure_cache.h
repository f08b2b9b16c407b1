#pragma once

#include <vector>

#include "model/measure.h"

namespace kumiki {

/// What is known of each face's size, so that measuring after an edit walks only the changed ones.
class MeasureCache {
 public:
  struct Entry {
    double area = -1;  ///< Negative until it is known.
    Vec3 centroid;
    Vec3 normal;
    Box box;
  };

  const Entry& of(const Complex& complex, Face face);
  void forget(const HandleSet<Face>& reshaped);

 private:
  std::vector<Entry> entries_;
};

Measures measure(const Complex& complex, const Selection& selection, MeasureCache& cache);

}  // namespace kumiki
