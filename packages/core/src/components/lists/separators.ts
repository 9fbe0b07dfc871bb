import type { Children } from "../../elements/children.js";
import { hardline, line, literalline, softline } from "../../elements/intrinsics.js";

/** What goes between the items of a list, and after them. With none of these, a line break goes between. */
export interface BaseListProps {
  /** Goes between items, in place of the punctuation and lines below. */
  joiner?: Children;
  /** A comma between items. */
  comma?: boolean;
  /** A semicolon between items. */
  semicolon?: boolean;
  /** A `<br />` between items. */
  line?: boolean;
  /** An `<sbr />` between items. */
  softline?: boolean;
  /** An `<hbr />` between items. */
  hardline?: boolean;
  /** A blank line between items. */
  doubleHardline?: boolean;
  /** An `<lbr />` between items. */
  literalline?: boolean;
  /** A space between items. */
  space?: boolean;
  /** Goes after the last item, if there is one. `true` means the joiner. */
  ender?: Children;
  /** The comma or semicolon also goes after the last item. */
  enderPunctuation?: boolean;
}

function punctuationOf(props: BaseListProps): string | undefined {
  return props.comma ? "," : props.semicolon ? ";" : undefined;
}

function breakOf(props: BaseListProps): Children {
  if (props.softline) return softline;
  if (props.hardline) return hardline;
  if (props.literalline) return literalline;
  if (props.line) return line;
  if (props.space) return " ";
  return props.doubleHardline ? [hardline, hardline] : hardline;
}

export function joinerOf(props: BaseListProps): Children {
  return props.joiner ?? [punctuationOf(props), breakOf(props)];
}

export function enderOf(props: BaseListProps): Children {
  const { ender } = props;
  if (ender !== undefined) return ender === true ? joinerOf(props) : ender;
  return props.enderPunctuation && props.joiner === undefined ? punctuationOf(props) : undefined;
}
