import {
  afterLink,
  type Children,
  code,
  For,
  type LinkedFile,
  SourceDirectory,
  SourceFile,
} from "@pewter-js/core";
import type { Domain } from "../model.js";
import { Definitions } from "../target.js";
import { language, Module, moduleOf } from "./language.js";
import { rustTarget } from "./types.js";

/** The names of `safeName` files are final only after linking. */
function moduleLines({ allFiles, path }: LinkedFile): Children {
  const modules = allFiles.filter((file) => file.context?.language === language && file.path !== path);
  return modules.map((file) => `pub mod ${moduleOf(file.path)};\n`).sort();
}

/** A crate with a module of serde types for each domain. */
export function Rust({ domains }: { domains: Domain[] }): Children {
  const rust = rustTarget(domains);
  return (
    <SourceDirectory path="rust">
      <SourceFile path="Cargo.toml" notice>
        {code`
          [package]
          name = "protocol"
          version = "1.0.0"
          edition = "2021"

          [dependencies]
          serde = { version = "1", features = ["derive"] }
          serde_json = "1"
        `}
      </SourceFile>
      <SourceDirectory path="src">
        <Module path="lib.rs">
          {afterLink(moduleLines)}
          <hbr />
          {code`
            /// Reads a field that is present, even if it is null.
            #[allow(dead_code)]
            fn present<'de, D: serde::Deserializer<'de>>(
                input: D,
            ) -> Result<Option<serde_json::Value>, D::Error> {
                serde::Deserialize::deserialize(input).map(Some)
            }
          `}
        </Module>
        <For each={domains}>
          {(domain) => (
            <Module path={`${domain.name}.rs`} safeName>
              <Definitions target={rust} domain={domain} />
            </Module>
          )}
        </For>
      </SourceDirectory>
    </SourceDirectory>
  );
}
