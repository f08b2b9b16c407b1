#include "model/star.h"

#include <algorithm>
#include <map>
#include <utility>

#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {

Star::Star(const MergedModel& model, Face face) : model_(model) { add(face); }

Star::Star(const MergedModel& model, Edge edge) : model_(model) { add(edge); }

Star::Star(const MergedModel& model, Vertex vertex) : model_(model) {
  const Complex& complex = model.complex();
  std::vector<std::size_t> bounded;
  for (const Edge edge : complex[vertex].edges) bounded.push_back(add(edge));
  if (const Loop ring = complex[vertex].ring) bounded.push_back(add(complex[ring].face));
  if (bounded.empty()) bounded.push_back(add(volume_near(complex, vertex)));
  add(0, vertex.index, complex[vertex].sources, std::move(bounded));
}

std::size_t Star::find(int dimension, std::uint32_t index) const {
  const auto same = [&](const Member& m) { return m.dimension == dimension && m.index == index; };
  return std::find_if(members_.begin(), members_.end(), same) - members_.begin();
}

std::size_t Star::add(Volume volume) {
  const std::size_t at = find(3, volume.index);
  if (at == members_.size())
    members_.push_back({3, volume.index, model_.complex()[volume].cover, {}});
  return at;
}

std::size_t Star::add(Face face) {
  if (const std::size_t at = find(2, face.index); at < members_.size()) return at;
  const Complex& complex = model_.complex();
  return add(2, face.index, complex[face].sources,
             {add(volume_of(complex, {face, false})), add(volume_of(complex, {face, true}))});
}

std::size_t Star::add(Edge edge) {
  const Complex& complex = model_.complex();
  std::vector<std::size_t> bounded;
  for (const Coedge coedge : complex[edge].radial) bounded.push_back(add(face_of(complex, coedge)));
  if (bounded.empty()) bounded.push_back(add(volume_near(complex, edge)));
  return add(1, edge.index, complex[edge].sources, std::move(bounded));
}

std::size_t Star::add(int dimension, std::uint32_t index, const Sources& sources,
                      std::vector<std::size_t> bounded) {
  Member& member = members_.emplace_back(Member{dimension, index, {}, std::move(bounded)});
  for (const Source& source : sources) {
    if (!model_[source.primitive].solid) member.primitives.push_back(source.primitive);
  }
  return members_.size() - 1;
}

Star::Subset Star::closure(Subset set) const {
  for (std::size_t i = 0; i < members_.size(); ++i) {
    for (const std::size_t higher : members_[i].bounded) set[i] = set[i] || set[higher];
  }
  return set;
}

/// The members of a closed set that are not on its skin, border or end: those where each thing
/// that they bound goes on in two directions at least, or in all if it is a volume.
Star::Subset Star::interior(const Subset& set) const {
  Subset inside = set;
  Subset in_material(set.size());
  for (std::size_t i = 0; i < members_.size(); ++i) {
    const Member& member = members_[i];
    std::size_t ways = 0;
    in_material[i] = set[i] && member.dimension == 3;
    for (const std::size_t higher : member.bounded) {
      if (!set[higher]) continue;
      ways += members_[higher].dimension - member.dimension;
      inside[i] = inside[i] && inside[higher];
      in_material[i] = in_material[i] || in_material[higher];
    }
    const auto held = [&](std::size_t higher) { return set[higher] && in_material[higher]; };
    const bool surrounded = std::all_of(member.bounded.begin(), member.bounded.end(), held);
    if (in_material[i] ? !surrounded : ways == 1) inside[i] = false;
  }
  return inside;
}

Star::Subset Star::combine(Subset a, Operator op, bool keep_contact, Subset b) const {
  a.resize(members_.size());
  b.resize(members_.size());
  if (op == Operator::intersect && !keep_contact) {
    a = interior(a);
    b = interior(b);
  }
  for (std::size_t i = 0; i < a.size(); ++i) {
    a[i] = applied(a[i], op, b[i]);
  }
  return closure(std::move(a));
}

bool Star::centre_in(const Expression& expression, const HandleSet<Volume>& dropped) const {
  std::map<Primitive, Subset> parts;
  for (std::size_t i = 0; i < members_.size(); ++i) {
    for (const Primitive primitive : members_[i].primitives) {
      parts.try_emplace(primitive, members_.size()).first->second[i] = true;
    }
  }
  std::vector<std::pair<Primitive, Subset>> present;
  present.reserve(parts.size());
  for (auto& [primitive, part] : parts) present.emplace_back(primitive, closure(std::move(part)));
  const Subset result =
      expression.evaluate(present, [&](const Subset& a, Operator op, bool keep, const Subset& b) {
        return combine(a, op, keep, b);
      });
  Subset cut(members_.size());
  for (std::size_t i = 0; i < cut.size(); ++i) {
    cut[i] = members_[i].dimension == 3 && dropped.contains({members_[i].index});
  }
  return combine(result, Operator::subtract, false, closure(std::move(cut))).back();
}

}  // namespace kumiki
