// Symbols, scopes and the binder as a language package uses them, outside any tree.
import * as ay from "@alloy-js/core";
import { each, keys, flush } from "../../kit/cases.js";

const names = (items) => items && [...items].map((item) => item.name);
const describe = (result) =>
  result && {
    symbol: result.symbol.name,
    lexical: result.lexicalDeclaration.name,
    common: result.commonScope?.name,
    up: names(result.pathUp),
    down: names(result.pathDown),
    members: names(result.memberPath),
    symbolPath: names(result.fullSymbolPath),
    referencePath: names(result.fullReferencePath),
  };

/** A case with a binder and a root scope. */
const bound = (run, binderOptions?) => () => {
  const binder = ay.createOutputBinder(binderOptions);
  const scope = (name, parent, options?) =>
    ay.createScope(ay.BasicScope, name, parent, { binder, ...options });
  const root = scope("root", undefined);
  const symbol = (name, space = root.symbols, options?) =>
    ay.createSymbol(ay.BasicSymbol, name, space, { binder, refkeys: ay.refkey(), ...options });
  const resolve = (from, key, options?) => {
    const result = binder.resolveDeclarationByKey(from, key, options);
    return () => (flush(), describe(result.value));
  };
  return run({ binder, scope, root, symbol, resolve });
};
/** The values that an effect sees as the changes are made. */
function watch(read, ...changes) {
  const seen = [];
  ay.effect(() => void seen.push(read()));
  for (const change of changes) {
    change();
    flush();
  }
  return seen;
}
const settled = (read) => (flush(), read());

export default {
  "refkeys are equal by their arguments": () => {
    const o = {};
    const k = ay.refkey();
    return [
      ay.refkey() === ay.refkey(),
      ay.refkey(o) === ay.refkey(o),
      ay.refkey(o) === ay.refkey({}),
      ay.refkey(o, "a") === ay.refkey(o, "a"),
      ay.refkey("a", o) === ay.refkey(o, "a"),
      ay.refkey(k) === k,
      ay.refkey(k, 1) === ay.refkey(k, 1),
      ay.refkey("a", "b") === ay.refkey("ab"),
      ay.refkey(undefined) === ay.refkey(undefined),
      ay.namekey("a") === ay.namekey("a"),
    ];
  },
  "refkeys of a number and its text": () => ay.refkey(1) === ay.refkey("1"),
  "kinds of refkey": () =>
    [
      ay.refkey(),
      ay.namekey("a"),
      ay.memberRefkey(ay.refkey(), "a"),
      { [ay.REFKEYABLE]: () => ay.refkey() },
      {},
      "a",
      null,
    ].map((key) =>
      [ay.isRefkey, ay.isRefkeyable, ay.isSymbolRefkey, ay.isNamekey, ay.isMemberRefkey].map((test) =>
        test(key),
      ),
    ),
  "a refkey's parts": () => {
    const [a, b] = keys();
    const member = ay.memberRefkey(a, b, "c");
    const name = ay.namekey("n", { ignoreNamePolicy: true });
    return [
      member.member,
      member.base.base === a,
      member.base.member === b,
      name.name,
      name.options,
      ay.refkey("a").key,
      ay.toRefkey({ [ay.REFKEYABLE]: () => a }) === a,
      ay.unresolvedRefkey(ay.refkey("a")),
    ];
  },
  "a name policy": () => {
    const policy = ay.createNamePolicy((name, kind) => `${kind}_${name}`);
    return [
      policy.getName("a", "x"),
      policy.for("y")("b"),
      policy.getName("c", undefined),
      policy.for(undefined)("d"),
      ay.useNamePolicy().getName("e", "x"),
    ];
  },
  "a symbol's fields": bound(({ symbol, root, binder }) => {
    const s = symbol("a", root.symbols, { metadata: { m: 1 } });
    return [
      s.name,
      s.originalName,
      s.canonicalName,
      s.metadata,
      s.scope === root,
      s.binder === binder,
      s.spaces.map((space) => space.key),
      s.memberSpaces.map((space) => space.key),
      s.refkeys.length,
      s.isAlias,
      s.isMemberSymbol,
      s.isTransient,
      s.isMoved,
      s.isTyped,
      s.hasTypeSymbol,
      s.ownerSymbol,
      s.ignoreNamePolicy,
      typeof s.id,
      s.dealias() === s,
    ];
  }),
  "a scope's fields": bound(({ scope, root, binder }) => {
    const s = scope("s", root, { metadata: { m: 1 } });
    return [
      s.name,
      s.parent === root,
      names(root.children),
      s.metadata,
      s.binder === binder,
      s.isMemberScope,
      s.isTransient,
      s.spaceFor("symbols") === s.symbols,
      s.spaceFor("other"),
      s.symbols.scope === s,
      s.spaces.length,
      typeof s.id,
    ];
  }),
  "a member's fields": bound(({ symbol, scope, root }) => {
    const owner = symbol("o");
    const m = symbol("m", owner.staticMembers);
    const s = scope("s", root, { ownerSymbol: owner });
    return [
      m.isMemberSymbol,
      m.ownerSymbol === owner,
      m.scope?.name,
      owner.staticMembers.symbol === owner,
      owner.resolveMemberByName("m") === m,
      owner.resolveMemberByName("z"),
      owner.memberSpaceFor("z"),
      s.isMemberScope,
      s.ownerSymbol === owner,
    ];
  }),
  "symbols and scopes are not made reactive": bound(({ symbol, root }) => {
    const s = symbol("a");
    return [ay.reactive(s) === s, ay.ref(root).value === root];
  }),
  "a namekey names a symbol": bound(({ symbol, root, binder }) => {
    const key = ay.namekey("a", { ignoreNamePolicy: true });
    const s = symbol(key, root.symbols, { namePolicy: (name) => name + "!" });
    return [s.name, s.refkeys.length, binder.getSymbolForRefkey(key).value === s];
  }),
  "a policy applies to a new name": bound(({ symbol, root }) => {
    const s = symbol("a", root.symbols, { namePolicy: (name) => name.toUpperCase() });
    return [
      watch(
        () => s.name,
        () => (s.name = "b"),
      ),
      s.originalName,
    ];
  }),
  "a symbol's name is reactive": bound(({ symbol, root }) => {
    const s = symbol("a");
    return [
      watch(
        () => s.name,
        () => (s.name = "b"),
        () => (s.name = "b"),
      ),
      [...root.symbolNames.keys()],
    ];
  }),
  "a scope's name is reactive": bound(({ root }) =>
    watch(
      () => root.name,
      () => (root.name = "b"),
    ),
  ),
  "metadata is reactive": bound(({ symbol, root }) => {
    const s = symbol("a");
    return watch(
      () => [s.metadata.m, root.metadata.m],
      () => (s.metadata.m = 1),
      () => (root.metadata.m = 2),
    );
  }),
  "a scope's symbols are reactive": bound(({ symbol, root }) => {
    let s;
    return watch(
      () => [names(root.symbols), root.symbols.size],
      () => (s = symbol("a")),
      () => s.delete(),
    );
  }),
  "a scope's names are reactive": bound(({ symbol, root }) => {
    let s;
    return watch(
      () => root.symbolNames.has("a"),
      () => (s = symbol("a")),
      () => (s.name = "b"),
    );
  }),
  "a scope's children are reactive": bound(({ scope, root }) =>
    watch(
      () => names(root.children),
      () => scope("a", root),
    ),
  ),
  "a scope changes its parent": bound(({ scope, root }) => {
    const [a, b] = [scope("a", root), scope("b", root)];
    return watch(
      () => b.parent.name,
      () => (b.parent = a),
    );
  }),
  "a symbol changes its refkeys": bound(({ symbol, root, binder }) => {
    const s = symbol("a");
    const [old, key] = [s.refkeys[0], ay.refkey()];
    s.refkeys = [key];
    return settled(() =>
      [old, key].map((k) => [binder.getSymbolForRefkey(k).value?.name, root.symbolsByRefkey.has(k)]),
    );
  }),
  "a symbol changes its space": bound(({ symbol, scope, root }) => {
    const [s, other] = [symbol("a"), scope("other", root)];
    return [
      watch(
        () => s.scope.name,
        () => (s.spaces = [other.symbols]),
      ),
      names(root.symbols),
      names(other.symbols),
    ];
  }),
  "equal names are numbered": bound(({ symbol }) => {
    const all = [symbol("a"), symbol("a"), symbol("a")];
    return settled(() => names(all));
  }),
  "a name that ignores conflicts": bound(({ symbol, root }) => {
    const all = [symbol("a"), symbol("a", root.symbols, { ignoreNameConflict: true })];
    return settled(() => names(all));
  }),
  "a rename makes a conflict": bound(({ symbol }) => {
    const all = [symbol("a"), symbol("b")];
    flush();
    all[1].name = "a";
    return settled(() => names(all));
  }),
  "a deletion ends a conflict": bound(({ symbol }) => {
    const all = [symbol("a"), symbol("a"), symbol("a")];
    flush();
    all.shift().delete();
    return settled(() => names(all));
  }),
  "names that a policy makes equal": bound(({ symbol, root }) => {
    const all = ["a", "A"].map((name) => symbol(name, root.symbols, { namePolicy: (n) => n.toUpperCase() }));
    return settled(() => names(all));
  }),
  "equal members are numbered": bound(({ symbol }) => {
    const o = symbol("o");
    const all = [symbol("a", o.staticMembers), symbol("a", o.staticMembers), symbol("a", o.instanceMembers)];
    return settled(() => names(all));
  }),
  ...each("a resolver that sets", ["name", "deconflictedName"], (field) =>
    bound(
      ({ symbol }) => {
        const all = [symbol("a"), symbol("a"), symbol("b")];
        return settled(() => names(all));
      },
      {
        nameConflictResolver: (name, symbols) =>
          symbols.slice(1).forEach((s, i) => (s[field] = `${name}$${i}`)),
      },
    ),
  ),
  "an alias": bound(({ symbol, root }) => {
    const target = symbol("t");
    symbol("m", target.staticMembers);
    const alias = symbol("a", root.symbols, { aliasTarget: target });
    return [
      alias.isAlias,
      alias.dealias() === target,
      alias.aliasTarget === target,
      names(alias.staticMembers),
      alias.resolveMemberByName("m")?.name,
    ];
  }),
  "a copy follows its source": bound(({ symbol, scope, root }) => {
    const s = symbol("a", root.symbols, { metadata: { m: 1 } });
    symbol("m", s.staticMembers);
    const other = scope("other", root);
    const copy = s.copyToSpace(other.symbols);
    const look = () =>
      settled(() => [
        copy.name,
        copy.metadata,
        copy.scope.name,
        copy.refkeys.length,
        names(copy.staticMembers),
      ]);
    const before = look();
    s.name = "b";
    symbol("n", s.staticMembers);
    return [before, look()];
  }),
  ...each("members after", ["moveMembersTo", "copyMembersTo"], (method) =>
    bound(({ symbol }) => {
      const [from, to] = [symbol("from", [], { transient: true }), symbol("to")];
      const m = symbol("m", from.staticMembers);
      from[method](to);
      flush();
      symbol("late", from.instanceMembers);
      return settled(() => [
        names(from.staticMembers),
        names(to.staticMembers),
        names(to.instanceMembers),
        m.ownerSymbol.name,
        from.isMoved,
        from.movedTo?.name,
      ]);
    }),
  ),
  ...each("a table after", ["moveTo", "copyTo"], (method) =>
    bound(({ symbol, scope, root }) => {
      const other = scope("other", root);
      const a = symbol("a");
      root.symbols[method](other.symbols);
      flush();
      symbol("late");
      const before = settled(() => [names(root.symbols), names(other.symbols)]);
      a.delete();
      return [before, settled(() => names(other.symbols))];
    }),
  ),
  "resolving up, down and across": bound(({ symbol, scope, root, resolve }) => {
    const [a, b] = [scope("a", root), scope("b", root)];
    const deep = scope("deep", a);
    const found = [symbol("x"), symbol("y", deep.symbols)];
    return [root, b, deep, scope("apart", undefined), undefined].flatMap((from) =>
      found.map((s) => resolve(from, s.refkeys[0])()),
    );
  }),
  "resolving before the declaration and after its deletion": bound(({ symbol, root, resolve }) => {
    const key = ay.refkey();
    const look = resolve(root, key);
    const before = look();
    const s = symbol("a", root.symbols, { refkeys: key });
    const during = look();
    s.delete();
    return [before, during, look()];
  }),
  "resolving members": bound(({ symbol, scope, root, resolve }) => {
    const o = symbol("o");
    const m = symbol("m", o.staticMembers);
    const n = symbol("n", m.staticMembers);
    const i = symbol("i", o.instanceMembers);
    const inside = scope("inside", root, { ownerSymbol: o });
    return [root, inside, scope("method", inside)].flatMap((from) =>
      [m, n, i].map((s) => resolve(from, s.refkeys[0])()),
    );
  }),
  "resolving member refkeys": bound(({ symbol, root, resolve }) => {
    const o = symbol("o");
    const m = symbol("m", o.staticMembers);
    symbol("n", m.instanceMembers);
    return [[m.refkeys[0]], ["m"], ["m", "n"], ["z"]].map((path) =>
      resolve(root, ay.memberRefkey(o.refkeys[0], ...path))(),
    );
  }),
  "resolving through a type that comes late": bound(({ symbol, root, resolve }) => {
    const type = ay.shallowRef();
    const v = symbol("v", root.symbols, { type });
    const T = symbol("T");
    const m = symbol("m", T.instanceMembers);
    const looks = [m.refkeys[0], "m"].map((member) => resolve(root, ay.memberRefkey(v.refkeys[0], member)));
    const before = looks.map((look) => look());
    type.value = T;
    return [before, looks.map((look) => look()), v.isTyped, v.type.name];
  }),
  "resolving a member of another symbol": bound(({ symbol, root, resolve }) => {
    const [a, b] = [symbol("a"), symbol("b")];
    return resolve(root, ay.memberRefkey(a.refkeys[0], symbol("m", b.staticMembers).refkeys[0]))();
  }),
  "resolving a transient symbol's member": bound(({ symbol, root, resolve }) => {
    const t = symbol("t", [], { transient: true });
    const look = resolve(root, symbol("m", t.staticMembers).refkeys[0]);
    const before = look();
    t.moveMembersTo(symbol("o"));
    return [before, look()];
  }),
  "a member resolver": bound(({ symbol, root, resolve }) => {
    const o = symbol("o");
    const m = symbol("m", o.staticMembers);
    return [m.refkeys[0], ay.memberRefkey(o.refkeys[0], "m")].map((key) => {
      const calls = new Set();
      resolve(root, key, {
        memberResolver: (owner, member, context) =>
          void calls.add(
            `${owner.name}.${member.name} ${context.isMemberAccess} ${names(context.referencePath)}`,
          ),
      })();
      return [...calls];
    });
  }),
  "lazy members": bound(({ symbol, root }) => {
    let runs = 0;
    const o = symbol("o", root.symbols, {
      lazyMemberInitializer: () => void (runs++, symbol("m", o.staticMembers)),
    });
    return [runs, o.resolveMemberByName("m")?.name, o.resolveMemberByName("m")?.name, runs];
  }),
  "subclasses with spaces of their own": bound(({ binder }) => {
    class Module extends ay.OutputScope {
      static declarationSpaces = ["types", "values"];
    }
    class Thing extends ay.OutputSymbol {
      static memberSpaces = ["fields"];
      copy() {
        const copy = new Thing(this.name, undefined, this.getCopyOptions());
        this.initializeCopy(copy);
        return copy;
      }
    }
    const module = ay.createScope(Module, "m", undefined, { binder });
    const all = [module.spaceFor("types"), module.spaceFor("values"), module.spaces].map((spaces) =>
      ay.createSymbol(Thing, "a", spaces, { binder }),
    );
    return settled(() => [names(all), all[0].copy().name, all[0].memberSpaces.map((space) => space.key)]);
  }),
};
