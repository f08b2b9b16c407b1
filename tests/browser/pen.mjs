import assert from "node:assert/strict";

/** A pen for the open sketch. It learns where points lie by watching the status bar. */
export async function penFor(app) {
  const { mouse } = app.page;
  const box = await app.canvas.boundingBox();
  const probe = async (across, down) => {
    const pixel = [box.x + across * box.width, box.y + down * box.height];
    await mouse.move(...pixel);
    return { pixel, point: await app.reading("Pointer") };
  };

  const snap = app.page.getByLabel("Snap to");
  await snap.selectOption("0.01 mm");
  const [a, b] = [await probe(0.25, 0.75), await probe(0.75, 0.25)];
  await snap.selectOption("1 mm");

  const scale = (axis) => (b.pixel[axis] - a.pixel[axis]) / (b.point[axis] - a.point[axis]);
  assert.ok(scale(0) > 0 && scale(1) < 0, "x runs to the right and y upwards");
  const pixelOf = (point) =>
    point.map((at, axis) => a.pixel[axis] + (at - a.point[axis]) * scale(axis));

  return {
    middle: a.point.map((at, axis) => (at + b.point[axis]) / 2),
    moveTo: (point) => mouse.move(...pixelOf(point)),
    doubleClick: (point) => mouse.dblclick(...pixelOf(point)),
    async click(...points) {
      for (const point of points) await mouse.click(...pixelOf(point));
    },
    async drag(from, to) {
      await mouse.move(...pixelOf(from));
      await mouse.down();
      await mouse.move(...pixelOf(to), { steps: 3 });
      await mouse.up();
    },
  };
}
