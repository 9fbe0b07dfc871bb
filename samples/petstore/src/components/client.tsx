import { type Children, For, List, Output, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { ServiceContext } from "../service-context.js";
import type { Service } from "../service.js";
import { Method } from "./method.js";
import { ModelInterface } from "./models.js";

function ClientClass({ service }: { service: Service }): Children {
  const [field, parameter] = [refkey(), refkey()];
  return (
    <ts.ClassDeclaration export name={`${service.name} client`}>
      <List doubleHardline>
        <>
          <ts.ClassField jsPrivate readonly name="baseUrl" type="string" refkey={field} />;
        </>
        <ts.ClassConstructor parameters={[{ name: "baseUrl", default: '""', refkey: parameter }]}>
          {field} = {parameter};
        </ts.ClassConstructor>
        <For each={service.operations} doubleHardline>
          {(operation) => <Method operation={operation} baseUrl={field} />}
        </For>
      </List>
    </ts.ClassDeclaration>
  );
}

/** A package with the service's models and a class that calls it. */
export function ClientPackage({ service }: { service: Service }): Children {
  return (
    <Output idiomatic>
      <ServiceContext.Provider value={service}>
        <ts.PackageDirectory name={`${service.name.toLowerCase()}-client`} version="1.0.0">
          <ts.SourceFile path="models.ts">
            <For each={service.models} doubleHardline>
              {(model) => <ModelInterface model={model} />}
            </For>
          </ts.SourceFile>
          <ts.SourceFile path="client.ts">
            <ClientClass service={service} />
          </ts.SourceFile>
          <ts.BarrelFile export="." />
        </ts.PackageDirectory>
      </ServiceContext.Provider>
    </Output>
  );
}
