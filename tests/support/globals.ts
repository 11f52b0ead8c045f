/** Loads a second copy of the library. */
export async function freshCopy() {
  let copy;
  await jest.isolateModulesAsync(async () => {
    copy = await import('fixed-bytes');
  });
  return copy;
}

/** Loads and uses a copy of the library on a platform that lacks a global, or has a stand-in for it. */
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
