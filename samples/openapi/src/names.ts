// Names with a second choice, which Pewter uses only where the first clashes.
import { type Namekey, namekey } from "@pewter-js/core";
import type { Operation } from "./api/api.js";

/** A name that the description does not have. It gives way to a schema's, and is then `fallback`. */
export const invented = (name: string, fallback: string): Namekey =>
  namekey(name, { invented: true, fallback });

/** Two operations may have one id. */
export const methodName = ({ name, method }: Operation): Namekey =>
  namekey(name, { fallback: `${name} ${method.toLowerCase()}` });

/** An `id` in the path and one in the query are `path id` and `query id`. */
export const parameterName = ({ name, location }: { name: string; location: string }): Namekey =>
  namekey(name, { fallback: `${location} ${name}` });
