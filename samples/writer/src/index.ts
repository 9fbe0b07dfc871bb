import { createFiles, type Files } from "@pewter-js/writer";
import { writeJava } from "./java.js";
import { door } from "./machine.js";
import { writeRust } from "./rust.js";

const files: Files = createFiles();
writeRust(files, door);
writeJava(files, door);

export default files;
