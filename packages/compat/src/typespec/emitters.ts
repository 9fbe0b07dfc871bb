import { root } from "@pewter-js/tooling/workspace";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Holds each emitter's `package.json`, and the services. */
export const SOURCES = join(root, "packages/compat/typespec");

/** Something that an emitter is run on. */
export interface Input {
  /** What the command calls it. */
  name: string;
  /** Its main file, from the emitter's installation. */
  main: string;
  /** Whether both sides must write the same files. Otherwise, it is enough that Pewter's compile as well. */
  isExact: boolean;
}

/** A compiled program that is written for Alloy. */
export interface Emitter {
  /** Its name after `@typespec/`, and that of its directory in `SOURCES`. */
  name: string;
  /** What it is run on, once it is installed. */
  inputs(installation: string): Input[];
}

function services(): Input[] {
  return readdirSync(join(SOURCES, "services")).map((file) => ({
    name: basename(file, ".tsp"),
    main: `services/${file}`,
    isExact: true,
  }));
}

function scenarios(installation: string): Input[] {
  const specs = "node_modules/@typespec/http-specs/specs";
  return readdirSync(join(installation, specs), { recursive: true, encoding: "utf8" })
    .filter((path) => basename(path) === "main.tsp")
    .map((path) => dirname(path).replaceAll("\\", "/"))
    .sort()
    .map((path) => ({ name: `specs/${path}`, main: `${specs}/${path}/main.tsp`, isExact: false }));
}

/** Every emitter that the command runs. */
export const EMITTERS: Emitter[] = [
  { name: "http-client-js", inputs: (installation) => [...services(), ...scenarios(installation)] },
  { name: "http-server-csharp", inputs: services },
  {
    name: "tspd",
    inputs: () => [
      { name: "library", main: "library/main.tsp", isExact: true },
      { name: "http", main: "node_modules/@typespec/http/package.json", isExact: true },
    ],
  },
];
