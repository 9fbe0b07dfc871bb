import { type Children, SourceFile, verbatim } from "@pewter-js/core";

/** A file with exactly this text. */
export function TextFile(props: { path: string; children: string }): Children {
  return (
    <SourceFile path={props.path} filetype="text">
      {verbatim(props.children)}
    </SourceFile>
  );
}

export function JsonFile(props: { path: string; value: object }): Children {
  return <TextFile path={props.path}>{`${JSON.stringify(props.value, undefined, 2)}\n`}</TextFile>;
}
