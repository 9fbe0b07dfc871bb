import { type Children, Output, refkey } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import type { Api, Tag } from "../api/api.js";
import type { ClientPackageProps } from "../client-package.js";
import { schemesOf } from "../client/auth.js";
import { operationMethod } from "./operation.js";
import { runtime, RuntimeModules } from "./runtime.js";
import { docOf, Types } from "./types.js";

/** A module whose class has a method for each operation of a tag. */
function tagModule(tag: Tag, types: Types): Children {
  const [attribute, parameter] = [refkey(), refkey()];
  const methods = tag.operations.map((operation) => operationMethod(operation, attribute, types));
  return (
    <py.SourceFile path={`${tag.name}.py`} safeName notice>
      <py.ClassDeclaration name={`${tag.name} api`} refkey={refkey(tag)} doc={docOf(tag)}>
        <py.MethodDeclaration
          name="__init__"
          parameters={[{ name: "transport", refkey: parameter, type: runtime.Transport }]}
          returnType="None"
        >
          <py.VarDeclaration name="_transport" instanceVariable refkey={attribute} initializer={parameter} />
        </py.MethodDeclaration>
        {methods}
      </py.ClassDeclaration>
    </py.SourceFile>
  );
}

/** The class that users start from, with an attribute for each tag. */
function ClientClass({ api }: { api: Api }): Children {
  const [options, transport] = [refkey(), refkey()];
  const parameter = {
    name: "options",
    refkey: options,
    type: [runtime.ClientOptions, " | None"],
    default: "None",
  };
  const args = [
    options,
    <py.ValueExpression jsValue={api.server ?? ""} />,
    <py.ValueExpression jsValue={schemesOf(api)} />,
  ];
  return (
    <py.ClassDeclaration name={`${api.title} client`} doc={docOf(api, api.title)}>
      <py.MethodDeclaration name="__init__" parameters={[parameter]} returnType="None">
        <py.VarDeclaration name="_transport" instanceVariable refkey={transport}>
          <py.ClassInstantiation target={runtime.Transport} args={args} />
        </py.VarDeclaration>
        {api.tags.map((tag) => (
          <py.VarDeclaration name={tag.name} instanceVariable doc={docOf(tag)}>
            <py.ClassInstantiation target={refkey(tag)} args={[transport]} />
          </py.VarDeclaration>
        ))}
      </py.MethodDeclaration>
    </py.ClassDeclaration>
  );
}

/** Everything that the emitter writes for Python. */
export function PythonPackage({ api, name }: ClientPackageProps): Children {
  const types = new Types();
  for (const model of api.models) types.model(model);
  const tags = api.tags.map((tag) => types.inModule(`${tag.name} operations`, () => tagModule(tag, types)));
  const models = types.modules().map((module) => (
    <py.SourceFile path={`${module.name}.py`} safeName notice>
      {module.declarations}
    </py.SourceFile>
  ));
  const version = /^\d+(\.\d+)*$/.test(api.version) ? api.version : "0.0.0";
  return (
    <Output idiomatic>
      <py.ProjectDirectory name={name} version={version} description={`A client for ${api.title}.`}>
        <py.PackageDirectory path={name} safeName imports="relative" typed notice>
          <RuntimeModules />
          <py.SourceFile path="client.py" notice>
            <ClientClass api={api} />
          </py.SourceFile>
          <py.PackageDirectory path="models" notice>
            {models}
          </py.PackageDirectory>
          <py.PackageDirectory path="apis" notice>
            {tags}
          </py.PackageDirectory>
        </py.PackageDirectory>
      </py.ProjectDirectory>
    </Output>
  );
}
