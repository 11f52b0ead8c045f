// npm run docs
//
// Builds the HTML site, with the README, the guides and the API reference, in site/.

import { SITE } from './typedoc-options.mjs';
import { generate } from './typedoc.mjs';

await generate(SITE, { name: 'html', path: 'site' });
console.log('Open site/index.html in a browser.');
