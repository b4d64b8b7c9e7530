/** Stops this thread, for code that cannot await. */
export const blockFor = (durationMs: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs)
