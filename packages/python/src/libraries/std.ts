import * as modules from "./modules.js";

/** Refkeys for the commonest names of the standard library, such as `std.typing.Any`. */
export const std = {
  builtins: modules.builtinsModule,
  abc: modules.abcModule,
  asyncio: modules.asyncioModule,
  collections: { ...modules.collectionsModule, abc: modules.collectionsAbcModule },
  contextlib: modules.contextlibModule,
  dataclasses: modules.dataclassesModule,
  datetime: modules.datetimeModule,
  decimal: modules.decimalModule,
  enum: modules.enumModule,
  functools: modules.functoolsModule,
  json: modules.jsonModule,
  logging: modules.loggingModule,
  math: modules.mathModule,
  os: modules.osModule,
  pathlib: modules.pathlibModule,
  re: modules.reModule,
  typing: modules.typingModule,
  uuid: modules.uuidModule,
};
