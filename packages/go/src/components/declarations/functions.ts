import {
  type Children,
  effect,
  isComponentCreator,
  namekey,
  nameOf,
  onCleanup,
  type OutputScope,
  provideContext,
  refuse,
  ScopeContext,
  untrack,
} from "@pewter-js/core";
import {
  endOfLine,
  givenName,
  isGiven,
  listProp,
  type Named,
  providing,
  within,
} from "@pewter-js/core/language";
import { HeaderContext } from "../../symbols/contexts.js";
import {
  type BaseDeclarationProps,
  declare,
  declareIn,
  declareLocal,
  exportOf,
  useGoScope,
} from "../../symbols/declare.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { BlockScope, FileScope } from "../../symbols/scopes.js";
import { bracketing } from "../layout.js";
import { statementsOf } from "../statement-breaks.js";
import { enterDeclaration, opening } from "./declaration.js";
import { signature, type SignatureProps, typeParameterList, type TypeParameterProps } from "./parameters.js";
import { type ReceiverType, receiverType, receiverTypeParameters } from "./receivers.js";

/** The receiver of a method. */
export interface FunctionReceiverProps extends Partial<Named> {
  /** A type of the same package, or a `Pointer` to one. */
  type: Children;
  /** The receiver is a pointer to `type`. */
  pointer?: boolean;
  /** The method's names for the type parameters of `type`. The default is the type's own. */
  typeParameters?: TypeParameterProps[];
}

/** The receiver of a method, as an element for the `receiver` prop. */
export function FunctionReceiver(_props: FunctionReceiverProps): Children {
  return refuse(
    "<FunctionReceiver> prints nothing by itself.\nGive it to the `receiver` of a <FunctionDeclaration>.",
  );
}

/** The props of `FunctionDeclaration`. */
export interface FunctionDeclarationProps extends BaseDeclarationProps, SignatureProps {
  /** Makes it a method: a descriptor, or a `FunctionReceiver`. */
  receiver?: FunctionReceiverProps | Children;
  /** Its type parameters. A method can have none. */
  typeParameters?: TypeParameterProps[];
  /** Its body. */
  children?: Children;
}

const body = bracketing(" {", "}", " {}");

/** A block that is removed with the running component. */
export function openScope(parent: OutputScope, partOf?: GoSymbol): BlockScope {
  const scope = new BlockScope(parent, partOf);
  onCleanup(scope);
  return scope;
}

function receiverOf({ receiver }: FunctionDeclarationProps): FunctionReceiverProps | undefined {
  if (isComponentCreator(receiver, FunctionReceiver)) return receiver.props;
  if (typeof receiver === "object" && receiver && "type" in receiver) return receiver;
  if (!isGiven(receiver)) return undefined;
  return refuse(
    "A `receiver` must be a descriptor or a <FunctionReceiver>.\nWrite receiver={{ name, type }}.",
  );
}

/** The type that an alias stands for, as far as the output declares that. */
function unaliased(alias: GoSymbol): GoSymbol {
  for (const [source] of alias.sources()) if (source.kind !== "alias") return source;
  return alias;
}

/** A method joins the fields of its type, which may be declared later or in another file. */
function joinType(method: GoSymbol, type: ReceiverType, file: FileScope): void {
  effect(() => {
    const named = type.owner();
    if (!(named instanceof GoSymbol)) return;
    const owner = named.kind === "alias" ? unaliased(named) : named;
    if (owner.scope !== file.home)
      refuse(
        `The method "${method.originalName}" is in another package than its type "${owner.originalName}".\n` +
          "Move it there, or declare a type of your own from that one.",
      );
    untrack(() => (method.spaces = owner.members));
  });
}

/** `init`, and `main` in its package, keep their names where they have the form that Go calls. */
function isEntryPoint(props: FunctionDeclarationProps, file: FileScope): boolean {
  const { name, parameters, refkey } = props;
  const isKnown =
    (name === "init" && refkey === undefined) || (name === "main" && file.home.packageName === "main");
  return isKnown && !exportOf(props) && !parameters?.length && !isGiven(props.returnType ?? props.returns);
}

function declareFunction(props: FunctionDeclarationProps, file: FileScope): GoSymbol {
  if (!isEntryPoint(props, file)) return declare(file, props, "function");
  const name = namekey(givenName(props), { ignoreNamePolicy: true, ignoreNameConflict: true });
  return declare(file, { name, refkey: props.refkey }, "function");
}

/** A function, or with `receiver` a method. */
export function FunctionDeclaration(props: FunctionDeclarationProps): Children {
  return () => {
    const file = useGoScope(props);
    if (!(file instanceof FileScope))
      refuse(
        `The function "${givenName(props)}" is not at the top level of its file.\nMove it there, or use <FunctionLiteral>.`,
      );
    const receiver = receiverOf(props);
    const typeParameters = listProp(props.typeParameters, "typeParameters");
    if (receiver && typeParameters.length > 0)
      refuse(
        `The method "${givenName(props)}" has type parameters, which Go allows only a function.\nGive them to its type.`,
      );
    const symbol = receiver
      ? declareIn(undefined, file, props, "method", "method")
      : declareFunction(props, file);
    const owner = receiver && receiverType(receiver.type, symbol.home);
    if (owner) joinType(symbol, owner, file);
    enterDeclaration(symbol);
    const start = opening("func", file, props.doc);

    // The types of a signature see its type parameters, but not its parameters.
    const outer = receiver || typeParameters.length > 0 ? openScope(file) : undefined;
    const scope = openScope(outer ?? file, symbol);
    if (outer) provideContext(ScopeContext, outer);
    const types =
      outer &&
      (owner
        ? receiverTypeParameters(symbol, owner, receiver.typeParameters, outer, scope.spaces)
        : typeParameterList(typeParameters, [...outer.spaces, ...scope.spaces], "function"));
    const declared: GoSymbol[] = [];
    const rest = [signature(props, scope, declared), body(within(scope, statementsOf(props))), endOfLine];
    if (!owner) return [start, nameOf(symbol), types, rest];

    const { name, refkey, type, pointer } = receiver;
    const self = name === undefined ? undefined : declareLocal(scope.spaces, { name, refkey }, "parameter");
    if (self) {
      self.typeCode = type;
      // Where only the parameter has a refkey, text that has the name means the receiver.
      self.rivals = declared.filter(({ refkeys }) => refkeys.length === 0 || self.refkeys.length > 0);
    }
    return [
      start,
      "(",
      self && [nameOf(self), " "],
      pointer && "*",
      owner.code,
      types,
      ") ",
      nameOf(symbol),
      rest,
    ];
  };
}

/** The props of `FunctionLiteral`. */
export interface FunctionLiteralProps extends SignatureProps {
  /** Its body. */
  children?: Children;
}

/** A function as a value. */
export function FunctionLiteral(props: FunctionLiteralProps): Children {
  return () => {
    const scope = openScope(useGoScope());
    const content = providing(HeaderContext, false, statementsOf(props));
    return ["func", signature(props, scope), body(within(scope, content))];
  };
}

/** The type of a function. */
export function FunctionType(props: SignatureProps): Children {
  return () => ["func", signature(props, openScope(useGoScope()))];
}
