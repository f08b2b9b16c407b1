#include <gtest/gtest.h>

#include <random>

#include "document/exchange/import.h"
#include "exchange/parts.h"
#include "exchange/read/readers.h"
#include "exchange/write/write_file.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

Soup read_as(const std::string& format, const std::string& bytes) {
  if (format == "3mf") return read_3mf({{"3d/3dmodel.model", bytes}}, {});
  if (format == "obj") return read_obj(bytes, bytes, {});
  if (format == "wrl") return read_vrml(bytes, {});
  return format == "step" ? read_step(bytes, {}) : read_stl(bytes, {});
}

std::string mutated(std::string bytes, std::mt19937& random) {
  const std::array words{"-1", "0", "7",  "1e308", "nan", "4294967296", "(", ")",
                         "#1", "'", "\"", "<",     "[",   "}",          "$", "\n"};
  for (unsigned count = 1 + random() % 3; count > 0; --count) {
    const std::size_t at = random() % bytes.size();
    const std::size_t digit = std::min(bytes.find_first_of("0123456789", at), bytes.size() - 1);
    switch (random() % 5) {
      case 0:
        bytes[at] = static_cast<char>(random());
        break;
      case 1:
        bytes.erase(at, random() % 30);
        break;
      case 2:
        bytes.insert(at, bytes.substr(random() % bytes.size(), random() % 60));
        break;
      case 3:
        bytes[digit] = static_cast<char>('0' + random() % 10);
        break;
      default:
        bytes.replace(digit, 1, words[random() % words.size()]);
    }
  }
  return bytes;
}

TEST(Readers, TakeOrRefuseDamagedFiles) {
  const Part part = part_from(R"(
      {"id":"a","shape":"box","size":[4,4,2],"color":"red"},
      {"id":"b","op":"subtract","shape":"tetrahedron","size":[1,1,1],"transform":[{"translate":[1,1,0]}]},
      {"id":"c","shape":"wire","points":[[5,0,0],[6,0,0],[6,1,0]]})");
  const std::vector<WriteRequest> requests{
      {"stl"}, {"stl", "", true}, {"obj"}, {"3mf"}, {"wrl"}, {"step"}, {"step", "", false, true}};
  std::mt19937 random(1);
  for (const WriteRequest& request : requests) {
    const std::string bytes = write_file(part, request).bytes;
    int taken = 0;
    int refused = 0;
    for (int i = 0; i < 300; ++i) {
      try {
        import_report(read_as(request.format, mutated(bytes, random)), "part", true);
        ++taken;
      } catch (const Error& error) {
        EXPECT_NE(error.code(), "internal") << error.what();
        ++refused;
      }
    }
    EXPECT_GT(taken, 0) << request.format;
    EXPECT_GT(refused, 0) << request.format;
  }
}

}  // namespace
}  // namespace kumiki::exchange
