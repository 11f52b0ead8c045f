// Does subnet arithmetic on 128-bit addresses, then packs and unpacks a packet header.

import { FixedBytes, defineKind } from 'fixed-bytes';
import ipaddr from 'ipaddr.js';

const Address = defineKind('Address', 16, {
  format: {
    encode: (bytes) => new ipaddr.IPv6([...bytes]).toRFC5952String(),
    decode: (text) => Uint8Array.from(ipaddr.IPv6.parse(text).toByteArray()),
  },
});

const address = Address.from('2001:db8:85a3:42::8a2e:370:7334');
const prefixBits = 56;
const hostMask = FixedBytes.mask(16, 0, 128 - prefixBits);
const network = address.andNot(hostMask);

console.log('network', network.toString());
console.log('last   ', network.or(hostMask).toString());
// At the top of the address space there is no next network, so checkedAdd returns undefined.
console.log('next   ', network.checkedAdd(hostMask.add(1))?.toString() ?? 'none');
console.log('inside ', network.commonPrefixBits('2001:db8:85a3:ff::1') >= prefixBits);

// The fixed header of an IPv6 packet.
const header = FixedBytes.pack([
  [6, 4], // version
  [0xb8, 8], // traffic class
  [0x12345, 20], // flow label
  [1280, 16], // payload length
  [17, 8], // next header: UDP
  [64, 8], // hop limit
  [address, 128], // source
  [network.wrappingAdd(1), 128], // destination
]);
console.log('header ', header.slice(0, 8).toString());

const [version, , flowLabel, payloadLength] = header.unpack([4, 8, 20, 16, 8, 8, 128, 128]);
console.log({ version, flowLabel, payloadLength });
