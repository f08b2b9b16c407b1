#include "drawing/dxf/document.h"

#include "drawing/dxf/strings.h"
#include "drawing/line_style.h"
#include "drawing/text.h"

namespace kumiki::drawing::dxf {
namespace {

void read_header(Document& document, const Record& header) {
  for (std::size_t i = 0; i + 1 < header.groups.size(); ++i) {
    if (header.groups[i].code != 9) continue;
    const std::string name = lowered(header.groups[i].text);
    const Group& value = header.groups[i + 1];
    if (name == "$dwgcodepage") document.code_page = lowered(value.text);
    if (name == "$measurement") document.imperial = value.number == 0;
    if (name == "$dimlfac" && value.number > 0) document.length_factor = value.number;
    if (name == "$insunits" && value.number > 0 && value.number < 100) {
      document.units = static_cast<int>(value.number);
    }
  }
}

Role role_of_pattern(const Record& linetype, const std::string& name) {
  std::vector<double> dashes;
  bool has_gap = false;
  for (const double element : linetype.numbers(49)) {
    if (element >= 0) dashes.push_back(element);
    has_gap = has_gap || element < 0;
  }
  return role_of_linetype(name).value_or(has_gap ? role_of_dashes(dashes) : Role::kVisible);
}

void read_tables(Document& document, std::span<const Record> records) {
  for (const Record& record : records) {
    const std::string key = lowered(record.text(2));
    const std::string name = decoded(record.text(2), document.code_page);
    if (record.type == "ltype") document.linetypes[key] = role_of_pattern(record, name);
    if (record.type == "dimstyle") document.length_factors[key] = record.number(144, 1);
    if (record.type == "layer") {
      document.layers[key] = {role_of_layer(name), lowered(record.text(6)), record.flag(70, 1),
                              record.integer(62) < 0};
    }
  }
}

void read_blocks(Document& document, std::span<const Record> records) {
  for (std::size_t at = 0; at < records.size(); ++at) {
    if (records[at].type != "block") continue;
    std::size_t end = at + 1;
    while (end < records.size() && records[end].type != "endblk" && records[end].type != "block") {
      ++end;
    }
    document.blocks[lowered(records[at].text(2))] = {records[at].point3(10),
                                                     records.subspan(at + 1, end - at - 1)};
  }
}

}  // namespace

Document read_document(const std::vector<Record>& records) {
  Document document;
  document.complete = !records.empty() && records.back().type == "eof";
  bool has_entities = false;
  for (std::size_t at = 0; at < records.size(); ++at) {
    if (records[at].type != "section") continue;
    std::size_t end = at + 1;
    while (end < records.size() && records[end].type != "endsec" &&
           records[end].type != "section" && records[end].type != "eof") {
      ++end;
    }
    if (end == records.size()) break;
    const std::span<const Record> body(&records[at + 1], end - at - 1);
    const std::string name = lowered(records[at].text(2));
    if (name == "header") read_header(document, records[at]);
    if (name == "tables") read_tables(document, body);
    if (name == "blocks") read_blocks(document, body);
    if (name == "entities") {
      document.entities = body;
      has_entities = true;
    }
  }
  if (!has_entities && !document.complete) {
    throw Fault{records.empty() ? 1 : records.back().place,
                "the file is cut off before the end of its drawing; copy or export it again"};
  }
  return document;
}

}  // namespace kumiki::drawing::dxf
