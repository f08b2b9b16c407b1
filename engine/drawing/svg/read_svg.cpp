#include "drawing/svg/read_svg.h"

#include <set>
#include <utility>

#include "drawing/clips.h"
#include "drawing/line_style.h"
#include "drawing/marks.h"
#include "drawing/svg/paint.h"
#include "drawing/svg/shapes.h"
#include "drawing/svg/values.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

constexpr double kMillimetresPerPixel = kMillimetresPerInch / kPixelsPerInch;

std::optional<Rect> view_box(const Element& element) {
  const std::vector<double> box = numbers_in(element.attribute("viewBox"));
  if (box.size() != 4 || box[2] <= 0 || box[3] <= 0) return std::nullopt;
  return Rect{{box[0], box[1]}, {box[0] + box[2], box[1] + box[3]}};
}

/// The map that shows an element's view box in a viewport of this size.
Map2 fitted(const Element& element, Vec2 size) {
  const std::optional<Rect> box = view_box(element);
  if (!box || size.x <= 0 || size.y <= 0) return {};
  const std::string_view aspect = element.attribute("preserveAspectRatio");
  Vec2 scale{size.x / box->size().x, size.y / box->size().y};
  if (!contains_any(aspect, {"none"})) {
    const auto [least, most] = std::minmax({scale.x, scale.y});
    scale.x = scale.y = contains_any(aspect, {"slice"}) ? most : least;
  }
  const auto share = [&](const char* low, const char* high) {
    return contains_any(aspect, {low}) ? 0 : contains_any(aspect, {high}) ? 1 : 0.5;
  };
  const Vec2 spare{(size.x - box->size().x * scale.x) * share("xMin", "xMax"),
                   (size.y - box->size().y * scale.y) * share("YMin", "YMax")};
  return then(then(shift_by(-box->low), scale_by(scale.x, scale.y)), shift_by(spare));
}

/// A root with a view box and no size has no unit of its own.
std::optional<double> unit_of(const Element& root) {
  const std::optional<Rect> box = view_box(root);
  if (!box) return kMillimetresPerPixel;
  const Vec2 size = lengths_of(root, "width", "height", {});
  std::optional<double> unit;
  for (const int axis : {0, 1}) {
    const double along = size[axis] / box->size()[axis] * kMillimetresPerPixel;
    if (along > 0) unit = std::min(unit.value_or(along), along);
  }
  return unit;
}

/// What it takes to go through an element's attributes, whether or not it draws anything.
std::size_t cost_of(const Element& element) {
  std::size_t bytes = 0;
  for (const auto& attribute : element.attributes) bytes += 8 + attribute.second.size();
  return element.name == "image" ? 1 : 1 + bytes / 1024;
}

/// What an element takes from those around it.
struct Context {
  Map2 map = scale_by(1, -1);
  Style style;
  std::optional<Role> named_role;
  Clips::Id clip = Clips::kNone;
};

class Walker {
 public:
  Walker(const std::string& name, const Element& root) : root_(root) {
    sheet_.name = name;
    sheet_.unit = unit_of(root);
    sheet_.on_paper = sheet_.y_down = true;
    const std::optional<Rect> box = view_box(root);
    viewport_ = box ? box->size() : lengths_of(root, "width", "height", {});
    index(root);
  }

  Sheet read() {
    visit(root_, {}, nullptr);
    for (const std::string& note : notes_) sheet_.warnings.push_back(sheet_.name + ": " + note);
    return std::move(sheet_);
  }

 private:
  void index(const Element& element) {
    if (element.name == "style") styles_.add(element.content());
    if (!element.attribute("id").empty()) by_id_.try_emplace(element.attribute("id"), &element);
    for (const Element& child : element.children) index(child);
  }

  [[nodiscard]] const Element* referenced(std::string_view reference) const {
    const auto found = by_id_.find(id_in(reference));
    return found != by_id_.end() ? found->second : nullptr;
  }

  /// `user` is the `use` element that shows this one, if any.
  void visit(const Element& element, const Context& outer, const Element* user) {
    if (element.name.empty()) return;
    if (path_.size() > 2 * static_cast<std::size_t>(kMaxNesting)) {
      throw Fault{element.line, "an element uses itself"};
    }
    expansion_.charge(cost_of(element), element.line);
    path_.push_back(&element);
    const Context context = context_of(element, outer);
    if (context.style["display"] != "none" &&
        length_in(context.style["opacity"], 1).value_or(1) > 0) {
      draw(element, context, user);
    }
    path_.pop_back();
  }

  Context context_of(const Element& element, const Context& outer) {
    Context context{outer.map, styles_.style_of(path_, outer.style), outer.named_role, outer.clip};
    const std::optional<Map2> transform = transform_in(context.style["transform"]);
    if (!transform) {
      throw Fault{element.line,
                  "the transform " + quotation(context.style["transform"]) + " is malformed"};
    }
    context.map = then(*transform, outer.map);
    if (const auto role = role_of_layer(element.attribute("label")); role && element.name == "g") {
      context.named_role = role;
    }
    if (const Element* clip = referenced(context.style["clip-path"])) {
      const std::vector<Clips::Area> areas = areas_of(*clip, context.map);
      if (!areas.empty()) context.clip = clips_.add(areas, outer.clip);
    }
    return context;
  }

  /// None if the clip path is of a kind that is not read.
  std::vector<Clips::Area> areas_of(const Element& clip, const Map2& map) {
    std::vector<Clips::Area> areas;
    if (clip.attribute("clipPathUnits") == "objectBoundingBox") return areas;
    const auto own = [](const Element& element) {
      return transform_in(element.attribute("transform")).value_or(Map2());
    };
    for (const Element& child : clip.children) {
      Map2 placement = then(own(child), then(own(clip), map));
      const Element* used = child.name == "use" ? referenced(child.attribute("href")) : nullptr;
      if (used != nullptr) {
        placement =
            then(then(own(*used), shift_by(lengths_of(child, "x", "y", viewport_))), placement);
      }
      const Element& shape = used != nullptr ? *used : child;
      expansion_.charge(cost_of(shape), shape.line);
      Clips::Area area = outline_of(shape, viewport_);
      for (Subpath& loop : area) {
        for (Stroke& stroke : loop) stroke = mapped(stroke, placement);
      }
      if (!area.empty()) areas.push_back(std::move(area));
    }
    return areas;
  }

  void draw(const Element& element, Context context, const Element* user) {
    const std::string& name = element.name;
    const bool viewport =
        (name == "svg" && &element != &root_) || (name == "symbol" && user != nullptr);
    if (viewport || name == "use") {
      context.map = then(shift_by(lengths_of(element, "x", "y", viewport_)), context.map);
    }
    if (viewport) {
      const Element& sized = user != nullptr && !user->attribute("width").empty() ? *user : element;
      const Vec2 size = lengths_of(sized, "width", "height", viewport_);
      context.map = then(fitted(element, size == Vec2{} ? viewport_ : size), context.map);
    }
    if (viewport || name == "svg" || name == "g" || name == "a" || name == "switch") {
      for (const Element& child : element.children) visit(child, context, nullptr);
    } else if (name == "use") {
      const Element* used = referenced(element.attribute("href"));
      if (used != nullptr) return visit(*used, context, &element);
      notes_.insert(quotation(element.attribute("href")) + " is used but not in the file");
    } else if (name == "image") {
      notes_.insert("embedded pictures are not read");
    } else if (context.style["visibility"] != "hidden" &&
               context.style["visibility"] != "collapse") {
      name == "text" ? draw_text(element, context) : draw_shape(element, context);
    }
  }

  void draw_shape(const Element& element, const Context& context) {
    std::vector<Subpath> subpaths = outline_of(element, viewport_);
    const std::size_t marks_before = sheet_.marks.size();
    const double margin =
        std::abs(length_in(context.style["stroke-width"], 1).value_or(1)) * context.map.scale() / 2;
    for (Subpath& subpath : subpaths) {
      std::size_t points = 0;
      for (Stroke& stroke : subpath) {
        stroke = mapped(stroke, context.map);
        points += stroke.points.size();
      }
      expansion_.charge(points / 16, element.line);
      if (context.clip == Clips::kNone) continue;
      std::erase_if(subpath, [&](const Stroke& stroke) {
        return !clips_.box(context.clip).padded(margin).overlaps(bounds(stroke));
      });
    }
    const Element* fill = referenced(context.style["fill"]);
    painter_.paint(subpaths, {context.style, context.map.scale(), context.named_role,
                              fill != nullptr && fill->name == "pattern"});
    if (context.clip != Clips::kNone) clip_marks(marks_before, context.clip, margin);
    expansion_.charge(sheet_.marks.size() - marks_before, element.line);
  }

  void clip_marks(std::size_t first, Clips::Id clip, double margin) {
    const auto from = sheet_.marks.begin() + static_cast<std::ptrdiff_t>(first);
    const std::vector<Mark> whole(from, sheet_.marks.end());
    sheet_.marks.erase(from, sheet_.marks.end());
    for (Mark mark : whole) {
      for (Stroke& part : clips_.cut(mark.stroke, clip, margin)) {
        mark.stroke = std::move(part);
        sheet_.marks.push_back(mark);
      }
    }
  }

  /// A label lies at the middle of its text, as far as that can be told without the font.
  void draw_text(const Element& element, const Context& context) {
    const std::string text(trimmed(element.content()));
    expansion_.charge(element.children.size() / 16 + text.size() / 16, element.line);
    if (text.empty()) return;
    const bool by_span = element.attribute("x").empty() && !element.children.front().name.empty();
    const Element& placed = by_span ? element.children.front() : element;
    const double size = length_in(context.style["font-size"], 16).value_or(16);
    const std::string_view anchor = context.style["text-anchor"];
    const double half_width = 0.28 * size * static_cast<double>(text.size());
    const double shift = anchor == "middle" ? 0 : anchor == "end" ? -half_width : half_width;
    const Vec2 at{length_in(placed.attribute("x"), viewport_.x).value_or(0) + shift,
                  length_in(placed.attribute("y"), viewport_.y).value_or(0) - 0.35 * size};
    sheet_.labels.push_back({context.map.point(at), 0.7 * size * context.map.scale(), text});
  }

  const Element& root_;
  Sheet sheet_;
  Painter painter_{sheet_};
  StyleSheet styles_;
  Clips clips_;
  std::map<std::string_view, const Element*> by_id_;
  std::vector<const Element*> path_;
  std::set<std::string> notes_;
  Vec2 viewport_;
  Expansion expansion_;
};

}  // namespace

Sheet read_svg(const std::string& name, std::string_view text) {
  try {
    const Element root = parse_xml(text);
    if (root.name != "svg") throw Fault{root.line, "the root element is not <svg>"};
    return Walker(name, root).read();
  } catch (const Fault& fault) {
    reject(name, "line " + std::to_string(fault.place) + ": " + fault.cause);
  }
}

}  // namespace kumiki::drawing::svg
