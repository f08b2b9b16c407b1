#include "document/node_reader.h"

#include <array>
#include <cmath>
#include <utility>

#include "document/field.h"

namespace kumiki {
namespace {

constexpr int kMaxPriority = 1'000'000'000;

/// The transform may shrink or grow a volume by this factor at most, so it can be inverted.
constexpr double kMaxVolumeScale = 1e27;

Vec3 read_scale(const Field& scale) {
  const auto factors = scale.list(
      [](const Field& factor) {
        if (factor.number() == 0) factor.fail("invalid-value", "a scale cannot be 0");
        return factor.number();
      },
      3, 3);
  return {factors[0], factors[1], factors[2]};
}

Affine read_transform_step(const Field& step) {
  step.allow_keys({"translate", "rotate", "scale", "mirror"});
  if (step.json().items.size() != 1) {
    step.fail("invalid-value", "a step has exactly one of translate, rotate, scale and mirror");
  }
  if (const auto by = step.find("translate")) return translation(by->point());
  if (const auto degrees = step.find("rotate")) return rotation(degrees->point());
  if (const auto factors = step.find("scale")) return scaling(read_scale(*factors));
  return reflection(step["mirror"].direction());
}

Affine read_transform(const Field& steps) {
  Affine total;
  for (const Affine& step : steps.list(read_transform_step)) total = then(total, step);
  const double scale = std::abs(total.determinant());
  if (!(scale < kMaxVolumeScale && scale > 1 / kMaxVolumeScale)) {
    steps.fail("invalid-value", "its scale is too small or too large");
  }
  return total;
}

std::string read_id(const Field& id) {
  if (id.string().empty()) id.fail("invalid-value", "an id cannot be empty");
  return id.string();
}

void read_boolean(const Field& primitive, Step& step) {
  if (const auto op = primitive.find("op")) {
    constexpr std::array operators{Operator::add, Operator::subtract, Operator::intersect};
    step.op = operators[op->choice({"add", "subtract", "intersect"})];
  }
  if (const auto keep = primitive.find("keepContact")) step.keep_contact = keep->boolean();
  if (const auto priority = primitive.find("priority")) {
    step.priority = priority->integer(-kMaxPriority, kMaxPriority);
  }
  if (const auto off = primitive.find("suppressed")) step.suppressed = off->boolean();
  if (const auto only = primitive.find("only")) step.only = only->list(read_id);
}

const ShapeKind& read_kind_and_check_keys(const Field& primitive) {
  Words keys{"id",        "shape",    "op",   "keepContact", "priority",   "only",    "suppressed",
             "transform", "segments", "name", "color",       "attributes", "elements"};
  const ShapeKind& kind = read_shape_kind(primitive["shape"]);
  keys.insert(keys.begin(), kind.keys.begin(), kind.keys.end());
  primitive.allow_keys(keys);
  return kind;
}

void check_labels(const Field& primitive) {
  for (const char* key : {"name", "color"}) {
    if (const auto label = primitive.find(key)) label->require_string();
  }
  if (const auto attributes = primitive.find("attributes")) attributes->require_object();
  if (const auto elements = primitive.find("elements")) {
    elements->require_object();
    for (const Json& element : elements->json().items) (*elements)[element.key].require_object();
  }
}

}  // namespace

Node read_node(Json primitive, const std::string& place) {
  Entry entry;
  const Field unnamed(primitive, place);
  entry.step.id = read_id(unnamed["id"]);
  const std::string name = primitive_name(entry.step.id);
  const Field field(primitive, name);
  entry.kind = &read_kind_and_check_keys(field);
  read_boolean(field, entry.step);
  check_labels(field);
  if (const auto steps = field.find("transform")) entry.transform = read_transform(*steps);
  if (const auto sides = field.find("segments")) entry.segments = sides->integer(3, kMaxSegments);

  Node node;
  node.id_hash = std::hash<std::string>{}(entry.step.id);
  if (entry.kind->read != nullptr) {
    entry.make = entry.kind->read(field);
  } else {
    if (entry.kind->read_shaping != nullptr) {
      entry.shaping = entry.kind->read_shaping(field);
    } else if (const auto elements = field.find("elements")) {
      elements->fail("invalid-value", "a group has no faces of its own; name those of its members");
    }
    node.members = take_nodes(primitive, name);
  }
  entry.source = std::move(primitive);
  node.entry = std::make_shared<const Entry>(std::move(entry));
  return node;
}

Nodes take_nodes(Json& owner, const std::string& owner_place) {
  Field(owner, owner_place)["primitives"].require_list();
  const std::string prefix = owner_place + (owner_place.empty() ? "" : ": ") + "primitives[";
  Nodes nodes;
  for (Json& item : std::exchange(owner.find("primitives")->items, {})) {
    nodes.push_back(read_node(std::move(item), prefix + std::to_string(nodes.size()) + "]"));
  }
  return nodes;
}

}  // namespace kumiki
