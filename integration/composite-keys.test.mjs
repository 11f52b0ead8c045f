// Checks what docs/composite-keys.md says about other packages' ids and about C, and runs its example.
// scans.test.mjs checks the stores.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { decodeTime, ulid } from 'ulid';
import { v7, validate } from 'uuid';
import { FixedBytes, defineKind } from '../dist/node.mjs';
import { ROOT, newProject, npm, run } from './support.mjs';

const EventId = defineKind('EventId', 16, { format: 'uuid', fields: { time: 48, rest: 80 } });
const START = Date.UTC(2026, 0, 1);

test("C's bit fields are read with the fields and the bytes reversed", () => {
  const folder = newProject();
  const program = `
    #include <stdint.h>
    #include <stdio.h>
    struct { uint32_t a:4, b:12, c:10; } record = { 1, 564, 342 };
    int main(void) {
      for (size_t i = 0; i < sizeof record; i++) printf("%02x", ((uint8_t *) &record)[i]);
    }`;
  writeFileSync(join(folder, 'main.c'), program);
  run('gcc', ['main.c', '-o', 'main'], folder);
  const hex = run(join(folder, 'main'), [], folder);

  const Struct = defineKind('Struct', 4, { fields: { unused: 6, c: 10, b: 12, a: 4 } });
  const record = { unused: 0, c: 342, b: 564, a: 1 };
  assert.equal(hex, '41235601');
  assert.deepEqual(Struct.unpack(FixedBytes.fromLittleEndian(hex)), record);
  assert.equal(Buffer.from(Struct.pack(record).toBytesLittleEndian()).toString('hex'), hex);
});

describe('ids from other packages', () => {
  const TIMES = [1, START, 2 ** 48 - 1];

  test('a UUIDv7 has the fields of its specification', () => {
    const Uuid7 = defineKind('Uuid7', 16, {
      format: 'uuid',
      fields: { time: 48, version: 4, randomA: 12, variant: 2, randomB: 62 },
    });
    for (const msecs of TIMES) {
      const text = v7({ msecs });
      const fields = Uuid7.unpack(text);
      assert.deepEqual([fields.time, fields.version, fields.variant], [msecs, 7, 2]);
      assert.equal(String(Uuid7.pack(fields)), text);
    }
  });

  test('the ends of a range of times are not valid UUIDs', () => {
    assert.deepEqual(EventId.range({ time: START }).map(String).map(validate), [false, false]);
  });

  test('a ULID starts with its time', () => {
    const JobId = defineKind('JobId', 16, { format: 'ulid', fields: { time: 48, rest: 80 } });
    for (const time of TIMES) {
      const text = ulid(time);
      const [first, last] = JobId.range({ time }).map(String);
      assert.equal(JobId.unpack(text).time, time);
      assert.deepEqual([first, last].map(decodeTime), [time, time]);
      assert.ok(first <= text && text <= last);
    }
  });
});

test("examples/event-log.mts pages through one tenant's day, and deletes it", () => {
  const at = (...hours) => hours.map((hour) => `2026-01-02T${hour}:00:00.000Z`).join(' ');
  assert.equal(
    npm(['run', '--silent', 'example', 'examples/event-log.mts'], ROOT),
    `page: ${at('01', '06')}\npage: ${at('11', '16')}\npage: ${at('21')}\n` +
      'events left after deleting that day: 25\n',
  );
});
