import { type Children, refkey } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { isPrimitive, type Property, type Shape } from "../api/shape.js";
import { descriptionCell } from "./description.js";

/** Words, and the refkeys of the pages that they link to. */
type Words = Children[];

function joined(shapes: Shape[], separator: string): Words {
  return shapes.flatMap((shape, i) => (i > 0 ? [separator, ...operand(shape)] : operand(shape)));
}

function operand(shape: Shape): Words {
  return "members" in shape ? ["(", ...wordsFor(shape), ")"] : wordsFor(shape);
}

function wordsFor(shape: Shape): Words {
  switch (shape.kind) {
    case "model":
      return [refkey(shape.model, "page")];
    case "literal":
      return [JSON.stringify(shape.value)];
    case "array":
      return ["array of ", ...operand(shape.items)];
    case "tuple":
      return ["tuple of (", ...joined(shape.items, ", "), ")"];
    case "union":
      return joined(shape.members, " or ");
    case "intersection":
      return joined(shape.members, " and ");
    case "object":
      return shape.properties.length === 0 && shape.rest ? ["map of ", ...operand(shape.rest)] : ["object"];
    default:
      return [shape.kind];
  }
}

/** A type in words, with a link to each model's page. With no link it is one string of plain text. */
export function typeCell(shape: Shape): Children {
  if (isPrimitive(shape)) return shape.kind;
  const words = wordsFor(shape);
  if (words.every((word) => typeof word === "string")) return words.join("");
  return words.map((word) =>
    typeof word === "string" && /[^\w (),]/.test(word) ? <md.Text>{word}</md.Text> : word,
  );
}

/** The same, as inline Markdown. */
export function TypeName({ of: shape }: { of: Shape }): Children {
  const cell = typeCell(shape);
  return typeof cell === "string" ? <md.Text>{cell}</md.Text> : cell;
}

/** The properties that `shape` spells out, `depth` levels deep, under names such as `owner.name` and `tags[].id`. */
export function propertiesOf(shape: Shape, prefix = "", depth = 1): Property[] {
  if ("members" in shape) return shape.members.flatMap((member) => propertiesOf(member, prefix, depth));
  if (shape.kind === "array") return propertiesOf(shape.items, `${prefix}[]`, depth);
  if (shape.kind !== "object" || depth === 0) return [];
  return shape.properties.flatMap((property) => {
    const name = prefix ? `${prefix}.${property.name}` : property.name;
    return [{ ...property, name }, ...propertiesOf(property.shape, name, depth - 1)];
  });
}

const COLUMNS = ["Name", "Type", "Required", "Description"];

/** A table of properties or parameters, unless there are none. */
export function propertyTable(properties: Property[]): Children {
  if (properties.length === 0) return undefined;
  const rows = properties.map((each) => [
    each.name,
    typeCell(each.shape),
    each.required ? "yes" : "",
    descriptionCell(each),
  ]);
  return <md.Table columns={COLUMNS} rows={rows} />;
}
