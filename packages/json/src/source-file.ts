import {
  type Children,
  type ComponentContext,
  createNamedContext,
  type FileProps,
  isComponentCreator,
  provideContext,
  refuse,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";
import { fileOfKind } from "@pewter-js/core/language";
import { checked } from "./check-syntax.js";
import { json } from "./language.js";
import { at, type Position } from "./position.js";
import { withTextParted } from "./text-members.js";
import { Reference } from "./value.js";

/** The JSON file that a component is in. */
export interface JsonFileContext {
  /** The whole path from the root of the output. */
  path: string;
}

/** Provided by JSON's `SourceFile`. */
export const JsonFileContext: ComponentContext<JsonFileContext> = createNamedContext("JsonFile");

/** The JSON file that the running component is in, if any. */
export function useJsonFileContext(): JsonFileContext | undefined {
  return useContext(JsonFileContext);
}

/** The props of `SourceFile`. */
export type SourceFileProps = FileProps;

const ALLOWS_COMMENTS = /\.json[c5]$/i;

function contents(props: SourceFileProps): Children {
  const path = useContext(SourceFileContext)?.path ?? props.path;
  provideContext(JsonFileContext, { path });
  const { children } = props;
  const root: Position = { kind: "value", place: undefined };
  const value = at(root, () => withTextParted(root, children));
  // What is written from data needs no check, which would cost a second print.
  const isData = isComponentCreator(children) && "jsValue" in children.props;
  return isData || props.checkSyntax === false || !/\.json$/i.test(path) ? value : checked(value, path);
}

/** A file that holds one JSON value. Refkeys in it print as JSON Pointers. */
export function SourceFile(props: SourceFileProps): Children {
  return () => {
    if (props.notice && !ALLOWS_COMMENTS.test(props.path))
      refuse(
        `${props.path} cannot have a notice: JSON has no comments.\nRemove \`notice\`, or name it .jsonc.`,
      );
    const own = { filetype: "json", language: json, reference: Reference, children: () => contents(props) };
    return fileOfKind(props, own);
  };
}
