// These caches are for pure functions only. Work that reads a mod or the database is kept by a `query` of db/.

/** Computes once for each object, and forgets the result together with the object. */
export function memoizeWeak<Subject extends object, Result>(
  compute: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject) => {
    const known = results.get(subject);
    if (known !== undefined || results.has(subject)) return known as Result;
    const result = compute(subject);
    results.set(subject, result);
    return result;
  };
}

/** Computes on first use. */
export function lazy<Result>(compute: () => Result): () => Result {
  let cached: { result: Result } | undefined;
  return () => (cached ??= { result: compute() }).result;
}

/** Keeps only the result for the last argument. For results too large to keep for every file. */
export function memoizeLast<Subject, Result>(compute: (subject: Subject) => Result): (subject: Subject) => Result {
  let last: { subject: Subject; result: Result } | undefined;
  return (subject) => {
    if (!last || last.subject !== subject) last = { subject, result: compute(subject) };
    return last.result;
  };
}
