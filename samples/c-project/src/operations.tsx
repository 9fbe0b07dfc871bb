import { Block, type Children, Comment, Embed, For, Keep, Output, refuse, SourceFile } from "@pewter-js/core";

/** One operation of the calculator. */
export interface Operation {
  /** What is typed to run it. */
  name: string;
  /** The names of its parameters. */
  operands: string[];
  /** Its line of help. */
  about: string;
}

const functionOf = ({ name }: Operation): string => `op_${name.replace(/\W/g, "_")}`;

/** Bytes other than printable ASCII become octal escapes. `?` could start a trigraph. */
function stringLiteral(text: string): string {
  const escape = (byte: number): string =>
    byte < 0x20 || byte > 0x7e
      ? `\\${byte.toString(8).padStart(3, "0")}`
      : String.fromCharCode(byte).replace(/["\\?]/, "\\$&");
  return `"${Array.from(new TextEncoder().encode(text), escape).join("")}"`;
}

function Signature({ operation }: { operation: Operation }): Children {
  const bad = operation.operands.find((operand) => !/^[A-Za-z]\w*$/.test(operand));
  if (bad !== undefined) refuse(`"${bad}" cannot be the name of an operand.\nUse letters, digits and "_".`);
  return `long ${functionOf(operation)}(${operation.operands.map((operand) => `long ${operand}`).join(", ") || "void"})`;
}

/** Wholly generated. */
function Header(props: { operations: Operation[] }): Children {
  return (
    <SourceFile path="operations.h" filetype="c" notice>
      #pragma once
      <hbr />
      <hbr />
      <For each={props.operations} doubleHardline>
        {(operation) => (
          <>
            <Comment syntax={{ block: ["/*", "*/"] }}>{operation.about}</Comment>
            <hbr />
            <Signature operation={operation} />;
          </>
        )}
      </For>
    </SourceFile>
  );
}

/** The generator owns the signature, and the programmer what is in the keeps. */
function Implementation({ operation }: { operation: Operation }): Children {
  const name = functionOf(operation);
  return (
    <SourceFile path={`${name}.c`} filetype="c" notice>
      #include "operations.h"
      <Keep id={`${name}-includes`} />
      <hbr />
      <hbr />
      <Signature operation={operation} />{" "}
      <Block>
        <Keep id={name}>
          <For each={[...operation.operands.map((operand) => `(void)${operand};`), "return 0;"]} hardline>
            {(statement) => statement}
          </For>
        </Keep>
      </Block>
    </SourceFile>
  );
}

function Dispatch({ operation }: { operation: Operation }): Children {
  const { name, operands } = operation;
  return (
    <>
      if (strcmp(name, {stringLiteral(name)}) == 0 && count == {operands.length}){" "}
      <Block>
        return show({functionOf(operation)}({operands.map((_, i) => `atol(operands[${i}])`).join(", ")}));
      </Block>
    </>
  );
}

/** A header, a file for each operation, and the parts of main.c and the Makefile that list them. */
export default function Operations(props: { data: { operations: Operation[] } }): Children {
  const { operations } = props.data;
  return (
    <Output idiomatic tabWidth={4}>
      <Header operations={operations} />
      <For each={operations}>{(operation) => <Implementation operation={operation} />}</For>
      <Embed path="main.c" hook="dispatch">
        <For each={operations} hardline>
          {(operation) => <Dispatch operation={operation} />}
        </For>
      </Embed>
      <Embed path="main.c" hook="help">
        <For each={operations} hardline>
          {({ name, operands, about }) =>
            `puts(${stringLiteral(`  ${[name, ...operands].join(" ")}: ${about}`)});`
          }
        </For>
      </Embed>
      <Embed path="Makefile" hook="sources">
        SOURCES += {operations.map((operation) => `${functionOf(operation)}.c`).join(" ")}
      </Embed>
    </Output>
  );
}
