import { npmRun } from '../support/examples';

function linesOf(file) {
  const { stdout, stderr, status } = npmRun('example', [`examples/${file}`]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout.trimEnd().split('\n');
}

// The examples that need a database are run in integration/.
describe('the examples', () => {
  it('model a domain with three kinds', () => {
    const hash = '0x000000000019d6689c085ae165831e934ff763ae46a2a6c172b3f1b60a8ce26f';
    const transactions = ['0x4a5e1e4baab89f3a32518a88c31bc87f618f76673e2cc77ab2127b7afdeda33b'];
    expect(linesOf('domain-model.ts')).toEqual([
      `found in BlockHash <${hash}>`,
      JSON.stringify({ hash, height: '0x100', transactions }),
      expect.stringMatching(/^SyntaxError: BlockHash: expected '0x' text of 32 bytes/),
    ]);
  });

  it('work out an IPv6 subnet and header', () => {
    expect(linesOf('ipv6.ts')).toEqual([
      'network 2001:db8:85a3::',
      'last    2001:db8:85a3:ff:ffff:ffff:ffff:ffff',
      'next    2001:db8:85a3:100::',
      'inside  true',
      'header  6B 81 23 45 05 00 11 40',
      '{ version: 6, flowLabel: 74565, payloadLength: 1280 }',
    ]);
  });
});
