import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")])
  .find(existsSync);
if (!executablePath)
  console.warn("The page of `pewter inspect` is not tested, since chromium is not on the PATH.");

const MARKUP = '</script><!-- <script>document.title = "ran"</script><img src="x.png"> &amp; $&';

const GENERATOR = `import { emitDiagnostic, For, Output, refkey, SourceFile } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
const Model = ({ i }) => (
  <ts.SourceFile path={"models/m" + i + ".ts"}>
    <ts.InterfaceDeclaration export name={"Model" + i} refkey={refkey(i)}>
      <ts.InterfaceMember name="next" type={refkey((i + 1999) % 2000)} />;
    </ts.InterfaceDeclaration>
  </ts.SourceFile>
);
const Raw = ({ name }) => (emitDiagnostic({ message: name }), name);
export default ({ data }) => (
  <Output>
    <For each={Array.from({ length: 2000 }, (_, i) => i)}>{(i) => <Model i={i} />}</For>
    <SourceFile path="raw.html" filetype="html"><Raw name={data.markup} /></SourceFile>
    <SourceFile path="long.txt" filetype="text">{Array.from({ length: 20000 }, (_, i) => "line " + (i + 1) + "\\n")}</SourceFile>
  </Output>
);
`;

it("does not write over a file that is not its page", async () => {
  const project = sandbox({ "gen.js": plainGenerator('{ a: "a" }'), "index.html": "mine" });
  expect((await project.pewter("inspect gen.js --html index.html")).status).toBe(1);
  expect(project.read("index.html")).toBe("mine");
  for (const _ of ["new", "again"])
    expect((await project.pewter("inspect gen.js --html a/page.html")).status, _).toBe(0);
});

describe.skipIf(!executablePath)("the page, with 2,002 files", () => {
  const project = sandbox({ "gen.tsx": GENERATOR, "d.json": JSON.stringify({ markup: MARKUP }) });
  const url = pathToFileURL(project.path("page.html")).href;
  let browser: Browser;
  let page: Page;
  let mishaps: string[];
  const text = (selector: string) => page.locator(selector).innerText();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const search = async (query: string) => {
    await press("/");
    await page.keyboard.insertText(query);
    await press("Enter");
  };

  beforeAll(async () => {
    const { stdout } = await project.pewter("inspect gen.tsx --html page.html --data d.json");
    expect(stdout).toBe("Wrote page.html: 2002 files, 4000 symbols, 1 diagnostic.\n");
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    mishaps = [];
    page = await browser.newPage({ offline: true });
    page.on("request", (request) => request.url() === url || mishaps.push(request.url()));
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => mishaps.push(message.text()));
    await page.goto(url);
  });
  afterEach(async () => {
    await page.close();
    expect(mishaps).toEqual([]);
  });

  it("shows highlighted code, and the components of the text that is clicked", async () => {
    await page.getByRole("treeitem", { name: "m7.ts", exact: true }).click();
    expect(await page.locator('#code [data-kind="keyword"]').allInnerTexts()).toEqual([
      "import",
      "type",
      "from",
      "export",
      "interface",
    ]);
    await page.locator("#code").getByText("next").click();
    expect(await page.locator(".frame .place").allInnerTexts()).toEqual(
      [6, 5, 4, 13, 13, 12].map((line) => `gen.tsx:${line}`),
    );
    expect(await text(".frame >> nth=0")).toContain('<InterfaceMember name="next">');
  });

  it("jumps from a reference to its declaration, and back", async () => {
    await page.locator("#code .reference").last().click();
    expect([await text("#path"), await text(".picked")]).toEqual(["models/m1999.ts", "Model1999"]);
    expect(await text('[role="treeitem"][aria-selected="true"]')).toBe("m1999.ts");
    await page.goBack();
    await expect.poll(() => text("#path")).toBe("models/m0.ts");
  });

  it("works by keyboard alone", async () => {
    await press("Shift+Tab", "ArrowDown", "ArrowDown", "Enter");
    expect(await text("#path")).toBe("models/m2.ts");
    await press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
    expect(await text(".picked")).toBe("Model1");
    await press("Enter");
    expect(await text("#path")).toBe("models/m1.ts");
    await press("Backspace");
    await expect.poll(() => text("#path")).toBe("models/m2.ts");
  });

  it("finds a line far down a long file, and draws only what is near it", async () => {
    await search("LINE 19000");
    expect(await text("#path")).toBe("long.txt");
    const line = page.locator('.line[data-number="19000"]');
    expect(await line.innerText()).toBe("line 19000");
    expect((await line.boundingBox())?.y).toSatisfy((y: number) => y > 0 && y < 720);
    expect(await page.locator(".line").count()).toBeLessThan(1000);
  });

  it("lists symbols and diagnostics, and keeps generated markup as text", async () => {
    await page.getByRole("tab", { name: "Symbols" }).click();
    expect(await page.locator("#panel code").allInnerTexts()).toEqual(["Model0", "next"]);
    await page.getByRole("tab", { name: "Diagnostics (1)" }).click();
    await page.locator(".diagnostic").click();
    expect(await text("#details")).toContain(MARKUP);
    await search("raw.html");
    expect(await text("#code")).toBe(MARKUP);
    expect([await page.title(), await page.locator("img").count()]).toEqual(["gen.tsx · Pewter", 0]);
  });

  it("follows the system's colours, and its own switch", async () => {
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    expect(await background()).toBe("rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).toBe("rgb(22, 24, 29)");
    await page.getByRole("button", { name: "Light or dark" }).click();
    expect(await background()).toBe("rgb(255, 255, 255)");
  });
});
