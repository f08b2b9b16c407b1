#include <algorithm>
#include <set>

#include "drawing/text.h"
#include "exchange/read/readers.h"
#include "exchange/read/step_items.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::exchange {
namespace {

using step::Value;

/// Walks a file's shape representations from the top of its assembly down.
class AssemblyReader {
 public:
  AssemblyReader(const step::File& file, Unit unit)
      : file_(file), unit_(unit), items_(file, soup_) {}

  Soup read() && {
    find_shapes();
    join_shapes();
    name_products();
    find_placements();
    for (Index shape = 0; shape < shapes_.size(); ++shape)
      products_[same_.find(shape)].shapes.push_back(shape);
    for (Index top = 0; top < shapes_.size(); ++top) {
      if (same_.find(top) != top || products_[top].placed) continue;
      if (soup_.name.empty()) soup_.name = readable(products_[top].name);
      place(top, {}, 0);
    }
    return std::move(soup_);
  }

 private:
  struct Shape {
    Value instance;
    double unit = 1;
  };

  /// Representations that share a frame.
  struct Product {
    std::string name;
    Indices shapes;
    std::vector<std::pair<Index, Affine>> parts;
    bool placed = false;
  };

  [[nodiscard]] double size_of(const Value& unit, int depth) const {
    if (const Value* converted = unit.part("CONVERSION_BASED_UNIT");
        converted != nullptr && depth < 8) {
      const Value whole = file_.follow(*converted, 1);
      const Value* part = whole.part("MEASURE_WITH_UNIT");
      const Value& measure = part != nullptr ? *part : whole;
      const Value& amount = file_.attribute(measure, 0);
      return file_.at(amount).number(amount.items.empty() ? amount.word : amount.items[0].word) *
             size_of(file_.follow(measure, 1), depth + 1);
    }
    const Value* metric = unit.part("SI_UNIT");
    const std::string_view prefix = metric != nullptr ? file_.attribute(*metric, 0).word : "";
    for (const auto& [name, size] : {std::pair{".NANO.", 1e-6},
                                     {".MICRO.", 1e-3},
                                     {".MILLI.", 1},
                                     {".CENTI.", 10},
                                     {".DECI.", 100},
                                     {"$", 1000},
                                     {".KILO.", 1e6}}) {
      if (prefix == name) return size;
    }
    file_.at(unit).fail("this unit of length is unknown");
  }

  double unit_of(const Value& context) {
    if (const Value* assigned = context.part("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
      for (const Value& reference :
           file_.attribute(*assigned, context.word.empty() ? 0 : 2).items) {
        const Value unit = file_[reference];
        if (unit.part("LENGTH_UNIT") != nullptr) return size_of(unit, 0);
      }
    }
    soup_.note("It states no unit, and was read in millimetres.");
    return 1;
  }

  void find_shapes() {
    for (const Value& reference : file_.all_with("SHAPE_REPRESENTATION")) {
      Value instance = file_[reference];
      if (const Value* part = instance.part("REPRESENTATION")) instance = Value(*part);
      if (instance.items.size() != 3 || !instance.word.ends_with("REPRESENTATION")) continue;
      const double unit = unit_ ? *unit_ : unit_of(file_.follow(instance, 2));
      places_[reference.word] = same_.add();
      shapes_.push_back({std::move(instance), unit});
    }
    products_.resize(shapes_.size());
  }

  /// `kNone` for what is no shape representation.
  [[nodiscard]] Index shape_at(const Value& instance, std::size_t index) const {
    const auto found = places_.find(file_.attribute(instance, index).word);
    return found != places_.end() ? found->second : kNone;
  }

  void join_shapes() {
    for (const Value& reference : file_.all_with("SHAPE_REPRESENTATION_RELATIONSHIP")) {
      const Value relation = file_[reference];
      if (relation.word.empty() || shape_at(relation, 2) == kNone || shape_at(relation, 3) == kNone)
        continue;
      same_.unite(shape_at(relation, 2), shape_at(relation, 3));
    }
  }

  void name_products() {
    for (const Value& reference : file_.all_with("SHAPE_DEFINITION_REPRESENTATION")) {
      const Value link = file_[reference];
      const Value property = file_.follow(link, 0);
      if (shape_at(link, 1) == kNone || property.word != "PRODUCT_DEFINITION_SHAPE") continue;
      const Value definition = file_.follow(property, 2);
      if (!definition.word.starts_with("PRODUCT_DEFINITION")) continue;
      const Value product = file_.follow(file_.follow(definition, 2), 2);
      const Index top = same_.find(shape_at(link, 1));
      const std::string name = step::text_of(file_.attribute(product, 1));
      products_[top].name = name.empty() ? step::text_of(product.items[0]) : name;
      defined_[property.items[2].word] = top;
    }
  }

  /// Puts the frame `from` of one shape onto the frame `to` of another.
  void add_part(Index part, const Value& from, Index whole, const Value& to) {
    const Affine map = then(inverse(items_.placement(from, shapes_[part].unit)),
                            items_.placement(to, shapes_[whole].unit));
    products_[same_.find(whole)].parts.emplace_back(same_.find(part), map);
    products_[same_.find(part)].placed = true;
  }

  void add_component(const Value& link) {
    const Value relation = file_.follow(link, 0);
    const Value* pair = relation.part("REPRESENTATION_RELATIONSHIP");
    const Value* moved = relation.part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");
    if (pair == nullptr || moved == nullptr || shape_at(*pair, 2) == kNone ||
        shape_at(*pair, 3) == kNone)
      return;
    const Value frames = file_.follow(*moved, 0);
    // The part should come first, but some programs put the assembly there.
    const Value usage = file_.follow(file_.follow(link, 1), 2);
    const auto assembly = defined_.find(file_.attribute(usage, 3).word);
    const std::size_t part =
        assembly != defined_.end() && assembly->second == same_.find(shape_at(*pair, 2)) ? 3 : 2;
    add_part(shape_at(*pair, part), file_.follow(frames, part), shape_at(*pair, 5 - part),
             file_.follow(frames, 5 - part));
  }

  void find_placements() {
    for (const Value& link : file_.all_with("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"))
      add_component(file_[link]);
    for (Index whole = 0; whole < shapes_.size(); ++whole) {
      for (const Value& reference : shapes_[whole].instance.items[1].items) {
        const Value item = file_[reference];
        if (item.word != "MAPPED_ITEM") continue;
        const Value source = file_.follow(item, 1);
        if (shape_at(source, 1) != kNone)
          add_part(shape_at(source, 1), file_.follow(source, 0), whole, file_.follow(item, 2));
      }
    }
  }

  void place(Index top, const Affine& map, int depth) {
    placements_.count(depth);
    const Product& product = products_[top];
    for (const Index shape : product.shapes) {
      const double unit = shapes_[shape].unit;
      for (const Value& item : shapes_[shape].instance.items[1].items) {
        placements_.count(depth);
        items_.add(item, then(scaling({unit, unit, unit}), map), product.name);
      }
    }
    for (const auto& [part, placement] : product.parts)
      place(part, then(placement, map), depth + 1);
  }

  const step::File& file_;
  Unit unit_;
  Soup soup_;
  step::ItemReader items_;
  std::vector<Shape> shapes_;
  std::unordered_map<std::string_view, Index> places_;
  std::unordered_map<std::string_view, Index> defined_;  ///< By PRODUCT_DEFINITION.
  DisjointSets same_;
  std::vector<Product> products_;  ///< At the lowest shape of each set.
  Placements placements_;
};

}  // namespace

Soup read_step(std::string_view bytes, Unit unit) {
  const std::string text = drawing::narrowed(bytes);
  const step::File file(text);
  Soup soup = AssemblyReader(file, unit).read();
  if (!soup.objects.empty()) return soup;
  // The shortest files have their solids in no representation.
  step::ItemReader items(file, soup);
  const double size = unit.value_or(1);
  for (const Value& solid : file.all_with("BREP"))
    items.add(solid, scaling({size, size, size}), "");
  if (!unit) soup.note("It states no unit, and was read in millimetres.");
  return soup;
}

}  // namespace kumiki::exchange
