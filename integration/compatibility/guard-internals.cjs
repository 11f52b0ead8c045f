// Jest runs this file before each test file of the previous release. It replaces that release's
// internal modules, so that a test which uses one fails with a known message, and can be left out.
// The other tests in the same file still count.

/* global afterEach, jest, INTERNAL_FILES, INTERNAL_MESSAGE */

let usedInternals = false;
let isLoadingOriginal = false;

function reject() {
  usedInternals = true;
  throw new Error(INTERNAL_MESSAGE);
}

/** A function or a class that a file may import and keep, but not use. */
const FORBIDDEN = new Proxy(function () {}, { apply: reject, construct: reject, get: reject });

function loadOriginal(file) {
  const wasLoading = isLoadingOriginal;
  isLoadingOriginal = true;
  try {
    return jest.requireActual(file);
  } finally {
    isLoadingOriginal = wasLoading;
  }
}

function readExport(file, name) {
  // The original modules also import each other through this function.
  if (isLoadingOriginal) return loadOriginal(file)[name];
  const library = require('fixed-bytes');
  if (Object.hasOwn(library, name)) return library[name];
  // Tests of the public API use constants, such as a fast path's threshold, to choose their input.
  const value = loadOriginal(file)[name];
  return Object(value) === value ? FORBIDDEN : value;
}

for (const file of INTERNAL_FILES) {
  jest.doMock(file, () => new Proxy({}, { get: (_, name) => readExport(file, name) }));
}

// The test may have caught the error.
afterEach(() => {
  if (!usedInternals) return;
  usedInternals = false;
  throw new Error(INTERNAL_MESSAGE);
});
