// Reads the manual for the tests and the integration checks. This file is CommonJS so that both Jest
// and plain Node can load it.

const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const MarkdownIt = require('markdown-it');

const markdown = new MarkdownIt({ html: true });

/** Returns markdown-it's block tokens. */
const parseMarkdown = (text) => markdown.parse(text, {});

/** Returns the text of a file, given its path from the root of the repository. */
const readPage = (file) => readFileSync(resolve(__dirname, '../..', file), 'utf8');

/** Returns each fenced code block. `line` is the line of its opening fence, counted from 1. */
function fencesIn(text) {
  return parseMarkdown(text)
    .filter(({ type }) => type === 'fence')
    .map(({ info, map, content }) => ({
      language: info.split(' ')[0],
      line: map[0] + 1,
      code: content,
    }));
}

/** Returns the plain text of each heading. */
function headingsIn(text) {
  return parseMarkdown(text)
    .filter((_, i, tokens) => tokens[i - 1]?.type === 'heading_open')
    .map(({ children }) => children.filter(({ type }) => ['text', 'code_inline'].includes(type)))
    .map((parts) => parts.map(({ content }) => content).join(''));
}

/** Returns the `header` and the `rows` of each table. A cell is its Markdown source. */
function tablesIn(text) {
  const tables = [];
  parseMarkdown(text).forEach(({ type }, i, tokens) => {
    if (type === 'table_open') tables.push([]);
    if (type === 'tr_open') tables.at(-1).push([]);
    if (type === 'th_open' || type === 'td_open')
      tables
        .at(-1)
        .at(-1)
        .push(tokens[i + 1].content);
  });
  return tables.map(([header, ...rows]) => ({ header, rows }));
}

/** Returns the rows of the first table in `file` whose first column has the name `firstColumn`. */
function readTable(file, firstColumn) {
  const table = tablesIn(readPage(file)).find(({ header }) => header[0] === firstColumn);
  if (!table) throw new Error(`${file} has no table whose first column is "${firstColumn}"`);
  return table.rows;
}

/** Returns the contents of each code span in a table cell. */
function codeIn(cell) {
  const [{ children }] = markdown.parseInline(cell, {});
  return children.filter(({ type }) => type === 'code_inline').map(({ content }) => content);
}

module.exports = { codeIn, fencesIn, headingsIn, parseMarkdown, readPage, readTable, tablesIn };
