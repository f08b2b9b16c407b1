#include "sketch/constraints/linearised.h"

#include <Eigen/SparseCholesky>
#include <cmath>

namespace kumiki::sketch {
namespace {

/// Slopes are central differences over this distance, in mm.
constexpr double kProbe = 0x1p-17;

/// Added to the diagonal of J Jᵀ, whose entries are 1, so that dependent rows leave it regular.
constexpr double kDamping = 1e-13;

/// A smaller pivot belongs to a row that depends on earlier ones.
constexpr double kLeastPivot = 1e-9;

using Sparse = Eigen::SparseMatrix<double>;

}  // namespace

/// J is the matrix of slopes with each column multiplied by its ease, and each row by its weight.
struct Linearised::Factors {
  struct Slope {
    int row;
    int unknown;
    double value;
  };

  std::vector<Slope> slopes;
  std::vector<double> weights;
  Values ease;
  Eigen::SimplicialLDLT<Sparse> normal;
};

Linearised::Linearised(const std::vector<Equation>& equations, Values values, const Values& ease)
    : factors_(std::make_unique<Factors>()) {
  const auto rows = static_cast<int>(equations.size());
  std::vector<Factors::Slope>& slopes = factors_->slopes;
  std::vector<std::vector<int>> in_column(values.size());
  for (int row = 0; row < rows; ++row) {
    double square = 0;
    for (const int unknown : equations[row].unknowns) {
      const double value = values[unknown];
      values[unknown] = value + kProbe;
      const double above = equations[row].error(values);
      values[unknown] = value - kProbe;
      const double slope = (above - equations[row].error(values)) / (2 * kProbe);
      values[unknown] = value;
      if (slope == 0) continue;
      in_column[unknown].push_back(static_cast<int>(slopes.size()));
      slopes.push_back({row, unknown, slope});
      square += std::pow(slope * ease[unknown], 2);
    }
    factors_->weights.push_back(square > 0 ? 1 / std::sqrt(square) : 0);
  }
  factors_->ease = ease;

  const auto entry = [&](int i) {
    return slopes[i].value * ease[slopes[i].unknown] * factors_->weights[slopes[i].row];
  };
  std::vector<Eigen::Triplet<double>> products;
  products.reserve(rows + slopes.size());
  for (int row = 0; row < rows; ++row) products.emplace_back(row, row, kDamping);
  for (const std::vector<int>& column : in_column) {
    for (const int a : column) {
      for (const int b : column) {
        if (b <= a) products.emplace_back(slopes[a].row, slopes[b].row, entry(a) * entry(b));
      }
    }
  }
  if (rows == 0) return;
  Sparse lower(rows, rows);
  lower.setFromTriplets(products.begin(), products.end());
  factors_->normal.compute(lower);
}

Linearised::~Linearised() = default;

Values Linearised::step(const std::vector<double>& errors, Values wish) const {
  if (errors.empty() || factors_->normal.info() != Eigen::Success) return wish;
  const auto& [slopes, weights, ease, normal] = *factors_;
  Eigen::VectorXd left(errors.size());
  for (int row = 0; row < left.size(); ++row) left[row] = errors[row] * weights[row];
  for (const auto& [row, unknown, slope] : slopes)
    left[row] += slope * wish[unknown] * weights[row];
  const Eigen::VectorXd forces = normal.solve(left);
  for (const auto& [row, unknown, slope] : slopes) {
    wish[unknown] -= slope * weights[row] * forces[row] * ease[unknown] * ease[unknown];
  }
  return wish;
}

int Linearised::rank() const {
  if (factors_->weights.empty()) return 0;
  return static_cast<int>((factors_->normal.vectorD().array() > kLeastPivot).count());
}

}  // namespace kumiki::sketch
