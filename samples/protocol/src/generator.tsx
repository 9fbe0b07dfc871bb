import { type Children, Output } from "@pewter-js/core";
import { Go } from "./go.js";
import { Markdown } from "./markdown.js";
import { readDomain } from "./model.js";
import { Python } from "./python.js";
import { Rust } from "./rust/crate.js";
import type { ProtocolSchema } from "./schema.js";
import { TypeScript } from "./typescript.js";

/** A protocol in four languages, with reference pages. */
export default function Protocol({ data }: { data: ProtocolSchema }): Children {
  const domains = data.domains.map(readDomain);
  return (
    <Output idiomatic>
      <TypeScript domains={domains} />
      <Python domains={domains} />
      <Go domains={domains} />
      <Rust domains={domains} />
      <Markdown domains={domains} />
    </Output>
  );
}
