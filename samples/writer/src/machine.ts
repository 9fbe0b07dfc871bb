/** A state machine: for each state, the state that each event leads to. The first state is the start. */
export interface Machine {
  doc: string;
  states: Record<string, { doc?: string; on: Record<string, string> }>;
}

/** Its documentation would break a comment in either language, if it were pasted in. */
export const door: Machine = {
  doc: "A door with a lock.\nIts log is C:\\users\\door, or /var/*/door.",
  states: {
    Closed: { doc: "Shut, but not locked.", on: { push: "Open", turn: "Locked" } },
    Open: { on: { pull: "Closed" } },
    Locked: { doc: "Only the key /* or a crowbar */ helps.", on: { turn: "Closed" } },
  },
};
