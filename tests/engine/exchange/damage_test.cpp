#include "damage.h"

#include "document/exchange/import.h"
#include "exchange/parts.h"
#include "exchange/read/readers.h"
#include "exchange/write/write_file.h"

namespace kumiki::exchange {
namespace {

Soup read_as(const std::string& format, const std::string& bytes) {
  if (format == "3mf") return read_3mf({{"3d/3dmodel.model", bytes}}, {});
  if (format == "obj") return read_obj(bytes, bytes, {});
  if (format == "wrl") return read_vrml(bytes, {});
  return format == "step" ? read_step(bytes, {}) : read_stl(bytes, {});
}

TEST(Readers, TakeOrRefuseDamagedFiles) {
  const Part part = part_from(R"(
      {"id":"a","shape":"box","size":[4,4,2],"color":"red"},
      {"id":"b","op":"subtract","shape":"tetrahedron","size":[1,1,1],"transform":[{"translate":[1,1,0]}]},
      {"id":"c","shape":"wire","points":[[5,0,0],[6,0,0],[6,1,0]]})");
  const std::vector<WriteRequest> requests{
      {"stl"}, {"stl", "", true}, {"obj"}, {"3mf"}, {"wrl"}, {"step"}, {"step", "", false, true}};
  for (const WriteRequest& request : requests) {
    SCOPED_TRACE(request.format);
    expect_taken_or_refused(write_file(part, request).bytes, 300, [&](const std::string& bytes) {
      import_report(read_as(request.format, bytes), "part", true);
    });
  }
}

}  // namespace
}  // namespace kumiki::exchange
