import { openFile } from "../files/source-file.js";
import { refuse } from "../../running/refusal.js";
import { childrenArray } from "../../elements/child-queries.js";
import type { Children } from "../../elements/children.js";
import { isComponentCreator } from "../../elements/component.js";
import { verbatim } from "../../elements/primitives.js";
import { readRequired } from "./read-input.js";

/** The props of `TemplateVariable`. */
export interface TemplateVariableProps {
  /** The name between the braces. */
  name: string;
  /** What goes there. The children do as well. */
  value?: Children;
  children?: Children;
}

/** The value of one placeholder of a `TemplateFile`. */
export function TemplateVariable(_props: TemplateVariableProps): Children {
  return refuse("<TemplateVariable> is outside its parent.\nMake it a direct child of a <TemplateFile>.");
}

/** The props of `TemplateFile`. */
export interface TemplateFileProps {
  /** Its path from the directory around it. */
  path: string;
  /** The template's file. */
  src: string;
  /** A `TemplateVariable` for each placeholder. */
  children?: Children;
}

function fillIn(props: TemplateFileProps): Children {
  const { src } = props;
  const variables = childrenArray(() => props.children).filter((child) =>
    isComponentCreator(child, TemplateVariable),
  );
  const byName = new Map(variables.map((variable) => [variable.props.name, variable.props]));
  return readRequired(src, "src")
    .split(/\{\{\s*(\w+)\s*\}\}/)
    .map((piece, i) => {
      if (i % 2 === 0) return verbatim(piece);
      return () => {
        const variable =
          byName.get(piece) ??
          refuse(
            `Template variable "${piece}" of ${src} has no value.\nAdd a <TemplateVariable name="${piece}">.`,
          );
        return variable.value ?? variable.children;
      };
    });
}

/** A file that is made from a template, with each `{{ name }}` filled in. */
export function TemplateFile(props: TemplateFileProps): Children {
  return () => openFile({ path: props.path, filetype: "text/plain", children: () => fillIn(props) });
}
