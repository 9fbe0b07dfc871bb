export interface Settings {
  /** A tenth of each size. The targets are for the full sizes, so none is judged. */
  quick: boolean;
  rounds: number;
}

export const sized = (count: number, { quick }: Settings): number => (quick ? count / 10 : count);
export const target = <T>(bound: T, { quick }: Settings): T | undefined => (quick ? undefined : bound);
