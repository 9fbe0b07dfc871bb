import { type Namekey, namekey } from "@pewter-js/core";

/** A name that the description does not have. It gives way to a schema's, and is then `fallback`. */
export const invented = (name: string, fallback: string): Namekey =>
  namekey(name, { invented: true, fallback });
