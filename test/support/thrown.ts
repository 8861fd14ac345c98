/** What `work` throws or rejects with; null if it does neither. */
export const thrown = (work) =>
  Promise.resolve()
    .then(work)
    .then(
      () => null,
      (error) => error,
    );
