// Random lives of a folder. After each step, all that the user wrote is in its own place or in a backup.
import { Embed, Indent, Keep } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { existsSync, rmSync } from "node:fs";
import { expect, it } from "vitest";
import { CHANGING, cutShort } from "./cut-short.js";
import { File, project } from "./project.js";

const HOST = "host.py";
const index = fc.nat(3);
const flag = (weight) => fc.nat(weight).map((n) => n === 0);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      do: fc.constant("generate"),
      change: fc.constantFrom("none", "text", "nest", "drop", "add", "replace", "rename", "rename unsaid"),
      index,
      force: flag(4),
      kill: fc.option(fc.nat(30), { freq: 2 }),
    }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant("edit keep"), index, isShared: fc.boolean() }) },
  fc.record({
    do: fc.constantFrom("edit elsewhere", "edit host", "edit embed", "reformat", "lose manifest"),
    index,
  }),
);

/** An entity has a file, with one keep whose id all share and one whose id is its own. */
function treeOf({ entities, version, depth }) {
  const nested = (levels, content) =>
    levels === 0 ? content : <Indent nobreak children={nested(levels - 1, content)} />;
  return [
    entities.map(({ id, path }) => (
      <File path={path}>
        entity {id} version {version}
        {nested(depth, [<Keep id="body">pass</Keep>, <Keep id={`own${id}`}>pass</Keep>])}
      </File>
    )),
    <Embed path={HOST} hook="all" children={`version ${version}`} />,
  ];
}

class Life {
  p = project({ [HOST]: "# pewter: all\n" });
  model = { entities: [0, 1].map((id) => ({ id, path: `e${id}.py` })), version: 0, depth: 0 };
  renames = {};
  /** Each text that the user wrote, with a pattern for the place where it belongs. */
  written = [];
  count = 10;

  async generate({ change, index, force, kill }) {
    const { model } = this;
    const entity = model.entities[index % model.entities.length];
    const id = this.count++;
    if (change === "text") model.version++;
    if (change === "nest") model.depth = index;
    if (change === "add" || change === "replace") model.entities.push({ id, path: `e${id}.py` });
    if ((change === "drop" || change === "replace") && model.entities.length > 1)
      model.entities.splice(model.entities.indexOf(entity), 1);
    if (change === "rename") this.renames[entity.path] = `dir/e${id}.py`;
    if (change.startsWith("rename")) entity.path = `dir/e${id}.py`;
    const before = this.p.files();
    let isRefused = false;
    const run = () =>
      this.p.write(treeOf(model), { force, renames: this.renames }).catch((error) => {
        if (error.name !== "WriteError") throw error;
        isRefused = true;
      });
    if (kill !== null) return cutShort(kill, CHANGING, run);
    await run();
    if (isRefused) return expect([force, this.p.files()]).toEqual([false, before]);
    for (const { path } of model.entities) expect(this.p.read(path)).toContain(`version ${model.version}`);
  }

  write(path, after, placeOf) {
    if (!existsSync(this.p.at(path)) || !after.test(this.p.read(path))) return;
    const text = `mine${this.count++}()`;
    this.written.push({ text, place: placeOf(text.slice(0, -2)) });
    this.p.edit(path, after, (line) => `${line}${/^ */.exec(line)[0]}${text}\n`);
  }

  async take(action) {
    const { id, path } = this.model.entities[action.index % this.model.entities.length];
    const keep = action.isShared ? "body" : `own${id}`;
    const inKeep = (text) => new RegExp(`entity ${id} [^]*keep: ${keep} \\{[^#]*${text}\\(`);
    const inHost = (text) => new RegExp(`(?=[^]*pewter: all)[^]*${text}\\(`);
    if (action.do === "generate") await this.generate(action);
    if (action.do === "edit keep") this.write(path, new RegExp(`.*keep: ${keep} \\{\\n`), inKeep);
    if (action.do === "edit elsewhere")
      this.write(path, /entity.*\n/, (text) => new RegExp(`entity ${id} [^#]*${text}\\(`));
    if (action.do === "edit host") this.write(HOST, /# pewter: \}\n/, inHost);
    if (action.do === "edit embed") this.write(HOST, /# pewter: all \{\n/, inHost);
    if (action.do === "reformat" && existsSync(this.p.at(path)))
      this.p.edit(path, /^ *#/gm, `${" ".repeat(action.index)}#`);
    if (action.do === "lose manifest") rmSync(this.p.at(".pewter-manifest.json"), { force: true });
  }

  check() {
    const files = Object.entries(this.p.files()).filter(([path]) => !path.startsWith(".pewter-pending"));
    for (const { text, place } of this.written) {
      const holders = files.filter(([, contents]) => contents.includes(text));
      expect(holders.length, `${text} is lost`).toBeGreaterThan(0);
      for (const [path, contents] of holders)
        expect(contents, `${text} has strayed into ${path}`).toMatch(place);
    }
  }
}

it("loses and misplaces nothing", () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
      const life = new Life();
      await life.p.write(treeOf(life.model));
      for (const action of steps) {
        await life.take(action);
        life.check();
      }
    }),
    propertyRuns(60),
  ));
