import { createKumiki } from "kumiki";
import { loadManifold } from "../api/manifold.mjs";
import { assertNear } from "../api/support.mjs";
import { buildInCascade } from "./cascade-history.mjs";
import { ManifoldHistory } from "./manifold-history.mjs";

/** Runs `work`, adds its milliseconds to `times`, and gives its result. */
function timed(times, work) {
  const start = performance.now();
  const result = work();
  times.push(performance.now() - start);
  return result;
}

/** Loads a fresh engine, and gives it with its WebAssembly memory, which neither API shows. */
export async function withMemory(load) {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    const exported = Object.values(result.instance.exports);
    memory = exported.find((value) => value instanceof WebAssembly.Memory);
    return result;
  };
  const engine = await load();
  WebAssembly.instantiate = instantiate;
  return [engine, memory];
}

function moved(primitive) {
  const transform = [...(primitive.transform ?? []), { translate: [1.5, 0.75, 0] }];
  return { ...primitive, transform };
}

async function measureKumiki(document, indices, builds) {
  const [kumiki, memory] = await withMemory(createKumiki);
  const works = ["build", "suppress", "switch", "remove", "tidy", "add", "move", "mixed"];
  const times = Object.fromEntries(works.map((work) => [work, []]));
  let model;
  const step = (list, edit) => {
    timed(list, () => {
      edit();
      model.meshChanges();
    });
    return model.measure().volume;
  };
  let whole;
  for (let run = 0; run < builds; run++) {
    model?.dispose();
    whole = step(times.build, () => {
      model = kumiki.model(document);
    });
  }
  const volumes = [whole];
  for (const index of indices) {
    const primitive = document.primitives[index];
    const { id, op = "add", transform = null } = primitive;
    const restored = (edit, list = []) => assertNear(step(list, edit), whole);
    // Each edit follows a merge of its primitive, so that it finds no triangles of an earlier one.
    const without = step(times.remove, () => model.remove(id));
    step(times.tidy, () => model.tidy());
    restored(() => model.add(primitive, { index }), times.add);
    assertNear(
      step(times.suppress, () => model.update(id, { suppressed: true })),
      without,
    );
    restored(() => model.update(id, { suppressed: null }));
    volumes.push(
      without,
      step(times.move, () => model.update(id, { transform: moved(primitive).transform })),
    );
    restored(() => model.update(id, { transform }));
    step(times.switch, () => model.update(id, { op: op === "add" ? "subtract" : "add" }));
    restored(() => model.update(id, { op }));
  }
  const bytes = memory.buffer.byteLength;
  for (const edit of mixedEdits(model, document.primitives)) step(times.mixed, edit);
  assertNear(model.measure().volume, whole);
  return { times, volumes, bytes, bytesAfterMixed: memory.buffer.byteLength };
}

/** Removals, adds and moves with no `tidy()` between them, which end at the model as it was. */
function* mixedEdits(model, primitives) {
  for (let round = 0; round < 25; round++) {
    const at = (k) => 1 + ((round * 37 + k * 7) % (primitives.length - 1));
    const gone = [at(0), at(1)].sort((a, b) => a - b);
    const shifted = primitives[at(2)];
    for (const index of gone) yield () => model.remove(primitives[index].id);
    yield () => model.update(shifted.id, { transform: moved(shifted).transform });
    for (const index of gone) yield () => model.add(primitives[index], { index });
    yield () => model.update(shifted.id, { transform: shifted.transform ?? null });
  }
}

function measureCascade({ primitives }, whole) {
  const times = { build: [] };
  const volume = timed(times.build, () => buildInCascade(primitives))();
  // Its cylinders are round, and ours have 55 sides.
  assertNear(volume, whole, 0.01);
  return { times };
}

async function measureManifold({ primitives }, indices, builds) {
  const [peer, memory] = await withMemory(loadManifold);
  const times = { build: [], remove: [], move: [] };
  let history;
  for (let run = 0; run < builds; run++) {
    history?.dispose();
    history = timed(times.build, () => new ManifoldHistory(peer, primitives));
  }
  const volumes = [history.volume];
  for (const index of indices) {
    volumes.push(timed(times.remove, () => history.tryEdit(index, null))());
    volumes.push(timed(times.move, () => history.tryEdit(index, moved(primitives[index])))());
  }
  return { times, volumes, bytes: memory.buffer.byteLength };
}

const spread = ({ primitives }, samples) =>
  Array.from({ length: samples }, (_, i) =>
    Math.round((i * (primitives.length - 1)) / (samples - 1)),
  );

/** Kumiki alone, to compare two models within a short time. */
export const measureAlone = (document, { samples, builds }) =>
  measureKumiki(document, spread(document, samples), builds);

/**
 * Builds a model in each engine, then edits `samples` primitives, evenly spread from the first to
 * the last, each starting from the whole model. Throws unless all volumes agree.
 */
export async function measure(document, { samples, builds, cascade }) {
  const indices = spread(document, samples);
  const kumiki = await measureKumiki(document, indices, builds);
  const manifold = await measureManifold(document, indices, builds);
  for (const [i, volume] of kumiki.volumes.entries()) assertNear(volume, manifold.volumes[i], 1e-6);
  return { kumiki, manifold, cascade: cascade && measureCascade(document, kumiki.volumes[0]) };
}
