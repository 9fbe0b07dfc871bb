import type { JobOptions } from "../project/jobs.js";
import {
  type ExplainedName,
  type Explanation,
  explanationOf,
  type Producer,
} from "../provenance/explanation.js";
import { locate } from "../provenance/locate.js";
import { traceJob } from "../provenance/trace-job.js";
import { describeChange, describeHandWritten, sourceOf, stackLines, tagOf } from "../provenance/wording.js";
import { counted } from "../terminal/counted.js";
import { UsageError } from "../terminal/errors.js";
import { colors, print, printJson, printWarning } from "../terminal/streams.js";
import type { CommonOptions } from "./options.js";

function printProducer(producer: Producer, indentation: string): void {
  const printed =
    producer.printed.length > 0 && colors.green(producer.printed.map((text) => `\`${text}\``).join(" "));
  const source = producer.source && colors.cyan(sourceOf(producer));
  print(indentation + [tagOf(producer), source, printed].filter(Boolean).join("  "));
  for (const child of producer.children) printProducer(child, `${indentation}  `);
}

function printName({ text, isReference, name, declaration, declaredBy, changes }: ExplainedName): void {
  const place = declaration
    ? `declared at ${declaration.path}:${declaration.line}`
    : "which the output does not declare";
  print(
    `\n${colors.bold(text)} ${isReference ? `refers to ${name}, ${place}` : "is not the name that it was given"}`,
  );
  for (const change of changes) print(`  ${describeChange(change)}`);
  for (const entry of isReference ? declaredBy : [])
    print(`  by ${tagOf(entry)}  ${colors.cyan(sourceOf(entry))}`.trimEnd());
}

function printCauses({ path, causes }: Explanation): void {
  print(`It is imported for ${counted(causes.length, "reference")}:`);
  for (const { text, line, components } of causes)
    print([`\n${colors.bold(text)} at ${path}:${line}`, ...stackLines(components)].join("\n"));
}

function printExplanation(explanation: Explanation): void {
  const { path, line, text, isGenerated, keep, components, names, causes } = explanation;
  print(`${colors.bold(`${path}:${line}`)}  ${text}`.trimEnd() + "\n");
  if (causes.length > 0) return printCauses(explanation);
  if (!isGenerated) print(describeHandWritten(keep));
  else if (components.length === 0)
    print(text === "" ? "This line is blank." : "No component is known for this line.");
  for (const producer of components) printProducer(producer, "");
  names.forEach(printName);
}

/** `pewter explain` */
export async function explain(words: string[], options: CommonOptions & JobOptions): Promise<void> {
  if (words.length > 2 || (words.length === 1 && !/:\d+$/.test(words[0])))
    throw new UsageError("Write `pewter explain [GENERATOR] FILE:LINE`, such as models/pet.ts:12.");
  const [place, generator] = words.toReversed();
  const traced = await traceJob(generator, options);
  for (const diagnostic of traced.trace.output.diagnostics)
    if (diagnostic.severity === "error")
      printWarning(traced.core.formatDiagnostic(diagnostic), "render error");
  const { written, line } = locate(place, traced);
  const explanation = explanationOf(traced.trace, written, line);
  if (options.json) printJson({ ok: true, ...explanation });
  else printExplanation(explanation);
}
