export {
  type CommandLine,
  type Config,
  defineConfig,
  type GeneratorConfig,
  type OutputConfig,
} from "./project/config.js";
export type { GeneratorProps, NoticeProps, StarterProps } from "./load/props.js";
