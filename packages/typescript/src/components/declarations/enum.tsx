import {
  afterLink,
  type Children,
  List,
  MemberDeclarationContext,
  type Namekey,
  nameOf,
  provideContext,
  type Refkey,
  refuse,
  whenContent,
} from "@pewter-js/core";
import { useRecasing } from "../../names/name-policy.js";
import { plainKey } from "../../names/syntax.js";
import { createOwnedSymbol, useBodyScope } from "../../declaring/create-symbol.js";
import { enterPosition, evaluatedWith, VALUE } from "../../symbols/position.js";
import { enterMemberScope } from "../../symbols/scopes.js";
import { writeValue } from "../expressions/js-value.js";
import { entriesOf } from "../items.js";
import { endOfDeclaration, endOfEntry } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf, separateDefaultExport } from "./declare.js";
import { checkMembers, recordValue } from "./enum-values.js";
import { withQuotes } from "../../style/style.js";
import { block } from "../block.js";
import { enumMembersOf, type EnumMembersProps } from "@pewter-js/core/language";

/** The props of `EnumDeclaration`. */
export interface EnumDeclarationProps extends MergeableProps, EnumMembersProps<EnumMemberProps> {
  /** Makes it a `const enum`. */
  const?: boolean;
}

/** An enum. Its children are more members. */
export function EnumDeclaration(props: EnumDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "enum", "both");
    const end = endOfDeclaration();
    const head = `${modifiersOf(symbol, props, false)}${props.const ? "const " : ""}enum `;
    symbol.isAmbient ||= props.const ?? false;
    const scope = enterMemberScope("enum", symbol);
    enterPosition(VALUE);
    const members = (): Children => {
      const given = enumMembersOf(props).map((member) => <EnumMember {...member} />);
      const rest = whenContent(() => entriesOf(props.children), { before: given.length > 0 && "\n" });
      return [<List comma enderPunctuation children={given} />, rest];
    };
    return [
      docOf(props),
      head,
      nameOf(symbol),
      " ",
      block(evaluatedWith(symbol, members), scope.style),
      !(props.declare && !props.const) && afterLink((file) => checkMembers(file, scope)),
      separateDefaultExport(symbol) ?? end,
    ];
  };
}

/** The props of `EnumMember`. */
export interface EnumMemberProps {
  /** Its name. The name policy applies, and it is then made legal and distinct. */
  name: string | Namekey;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Its value, as code. */
  value?: Children;
  /** Its value. */
  jsValue?: string | number;
  /** Its JSDoc. */
  doc?: Children;
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
}

function valueOf({ value, jsValue }: EnumMemberProps): Children {
  if (jsValue === undefined) return value;
  if (typeof jsValue === "string" || typeof jsValue === "number") return writeValue(jsValue);
  return refuse(
    `An enum's member holds a string or a number, not ${String(jsValue)}.\nUse a union type for other values.`,
  );
}

/** One member of an enum. */
export function EnumMember(props: EnumMemberProps): Children {
  return () => {
    const scope = useBodyScope("enum", "EnumMember");
    const options = {
      refkeys: props.refkey,
      metadata: props.metadata,
      namePolicy: useRecasing("enum-member"),
    };
    const symbol = createOwnedSymbol(props.name, [scope.owner.staticMembers, scope.values], options);
    provideContext(MemberDeclarationContext, symbol);
    const value = (): Children => recordValue(symbol, valueOf(props));
    return [
      docOf(props),
      nameOf(symbol, withQuotes(scope.style, plainKey)),
      whenContent(value, { before: " = " }),
      endOfEntry(scope.style),
    ];
  };
}
