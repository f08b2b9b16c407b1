#include "voxel/file.h"

#include <cstring>

#include "refusal.h"
#include "voxel/dense.h"
#include "voxel/shapes.h"

namespace kumiki::voxel {
namespace {

using Bytes = std::vector<std::uint8_t>;

/// So that a change gets past the checksum.
Bytes signed_anew(Bytes bytes) {
  const std::uint32_t checksum = checksum_of(std::span(bytes).subspan(12));
  std::memcpy(&bytes[8], &checksum, sizeof checksum);
  return bytes;
}

TEST(VoxelFile, GivesBackTheSameBody) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    const Body body{{64, 10.0 / 3, {1, -2, 0.1}}, Dice(seed).solid().network()};
    const Body read = read_file(write_file(body));
    EXPECT_TRUE(read.grid == body.grid && read.network == body.network) << "seed " << seed;
  }
  EXPECT_TRUE(read_file(write_file({})).network == Network());
}

TEST(VoxelFile, TakesUnderTwoBitsForASurfaceVoxel) {
  const Body ball{{}, scan(Shape{Shape::Kind::sphere, {}, 60}, {})};
  EXPECT_LT(8 * write_file(ball).size(), 2 * ball.network.voxels().size());
}

TEST(VoxelFile, RefusesOtherFilesNewerOnesAndAnyDamage) {
  const Bytes file = write_file({{}, Dice(2).solid().network()});
  EXPECT_TRUE(refuses([] { read_file(Bytes(99, 'x')); }, "bad-voxel-file", "not a Kumiki voxel"));
  Bytes newer = file;
  newer[4] = 2;
  EXPECT_TRUE(refuses([&] { read_file(newer); }, "unsupported-version", "version 2"));
  for (std::size_t at = 8; at < file.size(); ++at) {
    Bytes changed = file;
    changed[at] ^= 4;
    EXPECT_TRUE(refuses([&] { read_file(changed); }, "bad-voxel-file", "damaged"));
    EXPECT_TRUE(refuses([&] { read_file(std::span(file).first(at)); }, "bad-voxel-file", "short"));
  }
}

TEST(VoxelFile, RefusesAResolutionPastTheLimit) {
  const Bytes file = write_file({{4096, 100, {}}, {}});
  EXPECT_TRUE(refuses([&] { read_file(file); }, "limit-exceeded", "2048"));
}

TEST(VoxelFile, AMutantIsRefusedOrIsASoundBody) {
  const Bytes file = write_file({{}, Dice(4).solid().network()});
  Dice dice(0);
  int refused = 0;
  for (int round = 0; round < 1500; ++round) {
    Bytes mutant = file;
    for (int n = dice.below(3); n >= 0; --n) mutant[dice.below(file.size())] ^= 1 << dice.below(8);
    try {
      const Body body = read_file(signed_anew(mutant));
      EXPECT_TRUE(read_file(write_file(body)).network == body.network);
    } catch (const Error& error) {
      EXPECT_NE(error.code(), "internal");
      ++refused;
    }
  }
  EXPECT_GT(refused, 500);
}

}  // namespace
}  // namespace kumiki::voxel
