// TypeScript's `experimentalDecorators`. Babel's "legacy" mode is a different dialect: it has no decorators
// on parameters, and hands a field's decorator a descriptor that TypeScript does not.
import type { NodePath, PluginObj, types as t } from "@babel/core";

type Babel = typeof import("@babel/core");
type Member = t.ClassBody["body"][number];

/** `(decorators, target, key, hasDescriptor)`: applies them, last first, to a member or else to a class. */
const DECORATE = `(decorators, target, key, hasDescriptor) => {
  if (key === undefined) return decorators.reduceRight((result, each) => each(result) || result, target);
  const own = hasDescriptor ? Object.getOwnPropertyDescriptor(target, key) : undefined;
  const descriptor = decorators.reduceRight((result, each) => each(target, key, result) || result, own);
  if (descriptor) Object.defineProperty(target, key, descriptor);
}`;

/** Makes a member's decorator of one for the parameter at an index. */
const FOR_PARAMETER = "(decorator, index) => (target, key) => { decorator(target, key, index); }";

/** Names a class without binding the name inside it, where it would hide the decorated class. */
const NAME = `(target, value) => typeof target.name === "string" ? Object.defineProperty(target, "name", { value }) : target`;

/** A Babel plugin that leaves no decorator for the others to see. */
export function experimentalDecorators(
  { types, template }: Babel,
  { useDefineForClassFields = true }: { useDefineForClassFields?: boolean },
): PluginObj {
  const call = (helper: string, ...args: t.Expression[]): t.Expression =>
    types.callExpression(template.expression.ast(helper), args);
  const assign = (left: t.LVal, right: t.Expression): t.Expression =>
    types.assignmentExpression("=", left, right);

  /** Removes the decorators of a node, and returns them. */
  function take(node: t.Node): t.Expression[] {
    const inner = node.type === "AssignmentPattern" ? take(node.left) : [];
    if (!("decorators" in node) || !node.decorators) return inner;
    const own = node.decorators.map(({ expression }) => expression);
    node.decorators = null;
    return [...own, ...inner];
  }

  function takeFromParameters(member: Member): t.Expression[] {
    return (member.type === "ClassMethod" ? member.params : [])
      .filter((parameter) => !types.isIdentifier(parameter, { name: "this" }))
      .flatMap((parameter, i) =>
        take(parameter).map((each) => call(FOR_PARAMETER, each, types.numericLiteral(i))),
      );
  }

  function keyOf({ key, computed }: { key: t.Expression | t.PrivateName; computed?: boolean }): t.Expression {
    if (key.type === "PrivateName") return types.stringLiteral(`#${key.id.name}`);
    return key.type === "Identifier" && !computed ? types.stringLiteral(key.name) : types.cloneNode(key);
  }

  /** A field as an assignment in the same place, so that it does not hide an accessor that a decorator made. */
  function asAssignment(field: t.ClassProperty, { scope }: NodePath): Member[] {
    if (!field.value) return [];
    const set = assign(types.memberExpression(types.thisExpression(), keyOf(field), true), field.value);
    const name = types.privateName(scope.generateUidIdentifier("set"));
    return [types.classPrivateProperty(name, set, null, field.static)];
  }

  /** Members are decorated once the static fields are set: first those of instances, then the static ones. */
  function lowerMembers(path: NodePath<t.Class>): void {
    const { body } = path.node;
    const steps: Record<"instance" | "static", t.Statement[]> = { instance: [], static: [] };
    body.body = body.body.flatMap((member) => {
      if (member.type === "StaticBlock" || member.type === "TSIndexSignature") return [member];
      const decorators = [...take(member), ...takeFromParameters(member)];
      if (decorators.length === 0) return [member];
      const self = types.thisExpression();
      const target = member.static ? self : types.memberExpression(self, types.identifier("prototype"));
      const hasDescriptor = types.booleanLiteral(member.type !== "ClassProperty");
      const step = call(DECORATE, types.arrayExpression(decorators), target, keyOf(member), hasDescriptor);
      steps[member.static ? "static" : "instance"].push(types.expressionStatement(step));
      return member.type === "ClassProperty" && !useDefineForClassFields
        ? asAssignment(member, path)
        : [member];
    });
    const statements = [...steps.instance, ...steps.static];
    if (statements.length > 0) body.body.push(types.staticBlock(statements));
  }

  /**
   * `const C = (() => { let C; return C = decorate(class { static { C = this } … }) })()`. The class's own code
   * sees the class while it is being defined, and then whatever a decorator has put in its place.
   */
  function lowerDeclaration(path: NodePath<t.Class>, decorators: t.Expression[]): void {
    const { node, parentPath } = path;
    if (node.type !== "ClassDeclaration")
      throw path.buildCodeFrameError(
        "Under experimentalDecorators, only a class declaration can be decorated.",
      );
    const { name } = node.id ?? path.scope.generateUidIdentifier("default");
    const id = (): t.Identifier => types.identifier(name);
    const named = call(NAME, types.thisExpression(), types.stringLiteral(name));
    node.body.body.unshift(types.staticBlock([types.expressionStatement(assign(id(), named))]));
    const made = types.classExpression(null, node.superClass, node.body);
    const decorated = assign(id(), call(DECORATE, types.arrayExpression(decorators), made));
    const body = [
      types.variableDeclaration("let", [types.variableDeclarator(id())]),
      types.returnStatement(decorated),
    ];
    const value = types.callExpression(types.arrowFunctionExpression([], types.blockStatement(body)), []);
    const constant = types.variableDeclaration("const", [types.variableDeclarator(id(), value)]);
    parentPath.scope.removeOwnBinding(name);
    if (parentPath.isExportDefaultDeclaration())
      parentPath.replaceWithMultiple([constant, types.exportDefaultDeclaration(id())]);
    else path.replaceWith(constant);
  }

  return {
    name: "pewter-experimental-decorators",
    manipulateOptions(_: unknown, parser: { plugins: (string | [string])[] }) {
      parser.plugins = parser.plugins.map((each) =>
        [each].flat()[0] === "decorators" ? "decorators-legacy" : each,
      );
    },
    visitor: {
      Program(program) {
        program.traverse({
          Class: {
            exit(path) {
              const constructors = path.node.body.body.filter((each) =>
                types.isClassMethod(each, { kind: "constructor" }),
              );
              const decorators = [...take(path.node), ...constructors.flatMap(takeFromParameters)];
              lowerMembers(path);
              if (decorators.length > 0) lowerDeclaration(path, decorators);
            },
          },
        });
        // The TypeScript preset drops imports that the scope does not list as used.
        program.scope.crawl();
      },
    },
  };
}
