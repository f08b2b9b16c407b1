#include "voxel/file.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <string>
#include <utility>

#include "voxel/number_stream.h"
#include "voxel/runs.h"

namespace kumiki::voxel {
namespace {

constexpr std::array<std::uint8_t, 4> kMagic{'K', 'V', 'O', 'X'};
constexpr std::uint32_t kVersion = 1;

/// As it lies in the file.
struct Header {
  std::array<std::uint8_t, 4> magic = kMagic;
  std::uint32_t version = kVersion;
  /// Of all that follows it.
  std::uint32_t checksum = 0;
  std::int32_t resolution = 0;
  double span = 0;
  Vec3 origin;
  Bounds bounds;
};
static_assert(sizeof(Header) == 72 && std::endian::native == std::endian::little);

std::uint32_t checksum_of_file(std::span<const std::uint8_t> file) {
  return checksum_of(file.subspan(offsetof(Header, resolution)));
}

/// What the rows before a row say of it.
class Forecast {
 public:
  Forecast(const Runs& runs, int y, int z)
      : beside_(runs.row(y - 1, z)), below_(runs.row(y, z - 1)), between_(runs.row(y - 1, z - 1)) {}

  [[nodiscard]] int count() const {
    return static_cast<int>((beside_.size() == between_.size() ? below_ : beside_).size());
  }

  /// Run `i` of `count`: on the plane through those of three rows, or as in one row that has as
  /// many. Failing that, at the end of the run before it.
  [[nodiscard]] Run run(std::size_t i, std::size_t count, int last_end) const {
    if (beside_.size() != count)
      return below_.size() == count ? below_[i] : Run{last_end, last_end};
    if (below_.size() != count || between_.size() != count) return beside_[i];
    return {beside_[i].begin + below_[i].begin - between_[i].begin,
            beside_[i].end + below_[i].end - between_[i].end};
  }

 private:
  std::span<const Run> beside_;
  std::span<const Run> below_;
  std::span<const Run> between_;
};

Header read_header(std::span<const std::uint8_t> bytes) {
  if (bytes.size() < kMagic.size() || !std::equal(kMagic.begin(), kMagic.end(), bytes.begin())) {
    throw Error("bad-voxel-file", "this is not a Kumiki voxel file");
  }
  Header header;
  std::memcpy(static_cast<void*>(&header), bytes.data(), std::min(sizeof header, bytes.size()));
  if (header.version > kVersion) {
    throw Error("unsupported-version", "the voxel file has version " +
                                           std::to_string(header.version) +
                                           ", and this Kumiki reads version 1; update Kumiki");
  }
  if (header.version == 0 || bytes.size() < sizeof header) refuse_damaged();
  if (header.checksum != checksum_of_file(bytes)) refuse_damaged();
  for (int axis = 0; axis < 3; ++axis) {
    const int low = header.bounds.low[axis];
    const int high = header.bounds.high[axis];
    if (low < -kMaxReach || low > high || high > kMaxReach) refuse_damaged();
  }
  require_extent(header.bounds);
  return header;
}

Runs read_runs(const Bounds& bounds, NumberReader numbers) {
  Runs runs(bounds);
  std::vector<Run> row;
  for_each_row(bounds, [&](int y, int z) {
    const Forecast forecast(runs, y, z);
    const int count = forecast.count() + numbers.read();
    if (count < 0) refuse_damaged();
    row.clear();
    int last_end = bounds.low[0] - 1;
    for (int i = 0; i < count; ++i) {
      Run run = forecast.run(i, count, last_end);
      run.begin += numbers.read();
      run.end += numbers.read();
      if (run.begin <= last_end || run.end <= run.begin || run.end > bounds.high[0]) {
        refuse_damaged();
      }
      last_end = row.emplace_back(run).end;
    }
    require_surface(runs.items.size() + row.size());
    runs.items.insert(runs.items.end(), row.begin(), row.end());
    runs.end_row();
  });
  if (!numbers.at_end()) refuse_damaged();
  return runs;
}

}  // namespace

std::uint32_t checksum_of(std::span<const std::uint8_t> bytes) {
  std::uint32_t hash = 2166136261U;
  for (const std::uint8_t byte : bytes) hash = (hash ^ byte) * 16777619U;
  return hash;
}

std::vector<std::uint8_t> write_file(const Body& body) {
  const Runs runs = runs_of(body.network);
  NumberWriter numbers(std::vector<std::uint8_t>(sizeof(Header)));
  for_each_row(runs.bounds, [&](int y, int z) {
    const Forecast forecast(runs, y, z);
    const std::span<const Run> row = runs.row(y, z);
    numbers.write(static_cast<int>(row.size()) - forecast.count());
    int last_end = runs.bounds.low[0] - 1;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const Run expected = forecast.run(i, row.size(), std::exchange(last_end, row[i].end));
      numbers.write(row[i].begin - expected.begin);
      numbers.write(row[i].end - expected.end);
    }
  });
  std::vector<std::uint8_t> bytes = std::move(numbers).finish();
  Header header{kMagic,         kVersion,         0,          body.grid.resolution,
                body.grid.span, body.grid.origin, runs.bounds};
  std::memcpy(bytes.data(), &header, sizeof header);
  header.checksum = checksum_of_file(bytes);
  std::memcpy(bytes.data(), &header, sizeof header);
  return bytes;
}

Body read_file(std::span<const std::uint8_t> bytes) {
  const Header header = read_header(bytes);
  const Grid grid{header.resolution, header.span, header.origin};
  require_valid(grid);
  return {grid, surface_of(read_runs(header.bounds, NumberReader(bytes.subspan(sizeof header))))};
}

}  // namespace kumiki::voxel
