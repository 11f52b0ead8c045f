module.exports = {
  // src/ is a root so that the coverage report also lists files that no test loads.
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: '<rootDir>/tests/tsconfig.json' }] },
  // The manual uses @scure/base, which ships only as an ES module, so it is compiled to CommonJS.
  // Do not run Jest with --experimental-vm-modules: on Node 24, it would load the result as an ES module.
  transformIgnorePatterns: ['/node_modules/(?!@scure/)'],
  moduleNameMapper: {
    '^fixed-bytes$': '<rootDir>/src/index.ts',
    // The source names its imports as they are after the build.
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Looking a global up in Jest's sandbox is slow, and the kernels do so on every call.
  sandboxInjectedGlobals: [
    'Array',
    'BigInt',
    'DataView',
    'Error',
    'Int32Array',
    'JSON',
    'Math',
    'Number',
    'Object',
    'String',
    'Symbol',
    'Uint32Array',
    'Uint8Array',
    'parseInt',
  ],
  collectCoverageFrom: ['src/**/*.ts'],
  // By default Jest leaves one core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  testTimeout: 60_000,
};
