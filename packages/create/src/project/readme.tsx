import { type Children, code, For, Show, SourceFile } from "@pewter-js/core";
import type { Kind, Plan } from "../plan.js";

const ABOUT: Record<Kind, string> = {
  emitter:
    "A code generator, written with Pewter. `src/generator.tsx` turns `schema.yaml` into the TypeScript in `generated/`. `names.lock` keeps the generated names from changing their meaning: commit it.",
  library:
    "A library of Pewter components. `src/index.ts` exports them, and `example/generator.tsx` uses them.",
};

const COMMANDS: [command: string, does: string, only?: Kind][] = [
  ["npm start", "Generates the files."],
  ["npm run watch", "Generates them again after every change."],
  ["npm run check", "Fails, with a diff, if they are out of date."],
  ["npm test", "Checks the types, and runs the tests."],
  ["npm run test:watch", "Runs the tests again after every change."],
  ["npm run build", "Compiles the library into `dist/`.", "library"],
];

export function Readme({ plan }: { plan: Plan }): Children {
  return (
    <SourceFile path="README.md" filetype="markdown">
      {code`
        # ${plan.name}

        ${ABOUT[plan.kind]}

        Run \`npm install\` first.

        | Command | What it does |
        | --- | --- |
      `}
      <hbr />
      <For each={COMMANDS.filter(([, , only = plan.kind]) => only === plan.kind)} hardline>
        {([command, does]) => `| \`${command}\` | ${does} |`}
      </For>
      <Show when={plan.tarballs.length > 0}>
        <hbr />
        <hbr />
        Pewter is installed from the tarballs in `vendor/`, since its packages are not published. Commit them.
      </Show>
    </SourceFile>
  );
}
