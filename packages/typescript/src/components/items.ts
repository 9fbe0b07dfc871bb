// The children of an array, an object, an enum or a parameter list are its items, and get the commas that they lack.
import { type Children, isComponentCreator, isFragment, isRefkeyable, seam, separate } from "@pewter-js/core";
import { missingCommas } from "../grammar/commas.js";

const isBlank = (child: Children): boolean =>
  child === undefined || child === null || typeof child === "boolean" || child === "";

/** What `map` gives is all of one sort. Text that starts with a name may be followed by its own arguments or index. */
function areAlike(a: Children, b: Children): boolean {
  if (Array.isArray(b) && !isFragment(b)) return true;
  if (typeof a === "string") return typeof b === "string" && /^[^\p{ID_Start}$_]/u.test(a);
  if (isComponentCreator(a)) return isComponentCreator(b) && a.component === b.component;
  return typeof b === "number" || typeof b === "bigint" || (Array.isArray(a) && Array.isArray(b));
}

const isWhole = (child: Children): boolean => isComponentCreator(child) || isRefkeyable(child);

const isText = (child: Children): boolean => typeof child === "string" || typeof child === "number";

/** Text that starts or ends in the middle of an item, as `get ` and `: ` do. */
const PART_OF_ITEM = /^ *(?:[:=?)\]}>|&*%]|\.(?![.\d])|\(\)(?! *=>))|[:=([{<.|&*?] *$|\w $/;
const isPartOfItem = (child: Children): boolean => typeof child === "string" && PART_OF_ITEM.test(child);

/** In a fragment or a template, text is part of what it touches. */
function withSeams(content: Children, isOnePiece: boolean): Children {
  if (!Array.isArray(content)) return content;
  const isCode = isOnePiece || isFragment(content);
  const children: Children[] = content.filter((child) => !isBlank(child));
  // Someone who writes items in pieces writes their commas too.
  const isInPieces = !isCode && children.some(isPartOfItem);
  return children.map((child, i) => {
    const previous = children[i - 1];
    const isJoined = isCode
      ? !(isWhole(previous) && isWhole(child))
      : isInPieces && isText(previous) && isText(child);
    const hasSeam = i > 0 && !isJoined;
    // A template's pieces are in an array within it.
    const inner = withSeams(child, isFragment(content) && children.length === 1);
    return hasSeam ? [seam(areAlike(previous, child)), inner] : inner;
  });
}

/** `content`, with a comma wherever one item would run into the next. */
export function itemsOf(content: Children): Children {
  return typeof content === "string" || isRefkeyable(content)
    ? content
    : separate(withSeams(content, false), missingCommas);
}

/** `itemsOf`, for a body whose own components end themselves: only text and references among its children need it. */
export function entriesOf(content: Children): Children {
  return Array.isArray(content) && !content.every((child) => isBlank(child) || isComponentCreator(child))
    ? itemsOf(content)
    : content;
}
