// libFuzzer's entry. It gives the parser that KUMIKI_PARSER names one input at a time.
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <map>
#include <string>

#include "document/document.h"
#include "document/exchange/import.h"
#include "document/profile_file.h"
#include "document/reconstruction.h"
#include "document/sketch_reader.h"
#include "exchange/read/readers.h"
#include "sketch/constraints/solve.h"
#include "sketch/profile/enclosure.h"
#include "topology/validate.h"
#include "voxel/file.h"
#include "voxel/history/history.h"

namespace kumiki {
namespace {

using Bytes = const std::string&;

/// What is saved must open again, and be saved the same.
void open_model(Bytes bytes) {
  Document document;
  document.set(bytes);
  ensure(validate(document.tree().model().merged().complex()).empty(), "the complex is valid");
  const std::string saved = document.text();
  try {
    document.set(saved);
  } catch (const Error&) {
    ensure(false, "a saved model opens");
  }
  ensure(document.text() == saved, "a saved model opens unchanged");
}

/// Opens what the file gives as a model, as the API does.
void open_soup(exchange::Soup soup) {
  const Json report = read_json(import_report(std::move(soup), "part", true));
  open_model(write_json(*report.find("document")));
}

/// A voxel file or a history's mesh. Its checksum is put right, or no change would get past it.
void open_voxels(Bytes bytes) {
  std::vector<std::uint8_t> file(bytes.begin(), bytes.end());
  const std::size_t summed_from = bytes.starts_with("KTRI") ? 8 : 12;
  if (file.size() >= summed_from) {
    const std::uint32_t sum = voxel::checksum_of(std::span(file).subspan(summed_from));
    std::memcpy(&file[summed_from - sizeof sum], &sum, sizeof sum);
  }
  voxel::Part::from_bytes(file);
}

void solve_drawing(Bytes bytes) {
  OpenDrawing drawing({{"part", bytes}});
  drawing.solve({}, {});
  drawing.more(1);
}

void solve_sketch(Bytes bytes) {
  const Json json = read_json(bytes);
  sketch::enclosure_of(sketch::solve(read_sketch(Field(json, "the sketch"))).sketch);
}

void read_views(Bytes bytes) { drawing::read_drawing({{"part", bytes}}); }

const std::map<std::string, void (*)(Bytes)> kParsers{
    {"model", open_model},
    {"sketch", solve_sketch},
    {"dxf", read_views},
    {"svg", read_views},
    {"profile",
     [](Bytes bytes) {
       read_profile_file({"part", bytes});
     }},
    {"solid", solve_drawing},
    {"stl", [](Bytes bytes) { open_soup(exchange::read_stl(bytes, {})); }},
    {"obj", [](Bytes bytes) { open_soup(exchange::read_obj(bytes, bytes, {})); }},
    {"3mf",
     [](Bytes bytes) {
       open_soup(exchange::read_3mf({{"3d/3dmodel.model", bytes}}, {}));
     }},
    {"wrl", [](Bytes bytes) { open_soup(exchange::read_vrml(bytes, {})); }},
    {"step", [](Bytes bytes) { open_soup(exchange::read_step(bytes, {})); }},
    {"voxels", open_voxels},
    {"history", [](Bytes bytes) { voxel::History().replay(bytes); }},
};

}  // namespace
}  // namespace kumiki

/// The only failure allowed is an `Error` that blames the file.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const auto parse = kumiki::kParsers.at(std::getenv("KUMIKI_PARSER"));
  try {
    parse({data, size});
  } catch (const kumiki::Error& error) {
    if (error.code() == "internal") throw;
  }
  return 0;
}
