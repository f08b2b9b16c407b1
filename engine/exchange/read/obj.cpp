#include <algorithm>
#include <cmath>

#include "drawing/text.h"
#include "exchange/read/readers.h"
#include "exchange/read/scanner.h"
#include "exchange/text.h"

namespace kumiki::exchange {
namespace {

/// The statements of an OBJ or MTL file, word by word. A backslash joins a line to the next.
class Statements {
 public:
  explicit Statements(std::string_view text) : in(text) {}

  /// The first word of the next statement. Empty at the end of the file.
  std::string_view keyword() {
    if (std::exchange(started_, true)) rest_of_line();
    for (in.skip_any(kSpace); in.rest().starts_with('#'); in.skip_any(kSpace)) rest_of_line();
    return word();
  }

  /// Empty at the end of the statement.
  std::string_view word() {
    do {
      in.skip_any(" \t\f\v");
    } while (in.skip("\\\r\n") || in.skip("\\\n") || in.skip("\\\r"));
    return in.rest().starts_with('\\') ? in.take(1) : in.take_until("#\\ \t\r\n\f\v");
  }

  std::string_view rest_of_line() { return drawing::trimmed(in.take_until("\r\n")); }

  Scanner in;

 private:
  bool started_ = false;
};

using Materials = std::map<std::string, Paint, std::less<>>;

Materials read_materials(std::string_view bytes) {
  const std::string text = drawing::narrowed(bytes);
  Statements file(text);
  Materials materials;
  std::string name;
  for (std::string_view key; !(key = file.keyword()).empty();) {
    if (key == "newmtl") name = file.rest_of_line();
    if (key != "Kd" || name == "plain") continue;
    const std::optional<double> red = drawing::parse_number(file.word());
    if (!red) continue;
    const double green = drawing::parse_number(file.word()).value_or(*red);
    materials[name] = paint_of({*red, green, drawing::parse_number(file.word()).value_or(*red)});
  }
  return materials;
}

class ObjReader {
 public:
  ObjReader(std::string_view text, Materials materials, double unit)
      : file_(text), materials_(std::move(materials)), unit_(unit) {}

  Soup read() && {
    for (std::string_view key; !(key = file_.keyword()).empty();) read_statement(key);
    if (highest_ > soup_.vertices.size()) {
      file_.in.move_to(highest_word_);
      refuse_index(highest_word_);
    }
    return std::move(soup_);
  }

 private:
  void read_statement(std::string_view key) {
    if (key == "v") {
      read_vertex();
    } else if (key == "f" || key == "fo") {
      Polygon corners = read_corners(3);
      const Paint own = corners[0] < vertex_paints_.size() ? vertex_paints_[corners[0]] : 0;
      soup_.add_face(std::move(corners), own != 0 ? own : paint_);
    } else if (key == "l") {
      soup_.add_line(read_corners(2), paint_);
    } else if (key == "p") {
      soup_.add_points(read_corners(1), paint_);
    } else if (key == "o" || (key == "g" && !has_objects_)) {
      has_objects_ = key == "o";
      soup_.add_object(file_.rest_of_line(), true);
    } else if (key == "usemtl") {
      const auto found = materials_.find(file_.rest_of_line());
      paint_ = found != materials_.end() ? found->second : 0;
    } else if (key == "mtllib" && materials_.empty()) {
      soup_.note(fill("It has no colours without %.", {drawing::quotation(file_.rest_of_line())}));
    } else if (key == "surf" || key == "curv") {
      soup_.note("Its free-form curves and surfaces were left out.");
    } else if (!drawing::is_letter(key[0]) && key != "\x1A") {
      file_.in.fail_expecting("an OBJ statement", key);
    }
  }

  void read_vertex() {
    Vec3 position;
    for (int axis = 0; axis < 3; ++axis)
      position[axis] = file_.in.coordinate(file_.word(), soup_.precision);
    const Index vertex = soup_.add_vertex(position * unit_, unit_);
    const std::array more{file_.word(), file_.word(), file_.word()};
    if (more[2].empty()) return;
    const Vec3 rgb{file_.in.number(more[0]), file_.in.number(more[1]), file_.in.number(more[2])};
    vertex_paints_.resize(vertex + 1);
    vertex_paints_[vertex] = paint_of(max_norm(rgb) > 1 ? rgb / 255 : rgb);
  }

  /// An index counts from 1, or back from the latest vertex.
  Polygon read_corners(std::size_t least) {
    Polygon corners;
    for (std::string_view word; !(word = file_.word()).empty();) {
      word = word.substr(0, word.find('/'));
      const double given = file_.in.number(word);
      const double index =
          given < 0 ? static_cast<double>(soup_.vertices.size()) + given + 1 : given;
      if (index != std::floor(index)) file_.in.fail_expecting("a whole number", word);
      if (index < 1 || index > kMaxSoupCorners) refuse_index(word);
      corners.push_back(static_cast<Index>(index) - 1);
      if (corners.back() < highest_) continue;
      highest_ = corners.back() + 1;
      highest_word_ = word;
    }
    if (corners.size() < least)
      file_.in.fail_expecting(counted(least, "vertex", "vertices") + " or more", "");
    return corners;
  }

  [[noreturn]] void refuse_index(std::string_view word) const {
    file_.in.fail(fill("the index % is out of range, as there are % vertices, counted from 1",
                       {drawing::quotation(word), soup_.vertices.size()}));
  }

  Statements file_;
  Materials materials_;
  double unit_;
  Soup soup_;
  std::vector<Paint> vertex_paints_;
  Paint paint_ = 0;
  bool has_objects_ = false;
  /// Some programs write faces before their vertices, so the range is known only at the end.
  std::size_t highest_ = 0;
  std::string_view highest_word_;
};

bool uses_all_vertices(const Soup& soup) {
  std::vector<bool> used(soup.vertices.size());
  for (const auto* list : {&soup.faces, &soup.lines, &soup.points}) {
    for (const SoupElement& element : *list) {
      for (const Index vertex : element.vertices) used[vertex] = true;
    }
  }
  return std::find(used.begin(), used.end(), false) == used.end();
}

}  // namespace

Soup read_obj(std::string_view bytes, std::string_view materials, Unit unit) {
  const std::string text = drawing::narrowed(bytes);
  Soup soup = ObjReader(text, read_materials(materials), unit.value_or(1)).read();
  soup.may_be_cut_off = !(text.ends_with('\n') || text.ends_with('\r')) || !uses_all_vertices(soup);
  return soup;
}

}  // namespace kumiki::exchange
