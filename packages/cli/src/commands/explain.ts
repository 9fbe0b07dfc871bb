import type { JobOptions } from "../project/jobs.js";
import {
  type ExplainedName,
  type Explanation,
  explanationOf,
  type Producer,
} from "../provenance/explanation.js";
import { locate } from "../provenance/locate.js";
import { traceJob } from "../provenance/trace-job.js";
import { describeChange, sourceOf, tagOf } from "../provenance/wording.js";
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

function printExplanation({ path, line, text, isGenerated, keep, components, names }: Explanation): void {
  print(`${colors.bold(`${path}:${line}`)}  ${text}`.trimEnd() + "\n");
  if (!isGenerated && keep) print(`This line is hand-written, in the keep "${keep}".`);
  else if (!isGenerated)
    print("The generator does not print this line. It is hand-written, or the file is out of date.");
  else if (components.length === 0)
    print(text === "" ? "This line is blank." : "No component is known for this line.");
  for (const producer of components) printProducer(producer, "");
  names.forEach(printName);
}

/** `pewter explain` */
export async function explain(
  generator: string,
  place: string,
  options: CommonOptions & JobOptions,
): Promise<void> {
  const traced = await traceJob(generator, options);
  for (const diagnostic of traced.trace.output.diagnostics)
    if (diagnostic.severity === "error")
      printWarning(traced.core.formatDiagnostic(diagnostic), "render error");
  const explanation = explanationOf(traced.trace, locate(place, traced));
  if (options.json) printJson({ ok: true, ...explanation });
  else printExplanation(explanation);
}
