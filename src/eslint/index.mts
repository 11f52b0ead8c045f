// The entry point for `import`. It returns the same object as `require`.

import plugin from './index.js';

export default plugin;
