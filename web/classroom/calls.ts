import type { Edge, Kumiki } from "kumiki";
import type { CallContext, CallTable } from "../engine/protocol.ts";
import type { Source } from "../viewer/engine/protocol.ts";
import { readSource } from "../viewer/engine/read-source.ts";
import { Census, type Question } from "./engine/census.ts";
import { offersFor } from "./engine/offers.ts";
import { marksOf } from "./engine/survey.ts";
import { Workbench } from "./engine/workbench.ts";
import type { Picked, Setup } from "./setup.ts";
import type { Light } from "./terms.ts";

const rooms = new WeakMap<Kumiki, { workbench: Workbench; census: Census }>();

function roomOf({ kumiki }: CallContext) {
  const room = rooms.get(kumiki) ?? { workbench: new Workbench(kumiki), census: new Census() };
  rooms.set(kumiki, room);
  return room;
}

/** These run in the worker. */
export const classroomCalls = {
  classroomShow: (context, setup: Setup) => roomOf(context).workbench.show(setup),

  classroomMarks(context, { setup, light, edge }: { setup: Setup; light: Light; edge?: Edge }) {
    const { complex, figure } = roomOf(context).workbench.built(setup);
    return marksOf(complex, figure, light, edge);
  },

  classroomOffers(context, { setup, picked }: { setup: Setup; picked: Picked }) {
    const { complex, figure } = roomOf(context).workbench.built(setup);
    return offersFor(complex, figure, picked);
  },

  async classroomRead({ kumiki }, source: Source) {
    const { model, caveat } = await readSource(kumiki, source);
    const document = model.toJSON();
    model.dispose();
    return { document, caveat };
  },

  /** Of the model that is open in the app. */
  topologyOfModel: (context, question: Question) =>
    roomOf(context).census.answer(context.model, question),

  topologyForget: (context, _: null) => roomOf(context).census.forget(),
} satisfies CallTable;
