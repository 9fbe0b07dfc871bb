// The root's `prepare` script, which npm runs when it installs this repository from git.
import "./setup.js";
import { assembleUmbrella } from "./umbrella.js";

assembleUmbrella();
