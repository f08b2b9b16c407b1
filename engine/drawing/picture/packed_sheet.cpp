#include "drawing/picture/packed_sheet.h"

#include <cstring>
#include <functional>
#include <type_traits>

namespace kumiki::drawing {
namespace {

constexpr std::string_view kPackedMark = "\x8Bkumiki sheet\n";

/// Writes or reads the fields of a sheet, so that one list of them serves both ways.
class Packer {
 public:
  Packer() = default;
  explicit Packer(std::string_view bytes) : unread_(bytes), reading_(true) {}

  template <typename... Fields>
  void operator()(Fields&... fields) {
    (pass(fields), ...);
  }

  std::string written;

 private:
  template <typename Plain>
  void pass(Plain& value) {
    static_assert(std::is_trivially_copyable_v<Plain>);
    if (reading_) {
      std::memcpy(&value, unread_.substr(0, sizeof value).data(), sizeof value);
      unread_.remove_prefix(sizeof value);
    } else {
      written.append(reinterpret_cast<const char*>(&value), sizeof value);
    }
  }

  template <typename List>
  void pass_list(List& list) {
    std::size_t size = list.size();
    pass(size);
    list.resize(size);
    for (auto& item : list) pass(item);
  }

  template <typename Item>
  void pass(std::vector<Item>& list) {
    pass_list(list);
  }
  void pass(std::string& text) { pass_list(text); }
  void pass(Label& label) { (*this)(label.at, label.height, label.text); }
  void pass(Mark& mark) {
    Stroke& s = mark.stroke;
    (*this)(s.shape, s.points, s.centre, s.radius, s.start, s.sweep, s.hidden, mark.role, mark.pen);
  }

  std::string_view unread_;
  bool reading_ = false;
};

void pass_sheet(Packer& packer, Sheet& sheet) {
  packer(sheet.marks, sheet.labels, sheet.arrows, sheet.longest_lone_dash, sheet.grain,
         sheet.needs_length, sheet.unit, sheet.on_paper, sheet.y_down, sheet.warnings);
}

std::string head_for(std::string_view body) {
  return std::string(kPackedMark) + std::to_string(std::hash<std::string_view>()(body)) + '\n';
}

}  // namespace

std::string packed(Sheet sheet) {
  Packer packer;
  pass_sheet(packer, sheet);
  return head_for(packer.written) + packer.written;
}

bool is_packed_sheet(std::string_view bytes) { return bytes.starts_with(kPackedMark); }

Sheet unpacked_sheet(const std::string& name, std::string_view bytes) {
  const std::string_view body = bytes.substr(bytes.find('\n', kPackedMark.size()) + 1);
  if (!bytes.starts_with(head_for(body))) reject(name, "the traced lines are damaged");
  Sheet sheet;
  Packer packer(body);
  pass_sheet(packer, sheet);
  sheet.name = name;
  for (std::string& warning : sheet.warnings) warning.insert(0, name + ": ");
  return sheet;
}

}  // namespace kumiki::drawing
