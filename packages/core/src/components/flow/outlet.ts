import { shallowRef, type ShallowRef } from "@vue/reactivity";
import { reportError } from "../../diagnostics/diagnostics.js";
import type { Children } from "../../elements/children.js";
import { Leaf } from "../../elements/primitives.js";
import { afterLink, capture, type Capture } from "../../link/after-link.js";
import { running } from "../../running/frame.js";
import { onCleanup } from "../../running/owner.js";
import { type Session, useSession } from "../../render/session.js";
import { groupBy } from "../../collections/group-by.js";
import type { LinkedFile } from "../../symbols/files/linked-file.js";
import { walkTree } from "../../references/walk.js";
import { readEntries } from "../lists/entries.js";
import { Repeat } from "../lists/repeat.js";
import type { BaseListProps } from "../lists/separators.js";

/** The name of a place that content can be sent to: a string, or any other value compared as a `Map` does. */
export type OutletName = string | symbol | object;

/** The props of `ContentFor`. */
export interface ContentForProps {
  /** The outlet to send the children to. */
  name: OutletName;
  /** `true` drops the content if earlier content prints the same. Any other value drops it if earlier content has that value. */
  unique?: unknown;
  children?: Children;
}

/** The props of `Outlet`. */
export interface OutletProps extends BaseListProps {
  /** The name that content is sent to. One render has one outlet of a name. */
  name: OutletName;
  /** Prints each distinct text once. */
  unique?: boolean;
}

class Parcel {
  readonly call = running.call;

  constructor(
    readonly name: OutletName,
    readonly unique: unknown,
    readonly content: () => Children,
  ) {}
}

function withoutRepeatedKeys(parcels: Parcel[]): Parcel[] {
  const seen = new Set<unknown>();
  const isKey = (unique: unknown): boolean => unique !== undefined && typeof unique !== "boolean";
  return parcels.filter(({ unique }) => !isKey(unique) || (!seen.has(unique) && seen.add(unique)));
}

/** The outlets of one render. Whenever it is quiet, each gets what was sent to it, in the order of the tree. */
class PostOffice {
  readonly outlets = new Map<OutletName, ShallowRef<Parcel[]>[]>();
  readonly call = running.call;

  constructor(private readonly session: Session) {
    session.observers.add(this);
  }

  run(): void {
    const parcels: Parcel[] = [];
    walkTree(this.session.root, {
      enter(node) {
        if (node.kind === "mark" && node.value instanceof Parcel) parcels.push(node.value);
      },
    });
    const byName = groupBy(parcels, (parcel) => parcel.name);
    for (const [name, inboxes] of this.outlets) {
      const mail = withoutRepeatedKeys(byName.get(name) ?? []);
      for (const inbox of inboxes) {
        if (mail.length !== inbox.value.length || mail.some((parcel, i) => parcel !== inbox.value[i]))
          inbox.value = mail;
      }
    }
  }
}

const offices = new WeakMap<Session, PostOffice>();

function usePostOffice(): PostOffice {
  const session = useSession();
  const office = offices.get(session) ?? new PostOffice(session);
  offices.set(session, office);
  return office;
}

function describe(name: OutletName): string {
  return typeof name === "object"
    ? "named by an object"
    : typeof name === "string"
      ? `"${name}"`
      : String(name);
}

/** Sends its children to the `Outlet` of that name, in any file. They run there, with its context and scope. */
export function ContentFor(props: ContentForProps): Children {
  const { outlets } = usePostOffice();
  return () => {
    const { name } = props;
    const parcel = new Parcel(name, props.unique, () => props.children);
    const check = afterLink(() => {
      if (outlets.get(name)?.length) return;
      reportError(
        `Content is sent to the outlet ${describe(name)}, but there is none.\nAdd an <Outlet> of that name.`,
      );
    });
    // Captured, so that the check does not count as content in a list or block.
    return capture([new Leaf({ kind: "mark", value: parcel }), check]);
  };
}

/** The parcels of an outlet that are printed, once those whose text is repeated are dropped. */
function firstsOf(parcels: Parcel[], captures: WeakMap<Parcel, Capture>): Set<Parcel> {
  const compared = parcels.filter((parcel) => captures.has(parcel));
  return new Set(
    [...groupBy(compared, (parcel) => captures.get(parcel)?.text()).values()].map(([first]) => first),
  );
}

/** Prints what `ContentFor` sends to its name, from earlier or later in the tree, as a list. */
export function Outlet(props: OutletProps): Children {
  const { outlets } = usePostOffice();
  return () => {
    const { name, unique } = props;
    const inbox = shallowRef<Parcel[]>([]);
    const inboxes = outlets.get(name) ?? [];
    outlets.set(name, inboxes);
    inboxes.push(inbox);
    onCleanup(() => inboxes.splice(inboxes.indexOf(inbox), 1));

    const captures = new WeakMap<Parcel, Capture>();
    const firsts = new WeakMap<LinkedFile, Set<Parcel>>();
    function unpack(parcel: unknown): Children {
      if (!(parcel instanceof Parcel)) return undefined;
      // Errors point at the sender, while references resolve here.
      running.call = parcel.call;
      if (!unique && parcel.unique !== true) return parcel.content;
      const captured = capture(parcel.content);
      captures.set(parcel, captured);
      const printIfFirst = (file: LinkedFile): Children => {
        if (!firsts.has(file)) firsts.set(file, firstsOf(inbox.value, captures));
        return firsts.get(file)?.has(parcel) && captured.content;
      };
      return [captured, afterLink(printIfFirst)];
    }

    const check = afterLink(() => {
      if (inboxes[0] !== inbox)
        reportError(`There are two outlets ${describe(name)}.\nGive each its own name.`);
    });
    return [capture(check), new Repeat(() => readEntries(inbox, {}), unpack, props)];
  };
}
