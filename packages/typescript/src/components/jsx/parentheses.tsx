import { type Children, enclose } from "@pewter-js/core";

const STATEMENT =
  /(?:(?:^|[\n;{})]|else)\s*(?:return|yield|export default|[\w$.]+ =)|\b(?:const|let|var) .* =|=>|&&|\|\||\?\?) +$/;
const VALUE = /(?:[^=!<>]=|:|=>|&&|\|\||\?\?|\bdefault) +$/;

/** Too wide for any line. */
const OVERFLOW = " ".repeat(1000);

/**
 * `element`, which gets parentheses and lines of its own if it takes several after `return`, `=>`, `=` or a key.
 * Among the user's statements it may also be in JSX that they wrote as text, where neither may be added.
 */
export function withParentheses(
  element: Children,
  isAmongStatements: boolean,
  shouldBreak: boolean,
): Children {
  let isWrapped = false;
  const opener = enclose(undefined, ({ before }) => {
    isWrapped = (isAmongStatements ? STATEMENT : VALUE).test(before.slice(-500));
    return isWrapped ? ["(", ""] : undefined;
  });
  const ifWrapped = (text: string): Children =>
    enclose(undefined, () => (isWrapped ? [text, ""] : undefined));
  const [outer, inner, end] = [Symbol("element"), Symbol("parentheses"), Symbol("end")];
  // An enclosure adds only text. So it breaks the inner group with spaces, which are measured but never printed.
  const overflow = <ifBreak flatContents={<ifBreak groupId={outer} children={ifWrapped(OVERFLOW)} />} />;
  // A long tag must not break that group too. So its measure ends at a line that is gone once `end` is printed.
  const endOfMeasure = <ifBreak children={<ifBreak groupId={end} flatContents={<sbr />} />} />;
  return (
    <group id={outer} shouldBreak={shouldBreak}>
      <ifBreak children={opener} />
      <group id={inner} children={[<indent children={<sbr />} />, overflow]} />
      <group id={end} children={endOfMeasure} />
      <indentIfBreak groupId={inner} children={element} />
      <ifBreak groupId={inner} children={<sbr />} />
      <ifBreak children={ifWrapped(")")} />
    </group>
  );
}
