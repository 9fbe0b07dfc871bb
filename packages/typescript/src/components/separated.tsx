import { type Children, List } from "@pewter-js/core";

/** Items with commas between them, on one line or, in a broken group, on one each. */
export function commaSeparated(items: readonly Children[]): Children {
  return items.length === 1 ? items[0] : <List comma line children={items} />;
}

/** Brackets around `content`, which moves onto indented lines of its own if it does not fit. */
export function bracketed(open: string, content: Children, close: string, id?: symbol): Children {
  const lines = [open, <indent children={[<sbr />, content]} />, <sbr />, close];
  return id ? <group id={id} children={lines} /> : <group children={lines} />;
}

export const trailingComma: Children = <ifBreak>,</ifBreak>;

/** The props of `CommaList`. */
export interface CommaListProps {
  /** Each item on its own line, which is the default. */
  hardline?: boolean;
  /** Items on their own lines only in a broken group. */
  softline?: boolean;
  /** The items. */
  children?: Children;
}

/** Ends each child with a comma, as in an object or enum. */
export function CommaList(props: CommaListProps): Children {
  return () =>
    props.softline && !props.hardline ? (
      <List comma line ender={trailingComma}>
        {props.children}
      </List>
    ) : (
      <List comma enderPunctuation>
        {props.children}
      </List>
    );
}
