import { run } from './cli.js';

// npm runs scripts in the project's root. INIT_CWD is the directory where the user ran npm.
const shell = { directory: process.env.INIT_CWD ?? '.', warn: console.error };
run(process.argv.slice(2), shell).then(console.log, (error: unknown) => {
  console.error((error as Error).message);
  process.exitCode = 1;
});
