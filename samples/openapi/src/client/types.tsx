import { type Children, type Namekey, refkey, type Refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import {
  discriminated,
  isBrief,
  isPrimitive,
  type ObjectShape,
  type Property,
  type Shape,
  union,
  UNKNOWN,
} from "../api/shape.js";
import { jsDoc } from "./docs.js";

/** The members of an object type. */
export function propertyMembers(properties: Property[]): Children {
  // Nothing here changes during a render, so plain values will do, and cost less than `For` and getters.
  return properties.map((property, i) => {
    const { name, readOnly } = property;
    const [optional, doc, type] = [!property.required, jsDoc(property), typeOf(property.shape)];
    const member = (
      <ts.InterfaceMember name={name} optional={optional} readonly={readOnly} doc={doc} type={type} />
    );
    return [i > 0 && "\n", member, ";"];
  });
}

/** TypeScript wants an index signature to cover the known properties as well. */
function indexType(rest: Shape, properties: Property[]): Children {
  const all = union([rest, ...properties.map(({ shape }) => (isBrief(shape) ? shape : UNKNOWN))]);
  const hasGaps = all.kind !== "unknown" && properties.some(({ required }) => !required);
  return hasGaps ? <ts.UnionType types={[typeOf(all), "undefined"]} /> : typeOf(all);
}

function members({ properties, rest }: ObjectShape): Children {
  return [
    propertyMembers(properties),
    rest && [
      properties.length > 0 && "\n",
      <ts.InterfaceMember indexer="key: string" type={indexType(rest, properties)} />,
      ";",
    ],
  ];
}

function tupleOf({ items, required, rest }: Shape & { kind: "tuple" }): Children {
  const types = items.map((item, i) => (i < required ? typeOf(item) : ["(", typeOf(item), ")?"]));
  if (rest.kind !== "never") types.push(["...", <ts.ArrayType>{typeOf(rest)}</ts.ArrayType>]);
  return <ts.TupleType types={types} />;
}

function record(key: Children, values: Shape): Children {
  const types = [key, typeOf(values)];
  return <ts.GenericType target={ts.globals.Record} typeArguments={types} />;
}

/** The TypeScript type for a shape. A model is a reference, which Pewter imports where it must. */
export function typeOf(shape: Shape): Children {
  switch (shape.kind) {
    case "model": {
      const { model, discriminator } = shape;
      if (!discriminator || discriminator.isImplied) return refkey(model);
      const { name, shape: values } = discriminated(discriminator).properties[0];
      const tag = record(<ts.ValueExpression jsValue={name} />, values);
      return <ts.IntersectionType types={[refkey(model), tag]} />;
    }
    case "literal": {
      const { value } = shape;
      return <ts.ValueExpression jsValue={value} />;
    }
    case "binary":
      return ts.globals.Blob;
    case "array":
      return <ts.ArrayType>{typeOf(shape.items)}</ts.ArrayType>;
    case "tuple":
      return tupleOf(shape);
    case "union":
    case "intersection": {
      const types = shape.members.map(typeOf);
      return shape.kind === "union" ? <ts.UnionType types={types} /> : <ts.IntersectionType types={types} />;
    }
    case "object":
      // Only where it cannot be recursive: TypeScript rejects `type Tree = Record<string, Tree>`.
      if (shape.properties.length === 0 && shape.rest && isPrimitive(shape.rest))
        return record("string", shape.rest);
      return <ts.InterfaceExpression>{members(shape)}</ts.InterfaceExpression>;
    default:
      return shape.kind;
  }
}

/** An exported interface for an object, or an alias for any other shape. */
export function NamedType(props: {
  name: string | Namekey;
  refkey: Refkey;
  doc: string;
  shape: Shape;
}): Children {
  const { shape, ...declaration } = props;
  return shape.kind === "object" ? (
    <ts.InterfaceDeclaration export {...declaration}>
      {members(shape)}
    </ts.InterfaceDeclaration>
  ) : (
    <ts.TypeDeclaration export {...declaration}>
      {typeOf(shape)}
    </ts.TypeDeclaration>
  );
}
