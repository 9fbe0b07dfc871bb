// JSON and URL-encoded forms hold no raw bytes, so there a property with `format: binary` is a string.
import type { Content, Tag } from "../api/api.js";
import { partsOf, type Shape } from "../api/shape.js";

/** Every shape that a value of one of `contents` may hold. */
function reach(contents: Content[]): Set<Shape> {
  const shapes = new Set(contents.map(({ shape }) => shape));
  for (const shape of shapes)
    for (const part of shape.kind === "model" ? [shape.model.shape] : partsOf(shape)) shapes.add(part);
  return shapes;
}

/** Makes strings of the bytes that are only ever in text. Those that are also parts of a form stay. */
export function retypeBytesInText(tags: Tag[]): void {
  const contents = tags
    .flatMap(({ operations }) => operations)
    .flatMap(({ body, successes, failures }) => [
      body,
      ...[...successes, ...failures].map(({ content }) => content),
    ])
    .filter((content) => content !== undefined);
  const parts = reach(contents.filter(({ format }) => format === "multipart"));
  for (const shape of reach(contents.filter(({ format }) => format === "json" || format === "form")))
    if (shape.kind === "binary" && !parts.has(shape)) shape.kind = "string";
}
