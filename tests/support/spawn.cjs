// Starts commands for the tests, the scripts and the integration checks. This file is CommonJS so
// that both Jest and plain Node can load it.

const crossSpawn = require('cross-spawn');

/**
 * Runs a command to its end, and throws if it cannot be started. Unlike Node's `spawnSync`, it also
 * starts `npm` on Windows, where that is a batch file, and passes the arguments on unchanged.
 */
function spawnSync(command, args, options) {
  const result = crossSpawn.sync(command, args, { encoding: 'utf8', ...options });
  if (result.error) throw result.error;
  return result;
}

module.exports = { spawnSync };
