// Cuts a run short at each of its file operations in turn, and checks what the next run makes of that.
import { Keep } from "@pewter-js/core";
import { expect, it } from "vitest";
import { CHANGING, cutShort } from "./cut-short.js";
import { File, project } from "./project.js";

/** In each version, one keep stays in its file and another moves to a new one. */
const version = (n, home = n) => (
  <>
    <File path="stays.c">
      v{n}
      <Keep id="stays">start {n}</Keep>
      <Keep id="untouched">start {n}</Keep>
    </File>
    <File path={`v${home}/moves.c`}>
      v{n}
      <Keep id="moves" />
    </File>
    <File path={`only${n}.c`}>v{n}</File>
  </>
);

async function editedProject() {
  const p = project();
  await p.write(version(1));
  p.edit("stays.c", "start 1", "mine");
  p.edit("v1/moves.c", "{\n", "{\nalso mine\n");
  return p;
}

it.each([
  ["the same output", version(2)],
  ["another output", version(3, 2)],
  ["the earlier output", version(1)],
])("a run that is killed at any point is mended by one with %s", async (_, next) => {
  const undisturbed = await editedProject();
  await undisturbed.write(next);
  let count = 0;
  for (let wasCut = true; wasCut; count++) {
    const p = await editedProject();
    wasCut = await cutShort(count, CHANGING, () => p.write(version(2)));
    await p.write(next);
    expect(p.all(), `cut after ${count} operations`).toEqual(undisturbed.all());
  }
  expect(count).toBeGreaterThan(15);
});

it("a run that fills the disk changes nothing", async () => {
  let count = 0;
  for (; ; count++) {
    const p = await editedProject();
    const before = p.all();
    if (!(await cutShort(count, ["writeFileSync"], () => p.write(version(2))))) break;
    expect(p.all()).toEqual(before);
  }
  expect(count).toBeGreaterThan(4);
});
