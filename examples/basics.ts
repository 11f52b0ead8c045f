// The core methods of FixedBytes, and a chained calculation.
// Run with: npm run example examples/basics.ts

import { FixedBytes } from 'fixed-bytes';

// Create values from hex or from bytes. The bytes are copied, and a value never changes.
const a = FixedBytes.from('12f0');
const b = FixedBytes.from([0x00, 0xff]);

// Bitwise operations keep the width.
console.log('or ', a.or(b).toHex()); // 12ff
console.log('and', a.and(b).toHex()); // 00f0
console.log('xor', a.xor(b).toHex()); // 120f
console.log('not', a.not().toHex()); // ed0f
console.log('shl', a.shl(4).toHex()); // 2f00: the top four bits are dropped
console.log('shr', a.shr(4).toHex()); // 012f

// Arithmetic keeps leading zeros. An operand can also be a number or a hex string.
console.log('add', b.add(1).toHex()); // 0100
console.log('sub', a.sub('1200').toHex()); // 00f0

// Compare with methods, not with ===.
console.log('compareTo', a.compareTo(b)); // 1
console.log('equals', b.equals('ff')); // true, because equals ignores leading zeros
console.log('exactly', b.exactly('ff')); // false

// Write a value in any format.
console.log(a.toString()); // 12 F0
console.log(a.toString('b')); // 00010010 11110000
console.log(a.toString('base64')); // EvA=

// Every method returns a new value, so calls can be chained.
// This finds the last usable address in the /20 network of 192.168.37.77.
const address = FixedBytes.from([192, 168, 37, 77]);
const hostMask = FixedBytes.from('ffffffff').shr(20);
const lastHost = address.andNot(hostMask).add(hostMask).sub(1);
console.log('last host', [...lastHost].join('.')); // 192.168.47.254
