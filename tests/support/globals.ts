/** Loads a second copy of the library. */
export async function freshCopy() {
  let copy;
  await jest.isolateModulesAsync(async () => {
    copy = await import('fixed-bytes');
  });
  return copy;
}

/**
 * Loads a new copy of the library and passes it to `use`, while the global `name` is undefined or
 * is replaced by `standIn`.
 */
export async function withoutGlobal(name, use, standIn?) {
  const original = globalThis[name];
  const set = (value) => Object.defineProperty(globalThis, name, { value, configurable: true });
  set(standIn);
  try {
    use(await freshCopy());
  } finally {
    set(original);
  }
}
