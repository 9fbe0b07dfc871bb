#!/usr/bin/env node
import { render, writeOutput } from "@pewter-js/core";
import { ClientPackage } from "./components/client.js";
import { petstore } from "./petstore.js";

const output = render(<ClientPackage service={petstore} />);
const { directory } = await writeOutput(output, process.argv[2] ?? "generated/petstore", { manifest: true });
console.log(`Wrote the Petstore client to ${directory}.`);
