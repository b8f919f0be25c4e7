import { readFileSync } from 'node:fs';

const numbers = (version) => version.match(/\d+/g).map(Number);

/** This runs before any package is installed, so it reads only `^x.y` and `>=x.y`, joined by `||`. */
export function isInRange(version, range) {
  const [major, minor] = numbers(version);
  return range.split('||').some((part) => {
    const [firstMajor, firstMinor = 0] = numbers(part);
    return major === firstMajor ? minor >= firstMinor : major > firstMajor && part.includes('>=');
  });
}

/** On another Node, npm leaves out the bundler's binary in silence, and the build fails far from the cause. */
export function requireSupportedNode() {
  const range = JSON.parse(readFileSync('package.json', 'utf8')).engines.node;
  if (isInRange(process.version, range)) return;
  console.error(`Headwater needs Node ${range}, and this is ${process.version}.`);
  console.error('Switch to one of those (https://nodejs.org), and run the same command again.');
  process.exit(1);
}
