import {
  afterLink,
  type Children,
  freshLine,
  nameOf,
  onCleanup,
  type OutputScope,
  provideContext,
  refuse,
  ScopeContext,
  useScope,
} from "@pewter-js/core";
import { givenName, isGiven, listProp, statement, watchSeams } from "@pewter-js/core/language";
import {
  abcModule,
  builtinsModule,
  contextlibModule,
  functoolsModule,
  pydanticModule,
  typingModule,
} from "../../libraries/modules.js";
import { importStatements } from "../../link/import-statements.js";
import { importsOf } from "../../link/place-imports.js";
import { type BaseDeclarationProps, declare, usePythonScope } from "../../symbols/declare.js";
import { PositionContext } from "../../symbols/position.js";
import type { PythonSymbol } from "../../symbols/python-symbol.js";
import { ClassScope, FunctionScope } from "../../symbols/scopes.js";
import { docstring } from "../docs.js";
import { startsWithAny } from "../expressions/leading-key.js";
import { annotation } from "../expressions/types.js";
import { declaration, decorated, suite } from "../layout.js";
import { declareParameters, type ParameterProps } from "./parameters.js";

/** What a function takes and gives. */
export interface CallSignatureProps extends ParameterProps {
  /** The annotation of its result. */
  returnType?: Children;
}

/** The props of `FunctionDeclaration`. */
export interface FunctionDeclarationProps extends BaseDeclarationProps, CallSignatureProps {
  /** It is an `async def`. */
  async?: boolean;
  /** Its decorators, without the `@`. */
  decorators?: Children[];
  /** The signatures that go before it, each under `@overload`. */
  overloads?: CallSignatureProps[];
  /** Its docstring's entry under `Returns`. */
  returns?: Children;
  /** Its docstring's entry under `Yields`. */
  yields?: Children;
  /** Its docstring's entries under `Raises`. */
  raises?: Children[];
  /** Its body is `...`, as in a protocol. */
  stub?: boolean;
}

/** The props of a method. */
export interface MethodDeclarationProps extends FunctionDeclarationProps {
  /** It is an `@abstractmethod`. */
  abstract?: boolean;
  /** It overrides the inherited method whose name is recased to the same, however that was given. */
  override?: boolean;
}

type Definition = Omit<MethodDeclarationProps, "name">;

/** An abstract method, or one of a protocol, is a stub unless it is given a body. */
const isBodiless = (
  props: Pick<Definition, "abstract" | "children">,
  scope: OutputScope | undefined,
): boolean =>
  (props.abstract === true || (scope instanceof ClassScope && scope.owner.isProtocol)) &&
  !("children" in props);

/** The imports that would close a cycle at the top of the module. */
const LOCAL_IMPORTS = afterLink((file) => {
  const names = importsOf(file).inFunctions.get(useScope());
  return names && `${importStatements(names)}\n`;
});

/** One `def`. Only its body is in its own scope. */
function define(
  symbol: PythonSymbol,
  props: Definition,
  receiver: string | undefined,
  decorators: Children[],
): Children {
  const scope = new FunctionScope("function", usePythonScope(symbol));
  onCleanup(scope);
  scope.owner = symbol;
  symbol.isRoutine = true;
  const { list, docs, isAnnotated } = declareParameters(props, scope, receiver);
  const { returnType } = props;
  symbol.isAnnotated ||= isAnnotated || isGiven(returnType);
  // Pydantic evaluates the type of a computed field.
  const isField = decorators.some((each) => startsWithAny(each, [pydanticModule.computed_field]));
  const header = [
    decorated(decorators),
    props.async ? "async def " : "def ",
    nameOf(symbol),
    "(",
    list,
    ")",
    isGiven(returnType) && [" -> ", annotation(returnType, isField ? "field" : "annotation")],
  ];
  const { doc: text, returns, yields, raises } = props;
  const isDocumented = docs.length > 0 || (text ?? returns ?? yields ?? raises) !== undefined;
  const doc =
    isDocumented && docstring(text, { Args: docs, Returns: [returns], Yields: [yields], Raises: raises });
  if (props.stub || isBodiless(props, scope.parent))
    return statement([header, doc ? suite([doc, statement("...")]) : ": ..."]);
  const body = (): Children => {
    provideContext(ScopeContext, scope);
    provideContext(PositionContext, undefined);
    return [doc, freshLine, LOCAL_IMPORTS, () => watchSeams(props.children)];
  };
  return statement([header, suite(body)]);
}

/** These call what they are given, which a `classmethod` object does not allow. */
const WRAPPERS = [
  functoolsModule.cache,
  functoolsModule.lru_cache,
  functoolsModule.wraps,
  contextlibModule.contextmanager,
  contextlibModule.asynccontextmanager,
];

/** `@classmethod` or `@staticmethod` goes below the decorators, since it would hide what they mark, as a validator. */
function withMarker(decorators: readonly Children[], marker: Children): readonly Children[] {
  if (!marker || decorators.some((each) => startsWithAny(each, [marker]))) return decorators;
  const wrapper = decorators.findIndex((each) => startsWithAny(each, WRAPPERS));
  return decorators.toSpliced(wrapper < 0 ? decorators.length : wrapper, 0, marker);
}

function declareFunction(props: MethodDeclarationProps, receiver?: string, marker?: Children): Children {
  const scope = usePythonScope(props);
  const isMember = scope instanceof ClassScope;
  if (!isMember && (receiver || marker))
    refuse(
      `The method "${givenName(props)}" is outside a class.\nPut it in one, or use <FunctionDeclaration>.`,
    );
  const symbol = declare(props, isMember ? "method" : "function", {
    isOfInstance: receiver === "self",
    overriding:
      props.abstract || props.stub || isBodiless(props, scope)
        ? "required"
        : props.override
          ? "declared"
          : undefined,
  });
  const overloads = listProp(props.overloads, "overloads").map((each) =>
    define(symbol, { ...each, async: props.async, stub: true }, receiver, [typingModule.overload, marker]),
  );
  const decorators = [
    ...withMarker(listProp(props.decorators, "decorators"), marker),
    props.abstract && abcModule.abstractmethod,
  ];
  // A stub file has the overloads alone.
  const isImplemented = overloads.length === 0 || !symbol.file?.path.endsWith(".pyi");
  return declaration(symbol, [overloads, isImplemented && define(symbol, props, receiver, decorators)]);
}

/** A function. */
export function FunctionDeclaration(props: FunctionDeclarationProps): Children {
  return () => declareFunction(props);
}

/** A method, which gets `self`. */
export function MethodDeclaration(props: MethodDeclarationProps): Children {
  return () => declareFunction(props, "self");
}

/** A `@classmethod`, which gets `cls`. */
export function ClassMethodDeclaration(props: MethodDeclarationProps): Children {
  return () => declareFunction(props, "cls", builtinsModule.classmethod);
}

/** A `@staticmethod`. */
export function StaticMethodDeclaration(props: MethodDeclarationProps): Children {
  return () => declareFunction(props, undefined, builtinsModule.staticmethod);
}

/** The props of `PropertyDeclaration`. */
export interface PropertyDeclarationProps extends BaseDeclarationProps {
  /** Its type. */
  type?: Children;
  /** It is an `@abstractmethod`. */
  abstract?: boolean;
  /** The body of its setter, whose parameter is `value`. */
  setter?: Children;
  /** The body of its deleter. */
  deleter?: Children;
}

/** A `@property`. Its children are the body of its getter. */
export function PropertyDeclaration(props: PropertyDeclarationProps): Children {
  return () => {
    const scope = usePythonScope(props);
    if (!(scope instanceof ClassScope))
      refuse(`The property "${givenName(props)}" is outside a class.\nPut it in one.`);
    const symbol = declare(props, "class-member", {
      isOfInstance: true,
      overriding: props.abstract || isBodiless(props, scope) ? "required" : undefined,
    });
    const { type, doc, setter, deleter } = props;
    const abstract = props.abstract && abcModule.abstractmethod;
    const getter = {
      doc,
      returnType: type,
      stub: isBodiless(props, scope),
      children: () => props.children,
    };
    const accessor = (kind: string, children: Children, parameters?: Definition["parameters"]): Children =>
      (children === "" || isGiven(children)) &&
      define(symbol, { parameters, returnType: "None", children }, "self", [
        [nameOf(symbol), kind],
        abstract,
      ]);
    return declaration(symbol, [
      define(symbol, getter, "self", [builtinsModule.property, abstract]),
      accessor(".setter", setter, [{ name: "value", type }]),
      accessor(".deleter", deleter),
    ]);
  };
}
