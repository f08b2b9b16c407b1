// Points at places of the model with real pointer events. Only the camera is read from the page.

/** `toModel` turns the coordinates that a test uses into the model's. */
export function penFor(app, toModel = ([x, y, z = 0]) => [x, y, z]) {
  const { page } = app;
  const { mouse, keyboard } = page;

  const pixelsOf = (places) =>
    page.evaluate((points) => {
      const { canvas, rig } = document.querySelector("kumiki-app").workspace.viewport;
      const { left, top } = canvas.getBoundingClientRect();
      return points.map((point) => {
        const [x, y] = rig.project(rig.pose.target.set(...point));
        return [left + x, top + y];
      });
    }, places.map(toModel));

  const at =
    (act) =>
    async (...places) => {
      for (const pixel of await pixelsOf(places)) await act(...pixel);
      await app.idle();
    };

  return {
    pixelsOf,
    moveTo: at((x, y) => mouse.move(x, y)),
    /** As quickly as the browser takes the clicks. */
    click: at((x, y) => mouse.click(x, y)),
    tap: at((x, y) => page.touchscreen.tap(x, y)),
    doubleClick: at((x, y) => mouse.dblclick(x, y)),

    async drag(...places) {
      const [first, ...rest] = await pixelsOf(places);
      await mouse.move(...first);
      await mouse.down();
      for (const pixel of rest) await mouse.move(...pixel, { steps: 3 });
      await mouse.up();
      await app.idle();
    },

    /** A shaky stroke through the places, with a finger or a pen. */
    async stroke(device, ...places) {
      const corners = await pixelsOf(places);
      const samples = corners.slice(1).flatMap((to, side) =>
        [1, 2, 3, 4].map((step) => {
          const [x, y] = to.map(
            (end, axis) => corners[side][axis] + ((end - corners[side][axis]) * step) / 4,
          );
          return { x: x + 2 * Math.sin(7 * step + side), y: y + 2 * Math.cos(5 * step + side) };
        }),
      );
      const devtools = await page.context().newCDPSession(page);
      const send = (phase, point) =>
        device === "pen"
          ? devtools.send("Input.dispatchMouseEvent", {
              type: ["mousePressed", "mouseMoved", "mouseReleased"][phase],
              ...point,
              button: "left",
              buttons: phase < 2 ? 1 : 0,
              pointerType: "pen",
            })
          : devtools.send("Input.dispatchTouchEvent", {
              type: ["touchStart", "touchMove", "touchEnd"][phase],
              touchPoints: phase < 2 ? [point] : [],
            });
      await send(0, { x: corners[0][0], y: corners[0][1] });
      for (const sample of samples) await send(1, sample);
      await send(2, samples.at(-1));
      await app.idle();
    },

    /** Types numbers wherever the focus is, with Tab between them and Enter after. */
    async type(...numbers) {
      for (const [index, number] of numbers.entries()) {
        if (index > 0) await keyboard.press("Tab");
        await keyboard.type(String(number));
      }
      await app.press("Enter");
    },
  };
}

/** Starts a sketch whose places snap to whole millimetres, on a base plane or where the pen clicks. */
export async function startSketch(app, where) {
  await app.click("Sketch");
  if (typeof where === "string") await app.click(where);
  else await penFor(app).click(where);
  await app.page.getByLabel("Snap to").selectOption("1 mm");
  await app.canvas.focus();
}

export function statusOf(app, name) {
  return app.page.getByRole("status", { name }).innerText();
}
