/** A filled keep that was carried from one file to another. */
export interface MovedKeep {
  /** Its id. */
  id: string;
  /** The file that had it. */
  from: string;
  /** The file that has it now. */
  to: string;
}
