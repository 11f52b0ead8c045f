// Rows for reading and writing the text formats.

import { defineKind } from 'fixed-bytes';
import { MIB, row } from './operations.mjs';

/** Compares parsing a kind's text with creating the same values from bytes. */
function textIn(format, width, target) {
  const Id = defineKind('Id', width, { format });
  const contenders = ({ buffers }) => {
    // The round trip through a Buffer makes a flat string, as text from a request is.
    const texts = buffers.map((buffer) => Buffer.from(`${Id.from(buffer)}`).toString());
    return {
      ours: () => texts.map((text) => Id.from(text)),
      peers: { 'Kind.from(bytes)': () => buffers.map((buffer) => Id.from(buffer)) },
    };
  };
  return row(`text in: ${format}`, width, contenders, { targets: [target] });
}

function base64Out(ids) {
  const values = ids.values();
  return {
    ours: () => values.map((value) => value.toString('base64')),
    peers: { 'Buffer#toString': () => ids.buffers.map((buffer) => buffer.toString('base64')) },
    normalize: String,
  };
}

export const FORMATS = [
  ...['hex', '0x', 'base64', 'base64url'].map((format) => textIn(format, 32, 0.5)),
  ...['ulid', 'guid'].map((format) => textIn(format, 16, 0.5)),
  ...['I', 'quantity'].map((format) => textIn(format, 8, 0.4)),
  // The widest value that the short decimal decoder reads, and the narrowest that goes through bigint.
  ...[16, 17].map((width) => textIn('I', width)),
  ...[32, MIB].map((width) => row('text out: base64', width, base64Out, { targets: [0.5] })),
];
