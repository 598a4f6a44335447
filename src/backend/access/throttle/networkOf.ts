import { isIPv6 } from 'node:net';

/** One customer has a whole IPv6 /64, so that counts as one address. */
export function networkOf(clientAddress = ''): string {
  const address = clientAddress.replace(/^::ffff:(?=\d+\.)|%.*/gi, '');
  if (!isIPv6(address)) return address;
  const canonical = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split('::').map((half) => (half ? half.split(':') : []));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}
