import {
  type Children,
  childrenArray,
  filterText,
  isComponentCreator,
  refuse,
  transformText,
} from "@pewter-js/core";
import { quote } from "../../names/syntax.js";
import { withoutHolder } from "./js-value.js";
import { isStatementPosition, literal, operand, whole } from "./operand.js";
import { useStyle } from "../../style/format-options.js";
import { byText, mustBreak } from "../prettier/by-text.js";
import { reportUndefined } from "@pewter-js/core/language";

/** Escapes text before it is split into lines, which would lose a carriage return. */
function escaped(content: Children): Children {
  return filterText((run) => quote(run).slice(1, -1), content);
}

/** The props of `StringLiteral`. */
export interface StringLiteralProps {
  /** The string's text. It may hold references. */
  children?: Children;
}

/** A string literal whose value is what the children print. */
export function StringLiteral(props: StringLiteralProps): Children {
  return whole(
    transformText(
      escaped(() => {
        const { children } = props;
        if (children === undefined && "children" in props)
          reportUndefined("The text of a string", "it is empty");
        return children;
      }),
      (text) => useStyle().requote(`"${text.replaceAll("\n", "\\n")}"`),
    ),
  );
}

/** Line breaks are escaped too, so that indentation cannot get into the value. */
function escapeTemplateText(text: string): string {
  const inner = text.replaceAll("\n", "\\n");
  return inner.replace(/\\.|`|\$\{/g, (match) =>
    match === '\\"' ? '"' : match[0] === "\\" ? match : `\\${match}`,
  );
}

/** `String.raw` reads no escapes. A backslash stands for itself, and whatever needs an escape goes into a string. */
function escapeRawText(text: string): string {
  return text
    .replaceAll("\n", "\\n")
    .replace(/\\\\(?=([^\\`$]))|\\u.{4}|\\.|`|\$\{/g, (match, next?: string) =>
      next ? "\\" : match === '\\"' ? '"' : `\${"${match}"}`,
    );
}

/** Prettier breaks no line in a template. */
function unbroken(value: Children): Children {
  return byText([value], ([piece]) =>
    mustBreak(piece) || /^[\w$.#]*$/.test(piece.text) ? piece.content : piece.text,
  );
}

/** The props of `TemplateLiteral`. */
export interface TemplateLiteralProps {
  /** The function that tags it. */
  tag?: Children;
  /** Text, which is escaped, and `TemplateLiteral.Expression` elements. */
  children?: Children;
}

function Expression(_props: { children?: Children }): Children {
  return refuse(
    "<TemplateLiteral.Expression> is outside its parent.\nMake it a direct child of a <TemplateLiteral>.",
  );
}

/** A template literal. Its text keeps its value, whatever it holds. */
export function TemplateLiteral(props: TemplateLiteralProps): Children {
  return () => {
    const { tag } = props;
    const escape = tag === "String.raw" ? escapeRawText : escapeTemplateText;
    const parts: Children[] = [];
    let text: Children[] = [];
    const endText = (): void => void parts.push(transformText(escaped(text), escape));
    for (const child of childrenArray(() => props.children)) {
      if (!isComponentCreator(child, Expression)) text.push(child);
      else {
        endText();
        text = [];
        const value = withoutHolder(() => child.props.children);
        parts.push("${", useStyle().isPrettier ? unbroken(value) : value, "}");
      }
    }
    endText();
    return literal([
      tag ? withoutHolder(operand(tag, "tag", isStatementPosition())) : undefined,
      "`",
      parts,
      "`",
    ]);
  };
}

/** An expression in a template literal: `${children}`. */
TemplateLiteral.Expression = Expression;
