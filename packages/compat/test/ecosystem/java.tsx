import * as ay from "@alloy-js/core";
import * as jv from "@alloy-js/java";
import * as stc from "@alloy-js/java/stc";
import { changing, keys, LONG } from "../kit/cases.js";
import { facts, matched, Probe, rendered, Resolved, table, thrown, type Tree } from "../kit/languages.js";

const { List, code, namekey } = ay;
const { PackageDirectory: Package, SourceFile, Class } = jv;
const library = jv.createLibrary({
  groupId: "org.lib",
  artifactId: "lib",
  version: "1.0",
  descriptor: { "org.lib": ["Tool", "Mark"], "org.lib.deep": ["Deep"] },
});
const output = (tree: Tree) => () => (
  <ay.Output namePolicy={jv.createJavaNamePolicy()} externals={[jv.javaUtil, library]}>
    {tree()}
  </ay.Output>
);
const file = (tree: Tree) =>
  output(() => (
    <Package package="me.test">
      <SourceFile path="Test.java">{tree()}</SourceFile>
    </Package>
  ));
const [a, b, c] = keys();
const generics = { T: undefined, U: "Number", V: jv.javaUtil.List };
const maven = { groupId: "g", artifactId: "a", version: "1", javaVersion: 17 };
const build = {
  plugins: [
    {
      groupId: "p",
      artifactId: "q",
      version: "2",
      executions: [{ id: "e", phase: "package", goals: ["x", "y"] }],
      configuration: { a: 1, b: "c" },
    },
  ],
  resources: [{ directory: "r", includes: ["*.a"], excludes: ["*.b"], filtering: true, targetPath: "t" }],
};
const Model = () => (
  <SourceFile path="Model.java">
    <Class public name="model" refkey={a}>
      <jv.Declaration name="inner" refkey={b}>
        <jv.Name />
      </jv.Declaration>
    </Class>
  </SourceFile>
);

export default {
  ...table((tree) => () => [matched(file(tree)), matched(file(tree), { printWidth: 30 })].join("\n"), {
    classes: () => (
      <List>
        <Class name="empty" />
        <Class
          public
          abstract
          final
          name={namekey("my_class")}
          generics={generics}
          extends="Base"
          implements={[LONG, library.Tool]}
        >
          x;
        </Class>
      </List>
    ),
    interfaces: () => (
      <List>
        <jv.Interface name="empty" />
        <jv.Interface public name="i" generics={generics} extends={["A", LONG, LONG]}>
          <jv.Method name="m" />
        </jv.Interface>
      </List>
    ),
    enums: () => (
      <jv.Enum public name="e" implements={["A"]}>
        <jv.EnumMemberList>
          <jv.EnumMember name="one_a" />
          <jv.EnumMember name="two" args={[<jv.Value value="x" />, LONG]} />
        </jv.EnumMemberList>
        <hbr />
        <jv.Constructor parameters={{ my_value: "String" }}>x;</jv.Constructor>
      </jv.Enum>
    ),
    methods: () => (
      <Class name="A">
        <List>
          <jv.Constructor public />
          <jv.Constructor name="other" />
          <jv.Method
            public
            static
            name="my_method"
            generics={generics}
            return={jv.javaUtil.Map}
            throws="E"
            parameters={{ my_a: "int", b: library.Deep }}
          >{code`
      if (a) {
        return ${library.Tool};
      }
    `}</jv.Method>
          <jv.Method abstract name="my_method" />
          <jv.Method name="n">{""}</jv.Method>
        </List>
      </Class>
    ),
    variables: () => (
      <Class name="A">
        <ay.StatementList>
          <jv.Variable private static final type="int" name="my_var" value={<jv.Value value={0} />} />
          <jv.Variable type="int" name="my_var" />
          <jv.Variable type="int" name={namekey("k")} value={0} />
          <jv.ObjectDeclaration type={jv.javaUtil.ArrayList} name="list" args={[LONG, LONG]} />
          <jv.ObjectDeclaration type="T" name="t" />
        </ay.StatementList>
      </Class>
    ),
    values: () => (
      <ay.For each={[1.5, "s", true, null, undefined, [1, 2], { a: 1 }]}>
        {(value) => <jv.Value value={value} />}
      </ay.For>
    ),
    annotations: () => (
      <List>
        <jv.Annotation type="A" />
        <jv.Annotation type={library.Mark} value={{ value: "1" }} />
        <jv.Annotation type="B" value={{ a: LONG, b: LONG }} />
      </List>
    ),
    clauses: () => (
      <List>
        <jv.ArgumentList />
        <jv.ArgumentList args={[]} omitParensWhenEmpty />
        <jv.NamedArgumentList args={{ a: "1", b: "2" }} />
        <jv.ExtendsClause extends={[]} />
        <jv.ImplementsClause interfaces={["A", "B"]} />
        <jv.Modifiers public synchronized />
        <jv.Parameters />
        <jv.TypeParameters generics={{}} />
        <jv.TypeArguments args={[]} />
        <jv.TypeArguments args={["A", jv.javaUtil.Set]} />
        <jv.TypeArguments
          args={[{ wildcard: true }, { extends: library.Tool }, { super: "B" }, { name: "C" }]}
        />
      </List>
    ),
    imports: () => (
      <jv.ImportStatements
        imports={[
          { package: "b", name: "B" },
          { package: "a", wildcard: true },
        ]}
      />
    ),
    "one name twice": () => (
      <List>
        <Class name="same" refkey={a} />
        <Class name="same" refkey={b} />
        <Class name="Same" refkey={c} />
        {a}
        {b}
        {c}
      </List>
    ),
    "nested library class": () => (
      <>
        {jv.javaUtil["Map.Entry"]} <jv.Reference refkey={jv.javaUtil.Map} /> <Resolved of={library.Deep} />
      </>
    ),
    unresolved: () => <Class name="A" extends={a} />,
    contexts: () => (
      <Class name="A">
        <Probe
          read={() => [
            jv.usePackage().qualifiedName,
            jv.useLexicalScope().name,
            facts(ay.useContext(ay.DeclarationContext)),
            facts(ay.useContext(ay.DeclarationContext).copy()),
          ]}
        />
      </Class>
    ),
    stc: () => stc.Class({ name: "a" }).children(stc.Method({ name: "m" }).code`return ${library.Tool};`),
  }),
  ...table((tree) => rendered(output(tree)), {
    "across packages": () => (
      <Package package="me.test">
        <SourceFile path="Early.java">
          {a} {a} {b}
        </SourceFile>
        <Package package="sub.deep">
          <Model />
          <SourceFile path="Near.java">{a}</SourceFile>
        </Package>
        <SourceFile path="Late.java">
          {a}
          <Resolved of={a} />
        </SourceFile>
      </Package>
    ),
    "one name in two packages": () => [
      <Package package="x">
        <Model />
      </Package>,
      <Package package="y">
        <SourceFile path="Model.java">
          <Class name="model" refkey={c} extends={a} />
        </SourceFile>
      </Package>,
      <Package package="z">
        <SourceFile path="U.java">
          {a} {c}
        </SourceFile>
      </Package>,
    ],
    "one package twice": () => [
      <Package package="x.y">
        <Model />
      </Package>,
      <Package package="x.y">
        <SourceFile path="U.java">{a}</SourceFile>
      </Package>,
    ],
    "Maven project": () => (
      <jv.ProjectDirectory
        name="p"
        mavenProjectConfig={{
          ...maven,
          name: "n",
          description: "d",
          repositories: [{ id: "r", url: "u" }],
          pluginRepositories: [{ id: "s", url: "v" }],
          build,
        }}
      >
        <Package package="x">
          <SourceFile path="U.java">
            {library.Tool} {library.Deep} {jv.javaUtil.List}
          </SourceFile>
        </Package>
      </jv.ProjectDirectory>
    ),
    "Maven project without a build": () => (
      <jv.ProjectDirectory name="p" mavenProjectConfig={maven}>
        <Package package="x">
          <SourceFile path="U.java">{library.Tool}</SourceFile>
        </Package>
      </jv.ProjectDirectory>
    ),
    "plain project": () => (
      <jv.ProjectDirectory name="p" mavenProjectConfig={maven}>
        <Package package="x">
          <Model />
        </Package>
      </jv.ProjectDirectory>
    ),
  }),
  ...table(thrown, {
    "file outside a package": output(() => <SourceFile path="A.java" />),
    "class outside a file": output(() => <Class name="A" />),
    "library that is not listed": () => (
      <ay.Output>
        <Package package="x">
          <SourceFile path="A.java">{library.Tool}</SourceFile>
        </Package>
      </ay.Output>
    ),
  }),
  "an import arrives": changing(() => {
    const shown = ay.ref(false);
    return [
      file(() => <ay.Show when={shown.value}>{library.Tool}</ay.Show>)(),
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
};
