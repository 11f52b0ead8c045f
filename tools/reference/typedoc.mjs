import { Application, TSConfigReader } from 'typedoc';

/** Runs TypeDoc. A warning, such as a `{@link}` that leads nowhere, makes this process fail. */
export async function generate(options, output) {
  const app = await Application.bootstrapWithPlugins({ ...options, outputs: [output] }, [
    new TSConfigReader(),
  ]);
  const project = await app.convert();
  if (project === undefined) throw new Error('TypeDoc could not compile the source.');
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
}
