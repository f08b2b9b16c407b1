// Manifold's best case for editing a history. A run of steps maps a solid S to (S − cut) ∪ add,
// and such maps compose. So the steps form a balanced tree whose nodes are cached, and an edit
// recomputes one path. Null stands for the empty solid.
import { manifoldOf } from "../api/manifold.mjs";

export class ManifoldHistory {
  #peer;
  #root;
  #cached;
  #made = [];

  constructor(peer, primitives) {
    this.#peer = peer;
    const build = (from, to) => {
      if (to - from === 1) return this.#leaf(primitives[from], from);
      const middle = (from + to) >> 1;
      return this.#join(build(from, middle), build(middle, to));
    };
    this.#root = build(0, primitives.length);
    this.#root.add.getMesh();
    this.#cached = this.#made.splice(0);
  }

  dispose() {
    for (const solid of this.#cached) solid.delete();
  }

  get volume() {
    return this.#root.add.volume();
  }

  /**
   * Fetches the mesh as it would be with the step at `index` replaced, or removed if `primitive`
   * is null. Gives a function that tells that solid's volume and frees the new path.
   */
  tryEdit(index, primitive) {
    const edit = (node) => {
      if (!node.left) return this.#leaf(primitive, index);
      if (index < node.right.first) return this.#join(edit(node.left), node.right);
      return this.#join(node.left, edit(node.right));
    };
    const { add } = edit(this.#root);
    add?.getMesh();
    return () => {
      const volume = add?.volume() ?? 0;
      for (const solid of this.#made.splice(0)) solid.delete();
      return volume;
    };
  }

  /** Manifold is lazy, so each node is made to compute now. */
  #forced(solid) {
    solid.numTri();
    this.#made.push(solid);
    return solid;
  }

  #leaf(primitive, first) {
    const solid = primitive && this.#forced(manifoldOf(this.#peer, primitive));
    const cuts = primitive?.op === "subtract";
    return { first, cut: cuts ? solid : null, add: cuts ? null : solid };
  }

  #join(left, right) {
    const union = (a, b) => (a && b ? this.#forced(a.add(b)) : (a ?? b));
    const kept = left.add && right.cut ? this.#forced(left.add.subtract(right.cut)) : left.add;
    // Nothing comes before the first step, so a run that starts there need not know its cut.
    const cut = left.first === 0 ? null : union(left.cut, right.cut);
    return { first: left.first, left, right, cut, add: union(kept, right.add) };
  }
}
