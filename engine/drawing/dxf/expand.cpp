#include "drawing/dxf/expand.h"

#include <set>
#include <utility>

#include "drawing/dxf/dimension.h"
#include "drawing/dxf/hatch.h"
#include "drawing/dxf/shapes.h"
#include "drawing/dxf/strings.h"
#include "drawing/hatching.h"
#include "drawing/line_style.h"
#include "drawing/text.h"

namespace kumiki::drawing::dxf {
namespace {

/// What an entity takes from the INSERT or DIMENSION that places it, and then from its own groups.
struct Context {
  Affine frame;
  std::string layer = "0";
  std::string linetype = "continuous";
  bool in_dimension = false;
  int depth = 0;
};

class Expander {
 public:
  Expander(const std::string& name, const Document& document, bool with_off_layers)
      : document_(document), with_off_layers_(with_off_layers) {
    sheet_.name = name;
  }

  void draw_space(Space space) {
    draw_all(document_.entities, {}, space);
    const auto paper = document_.blocks.find("*paper_space");
    if (space == Space::kPaper && sheet_.marks.empty() && paper != document_.blocks.end()) {
      draw_all(paper->second.entities, {}, std::nullopt);
    }
  }

  Sheet finish() {
    for (const std::string& note : notes_) sheet_.warnings.push_back(sheet_.name + ": " + note);
    return std::move(sheet_);
  }

 private:
  void draw_all(std::span<const Record> entities, const Context& outer,
                std::optional<Space> space) {
    for (std::size_t at = 0; at < entities.size();) {
      const Record& entity = entities[at++];
      const std::size_t first_vertex = at;
      while (at < entities.size() && entities[at].type == "vertex") ++at;
      expansion_.charge(cost_of(entity) + (at - first_vertex) / 16, entity.place);
      if (space && (entity.integer(67) == 1) != (space == Space::kPaper)) continue;
      const Context context = context_of(entity, outer);
      if (is_shown(entity, context)) {
        draw(entity, entities.subspan(first_vertex, at - first_vertex), context);
      }
    }
  }

  void draw(const Record& entity, std::span<const Record> vertices, const Context& context) {
    const std::string& type = entity.type;
    if (type == "insert") return draw_insert(entity, context);
    if (type == "dimension") return draw_dimension(entity, context);
    if (type == "text" || type == "mtext" || type == "attrib") return draw_text(entity, context);
    if (type == "solid") return draw_solid(entity, context);
    if (type == "hatch") return draw_hatch(entity, context);
    if (type == "3dsolid" || type == "region" || type == "3dface" || type == "mesh" ||
        type == "mline" || type == "acad_proxy_entity") {
      notes_.insert("entities of the type " + type + " are not read");
    }
    add(entity, strokes_of(entity, vertices, context.frame), role_of(context), context);
  }

  void draw_insert(const Record& insert, const Context& context) {
    const auto block = document_.blocks.find(lowered(insert.text(2)));
    if (block == document_.blocks.end()) {
      notes_.insert("the block " + quotation(decoded(insert.text(2), document_.code_page)) +
                    " is used but not in the file");
      return;
    }
    const Affine sized =
        then(translation(-block->second.base),
             scaling({insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)}));
    const Affine placed =
        then(then(rotation({0, 0, insert.number(50)}), translation(insert.point3(10))),
             then(object_frame(insert), context.frame));
    Context inner = deeper(insert, context);
    for (int row = 0; row < std::max(1, insert.integer(71)); ++row) {
      for (int column = 0; column < std::max(1, insert.integer(70)); ++column) {
        expansion_.charge(1, insert.place);
        const Vec3 step{column * insert.number(44), row * insert.number(45), 0};
        inner.frame = then(then(sized, translation(step)), placed);
        draw_all(block->second.entities, inner, std::nullopt);
      }
    }
  }

  void draw_dimension(const Record& entity, const Context& context) {
    const double scale = seen_from_above(context.frame, 0).scale();
    if (const std::optional<Dimension> dimension = dimension_of(entity, document_, scale)) {
      sheet_.dimensions.push_back(*dimension);
      note_stored_measurement(entity, *dimension);
    }
    const auto picture = document_.blocks.find(lowered(entity.text(2)));
    if (picture == document_.blocks.end()) return;
    Context inner = deeper(entity, context);
    inner.in_dimension = true;
    draw_all(picture->second.entities, inner, std::nullopt);
  }

  /// The measurement that a dimension caches is never shown, and is often stale or unscaled.
  void note_stored_measurement(const Record& entity, const Dimension& dimension) {
    const double factor = entity.number(42) / dimension.stated;
    const bool has_picture = document_.blocks.contains(lowered(entity.text(2)));
    if (has_picture || factor <= 0 || std::abs(factor - 1) < 0.01) return;
    notes_.insert("the dimensions show no text, but store lengths " + figure(factor) +
                  " times those that were read; check the scale");
  }

  void draw_text(const Record& entity, const Context& context) {
    std::string text = text_of(entity, document_);
    expansion_.charge(text.size() / 16, entity.place);
    if (text.empty() || context.in_dimension) return;
    const Affine frame =
        entity.type == "mtext" ? context.frame : then(object_frame(entity), context.frame);
    const Map2 map = seen_from_above(frame, 0);
    sheet_.labels.push_back(
        {map.point(entity.point(10)), entity.number(40) * map.scale(), std::move(text)});
  }

  void draw_solid(const Record& entity, const Context& context) {
    const Map2 map = seen_from_above(then(object_frame(entity), context.frame), 0);
    const auto corner = [&](int code) { return map.point(entity.point(code)); };
    const int last = entity.point(12) == entity.point(11) ? 13 : 12;
    const std::optional<Arrow> arrow = arrow_from(corner(10), corner(11), corner(last));
    if (!arrow) return;
    if (!context.in_dimension) sheet_.arrows.push_back(*arrow);
    add(entity, {curve({corner(10), corner(11), corner(last), corner(10)})}, Role::kDimension,
        context);
  }

  void draw_hatch(const Record& entity, const Context& context) {
    const Map2 map = seen_from_above(then(object_frame(entity), context.frame), entity.number(30));
    std::vector<Stroke> boundary = hatch_boundary(entity);
    for (Stroke& stroke : boundary) stroke = mapped(stroke, map);
    if (context.in_dimension) return;
    if (entity.flag(70, 1) && boundary.size() == 3) {
      const auto arrow = arrow_from(boundary[0].from(), boundary[1].from(), boundary[2].from());
      if (arrow) return sheet_.arrows.push_back(*arrow);
    }
    add(entity, hatch_lines(boundary), Role::kHatch, context);
  }

  void add(const Record& entity, const std::vector<Stroke>& strokes, Role role,
           const Context& context) {
    if (strokes.empty()) return;
    const std::string pen = context.layer + '/' + std::to_string(entity.integer(62, 256)) + '/' +
                            std::to_string(entity.integer(370, -1));
    const int index = pens_.try_emplace(pen, static_cast<int>(pens_.size())).first->second;
    for (const Stroke& stroke : strokes) {
      expansion_.charge(1 + stroke.points.size() / 16, entity.place);
      add_mark(sheet_, stroke, role, index);
    }
  }

  /// Inside a block, layer 0 and the linetype BYBLOCK stand for those of the insert.
  Context context_of(const Record& entity, const Context& outer) {
    Context context = outer;
    const std::string layer = lowered(entity.text(8));
    if (!layer.empty() && layer != "0") context.layer = layer;
    const std::string linetype = lowered(entity.text(6));
    if (linetype.empty() || linetype == "bylayer") {
      context.linetype = layer_of(context).linetype;
    } else if (linetype != "byblock") {
      context.linetype = linetype;
    }
    return context;
  }

  /// A layer that the table lacks still has a name to go by.
  const Layer& layer_of(const Context& context) {
    const auto listed = document_.layers.find(context.layer);
    if (listed != document_.layers.end()) return listed->second;
    const auto [unlisted, fresh] = unlisted_layers_.try_emplace(context.layer);
    if (fresh) unlisted->second.role = role_of_layer(decoded(context.layer, document_.code_page));
    return unlisted->second;
  }

  bool is_shown(const Record& entity, const Context& context) {
    const Layer& layer = layer_of(context);
    if (layer.frozen || entity.integer(60) == 1) return false;
    return !layer.off || with_off_layers_ || entity.type == "insert";
  }

  Role role_of(const Context& context) {
    if (context.in_dimension) return Role::kDimension;
    const auto listed = document_.linetypes.find(context.linetype);
    const Role drawn = listed != document_.linetypes.end()
                           ? listed->second
                           : role_of_linetype(context.linetype).value_or(Role::kVisible);
    const Role named = layer_of(context).role.value_or(drawn);
    // A sheet's frame is never dashed, but a part called "frame" may be.
    return named == Role::kFrame && drawn == Role::kHidden ? drawn : named;
  }

  static Context deeper(const Record& entity, Context context) {
    if (++context.depth > kMaxNesting) {
      throw Fault{entity.place, "the block " + quotation(entity.text(2)) +
                                    " contains itself, or lies in more than " +
                                    std::to_string(kMaxNesting) + " others"};
    }
    return context;
  }

  /// What it takes to go through an entity's groups, whether or not it draws anything.
  static std::size_t cost_of(const Record& entity) {
    std::size_t bytes = 0;
    for (const Group& group : entity.groups) bytes += 8 + group.text.size();
    return 1 + bytes / 1024;
  }

  const Document& document_;
  bool with_off_layers_;
  Sheet sheet_;
  std::map<std::string, int> pens_;
  std::map<std::string, Layer> unlisted_layers_;
  std::set<std::string> notes_;
  Expansion expansion_;
};

}  // namespace

Sheet expand(const std::string& name, const Document& document, Space space, bool with_off_layers) {
  Expander expander(name, document, with_off_layers);
  expander.draw_space(space);
  return expander.finish();
}

}  // namespace kumiki::drawing::dxf
