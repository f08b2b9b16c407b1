#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "document/json.h"
#include "document/merged_tree.h"

namespace kumiki {

/// A model file, open for editing. Primitives and changes arrive as JSON text, and ids reach inside
/// groups. An edit that throws changes nothing, and one that changes no geometry merges nothing.
class Document {
 public:
  /// Without primitives.
  Document();

  /// Replaces all of it by the text of a model file.
  void set(std::string_view file);

  /// Without `parent`, at the top level; without `index`, at the end of the list.
  void add(std::string_view primitive, const std::optional<std::string>& parent = {},
           std::optional<std::size_t> index = {});

  /// `changes` is an object of new values, in which null deletes a key.
  void update(const std::string& id, std::string_view changes);

  void remove(const std::string& id);

  /// Within its list, so that it ends at `index`.
  void move(const std::string& id, std::size_t index);

  /// Overrides the Booleans for the cell that holds a point. Without `on`, they decide again.
  void switch_cell(const Vec3& at, std::optional<bool> on);

  /// As the tree's. It is no edit: the file stays whole.
  void roll_back(const std::optional<std::string>& id);

  /// Replaces all primitives by one with the shape of the result, or by none if that is empty.
  void flatten(const std::string& id);

  /// The text of the model file.
  [[nodiscard]] std::string text() const;

  /// The file's own keys, as its name.
  [[nodiscard]] const Json& header() const { return header_; }

  MergedTree& tree() { return tree_; }

 private:
  /// The file's own keys. Its list of primitives is empty.
  Json header_;
  MergedTree tree_;
};

}  // namespace kumiki
