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
const Header = defineKind('Header', 40, {
  fields: {
    version: 4,
    trafficClass: 8,
    flowLabel: 20,
    payloadLength: 16,
    nextHeader: 8,
    hopLimit: 8,
    source: Address,
    destination: Address,
  },
});
const header = Header.pack({
  version: 6,
  trafficClass: 0xb8,
  flowLabel: 0x12345,
  payloadLength: 1280,
  nextHeader: 17, // UDP
  hopLimit: 64,
  source: address,
  destination: network.add(1),
});
console.log('header ', header.slice(0, 8).toString());

const { version, flowLabel, payloadLength } = Header.unpack(header.toBytes());
console.log({ version, flowLabel, payloadLength });
