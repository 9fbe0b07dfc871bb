const MOST_ANSWERS = 10_000;

/** A pure function that remembers its recent answers. Generated code says the same things again and again. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size === MOST_ANSWERS) answers.clear();
      answers.set(text, (answer = compute(text)));
    }
    return answer;
  };
}
