#include "voxel/boolean.h"

#include <algorithm>
#include <utility>

namespace kumiki::voxel {
namespace {

/// Whose a voxel off the crossing is, and where it lies in the other solid.
enum Class { kFirstInside, kFirstOutside, kSecondInside, kSecondOutside };

/// The paper's table 1: for each operator, the classes that it keeps.
constexpr std::array<std::array<bool, 4>, 3> kKept{{
    {false, true, false, true},  // add
    {false, true, true, false},  // subtract
    {true, false, true, false},  // intersect
}};

bool passes_near(const Network& solid, int y, int z) {
  return !solid.row(y, z).empty() || !solid.row(y - 1, z).empty() || !solid.row(y + 1, z).empty() ||
         !solid.row(y, z - 1).empty() || !solid.row(y, z + 1).empty();
}

class Combiner {
 public:
  Combiner(const Network& first, Operator op, const Network& second, const Bounds& bounds)
      : first_(first), second_(second), op_(op), result_(bounds) {}

  Network run() && {
    result_.items.reserve(
        std::min(first_.voxels().size() + second_.voxels().size(), kMaxSurfaceVoxels));
    std::vector<bool> linked;
    for_each_row(result_.bounds, [&](int y, int z) {
      const bool near_second = passes_near(second_, y, z);
      const bool near_both = near_second && passes_near(first_, y, z);
      if (near_both) {
        sweep(y, z);
      } else if (keeps(near_second ? kSecondOutside : kFirstOutside)) {
        const std::span<const Voxel> row = (near_second ? second_ : first_).row(y, z);
        require_surface(result_.items.size() + row.size());
        result_.items.insert(result_.items.end(), row.begin(), row.end());
      }
      result_.end_row();
      linked.push_back(!near_both);
    });
    return Network(std::move(result_), linked);
  }

 private:
  [[nodiscard]] bool keeps(Class of) const { return kKept[static_cast<int>(op_)][of]; }

  /// Walks a row of both solids. The link that leaves the last voxel of one tells whether the
  /// other's next voxel lies in it, so nested solids and cavities need no crossing to be sorted.
  void sweep(int y, int z) {
    const bool cutting = op_ == Operator::subtract;
    std::span<const Voxel> ones = first_.row(y, z);
    std::span<const Voxel> others = cutting ? coat(y, z) : second_.row(y, z);
    bool in_first = false;
    bool in_second = false;
    while (!ones.empty() || !others.empty()) {
      const bool at_first = others.empty() || (!ones.empty() && ones[0].x <= others[0].x);
      const bool at_second = ones.empty() || (!others.empty() && others[0].x <= ones[0].x);
      if (at_first && at_second) {
        join(ones[0], others[0]);
      } else if (at_first) {
        if (keeps(in_second ? kFirstInside : kFirstOutside)) keep(ones[0], y, z, second_);
      } else if (keeps(in_first ? kSecondInside : kSecondOutside)) {
        keep(others[0], y, z, first_);
      }
      if (at_first) {
        in_first = !ones[0].open(kRight);
        ones = ones.subspan(1);
      }
      if (at_second) {
        in_second = others[0].open(kRight) == cutting;
        others = others.subspan(1);
      }
    }
  }

  /// A voxel of the crossing, which both surfaces hold.
  void join(const Voxel& one, const Voxel& other) {
    put(one.x, op_ == Operator::add ? one.air() & other.air() : one.air() | other.air());
  }

  /// In a union, a side that lies against the other solid is shared, and closes.
  void keep(const Voxel& voxel, int y, int z, const Network& other) {
    unsigned air = voxel.air();
    for (int side = 0; op_ == Operator::add && side < kSides; ++side) {
      if (voxel.open(side) && other.contains(beside({voxel.x, y, z}, side))) air ^= 1U << side;
    }
    put(voxel.x, air);
  }

  void put(int x, unsigned air) {
    if (air == 0) return;
    if (result_.items.size() == kMaxSurfaceVoxels) require_surface(kMaxSurfaceVoxels + 1);
    result_.items.push_back(Voxel::loose(x, air));
  }

  /// A row of the second solid turned inside out: the cells just outside it, open toward it. They
  /// are the wall of a cut. The paper keeps the solid's own voxels, and so cuts one layer too few.
  std::span<const Voxel> coat(int y, int z) {
    const int base = second_.bounds().low[0] - 1;
    contacts_.clear();
    for (int side = 0; side < kSides; ++side) {
      const Cell offset = beside({0, y, z}, side);
      for (const Voxel& voxel : second_.row(offset[1], offset[2])) {
        if (voxel.open(opposite(side)))
          contacts_.push_back((voxel.x - offset[0] - base) * 8 + side);
      }
    }
    std::sort(contacts_.begin(), contacts_.end());
    coat_.clear();
    for (const std::uint32_t contact : contacts_) {
      const int x = base + static_cast<int>(contact / 8);
      if (coat_.empty() || coat_.back().x != x) coat_.push_back(Voxel::loose(x, 0));
      coat_.back().links[contact % 8] = kAir;
    }
    return coat_;
  }

  const Network& first_;
  const Network& second_;
  Operator op_;
  Rows<Voxel> result_;
  std::vector<std::uint32_t> contacts_;
  std::vector<Voxel> coat_;
};

}  // namespace

Network combine(const Network& first, Operator op, const Network& second) {
  const Bounds bounds = op == Operator::add        ? hull(first.bounds(), second.bounds())
                        : op == Operator::subtract ? first.bounds()
                                                   : overlap(first.bounds(), second.bounds());
  require_extent(bounds);
  return Combiner(first, op, second, bounds).run();
}

}  // namespace kumiki::voxel
