import type { Component } from "@pewter-js/core";

/** What the command gives to a generator that is a component or an async function. */
export interface GeneratorProps<Data = unknown> {
  /** The data files, merged. An empty object if there are none. */
  data: Data;
  /** The template of that name: the project's, or else a plugin's, or else the built-in one. */
  template(name: string): Component;
}

/** What `pewter new` gives to a starter. Its files are written in the project's `generators` folder. */
export interface StarterProps extends GeneratorProps {
  /** The name of the generator to start. */
  name: string;
}

/** What the `notice` template is given. */
export interface NoticeProps {
  /** The name of the generator that is running. */
  generator: string;
}
