import * as ay from "@alloy-js/core";
import { CsprojFile } from "@alloy-js/csharp";
import * as ms from "@alloy-js/msbuild/components";
import { changing, LONG } from "../kit/cases.js";
import { matched, rendered } from "../kit/languages.js";

export default {
  "every tag": () =>
    matched(() => <ay.For each={Object.values(ms)}>{(Tag) => <Tag Condition="a">b</Tag>}</ay.For>),
  "empty tags": () =>
    matched(() => (
      <ay.List>
        <ms.Project />
        <ms.ItemGroup>{[]}</ms.ItemGroup>
        <ms.ItemGroup>
          <ay.Show when={false}>x</ay.Show>
        </ms.ItemGroup>
        <ms.Nullable>{0}</ms.Nullable>
      </ay.List>
    )),
  attributes: () =>
    matched(() => (
      <ms.PackageReference Include={LONG} Version={LONG} Condition={undefined} Pack={true} Label={'"<&'} />
    )),
  project: rendered(() => (
    <ay.Output>
      <CsprojFile path="a.csproj">
        <ay.List>
          <ms.PropertyGroup>
            <ay.List>
              <ms.TargetFramework>net9.0</ms.TargetFramework>
              <ms.Description>
                {LONG} {LONG} {LONG}
              </ms.Description>
            </ay.List>
          </ms.PropertyGroup>
          <ms.ItemGroup>
            <ms.PackageReference Include="A" Version="1" />
            <ms.Compile Include="B" />
          </ms.ItemGroup>
        </ay.List>
      </CsprojFile>
    </ay.Output>
  )),
  changes: changing(() => {
    const version = ay.ref("1");
    return [
      <ms.PackageReference Version={version.value}>{version.value}</ms.PackageReference>,
      () => (version.value = "2"),
    ];
  }),
};
