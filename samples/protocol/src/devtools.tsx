// The protocol comes in two files. As `data`, the second one's `domains` would replace the first one's.
import { createRequire } from "node:module";
import Protocol from "./generator.js";
import type { ProtocolSchema } from "./schema.js";

const require = createRequire(import.meta.url);
const browser: ProtocolSchema = require("devtools-protocol/json/browser_protocol.json");
const js: ProtocolSchema = require("devtools-protocol/json/js_protocol.json");

export default <Protocol data={{ domains: [...browser.domains, ...js.domains] }} />;
