#include "field/query/octree.h"

namespace kumiki::field {
namespace {

/// Sums over a body, about a fixed point.
struct Moments {
  double volume = 0;
  Vec3 first;
  std::array<Vec3, 3> second;

  void add(const Vec3& at, double size, int dimension, double mass) {
    volume += mass;
    first = first + at * mass;
    for (int i = 0; i < dimension; ++i) {
      second[i] = second[i] + (at * at[i] + unit_axis(i) * (size * size / 12)) * mass;
    }
  }
};

/// The part of a boundary cell that is inside, if a plane at that distance cuts it.
double likely_share(const Leaf& leaf) {
  const Sample& sample = leaf.sample;
  const bool close = sample.at_most < sample.distance + 2 * leaf.cell.size;
  const double distance = close ? (sample.distance + sample.at_most) / 2 : sample.distance;
  return std::clamp(0.5 + (sample.inside ? distance : -distance) / leaf.cell.size, 0.0, 1.0);
}

}  // namespace

Cell cell_around(const Box& box) {
  return box.empty() ? Cell{} : Cell{(box.low + box.high) / 2, max_norm(box.high - box.low)};
}

void classify(const Shape& shape, const Cell& root, int depth,
              const std::function<void(const Leaf&)>& visit) {
  const Sample sample = shape.at(root.centre);
  if (sample.distance >= root.reach(shape.dimension())) {
    visit({root, sample.inside ? Leaf::Kind::inside : Leaf::Kind::outside, sample});
  } else if (depth == 0) {
    visit({root, Leaf::Kind::boundary, sample});
  } else {
    root.for_each_child(shape.dimension(),
                        [&](const Cell& child) { classify(shape, child, depth - 1, visit); });
  }
}

MassProperties mass_properties(const Shape& shape, const Cell& root, int depth) {
  const int dimension = shape.dimension();
  Moments moments;
  MassProperties mass;
  // What may be counted wrongly, weighted by the greatest distance from the root's centre, and by
  // its square.
  double first_error = 0;
  double second_error = 0;
  classify(shape, root, depth, [&](const Leaf& leaf) {
    if (leaf.kind == Leaf::Kind::outside) return;
    const double whole = std::pow(leaf.cell.size, dimension);
    const double share = leaf.kind == Leaf::Kind::inside ? 1 : likely_share(leaf);
    const Vec3 at = leaf.cell.centre - root.centre;
    moments.add(at, leaf.cell.size, dimension, whole * share);
    if (leaf.kind == Leaf::Kind::inside) return;
    const double doubt = whole * std::max(share, 1 - share);
    const double arm = length(at) + leaf.cell.reach(dimension);
    mass.volume_error += doubt;
    first_error += doubt * arm;
    second_error += doubt * arm * arm;
  });
  mass.volume = moments.volume;
  const Vec3 shift = mass.volume > 0 ? moments.first / mass.volume : Vec3{};
  mass.centroid = root.centre + shift;
  double trace = 0;
  for (int i = 0; i < 3; ++i) {
    mass.inertia[i] = shift * (shift[i] * mass.volume) - moments.second[i];
    trace -= mass.inertia[i][i];
  }
  for (int i = 0; i < 3; ++i) mass.inertia[i][i] += trace;

  const double apart = length(shift);
  const double moment_error = first_error + apart * mass.volume_error;
  const double least_volume = mass.volume - mass.volume_error;
  mass.centroid_error = std::min(least_volume > 0 ? moment_error / least_volume : Box::kFar,
                                 2 * root.reach(dimension));
  mass.inertia_error =
      second_error + apart * (first_error + moment_error) + moment_error * mass.centroid_error;
  return mass;
}

}  // namespace kumiki::field
