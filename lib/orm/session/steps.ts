/** Work that hands its sub-tasks to `runSteps`, with `yield`, in place of calling them. */
export type Steps = Generator<Steps, void, void>;

/** Runs nested steps in the order of plain recursion, but without the call stack, which a long cascade would overflow. */
export function runSteps(root: Steps): void {
  const stack = [root];
  let failure: { error: unknown } | undefined;
  while (stack.length > 0) {
    const current = stack.at(-1)!;
    try {
      const next = failure ? current.throw(failure.error) : current.next();
      failure = undefined;
      if (next.done) {
        stack.pop();
      } else {
        stack.push(next.value);
      }
    } catch (error) {
      stack.pop();
      failure = { error };
    }
  }
  if (failure) {
    throw failure.error;
  }
}
